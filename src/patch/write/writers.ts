import { ByteBuffer } from '../../base/byte-buffer.js';
import { MAX_STRING, requireWithin } from '../../base/max-sizes.js';
import { Meter } from '../../base/meter.js';
import { encodeLossless } from '../../text/lossless.js';
import { type Text, TOKEN_STEPS, Tokens } from '../../text/tokens/tokens.js';

/** Builds a text of the kind that it copies lines from. */
interface Writer<T extends Text> {
  add(text: string): void;
  /** Adds the lines from `start` up to `end`, each after `sign`, which is one character. */
  addLines(sign: string, lines: Tokens<T>, start: number, end: number): void;
  /** Bytes may be a part of a larger buffer. */
  finish(): T;
}

export function writerLike<T extends Text>(text: T, meter: Meter | null): Writer<T> {
  const writer = typeof text === 'string' ? new StringWriter(meter) : new ByteWriter(meter);
  return writer as Writer<Text> as Writer<T>;
}

/** Lines are marked, and pieces joined, this many at a time: a string for each would fill the heap. */
const BLOCK = 4096;

export class StringWriter implements Writer<string> {
  private readonly blocks: string[] = [];
  private pieces: string[] = [];
  private length = 0;

  constructor(private readonly meter: Meter | null) {}

  add(text: string): void {
    this.requireRoom(text.length);
    this.length += text.length;
    this.meter?.spend(TOKEN_STEPS + text.length);
    if (this.pieces.push(text) < BLOCK) return;
    this.blocks.push(this.pieces.join(''));
    this.pieces = [];
  }

  addLines(sign: string, { text, bounds }: Tokens, start: number, end: number): void {
    this.requireRoom(bounds[end] - bounds[start] + end - start);
    for (let from = start; from < end; from += BLOCK) {
      const block = text.slice(bounds[from], bounds[Math.min(end, from + BLOCK)]);
      this.add(sign + block.slice(0, -1).split('\n').join(`\n${sign}`) + block.slice(-1));
    }
  }

  finish(): string {
    return [...this.blocks, ...this.pieces].join('');
  }

  private requireRoom(more: number): void {
    requireWithin(MAX_STRING, this.length + more, 'code units in the result');
  }
}

/** A shorter line is copied sooner byte by byte than through a view. */
const WORTH_A_VIEW = 160;

class ByteWriter implements Writer<Uint8Array> {
  private readonly buffer = new ByteBuffer(1024);

  constructor(private readonly meter: Meter | null) {}

  add(text: string): void {
    this.buffer.append(encodeLossless(text));
  }

  addLines(sign: string, { text, bounds }: Tokens<Uint8Array>, start: number, end: number): void {
    const { buffer, meter } = this;
    const out = buffer.reserve(bounds[end] - bounds[start] + end - start);
    let written = buffer.length;
    for (let line = start; line < end; line++) {
      const from = bounds[line];
      const length = bounds[line + 1] - from;
      out[written++] = sign.charCodeAt(0);
      if (length >= WORTH_A_VIEW) out.set(text.subarray(from, from + length), written);
      else for (let i = 0; i < length; i++) out[written + i] = text[from + i];
      written += length;
      meter?.spend(length);
    }
    buffer.length = written;
  }

  finish(): Uint8Array {
    return this.buffer.view();
  }
}
