import { InternalError } from '../../base/errors.js';
import { hasValue } from '../../circuit/condition.js';
import type { Signal } from '../../circuit/model.js';
import type { CoverResult } from '../../report/results.js';
import { invariance } from '../../semantics/questions.js';
import type { Circuit } from '../circuit.js';
import { refutingRun, sourcesShown } from './claims.js';
import type { Context } from '../context.js';
import { afterReset } from '../environment/environment.js';

function reachCover(text: string, cover: Signal, circuit: Circuit, context: Context): CoverResult {
  const isMissed = afterReset(hasValue(cover, 0), circuit.model.specification.reset?.isOver);
  const run = refutingRun(invariance(circuit.meaning, isMissed), circuit, context);
  if (!run) return { text, verdict: 'unreachable', trace: null };
  if (run.steps.at(-1)![cover] !== 1) throw new InternalError(`the trace to the cover \`${text}\` does not reach it`);
  return { text, verdict: 'reached', trace: circuit.trace(run.steps, sourcesShown(circuit.model, cover), run.note) };
}

/** A shortest run to each of the design's covers, under its assumptions. */
export async function reachCovers(circuit: Circuit, context: Context): Promise<CoverResult[]> {
  const { specification, names } = circuit.model;
  const results: CoverResult[] = [];
  for (const cover of specification.covers ?? []) {
    const text = specification.labels?.get(cover) ?? names[cover];
    const undecided: CoverResult = { text, verdict: 'unknown', trace: null };
    results.push(await context.withinLimits(() => reachCover(text, cover, circuit, context), undecided));
  }
  return results;
}
