// Ways to answer one question take turns, with growing bounds on their work.

import type { Budget } from '../../base/budget.js';
import { isStackOverflow, LimitError } from '../../base/errors.js';

const GROWTH = 4;

/** The first answer. A way that runs out of memory or stack leaves, unless it is the last. */
export function inTurns<Answer extends object>(
  ways: readonly (() => Answer)[],
  firstWork: number,
  budget: Budget,
): Answer {
  const left = new Set(ways);
  for (let work = firstWork; ; work *= GROWTH) {
    for (const way of left) {
      if (left.size === 1) return way();
      try {
        const answer = budget.attempt(work, way);
        if (answer) return answer;
      } catch (error) {
        if (!isStackOverflow(error) && (!(error instanceof LimitError) || budget.isExpired)) throw error;
        left.delete(way);
      }
    }
  }
}
