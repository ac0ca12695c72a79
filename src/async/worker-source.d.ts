/** serve.ts and the engine as one script, which defines `mbaDiff.serve`. The build writes it. */
declare const source: string;
export default source;
