import { inPieces, Meter } from '../base/meter.js';

/** Entry `256 * i + byte` is the remainder of that byte followed by `i` zero bytes. */
function makeTable(): Int32Array {
  const table = new Int32Array(1024);
  for (let entry = 0; entry < table.length; entry++) {
    let crc = entry < 256 ? entry : table[entry - 256];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    table[entry] = crc;
  }
  return table;
}

// Making it takes a millisecond, which most programs should not pay for loading the library.
let madeTable: Int32Array | undefined;

/** The CRC-32 of zlib and PNG. */
export function crc32(bytes: Uint8Array, meter: Meter | null): number {
  let crc = -1;
  inPieces(bytes.length, meter, (from, to) => (crc = update(crc, bytes, from, to)));
  return ~crc >>> 0;
}

function update(crc: number, bytes: Uint8Array, start: number, end: number): number {
  const table = (madeTable ??= makeTable());
  let i = start;
  for (; i + 4 <= end; i += 4) {
    crc =
      table[768 + ((crc ^ bytes[i]) & 0xff)] ^
      table[512 + (((crc >>> 8) ^ bytes[i + 1]) & 0xff)] ^
      table[256 + (((crc >>> 16) ^ bytes[i + 2]) & 0xff)] ^
      table[(crc >>> 24) ^ bytes[i + 3]];
  }
  for (; i < end; i++) crc = table[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return crc;
}
