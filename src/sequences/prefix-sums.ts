import { allocate } from '../base/memory.js';

/** A row of numbers, at first all 0, with changes and sums in O(log n): a Fenwick tree. */
export class PrefixSums {
  /** Entry i is the sum of the `i & -i` numbers that end with number i − 1. */
  private readonly sums: Int32Array;

  constructor(length: number) {
    this.sums = allocate(length + 1);
  }

  add(index: number, amount: number): void {
    const { sums } = this;
    for (let i = index + 1; i < sums.length; i += i & -i) sums[i] += amount;
  }

  /** The sum of the numbers from the first to this one. */
  sumUpTo(index: number): number {
    let sum = 0;
    for (let i = index + 1; i > 0; i &= i - 1) sum += this.sums[i];
    return sum;
  }
}
