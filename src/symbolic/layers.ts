// Breadth-first search over sets of states. Layer `k` holds the states first met after `k` moves. Only the last layer
// is moved, since whatever follows an earlier one has been met already. Each state of a layer follows some state of the
// layer before, so a walk back through the layers gives a shortest path.

import { FALSE, type Bdd } from '../bdd/manager.js';
import type { ReorderingManager } from '../bdd/reordering.js';

export class Layers {
  readonly layers: Bdd[];
  private readonly held: Bdd[];

  constructor(
    private readonly manager: ReorderingManager,
    first: Bdd,
    private readonly move: (states: Bdd) => Bdd,
  ) {
    this.layers = manager.hold([first]);
    this.held = manager.hold([first]);
  }

  get last(): Bdd {
    return this.layers[this.layers.length - 1];
  }

  get reached(): Bdd {
    return this.held[0];
  }

  /** Adds a layer, if there are new states. May be interrupted and repeated. */
  extend(): boolean {
    const { manager } = this;
    const moved = this.move(this.last);
    const [fresh, reached] = manager.guarded(
      () => [manager.and(moved, this.reached ^ 1), manager.or(moved, this.reached)],
      moved,
    );
    if (fresh === FALSE) return false;
    this.layers.push(fresh);
    this.held[0] = reached;
    return true;
  }

  /** Lets the manager free the diagrams. */
  release(): void {
    this.manager.release(this.layers);
    this.manager.release(this.held);
  }
}
