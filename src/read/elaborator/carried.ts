// What a procedural loop carries from turn to turn. A variable of fixed width becomes a chain, with one link a turn. Of
// a wider one, each turn may write the next few bits, so its new value is a bus that fills from one end.

import { Irregular, type Turns } from '../../widths/cases.js';
import { fixed, isFixed, isSame, minus, NOUGHT, plus, substituted, TURN, type Linear } from '../../widths/linear.js';
import { bitsOf, vectorOf, type Vector } from '../../widths/vectors.js';
import type { Elaboration } from './elaboration.js';
import type { Declared, Frame } from './scope.js';
import type { Value } from './values.js';

type Store = Map<Declared, Value>;

/** A variable that the loop changes. */
interface Carried {
  /** Its value as a turn begins. */
  entering(): Value;
  /** Whether the turn changed no more than was expected. If it did, that is expected next time. */
  accounts(entering: Value, leaving: Value): boolean;
  /** Defines the buses, given its value as a turn ends. Returns its value after the loop. */
  close(leaving: Value): Value;
}

interface Loop {
  readonly turns: Turns;
  readonly isForward: boolean;
  readonly elaboration: Elaboration;
}

/** Runs `action` with the loop's turn in force, or without. */
function during<Result>({ elaboration: { widths }, turns }: Loop, isInside: boolean, action: () => Result): Result {
  const outer = widths.turns;
  widths.turns = isInside ? turns : undefined;
  try {
    return action();
  } finally {
    widths.turns = outer;
  }
}

function chained(variable: Declared, before: Value, loop: Loop): Carried {
  const { turns, isForward, elaboration } = loop;
  const { buses } = elaboration.vectors;
  const owner = { name: variable.name, blame: undefined as Irregular | undefined };
  const chains = Array.from({ length: variable.width.constant }, () => buses.lanes(1, owner));
  const at = (index: Linear): Vector => vectorOf(chains.map((lanes) => buses.bit(lanes, index)));
  const [entry, exit] = isForward ? [TURN, plus(TURN, 1)] : [plus(TURN, 1), TURN];
  const [first, last] = isForward ? [turns.from, turns.to] : [turns.to, turns.from];
  const define = (index: Linear, value: Value): void => {
    try {
      const bits = bitsOf(elaboration.values.vector(value, variable.width), `\`${variable.name}\``);
      chains.forEach((lanes, bit) => buses.define(buses.bit(lanes, index), bits[bit]));
    } catch (error) {
      if (!(error instanceof Irregular)) throw error;
      owner.blame = Object.assign(error, { place: error.place ?? buses.place });
    }
  };
  return {
    entering: () => at(entry),
    accounts: () => true,
    close(leaving) {
      during(loop, true, () => define(exit, leaving));
      define(substituted(entry, 'turn', first), before);
      return at(substituted(exit, 'turn', last));
    },
  };
}

