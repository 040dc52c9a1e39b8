// A system with the predicates that a person has written about it.

import { InputError } from '../../base/errors.js';
import type { Source } from '../../base/source.js';
import { not } from '../../logic/build.js';
import type { NamedFormula } from '../../logic/system.js';
import { withoutComments } from '../../read/cubicle/comments.js';
import { readCubicle } from '../../read/cubicle/read.js';
import { Ranges } from '../../semantics/protocol/ranges.js';
import type { Context } from '../context.js';
import { describeObstacle } from '../input/protocol.js';
import { protocolSystem } from '../system/protocol.js';
import type { SystemSource } from '../system/source.js';

export interface ObservedSystem extends Pick<SystemSource, 'system' | 'properties'> {
  /** The text of each is its name. */
  readonly predicates: readonly NamedFormula[];
}

const CUBICLE_PREDICATE = /predicate\s+([a-z]\w*)\s*\(\s*\)\s*(\{[^{}]*\})/g;

function blanked(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

/** The body of a Cubicle `predicate` is read as an `invariant` is, with blanks before it that keep its line and column. */
export function observedProtocol(source: Source, definitions: Source, context: Context): ObservedSystem {
  const { text } = withoutComments(definitions.text);
  const stray = text.replace(CUBICLE_PREDICATE, blanked).search(/\S/);
  if (stray >= 0)
    throw new InputError(
      'expected a `predicate` without parameters',
      { source: definitions, offset: stray },
      'write `predicate name () { exists i. ... }`; one with parameters belongs in the system, and can be used here',
    );
  const written = [...text.matchAll(CUBICLE_PREDICATE)];
  const bodies = written.map(
    ({ 0: whole, 2: body, index }) => blanked(text.slice(0, index + whole.length - body.length)) + body,
  );
  try {
    const protocol = context.reading(source, () => readCubicle(source, bodies, context.budget));
    const ranges = new Ranges(protocol);
    if (ranges.obstacles.length > 0)
      throw new InputError(`${describeObstacle(ranges.obstacles[0])}, which is outside WS1S`, protocol.place);
    const { system, properties, lemmas } = protocolSystem({ protocol, ranges }, context);
    const predicates = lemmas
      .slice(lemmas.length - written.length)
      .map(({ formula }, index) => ({ text: written[index][1], formula: not(formula) }));
    return { system, properties: protocol.unsafe.length > 0 ? properties : [], predicates };
  } catch (error) {
    if (!(error instanceof InputError) || error.location?.file !== '<lemma>') throw error;
    const { line, column, length } = error.location;
    const above = text.split('\n').slice(0, line - 1);
    const offset = above.reduce((sum, each) => sum + each.length + 1, column - 1);
    throw new InputError(error.message, { source: definitions, offset, length }, error.hint);
  }
}
