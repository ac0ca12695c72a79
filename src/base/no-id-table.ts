import type { IdTable as Table } from './id-table.js';

/** `#id-table` in `mba-diff/lite`, where integers go into a Map like all other keys. */
export const IdTable: typeof Table | null = null;