function filling(variable: Declared, before: Vector, loop: Loop): Carried {
  const { turns, isForward, elaboration } = loop;
  const { vectors, values } = elaboration;
  const { buses } = vectors;
  const after = elaboration.storage(variable, { name: variable.name }, false);
  const planes = elaboration
    .planeSpans(variable)
    .map((plane) => ({ ...plane, window: undefined as Linear | undefined, top: NOUGHT }));
  const written = (): (typeof planes)[number][] => planes.filter(({ window }) => window);
  const copy = (vector: Vector, source: Vector, from: Linear, to: Linear): Vector =>
    vectors.withPart(vector, from, vectors.slice(source, from, minus(to, from)));
  const define = (source: Vector, from: Linear, to: Linear): void => {
    const [target, value] = [after, source].map((vector) => vectors.slice(vector, from, minus(to, from)));
    elaboration.forChanges(target, [value], ([own, net], span) => buses.define(own, net, span));
  };
  return {
    entering: () =>
      written().reduce(
        (vector, { start, length, window }) =>
          isForward
            ? copy(vector, after, start, window!)
            : copy(vector, after, plus(window!, window!.turn), plus(start, length)),
        before,
      ),
    accounts(entering, leaving) {
      let [offset, isExpected] = [NOUGHT, true];
      for (const [old, changed] of vectors.aligned([entering as Vector, values.vector(leaving, variable.width)])) {
        const [from, to] = [offset, (offset = plus(offset, old.length))];
        if (elaboration.isUnchanged(old, changed)) continue;
        const plane = planes.find(({ start, length }) => start.width === from.width && length.width === from.turn);
        if (!plane || !isFixed(old.length))
          throw new Irregular(`a turn of this loop writes more than the next bits of \`${variable.name}\``);
        const window = plane.window && plane.window.constant < from.constant ? plane.window : from;
        plane.top = plane.window && plane.top.constant > to.constant ? plane.top : to;
        if (plane.top.constant - window.constant > window.turn)
          throw new Irregular(`several turns of this loop write the same bit of \`${variable.name}\``);
        isExpected &&= plane.window !== undefined && isSame(window, plane.window);
        plane.window = window;
      }
      return isExpected;
    },
    close(leaving) {
      const vector = values.vector(leaving, variable.width);
      for (const { start, length, window } of planes) {
        const end = plus(start, length);
        if (!window) define(before, start, end);
        else {
          during(loop, true, () => define(vector, window, plus(window, window.turn)));
          define(before, start, substituted(window, 'turn', turns.from));
          define(before, substituted(window, 'turn', plus(turns.to, fixed(1))), end);
        }
      }
      return after;
    },
  };
}

/** Runs the symbolic turn until it is known what it changes, and leaves the values after the loop in the frame. */
export function carryThrough(all: () => void, frame: Frame, counter: Declared, loop: Loop): void {
  const { assertions, values } = loop.elaboration;
  const count = assertions.length;
  const sides = [frame.now, frame.later].map((store: Store) => ({
    store,
    before: new Map(store),
    carried: new Map<Declared, Carried>(),
  }));
  const restore = ({ store, before }: (typeof sides)[number]): void => {
    store.clear();
    for (const [variable, value] of before) store.set(variable, value);
  };
  for (let [isKnown, isFirst] = [false, true]; !isKnown; isFirst = false) {
    assertions.length = count;
    const entered = sides.map((side) => {
      restore(side);
      // What the first turns wrote would pass for special cases, each of which asks for one more such turn.
      for (const variable of isFirst ? side.before.keys() : [])
        if (!isFixed(variable.width)) side.store.set(variable, loop.elaboration.storage(variable, variable, false));
      for (const [variable, each] of side.carried)
        side.store.set(
          variable,
          during(loop, true, () => each.entering()),
        );
      return new Map(side.store);
    });
    all();
    isKnown = !isFirst;
    sides.forEach(({ store, before, carried }, index) => {
      for (const [variable, value] of store) {
        const entering = entered[index].get(variable);
        if (variable === counter || value === entering || (variable.kind === 'local' && !before.has(variable)))
          continue;
        const old = before.get(variable) ?? variable.value;
        const wide = (): Vector => values.vector(old, variable.width);
        const known = carried.get(variable);
        const each =
          known ?? (isFixed(variable.width) ? chained(variable, old, loop) : filling(variable, wide(), loop));
        carried.set(variable, each);
        const isAccounted =
          isFixed(variable.width) ||
          during(loop, true, () => each.accounts(known || (isFirst && entering) ? entering! : wide(), value));
        isKnown &&= isAccounted && known !== undefined;
      }
    });
  }
  for (const side of sides) {
    const results = Array.from(
      side.carried,
      ([variable, each]) => [variable, each.close(side.store.get(variable)!)] as const,
    );
    restore(side);
    for (const [variable, value] of results) side.store.set(variable, value);
  }
}
