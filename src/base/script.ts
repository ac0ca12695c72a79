import { allocate, CHEAP_LENGTH, NO_INTS } from './memory.js';
import { DIFF_DELETE, DIFF_INSERT, DIFF_MATCH, type DiffOp } from './ops.js';

/** An edit script being written, packed as op, off, len, op, … */
export class Script {
  fields: Int32Array = NO_INTS;
  /** The fields in use: three a record. */
  size = 0;
  /** Where it starts in the two sequences, and where it has come to. */
  private aoff = 0;
  private boff = 0;
  x = 0;
  y = 0;
  private editCount = 0;

  /** The number of records. */
  get length(): number {
    return this.size / 3;
  }

  /** The number of elements in the records with this op. */
  total(op: DiffOp): number {
    let sum = 0;
    for (let field = 0; field < this.size; field += 3) {
      if (this.fields[field] === op) sum += this.fields[field + 2];
    }
    return sum;
  }

  /** The number of elements that are deleted or inserted. */
  edits(): number {
    return this.editCount;
  }

  restart(aoff: number, boff: number): void {
    this.aoff = aoff;
    this.boff = boff;
    this.clear();
  }

  clear(): void {
    this.size = 0;
    this.editCount = 0;
    this.x = this.aoff;
    this.y = this.boff;
  }

  /** Adds `len` more elements. Empty records are dropped and like neighbours merged. */
  append(op: DiffOp, len: number): void {
    if (len === 0) return;
    const size = this.size;
    if (size > 0 && this.fields[size - 3] === op) {
      this.fields[size - 1] += len;
    } else {
      if (size + 3 > this.fields.length) this.grow();
      this.fields[size] = op;
      this.fields[size + 1] = op === DIFF_INSERT ? this.y : this.x;
      this.fields[size + 2] = len;
      this.size = size + 3;
    }
    if (op !== DIFF_INSERT) this.x += len;
    if (op !== DIFF_DELETE) this.y += len;
    if (op !== DIFF_MATCH) this.editCount += len;
  }

  /** Adds a box of `n` by `m` elements without a match. */
  appendReplacement(n: number, m: number): void {
    this.append(DIFF_DELETE, n);
    this.append(DIFF_INSERT, m);
  }

  private grow(): void {
    const old = this.fields;
    this.fields = allocate(old.length === 0 ? CHEAP_LENGTH : Math.max(2 * old.length, 384));
    if (old.length > 0) this.fields.set(old);
  }
}

/** The most fields of a script that is kept for the next call. */
const MAX_SPARE = 1536;
let spare: Script | null = null;

/** An empty script that starts at 0. To allocate its fields would take a third of a short call. */
export function borrowScript(): Script {
  const script = spare ?? new Script();
  spare = null;
  script.clear();
  return script;
}

/** Offers a script that starts at 0, and that nobody will read again, to the next call. */
export function giveBack(script: Script): void {
  if (script.fields.length <= MAX_SPARE) spare = script;
}
