import type { Budget } from './budget.js';
import { hashTriple, powerOfTwo } from './hash.js';
import { MISSING } from './pair-table.js';

/** A `PairTable` with three keys. */
export class TripleTable {
  size = 0;
  /** Four fields a slot: the first key xor `MISSING`, so that a fresh array is empty; the other keys; the value. */
  private slots: Int32Array;

  constructor(
    private readonly budget: Budget,
    expected = 8,
  ) {
    this.slots = budget.integers(powerOfTwo(expected * 1.5) * 4);
  }

  get(first: number, second: number, third: number): number {
    const at = this.find(first, second, third);
    return this.slots[at] === 0 ? MISSING : this.slots[at + 3];
  }

  /** Adds a key that is absent, and returns its value. */
  add(first: number, second: number, third: number, value: number): number {
    this.budget.spend(1);
    if (++this.size * 6 > this.slots.length) this.grow();
    this.place(first, second, third, value);
    return value;
  }

  private find(first: number, second: number, third: number): number {
    const { slots } = this;
    const stored = first ^ MISSING;
    const mask = slots.length - 4;
    let at = (hashTriple(first, second, third) << 2) & mask;
    while (slots[at] !== 0 && (slots[at] !== stored || slots[at + 1] !== second || slots[at + 2] !== third))
      at = (at + 4) & mask;
    return at;
  }

  private place(first: number, second: number, third: number, value: number): void {
    const { slots } = this;
    const at = this.find(first, second, third);
    slots[at] = first ^ MISSING;
    slots[at + 1] = second;
    slots[at + 2] = third;
    slots[at + 3] = value;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = this.budget.integers(old.length * (old.length < 2 ** 21 ? 4 : 2));
    for (let at = 0; at < old.length; at += 4)
      if (old[at] !== 0) this.place(old[at] ^ MISSING, old[at + 1], old[at + 2], old[at + 3]);
  }
}
