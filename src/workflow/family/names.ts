// What the names in a property of a family stand for.

import { distinct, memoized, range } from '../../base/collections.js';
import type { Place } from '../../base/source.js';
import { signalsIn, type Condition } from '../../circuit/condition.js';
import { bitName } from '../../circuit/family.js';
import { Model } from '../../circuit/model.js';
import { and, everywhere, iff, member, number, variable } from '../../logic/build.js';
import { withAtoms } from '../../logic/words/spell-out.js';
import type { Formula, Position, Variable } from '../../logic/syntax.js';
import type { Surroundings } from '../../read/mona/scope.js';
import type { FamilyMeaning, View } from '../../semantics/family/meaning.js';
import { Meaning } from '../../semantics/meaning.js';
import { conditionNamed } from '../input/constraint.js';
import type { Context } from '../context.js';

const GREATEST_INDEX_NAMED = 4096;

/** A bus is the set of positions that are 1, a scalar is a Boolean, and `q'` is the next value of the latch `q`. */
export class FamilyNames implements Surroundings {
  /** A model that has one signal for each name that may be used. */
  readonly model: Model;
  /** For each condition in quotes, its variable and the formula that defines that. */
  readonly definitions = new Map<string, { variable: Variable; formula: Formula }>();
  private readonly used = new Set<View>();
  private readonly meanings: { view: View; position?: number }[] = [];
  private readonly bits: Meaning;

  /** `text` is the property, which may name bits by constant indices. */
  constructor(
    private readonly meaning: FamilyMeaning,
    text: string,
    private readonly context: Context,
  ) {
    const { family } = meaning;
    const model = (this.model = new Model(family.name, family.place));
    const greatest = Math.min(GREATEST_INDEX_NAMED, Math.max(0, ...(text.match(/(?<=[[:])\d+/g) ?? []).map(Number)));
    for (const [name, { isBus, domain }] of family.types) {
      for (const role of meaning.latched.includes(name) ? (['wire', 'next'] as const) : (['wire'] as const)) {
        const view = { name, role };
        for (const position of [undefined, ...range(isBus ? greatest + 1 : 0)]) {
          this.meanings[model.newSignal(bitName(role === 'next' ? `${name}'` : name, position), domain)] = {
            view,
            position,
          };
        }
      }
    }
    this.bits = new Meaning(model, meaning.width);
  }

  get views(): View[] {
    return [...this.used];
  }

  lookUp(name: string, place: Place): Variable | undefined {
    const { meaning } = this;
    if (name === meaning.family.parameter) return meaning.width;
    const condition = conditionNamed(name, place, this.model, this.context);
    if (!condition) return undefined;
    const [bus] = this.busesIn(condition);
    const plain = this.model.signals.get(name.replaceAll('"', ''));
    if (plain !== undefined && this.meanings[plain].position === undefined)
      return meaning.bits(this.meanings[plain].view)[0];
    return memoized(this.definitions, name, () => {
      const defined = variable(name.slice(1, -1), bus ? 2 : 0);
      const formula = bus
        ? everywhere((position) =>
            iff(member(position, defined), and([this.isPresent(bus, position), this.at(condition, position)])),
          )
        : iff(defined, this.at(condition, number(0)));
      return { variable: defined, formula };
    }).variable;
  }

  names(): string[] {
    return [this.meaning.family.parameter, ...this.model.signals.keys()];
  }

  /** An invariant that names a bus without an index is about each of its positions. */
  invariant(condition: Condition): Formula {
    const [bus] = this.busesIn(condition);
    if (!bus) return this.at(condition, number(0));
    return everywhere((position) => ({
      kind: 'implies',
      left: this.isPresent(bus, position),
      right: this.at(condition, position),
    }));
  }

  private isPresent({ name }: View, position: Variable): Formula {
    const { layout } = this.meaning;
    return layout.covers(layout.drivers, name, position);
  }

  private busesIn(condition: Condition): View[] {
    const named = distinct(signalsIn(condition)).map((signal) => this.meanings[signal]);
    for (const { view } of named) this.used.add(view);
    return named
      .filter(({ view, position }) => position === undefined && this.meaning.family.types.get(view.name)!.isBus)
      .map(({ view }) => view);
  }

  private at(condition: Condition, here: Position): Formula {
    const atoms = new Map<Variable, Formula>();
    for (const signal of signalsIn(condition)) {
      const { view, position } = this.meanings[signal];
      const own = this.meaning.bits(view);
      this.bits
        .variablesOf([signal])
        .forEach((each, bit) =>
          atoms.set(
            each,
            own[bit].order === 0 ? own[bit] : member(position === undefined ? here : number(position), own[bit]),
          ),
        );
    }
    return withAtoms(this.bits.condition(condition), (signal) => atoms.get(signal)!);
  }
}
