let tables: Int32Array | undefined;

/** Table k holds the remainder of each byte followed by k zero bytes. */
function makeTables(): Int32Array {
  const table = new Int32Array(8 * 256);
  for (let i = 0; i < table.length; i++) {
    let x = i < 256 ? i : table[i - 256];
    for (let bit = 0; bit < 8; bit++) x = (x >>> 1) ^ (0xedb88320 & -(x & 1));
    table[i] = x;
  }
  return table;
}

interface NodeGlobals {
  readonly process?: { getBuiltinModule?(name: string): { crc32?(bytes: Uint8Array): number } };
}

/** Below this many bytes, loading Node's zlib costs more than it saves. */
const WORTH_ZLIB = 2 ** 16;

/** The CRC-32 of zip and PNG. Node's own, where there is one, uses the processor's instructions for it. */
export function crc32(bytes: Uint8Array): number {
  const isWorthIt = bytes.length >= WORTH_ZLIB && bytes.length < 2 ** 31;
  const zlib = isWorthIt ? (globalThis as NodeGlobals).process?.getBuiltinModule?.("zlib") : null;
  return zlib?.crc32?.(bytes) ?? byTables(bytes);
}

/** Eight bytes a step. */
function byTables(bytes: Uint8Array): number {
  tables ??= makeTables();
  const t = tables;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = -1;
  let i = 0;
  for (; i + 8 <= bytes.length; i += 8) {
    const a = crc ^ view.getInt32(i, true);
    const b = view.getInt32(i + 4, true);
    const late =
      t[768 + (b & 255)] ^ t[512 + ((b >>> 8) & 255)] ^ t[256 + ((b >>> 16) & 255)] ^ t[b >>> 24];
    crc =
      late ^
      t[1792 + (a & 255)] ^
      t[1536 + ((a >>> 8) & 255)] ^
      (t[1280 + ((a >>> 16) & 255)] ^ t[1024 + (a >>> 24)]);
  }
  for (; i < bytes.length; i++) crc = (crc >>> 8) ^ t[(crc ^ bytes[i]) & 255];
  return ~crc >>> 0;
}
