// The file format of libmba's bindiff example, and our trailer: see docs/delta-format.md.

export const MAGIC = 0xbd1f;
export const VERSION = 1;
export const HEADER_SIZE = 8;
export const RECORD_SIZE = 12;

/** What C writes in each record's unused field. */
export const NO_TRAILER = 0x00ab;
/** What we write there, "MD", so that a lost trailer shows. */
export const HAS_TRAILER = 0x4d44;

/** "MDT1", then the length and CRC-32 of the old file, those of the new, and the CRC-32 of all that. */
export const TRAILER_MAGIC = 0x4d445431;
export const TRAILER_SIZE = 24;

/** Offsets into the file are 32 bits. */
export const MAX_DELTA_SIZE = 0xffffffff;
