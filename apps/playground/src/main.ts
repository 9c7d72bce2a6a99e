// The frame of the page: its two modes, opening files, and links.
import type { CircuitsMode } from "./circuits/mode.js";
import { button, byId, filePicker } from "./page/dom.js";
import { linkTo, takeLinked } from "./page/link.js";
import { notify, reporting } from "./page/notice.js";
import { recall, remember } from "./page/storage.js";
import { themeChooser } from "./page/theme.js";
import { ProofsMode } from "./proofs/mode.js";

type Mode = "proofs" | "circuits";

const proofs = new ProofsMode(byId("proofs"));
let circuits: Promise<CircuitsMode> | undefined;
let mode: Mode = recall("mode") === "circuits" ? "circuits" : "proofs";

const buttons = {
  proofs: button("Proofs", () => show("proofs")),
  circuits: button("Circuits", () => show("circuits")),
};

/** Nothing for circuits is loaded until it is needed. */
function loadCircuits(): Promise<CircuitsMode> {
  circuits ??= import("./circuits/mode.js").then((module) =>
    module.CircuitsMode.restore(byId("circuits")),
  );
  return circuits;
}

async function show(chosen: Mode): Promise<void> {
  mode = chosen;
  remember("mode", mode);
  for (const [name, control] of Object.entries(buttons)) {
    control.ariaPressed = String(name === mode);
    byId(name).hidden = name !== mode;
  }
  await (mode === "proofs" ? proofs : await loadCircuits()).start();
}

async function open(files: readonly File[]): Promise<void> {
  const isProof = (file: File): boolean => /\.chyp$/i.test(file.name);
  const others = files.filter((file) => !isProof(file));
  if (files.some(isProof)) await proofs.open(files.filter(isProof));
  if (others.length > 0) await (await loadCircuits()).open(others);
  if (files.length > 0) await show(others.length > 0 ? "circuits" : "proofs");
}

async function followLink(): Promise<void> {
  const linked = await takeLinked();
  if (!linked) return;
  if (linked.mode === "proofs") proofs.receive(linked.content);
  else await (await loadCircuits()).receive(linked.content);
  mode = linked.mode;
}

async function copyLink(): Promise<void> {
  const content = await (mode === "proofs" ? proofs : await loadCircuits()).share();
  const link = await linkTo({ mode, content });
  try {
    await navigator.clipboard.writeText(link);
    notify("The link is copied. It carries the text itself; nothing was uploaded.");
  } catch {
    notify("Copy this link. It carries the text itself; nothing was uploaded.", link);
  }
}

const arrive = (): Promise<void> => reporting(followLink).then(() => reporting(() => show(mode)));

byId("modes").append(buttons.proofs, buttons.circuits);
byId("actions").append(filePicker("Open…", open), button("Copy link", copyLink), themeChooser());
addEventListener("hashchange", arrive);
// These capture, so that a file dropped on the editor is opened, and not pasted into it.
for (const type of ["dragover", "drop"] as const) {
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    const files = [...event.dataTransfer.files];
    if (type === "drop") void reporting(() => open(files));
  };
  addEventListener(type, onDrag, { capture: true });
}
void arrive();
