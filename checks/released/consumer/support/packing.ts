// Makes a large .hstr file small enough to commit. Its arrays count upwards, which gzip shrinks
// only once each byte is replaced by its difference from the byte four places before it.
import { gunzipSync, gzipSync } from "node:zlib";

export function pack(bytes: Uint8Array): Uint8Array {
  return gzipSync(bytes.map((byte, i) => byte - (bytes[i - 4] ?? 0)));
}

export function unpack(packed: Uint8Array): Uint8Array {
  const bytes = gunzipSync(packed);
  for (let i = 4; i < bytes.length; i++) bytes[i] += bytes[i - 4];
  return bytes;
}
