// The steps of a system as a graph, with its fixed points. A position is a state with the inputs that are `visible`,
// and with the promises that a tableau makes about the next step. A fixed point that is `wanted` only on some positions
// stops once it is known on those, which spares it the depth of a long counter.

import { someAssignment } from '../bdd/inspect.js';
import { FALSE, TRUE, type Bdd } from '../bdd/manager.js';
import type { Minterm, StateSpace } from '../symbolic/space.js';
import type { Sets } from './sets.js';

export interface Promises {
  /** For each promise, the variable that says it is due now, and the one that makes it for the next step. */
  readonly due: readonly number[];
  readonly made: readonly number[];
  /** What is due holds. */
  readonly kept: readonly Bdd[];
}

export class Structure {
  private readonly own: readonly number[];

  /** Only states in `care` count. It must hold the successors of its states. */
  constructor(
    readonly space: StateSpace,
    readonly sets: Sets,
    readonly care: Bdd,
    readonly visible: readonly number[],
    readonly promises: Promises = { due: [], made: [], kept: [] },
  ) {
    this.own = [...visible, ...promises.made];
  }

  promising(promises: Promises): Structure {
    return new Structure(this.space, this.sets, this.care, this.visible, promises);
  }

  before(set: Bdd): Bdd {
    const { sets, space, care } = this;
    const { manager } = sets;
    return sets.keep(
      sets.scoped(() => {
        const states = sets.hide(this.own, sets.and(set, ...this.promises.kept));
        const simplified = sets.keep(manager.guarded(() => manager.restrict(states, care)));
        return sets.and(sets.keep(space.preimage(simplified, this.visible)), care);
      }),
    );
  }

  after(set: Bdd): Bdd {
    const { sets, promises } = this;
    return sets.keep(
      sets.scoped(() => sets.hide(promises.due, sets.and(sets.keep(this.space.image(set)), ...promises.kept))),
    );
  }

  /** The positions from which a path leads through `within` to `target`, in at most the given number of steps. */
  leadingTo(target: Bdd, within: Bdd, steps = Infinity, wanted?: Bdd): Bdd {
    const { sets } = this;
    return sets.iterate(
      target,
      (set) => sets.or(set, sets.and(within, this.before(set))),
      steps,
      wanted === undefined ? undefined : (set) => !sets.meet(wanted, within, set ^ 1),
    );
  }

  /** The positions from which a path stays `within` for ever, and meets each fair set again and again (Emerson and Lei). */
  staying(within: Bdd, fairness: readonly Bdd[], wanted = TRUE): Bdd {
    const { sets } = this;
    const visit = (set: Bdd, fair: Bdd): Bdd => sets.and(set, this.before(this.leadingTo(sets.and(set, fair), set)));
    const round = (set: Bdd): Bdd =>
      fairness.length === 0 ? sets.and(set, this.before(set)) : fairness.reduce(visit, set);
    return sets.iterate(sets.and(within, this.care), round, Infinity, (set) => !sets.meet(set, wanted));
  }

  /** One position of a set that is not empty. */
  pick(set: Bdd): Minterm {
    return someAssignment(this.sets.manager, set);
  }

  point(position: Minterm): Bdd {
    const { manager } = this.sets;
    const variables = [...this.space.current, ...this.own].sort(
      (one, other) => manager.levels[other] - manager.levels[one],
    );
    return this.sets.keep(
      variables.reduce(
        (below, variable) =>
          position[variable] ? manager.node(variable, FALSE, below) : manager.node(variable, below, FALSE),
        TRUE,
      ),
    );
  }
}
