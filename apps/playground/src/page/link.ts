// A link carries its content after the #, which a browser sends to no server: JSON, deflated, in base64url.

export interface Linked {
  readonly mode: "proofs" | "circuits";
  /** Anyone can make a link, so its mode must check this. */
  readonly content: unknown;
}

const START = "#v1=";
/** Browsers refuse addresses that are much longer. */
const MOST_CHARACTERS = 1_000_000;
/** A short link could otherwise unpack to a gigabyte. */
const MOST_BYTES = 2 ** 23;

export const damagedLink = (): Error =>
  new Error("This link is damaged or cut short, so it was not opened. Your own work is as it was.");

export function toBase64(bytes: Uint8Array): string {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(text).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function fromBase64(text: unknown): Blob {
  try {
    const binary = atob((text as string).replaceAll("-", "+").replaceAll("_", "/"));
    return new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  } catch {
    throw damagedLink();
  }
}

export function requireLinkSize(bytes: number, most = MOST_BYTES): void {
  if (bytes > most) throw new Error("This is too large for a link. Send it as a file instead.");
}

export async function linkTo(linked: Linked): Promise<string> {
  const json = new Blob([JSON.stringify(linked)]);
  requireLinkSize(json.size);
  const packed = new Response(json.stream().pipeThrough(new CompressionStream("deflate")));
  const text = toBase64(new Uint8Array(await packed.arrayBuffer()));
  requireLinkSize(text.length, MOST_CHARACTERS);
  return location.href.replace(/#.*|$/, START + text);
}

/** What the page's address carries, if anything. It is taken out of the address, so that a reload does not open it again. */
export async function takeLinked(): Promise<Linked | null> {
  const { hash, pathname, search } = location;
  if (!hash.startsWith(START)) return null;
  history.replaceState(null, "", pathname + search);
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      requireLinkSize(size);
      output.enqueue(chunk);
    },
  });
  const stream = fromBase64(hash.slice(START.length))
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(bounded);
  const linked: Partial<Linked> | null = await new Response(stream).json().catch(() => null);
  requireLinkSize(size);
  if (linked?.mode !== "proofs" && linked?.mode !== "circuits") throw damagedLink();
  return { mode: linked.mode, content: linked.content };
}
