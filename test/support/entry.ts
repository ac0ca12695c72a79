import { shortCall } from '#engine';

/** Whether the source runs on the plain engine, as `mba-diff/lite`. */
export const IS_LITE = shortCall === null;

/** Rows of a table that need the full engine: `minimal: false`, or its way with long input. */
export const inMain = (...rows) => (IS_LITE ? [] : rows);
