import type { Budget } from './budget.js';
import { hashPair } from './hash.js';
import { IntegerList } from './integer-list.js';

/** Numbers distinct sequences of integers in the order in which they are first seen. */
export class SequenceTable {
  /** Sequence `id` lies in `elements` from `starts[id]` up to `starts[id + 1]`. */
  elements: Int32Array = new Int32Array(16);
  readonly starts: IntegerList;
  /** Two fields a slot: the sequence's number plus one, and its hash. */
  private slots: Int32Array = new Int32Array(16);

  constructor(private readonly budget: Budget) {
    this.starts = new IntegerList(budget);
    this.starts.push(0);
  }

  get size(): number {
    return this.starts.length - 1;
  }

  /** The number of the sequence made of the first `length` entries of `sequence`. */
  number(sequence: Int32Array, length: number): number {
    this.budget.spend(1 + (length >> 3));
    let sum = length;
    for (let index = 0; index < length; index++)
      sum = (Math.imul(sum ^ (sum >>> 13), 0x01000193) + sequence[index]) | 0;
    const hash = hashPair(sum, length);
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; slots[slot] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot + 1] === hash && this.holds(slots[slot] - 1, sequence, length)) return slots[slot] - 1;
    }
    this.append(sequence, length);
    slots[slot] = this.size;
    slots[slot + 1] = hash;
    if (this.size * 3 > slots.length) this.grow();
    return this.size - 1;
  }

  /** Writes the union of two ascending sequences into `merged`, and returns its length. */
  union(first: number, second: number, merged: Int32Array): number {
    const { elements } = this;
    const starts = this.starts.items;
    const firstEnd = starts[first + 1];
    const secondEnd = starts[second + 1];
    let left = starts[first];
    let right = starts[second];
    let length = 0;
    while (left < firstEnd && right < secondEnd) {
      const gap = elements[left] - elements[right];
      merged[length++] = gap <= 0 ? elements[left] : elements[right];
      if (gap <= 0) left++;
      if (gap >= 0) right++;
    }
    while (left < firstEnd) merged[length++] = elements[left++];
    while (right < secondEnd) merged[length++] = elements[right++];
    return length;
  }

  lengthOf(id: number): number {
    return this.starts.items[id + 1] - this.starts.items[id];
  }

  private holds(id: number, sequence: Int32Array, length: number): boolean {
    const start = this.starts.items[id];
    if (this.starts.items[id + 1] - start !== length) return false;
    for (let index = 0; index < length; index++) if (this.elements[start + index] !== sequence[index]) return false;
    return true;
  }

  private append(sequence: Int32Array, length: number): void {
    const start = this.starts.items[this.size];
    if (start + length > this.elements.length) this.elements = this.budget.enlarged(this.elements, start + length);
    for (let index = 0; index < length; index++) this.elements[start + index] = sequence[index];
    this.starts.push(start + length);
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = this.budget.integers(old.length * 4));
    const mask = slots.length - 2;
    for (let at = 0; at < old.length; at += 2) {
      if (old[at] === 0) continue;
      let slot = (old[at + 1] << 1) & mask;
      while (slots[slot] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[at];
      slots[slot + 1] = old[at + 1];
    }
  }
}
