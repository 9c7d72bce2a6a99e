// The report's tables as plain rows, which the terminal and the HTML page both show.
import { BENCHMARKS, type Benchmark } from "../benchmarks.js";
import { BASELINE, IMPLEMENTATIONS } from "../implementations.js";
import type { Point, Results, Series } from "../results.js";
import { median, slope, summarise } from "../statistics.js";

export interface Table {
  readonly title: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly notes: readonly string[];
}

export function figure(value: number): string {
  return value >= 999.5 ? Math.round(value).toLocaleString("en") : value.toPrecision(3);
}

export function showSize(size: number): string {
  return size > 1 && Number.isInteger(Math.log2(size))
    ? `2^${Math.log2(size)}`
    : size.toLocaleString("en");
}

export function titleOf(implementation: string): string {
  return IMPLEMENTATIONS.find(({ name }) => name === implementation)?.title ?? implementation;
}

const isPeer = (name: string): boolean =>
  IMPLEMENTATIONS.some((i) => i.name === name && i.role === "peer");

/** The series of one benchmark under one allocator. */
export interface Group {
  readonly benchmark: Benchmark;
  readonly allocator: string;
  readonly series: readonly Series[];
}

export function groupsOf({ series }: Results): Group[] {
  const allocators = [...new Set(series.map(({ allocator }) => allocator))];
  return allocators
    .flatMap((allocator) =>
      BENCHMARKS.map((benchmark) => ({
        benchmark,
        allocator,
        series: series.filter((s) => s.benchmark === benchmark.name && s.allocator === allocator),
      })),
    )
    .filter((group) => group.series.length > 0);
}

const pointAt = (series: Series | undefined, size: number): Point | undefined =>
  series?.points.find((point) => point.size === size);

function ratio(series: Series, baseline: Series | undefined, size: number): number | null {
  const [theirs, ours] = [pointAt(series, size), pointAt(baseline, size)];
  return theirs && ours ? median(theirs.samples) / median(ours.samples) : null;
}

function headlineSize({ benchmark, series }: Group): number {
  const sizes = series.flatMap(({ points }) => points.map(({ size }) => size));
  return benchmark.headline && sizes.includes(benchmark.headline)
    ? benchmark.headline
    : Math.max(0, ...sizes);
}

/** Median times, a row for each size. */
function sizeTable({ benchmark, allocator, series }: Group): Table {
  const shown = series.filter(({ points }) => points.length > 0);
  const sizes = [...new Set(shown.flatMap(({ points }) => points.map(({ size }) => size)))];
  const cell = (point?: Point): string => (point ? figure(median(point.samples)) : "");
  return {
    title: `${benchmark.title}, ${allocator} heap: median ms by size`,
    head: [benchmark.unit, ...shown.map(({ implementation }) => implementation)],
    rows: sizes.map((size) => [showSize(size), ...shown.map((s) => cell(pointAt(s, size)))]),
    notes: [],
  };
}

/** Each implementation at the headline size, or at the largest that it reached. */
function comparisonTable(group: Group, results: Results): Table {
  const { benchmark, allocator, series } = group;
  const baseline = series.find(({ implementation }) => implementation === BASELINE);
  const rows = series.flatMap((s) => {
    const point = pointAt(s, headlineSize(group)) ?? s.points.at(-1);
    if (!point) return [];
    const { median: middle, mean, min, max } = summarise(point);
    const times = ratio(s, baseline, point.size);
    // ABC runs as a child of its adapter, whose memory says nothing of it.
    const peak =
      point.peakBytes && s.implementation !== "abc"
        ? String(Math.round(point.peakBytes / 2 ** 20))
        : "";
    return [
      [
        titleOf(s.implementation),
        showSize(point.size),
        ...[middle, mean, min, max].map(figure),
        times ? `${figure(times)}×` : "",
        slope(s.points)?.toFixed(2) ?? "",
        peak,
      ],
    ];
  });
  const notes = series.flatMap(({ implementation, note }) =>
    note ? [`${implementation}: ${note}`] : [],
  );
  if (benchmark.name === "simulate" && results.circuit) {
    const { andGates } = results.circuit;
    notes.push(
      "ABC's time includes its set-up; of ours, only the row that says so includes compiling.",
    );
    for (const { implementation, points } of series) {
      for (const { size, samples } of points.slice(-1))
        notes.push(
          `${implementation}: ${figure((andGates * 32 * size) / median(samples) / 1e6)} G gate evaluations a second`,
        );
    }
  }
  if (benchmark.name === "read" && results.circuit?.bytesPerBox)
    notes.push(`The diagram takes ${figure(results.circuit.bytesPerBox)} bytes a generator.`);
  const subject =
    benchmark.suite === "circuits" || benchmark.name === "circuit-tensor"
      ? ` (${results.circuit?.name})`
      : "";
  return {
    title: `${benchmark.title}${subject}, ${allocator} heap`,
    head: ["", benchmark.unit, "median ms", "mean", "min", "max", "÷ ours", "slope", "peak MB"],
    rows,
    notes,
  };
}

