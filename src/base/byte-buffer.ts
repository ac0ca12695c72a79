/** Bytes being written, whose number is not known beforehand. */
export class ByteBuffer {
  bytes: Uint8Array;
  length = 0;

  constructor(capacity: number) {
    this.bytes = new Uint8Array(capacity);
  }

  /** Makes room for `count` more, and returns `bytes`, which may be a new array. */
  reserve(count: number): Uint8Array {
    const old = this.bytes;
    if (this.length + count <= old.length) return old;
    this.bytes = new Uint8Array(Math.max(this.length + count, Math.floor(1.5 * old.length)));
    this.bytes.set(old.subarray(0, this.length));
    return this.bytes;
  }

  append(source: Uint8Array): void {
    this.reserve(source.length).set(source, this.length);
    this.length += source.length;
  }

  view(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}
