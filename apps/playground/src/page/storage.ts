// Text that survives a reload. Each thing has its own key, so two windows never overwrite each other's other work.
import { notify } from "./notice.js";

/** Copies of the page under different paths of one host keep their work apart. */
export const PREFIX = `harpstring:${location.pathname.replace(/[^/]*$/, "")}:`;

export function warnUnsaved(): void {
  notify(
    "The browser will not store this work, so a reload would lose it. Download it to keep it.",
    undefined,
    true,
  );
}

/** Null forgets it. False if the browser refuses, as it does when its storage is full or turned off. */
export function remember(key: string, text: string | null): boolean {
  try {
    if (text === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, text);
    return true;
  } catch {
    return false;
  }
}

export function recall(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/** All the texts whose keys start with `group`, by the rest of their keys. */
export function recallAll(group: string): Map<string, string> {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX + group));
    return new Map(
      keys.map((key) => [key.slice((PREFIX + group).length), localStorage.getItem(key) ?? ""]),
    );
  } catch {
    return new Map();
  }
}
