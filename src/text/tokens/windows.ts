/**
 * `Intl.Segmenter` takes time in proportion to its whole input for every segment, so it is only
 * given this much at a time.
 */
export const WINDOW = 256;
/** One segment takes about as long as this many steps of the engine. */
export const SEGMENT_STEPS = 256;
