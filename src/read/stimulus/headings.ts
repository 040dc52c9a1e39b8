// The signals that the heading of a column stands for.

import { memoized } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { listed } from '../../base/words.js';
import type { Model } from '../../circuit/model.js';
import { wiresNamed, type Wires } from '../property/atoms.js';
import type { Field } from './column.js';

const RANGE = /^(.+?)\s*\[ *(\d+) *: *(\d+) *\]$/;

export class Headings {
  /** The names of signals and buses, by their spelling in lower case. */
  private readonly spellings = new Map<string, Set<string>>();

  constructor(private readonly model: Model) {
    const names = [...model.signals.keys(), ...model.vectors.keys()];
    for (const name of names) {
      for (const own of [name, name.replace(/[[<]\d+[\]>]$/, '')])
        memoized(this.spellings, own.toLowerCase(), () => new Set<string>()).add(own);
    }
  }

  isKnown(text: string): boolean {
    return this.parts(text).names.length > 0;
  }

  wiresOf({ text, place }: Field): Wires {
    const { names, bounds } = this.parts(text);
    if (names.length > 1)
      throw new InputError(`\`${text}\` could be any of ${listed(names)}`, place, 'write it in the same letter case');
    const [name = text] = names;
    const declared = bounds ? undefined : this.model.vectors.get(name);
    if (declared) return { text: name, place, signals: declared, isVector: declared.length > 1 };
    return wiresNamed(this.model, { text: name, place }, bounds);
  }

  private parts(text: string): { names: string[]; bounds?: number[] } {
    const range = this.spellings.has(text.toLowerCase()) ? null : RANGE.exec(text);
    const name = range?.[1] ?? text;
    const alike = [...(this.spellings.get(name.toLowerCase()) ?? [])];
    return { names: alike.includes(name) ? [name] : alike, bounds: range?.slice(2).map(Number) };
  }
}
