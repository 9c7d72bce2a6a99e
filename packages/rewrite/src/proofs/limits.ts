import type { Har } from "@harpstring/har";

/** The most parts that one term may expand to. */
export const LARGEST_TERM = 2 ** 20;

/** A term with more generators than this is no help to read. */
export const LARGEST_SHOWN = 500;

/** The bound on one search in `host`, unless the caller has set `maxSearch`. */
export function defaultMaxSearch(host: Har): number {
  return 2 ** 23 + 16 * host.size;
}
