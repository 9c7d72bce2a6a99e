import { fileURLToPath } from "node:url";
import { BENCHMARKS } from "./benchmarks.js";
import { findAbc, installPython, installRust } from "./install.js";

export interface Implementation {
  readonly name: string;
  readonly title: string;
  /** A "reference" is shown beside the others, but is nobody's rival. */
  readonly role: "ours" | "reference" | "peer";
  readonly benchmarks: readonly string[];
  /** So slow that the default run measures it under one allocator only and, if it is a peer, stops it early. */
  readonly slow?: boolean;
  /** Left out unless it is named, or the run is of everything. */
  readonly onRequest?: boolean;
  /** Installs what it needs, and gives the command that starts its adapter. An error says why it cannot run. */
  prepare(): Promise<readonly string[]>;
}

/** The implementation that ratios are taken against. */
export const BASELINE = "tuned";

const PAPER = ["tensor", "small-boundary", "large-boundary", "adder"];
const BUILDING = [...PAPER, "incremental"];
const IRREGULAR = ["circuit-tensor", "mesh-composition"];
const HYPERGRAPHS = ["merge-small-classes", "merge-one-class", "merge-random", "functor"];
const DERIVATIVES = ["reverse-derivative", "evaluate-deep", "evaluate-wide"];
const NUMERIC = ["numpy==1.26.4", "scipy==1.15.3"];

function node(...args: string[]): string[] {
  return [
    process.execPath,
    "--expose-gc",
    fileURLToPath(new URL("adapters/main.js", import.meta.url)),
    ...args,
  ];
}

let discopyInstall: Promise<string[]> | undefined;

/** Both of its classes share one install. */
async function discopy(kind: string): Promise<string[]> {
  discopyInstall ??= installPython("discopy", ["discopy==1.2.2", "networkx==3.6.1"], {
    withDependencies: true,
  });
  return [...(await discopyInstall), kind];
}

export const IMPLEMENTATIONS: readonly Implementation[] = [
  {
    name: BASELINE,
    title: "Harpstring",
    role: "ours",
    benchmarks: BENCHMARKS.map(({ name }) => name),
    prepare: async () => node("tuned"),
  },
  {
    name: "compiling",
    title: "Harpstring, compiling included",
    role: "ours",
    benchmarks: ["simulate"],
    prepare: async () => node("compiling"),
  },
  {
    name: "threads",
    title: "Harpstring, a thread a core",
    role: "ours",
    benchmarks: ["simulate"],
    prepare: async () => node("threads"),
  },
  {
    name: "checked",
    title: "Harpstring, with build's checks",
    role: "ours",
    benchmarks: ["incremental"],
    prepare: async () => node("checked"),
  },
  {
    name: "algebraic",
    title: "Harpstring, algebraic",
    role: "reference",
    benchmarks: PAPER,
    prepare: async () => node("algebraic"),
  },
  {
    name: "wrappers",
    slow: true,
    onRequest: true,
    title: "Harpstring, algebraic, converting each diagram",
    role: "reference",
    benchmarks: PAPER,
    prepare: async () => node("wrappers"),
  },
  {
    name: "copy",
    title: "Plain copy",
    role: "reference",
    benchmarks: [...PAPER, ...IRREGULAR, "store", "load"],
    prepare: async () => node("copy"),
  },
  {
    name: "scipy",
    title: "The paper on SciPy (our code)",
    role: "peer",
    benchmarks: [...BUILDING, "product", "transpose", "halfperm", "direct-sum"],
    prepare: () => installPython("scipy", NUMERIC),
  },
  {
    name: "oh-python",
    title: "open-hypergraphs, Python",
    role: "peer",
    benchmarks: [...BUILDING, ...IRREGULAR, ...HYPERGRAPHS, ...DERIVATIVES],
    prepare: () => installPython("open_hypergraphs", [...NUMERIC, "open-hypergraphs==0.1.3"]),
  },
  {
    name: "oh-rust",
    title: "open-hypergraphs, Rust",
    role: "peer",
    benchmarks: [...BUILDING, ...IRREGULAR, ...HYPERGRAPHS, ...DERIVATIVES],
    prepare: installRust,
  },
  {
    name: "discopy",
    slow: true,
    title: "DisCoPy 1.2.2, Hypergraph",
    role: "peer",
    benchmarks: BUILDING,
    prepare: () => discopy("hypergraph"),
  },
  {
    name: "discopy-diagram",
    slow: true,
    title: "DisCoPy 1.2.2, Diagram",
    role: "peer",
    benchmarks: BUILDING,
    prepare: () => discopy("diagram"),
  },
  {
    name: "opt-einsum",
    title: "opt_einsum, greedy",
    role: "peer",
    benchmarks: ["inference", "quantum-neighbours", "quantum-any"],
    prepare: () => installPython("opt_einsum", ["numpy==2.4.6", "opt_einsum==3.4.0"]),
  },
  // Chyp's own dependencies are those of its editor.
  {
    name: "chyp",
    title: "Chyp",
    role: "peer",
    benchmarks: ["cancel-nots"],
    prepare: () => installPython("chyp", ["chyp==0.5.2", "lark==1.3.1"]),
  },
  {
    name: "abc",
    title: "ABC",
    role: "peer",
    benchmarks: ["read", "read-blif", "simulate"],
    prepare: async () => node("abc", await findAbc()),
  },
];
