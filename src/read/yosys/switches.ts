// The `if` and `case` statements of a process, as multiplexers.

import { distinct } from '../../base/collections.js';
import { isTautology } from '../../hardware/cofactor.js';
import { LOW, X, type Net } from '../../hardware/gates.js';
import { BIT_1, BIT_ANY, BIT_X, BIT_Z, type SigBit, type SigSpec, type CaseRule, type SwitchRule } from './rtlil.js';
import type { InstanceScope } from './scope.js';

type Values = Map<SigBit, Net>;
type Lookup = (bit: SigBit) => Net | undefined;

/** Yosys fills these with `x` wherever the write is not enabled. */
const WRITE_PORT = /\$memwr\$.*_(ADDR|DATA)/;

const isUnknown = (bit: SigBit): boolean => bit === BIT_X || bit === BIT_Z;

export class Switches {
  /** What the process tests, in order. */
  readonly conditions: Net[] = [];

  constructor(
    private readonly scope: InstanceScope,
    private readonly isCombinational: boolean,
  ) {}

  /** The bits that a case assigns, with their values after it. */
  valuesAfter({ assignments, switches }: CaseRule, before: Lookup = () => undefined): Values {
    const { scope } = this;
    const values: Values = new Map();
    for (const [targets, sources] of assignments) {
      if (WRITE_PORT.test(scope.ownerName(targets[0])) && sources.every((bit) => bit === BIT_X)) continue;
      targets.forEach((target, index) => values.set(target, scope.net(sources[index])));
    }
    for (const statement of switches)
      for (const [bit, net] of this.chosen(statement, (each) => values.get(each) ?? before(each))) values.set(bit, net);
    return values;
  }

  private chosen(statement: SwitchRule, before: Lookup): Values {
    const { hardware } = this.scope;
    const { gates, words } = hardware;
    const { selector, cases, attributes } = statement;
    const items = cases.filter(({ patterns }) => patterns.length > 0);
    const fallback = cases.find(({ patterns }) => patterns.length === 0);
    // A case that names an `x` means to tell it apart. And a write at an unknown index, which Yosys turns into a case
    // of its own, has no effect.
    const namesX = items.some(({ patterns }) => patterns.some((pattern) => pattern.some(isUnknown)));
    const isExact = namesX || !(statement.place ?? this.scope.text.firstAt(attributes.src));
    if (namesX) hardware.tested.push(...this.scope.nets(selector));
    const matches = items.map(({ patterns }) => gates.any(patterns.map((each) => this.match(selector, each, isExact))));
    this.conditions.push(...matches);
    const selects = matches.map((match) => (isExact ? match : hardware.branchOn(match)));
    const twoValued = namesX
      ? items
          .flatMap(({ patterns }) => patterns.filter((pattern) => !pattern.some(isUnknown)))
          .map((pattern) => this.match(selector, pattern, isExact))
      : matches;
    const isCovered = items.length > 1 && isTautology(gates, gates.any(twoValued));
    if (isCovered) {
      const known = words.anyUnknown(this.scope.nets(selector)) ^ 1;
      selects.push(gates.or(known, selects.pop()!));
    }

    const branches = items.map((item) => this.valuesAfter(item, before));
    const otherwise = fallback && this.valuesAfter(fallback, before);
    const isTrusted = hardware.isSynthesized || this.isCombinational;
    const isFull = attributes.full_case !== undefined && !statement.hasDefault && isTrusted;
    const overlap =
      attributes.parallel_case !== undefined && hardware.isSynthesized ? this.overlap(items, matches) : LOW;
    const values: Values = new Map();
    for (const bit of distinct([...branches, otherwise ?? new Map()].flatMap((each) => [...each.keys()]))) {
      let value = otherwise?.get(bit) ?? before(bit);
      if (isFull && value !== undefined && (hardware.isSynthesized || this.isHeld(bit, value))) value = X;
      for (let index = items.length - 1; index >= 0; index--) {
        // What is never given a value is never read, so any will do.
        const own = branches[index].get(bit) ?? before(bit) ?? value;
        if (own !== undefined) value = gates.mux(selects[index], own, value ?? own);
      }
      values.set(bit, gates.mux(overlap, X, value!));
    }
    return values;
  }

  /** Whether the value for one of Yosys's copies of a variable, such as `$1\y[3:0]`, is the variable as it was. */
  private isHeld(bit: SigBit, value: Net): boolean {
    const variable = this.scope.module.wires.get(this.scope.ownerName(bit).replace(/^\$\d+|\[\d+:\d+\](\$\d+)?$/g, ''));
    return variable?.bits.some((own) => this.scope.net(own) === value) ?? false;
  }

  private match(selector: SigSpec, pattern: SigSpec, isExact: boolean): Net {
    const { scope } = this;
    const compared = [...selector.keys()].filter((index) => selector[index] !== BIT_ANY && pattern[index] !== BIT_ANY);
    const [left, right] = [selector, pattern].map((bits) => compared.map((index) => scope.net(bits[index])));
    return isExact ? scope.hardware.words.identical(left, right) : scope.hardware.words.equal(left, right);
  }

  /** Where several items match at once. */
  private overlap(items: readonly CaseRule[], matches: readonly Net[]): Net {
    const { gates } = this.scope.hardware;
    const keys = items.flatMap(({ patterns }) =>
      patterns.map((pattern) => (pattern.every((bit) => bit <= BIT_1) ? pattern.join('') : '')),
    );
    if (!keys.includes('') && distinct(keys).length === keys.length) return LOW;
    let [some, several] = [LOW, LOW];
    for (const match of matches) [some, several] = [gates.or(some, match), gates.or(several, gates.and(some, match))];
    return isTautology(gates, several ^ 1) ? LOW : several;
  }
}
