import { memoized } from './collections.js';

/** Bits `a[0]`, `a[1]` and so on, or `a<0>`, taken together. */
export interface Bus {
  readonly name: string;
  /** Such as `[7:0]`. */
  readonly range: string;
  /** The most significant first. */
  readonly bits: readonly string[];
}

/** The buses without gaps among some names. The highest index is the most significant, unless a bus is `ascending`. */
export function busesAmong(names: Iterable<string>, ascending: readonly string[] = []): Bus[] {
  const groups = new Map<string, { bit: string; index: number }[]>();
  for (const bit of names) {
    const [, name, index] = /^(.+)[[<](-?\d+)[\]>]$/.exec(bit) ?? [];
    if (name) memoized(groups, name, () => []).push({ bit, index: Number(index) });
  }
  const isAscending = new Set(ascending);
  return [...groups].flatMap(([name, members]) => {
    members.sort((one, other) => other.index - one.index);
    if (members.some(({ index }, rank) => index !== members[0].index - rank)) return [];
    if (isAscending.has(name)) members.reverse();
    return [{ name, range: `[${members[0].index}:${members.at(-1)!.index}]`, bits: members.map(({ bit }) => bit) }];
  });
}

/** The bus of each bit that has others beside it. */
export function busesByBit(buses: readonly Bus[]): Map<string, Bus> {
  return new Map(buses.flatMap((bus) => (bus.bits.length > 1 ? bus.bits.map((bit) => [bit, bus] as const) : [])));
}

/** `a[1]`, `a<1>` and `a_1_` are all bit 1 of `a`. */
export function splitName(name: string): { base: string; indices: number[] } {
  const [, base = name, suffix = ''] = /^(.+?)((?:\[-?\d+\]|<-?\d+>|_\d+_)+)$/.exec(name) ?? [];
  return { base, indices: (suffix.match(/-?\d+/g) ?? []).map(Number) };
}