/** How our time and memory grow over the last step, for the benchmarks that ask. */
function growthTable(groups: readonly Group[]): Table {
  const rows = groups.flatMap(({ benchmark, allocator, series }) => {
    const points = series.find(({ implementation }) => implementation === BASELINE)?.points ?? [];
    const last = points.at(-1);
    const earlier = points.findLast(({ size }) => last && 8 * size <= last.size);
    if (!last || !earlier) return [];
    const [before, after] = [earlier, last].map(({ samples }) => median(samples));
    const memory =
      last.peakBytes && earlier.peakBytes ? `${figure(last.peakBytes / earlier.peakBytes)}×` : "";
    return [
      [
        benchmark.title,
        allocator,
        `${showSize(earlier.size)} → ${showSize(last.size)}`,
        `${figure(before)} → ${figure(after)}`,
        `${figure(after / before)}×`,
        memory,
      ],
    ];
  });
  return {
    title: "How Harpstring grows",
    head: ["", "heap", "size", "median ms", "time", "peak memory"],
    rows,
    notes: [],
  };
}

function headlineTable(groups: readonly Group[]): Table {
  const rows = groups
    .filter(
      ({ benchmark, series }) =>
        benchmark.suite === "paper" &&
        series.some(
          ({ implementation, points }) => implementation === BASELINE && points.length > 0,
        ),
    )
    .map((group) => {
      const size = headlineSize(group);
      const baseline = group.series.find(({ implementation }) => implementation === BASELINE);
      const least = (wanted: (name: string) => boolean): number | undefined =>
        group.series
          .flatMap((s) => (wanted(s.implementation) ? (ratio(s, baseline, size) ?? []) : []))
          .sort((a, b) => a - b)[0];
      const floor = least((name) => name === "copy");
      const cells = [least(isPeer), least((name) => name === "scipy"), floor && 1 / floor].map(
        (value) => (value ? `${figure(value)}×` : ""),
      );
      return [group.benchmark.title, group.allocator, showSize(size), ...cells];
    });
  return {
    title: "The paper's benchmarks",
    head: [
      "",
      "heap",
      "size",
      "faster than the fastest peer",
      "faster than SciPy",
      "time ÷ plain copy",
    ],
    rows,
    notes: [],
  };
}

/** The benchmarks of a suite that a peer ran too. */
function fastestPeerTable(
  groups: readonly Group[],
  suite: Benchmark["suite"],
  title: string,
): Table {
  const rows = groups.flatMap((group) => {
    const size = headlineSize(group);
    const times = group.series
      .flatMap((series) => {
        const point = pointAt(series, size);
        return point ? [{ name: series.implementation, ms: median(point.samples) }] : [];
      })
      .sort((a, b) => a.ms - b.ms);
    const ours = times.find(({ name }) => name === BASELINE);
    const peer = times.find(({ name }) => isPeer(name));
    if (group.benchmark.suite !== suite || !ours || !peer) return [];
    return [
      [
        group.benchmark.title,
        group.allocator,
        showSize(size),
        figure(ours.ms),
        `${peer.name}: ${figure(peer.ms)}`,
        `${figure(peer.ms / ours.ms)}×`,
      ],
    ];
  });
  return {
    title,
    head: ["", "heap", "size", "median ms", "fastest peer", "faster than the fastest peer"],
    rows,
    notes: [],
  };
}

/** The two comparisons with peers that the headline leaves out. */
function rivalsTable(groups: readonly Group[]): Table {
  const rows = groups.flatMap((group) => {
    const [ours, rust, algebraic, scipy] = [BASELINE, "oh-rust", "algebraic", "scipy"].map((name) =>
      group.series.find(({ implementation }) => implementation === name),
    );
    const sizes = rust?.points.map(({ size }) => size).filter((size) => pointAt(ours, size)) ?? [];
    const lead =
      sizes[sizes.findLastIndex((size) => (ratio(rust as Series, ours, size) as number) < 1) + 1];
    const times = scipy && ratio(scipy, algebraic, headlineSize(group));
    if (group.benchmark.suite !== "paper" || (sizes.length === 0 && !times)) return [];
    return [
      [
        group.benchmark.title,
        group.allocator,
        lead ? showSize(lead) : "",
        times ? `${figure(times)}×` : "",
      ],
    ];
  });
  return {
    title: "Small sizes, and the paper's formulas",
    head: ["", "heap", "ahead of the Rust crate from", "algebraic: faster than SciPy"],
    rows,
    notes: [],
  };
}

function circuitTable({ circuitSteps }: Results): Table {
  const rows = circuitSteps.map(({ step, ms, generators, check }) => [
    step,
    figure(ms),
    generators.toLocaleString("en"),
    check,
  ]);
  return {
    title: "Real circuits, one cold run",
    head: ["", "ms", "generators", "check"],
    rows,
    notes: [],
  };
}

/** Every table, with the summaries last, where a terminal leaves them in view. */
export function allTables(results: Results): { details: Table[]; summaries: Table[] } {
  const groups = groupsOf(results);
  const details = groups.flatMap((group) => [
    ...(group.series.some(({ points }) => points.length > 3) ? [sizeTable(group)] : []),
    ...(group.series.length > 1 || group.series[0].note || group.series[0].points.length < 2
      ? [comparisonTable(group, results)]
      : []),
  ]);
  return {
    details,
    summaries: [
      circuitTable(results),
      growthTable(groups),
      fastestPeerTable(groups, "hypergraphs", "Hypergraphs"),
      fastestPeerTable(groups, "semantics", "Derivatives and contraction"),
      rivalsTable(groups),
      headlineTable(groups),
    ].filter(({ rows }) => rows.length > 0),
  };
}

export function describeRun({ machine, versions, date, interrupted }: Results): string[] {
  return [
    `${machine.cpu}, ${machine.cores} cores, ${machine.memory}, ${machine.system}; ${date}${interrupted ? "; interrupted" : ""}`,
    ...Object.entries(versions).map(([name, version]) => `${name}: ${version}`),
  ];
}
