import type { Budget } from '../base/budget.js';
import { IntegerList } from '../base/integer-list.js';
import { MISSING, PairTable } from '../base/pair-table.js';
import { HIGH, LOW, TRACK, type Edge } from '../base/dfa-layout.js';
import { NO_TRACK } from '../bdd/multi-terminal.js';
import { ACCEPT, isSink, type Dfa } from './dfa.js';

const [FALSE, TRUE] = [0, 1];

/** Whether one state accepts all that another does, worked out when asked and remembered. */
export class Inclusion {
  /** Answers for pairs of edges. */
  private readonly known: PairTable;
  /** The pairs of the present search, three fields each: both edges, and the index of the pair that led to them. */
  private readonly pairs: IntegerList;

  constructor(
    private readonly dfa: Dfa,
    private readonly budget: Budget,
  ) {
    this.known = new PairTable(budget);
    this.pairs = new IntegerList(budget);
  }

  holds(smaller: number, larger: number): boolean {
    const known = this.known.get(~smaller, ~larger);
    return known === MISSING ? this.search(~smaller, ~larger) : known === TRUE;
  }

  /** Breadth first, as most pairs are told apart by a short word. If none is found, every pair on the way is included too. */
  private search(smaller: Edge, larger: Edge): boolean {
    const { dfa, known, pairs } = this;
    const { nodes, roots, statuses } = dfa;
    const seen = new PairTable(this.budget);
    const reach = (left: Edge, right: Edge, parent: number): void => {
      const isEvident =
        left === right ||
        (left < 0 && isSink(dfa, ~left) && statuses[~left] !== ACCEPT) ||
        (right < 0 && isSink(dfa, ~right) && statuses[~right] === ACCEPT);
      if (isEvident || seen.number(left, right) * 3 < pairs.length) return;
      pairs.push(left);
      pairs.push(right);
      pairs.push(parent);
    };
    pairs.length = 0;
    reach(smaller, larger, -1);
    for (let at = 0; at < pairs.length; at += 3) {
      const left = pairs.items[at];
      const right = pairs.items[at + 1];
      const answer = known.get(left, right);
      if (answer === TRUE) continue;
      const areStates = (left & right) < 0;
      if (answer === FALSE || (areStates && statuses[~left] > statuses[~right])) {
        for (let on = at; on >= 0; on = pairs.items[on + 2])
          known.getOrAdd(pairs.items[on], pairs.items[on + 1], FALSE);
        return false;
      }
      if (areStates) reach(roots[~left], roots[~right], at);
      else {
        const leftTrack = left < 0 ? NO_TRACK : nodes[left + TRACK];
        const rightTrack = right < 0 ? NO_TRACK : nodes[right + TRACK];
        for (let side = LOW; side <= HIGH; side++)
          reach(
            leftTrack <= rightTrack ? nodes[left + side] : left,
            rightTrack <= leftTrack ? nodes[right + side] : right,
            at,
          );
      }
    }
    for (let at = 0; at < pairs.length; at += 3) known.getOrAdd(pairs.items[at], pairs.items[at + 1], TRUE);
    return true;
  }
}
