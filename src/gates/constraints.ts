import { ZERO, type Literal } from './graph.js';
import type { Machine } from './machine.js';
import type { StateBit } from './system.js';

/**
 * The latches that note a broken constraint: each stays 1 once it is, and no target is 1 in a step that sets or keeps it.
 * So every step of a run to a target leaves them 0, and a search may take that for granted.
 */
export function violationLatches({ graph, latches, targets }: Machine): StateBit[] {
  const open = targets.filter((target) => target !== ZERO);
  if (open.length === 0) return [];
  let shared = new Set<Literal>(graph.conjuncts(open[0]));
  const hasSuspects = (): boolean => latches.some(({ current }) => shared.has(current ^ 1));
  for (let index = 1; index < open.length; index++) {
    if (!hasSuspects()) return [];
    shared = new Set(graph.conjuncts(open[index]).filter((conjunct) => shared.has(conjunct)));
  }
  return latches.filter(({ current, next }) => {
    const kept = shared.has(current ^ 1) ? graph.conjuncts(next ^ 1) : [];
    return kept.includes(current ^ 1) && kept.every((conjunct) => shared.has(conjunct));
  });
}
