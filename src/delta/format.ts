// The file format of libmba's bindiff example, and our trailer: see docs/delta-format.md.

export const MAGIC = 0xbd1f;
export const VERSION = 1;
export const HEADER_SIZE = 8;
export const RECORD_SIZE = 12;

/** Where each field lies in the header, in a record, and in the trailer. */
export const HEADER = { magic: 0, version: 2, count: 4 } as const;
export const RECORD = { op: 0, mark: 2, off: 4, len: 8 } as const;
export const TRAILER = {
  magic: 0,
  baseLength: 4,
  baseCrc: 8,
  targetLength: 12,
  targetCrc: 16,
  ownCrc: 20,
} as const;

/** What C writes in each record's unused field. */
export const NO_TRAILER = 0x00ab;
/** What we write there, "MD", so that a lost trailer shows. */
export const HAS_TRAILER = 0x4d44;

/** "MDT1" */
export const TRAILER_MAGIC = 0x4d445431;
export const TRAILER_SIZE = 24;

/** Offsets into the file are 32 bits. */
export const MAX_DELTA_SIZE = 0xffffffff;
