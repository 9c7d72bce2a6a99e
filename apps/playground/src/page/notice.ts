// The one line in which the page tells the user what has happened.
import { Cancelled, messageOf } from "../work/protocol.js";

const SHOWN_MS = 8000;
let errorAt = Number.NEGATIVE_INFINITY;
let timer: ReturnType<typeof setTimeout> | undefined;

/** A notice goes by itself, unless it is an error or has some text to copy. */
export function notify(message: string, toCopy?: string, isError = false): void {
  const notice = document.getElementById("notice") as HTMLElement;
  // An action that has just given a warning must not hide it with its own notice.
  if (!isError && toCopy === undefined && performance.now() < errorAt + 1000) return;
  if (isError) errorAt = performance.now();
  const dismiss = (): void => notice.replaceChildren();
  const close = Object.assign(document.createElement("button"), {
    textContent: "×",
    ariaLabel: "Dismiss",
    onclick: dismiss,
  });
  notice.className = isError ? "error" : "";
  notice.replaceChildren(message, close);
  clearTimeout(timer);
  if (toCopy !== undefined) {
    const field = Object.assign(document.createElement("input"), {
      value: toCopy,
      readOnly: true,
      ariaLabel: "Text to copy",
    });
    close.before(field);
    field.select();
  } else if (!isError) timer = setTimeout(dismiss, SHOWN_MS);
}

/** Runs an action, and shows its error, if any. */
export async function reporting(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof Cancelled)) notify(messageOf(error), undefined, true);
  }
}
