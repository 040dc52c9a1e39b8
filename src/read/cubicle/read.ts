// A Cubicle file as a protocol.

import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import type { Source } from '../../base/source.js';
import { modelNameOf } from '../../circuit/model.js';
import type { Exclusion, Protocol, ProtocolFormula, ProtocolTransition } from '../../circuit/protocol.js';
import { and } from '../../logic/build.js';
import { startParser, unexpected } from '../parsing.js';
import { withoutComments } from './comments.js';
import { CubicleDeclarations } from './declarations.js';
import { CubicleScope } from './expressions.js';
import { CubicleLexer } from './generated/CubicleLexer.js';
import * as syntax from './generated/CubicleParser.js';
import { readTransition } from './transitions.js';

const TOKEN_NAMES: Readonly<Record<string, string>> = {
  UPPER: 'a name that starts with a capital',
  LOWER: 'a name that starts with a small letter',
  NUMBER: 'a number',
};

function wanted(expected: readonly string[]): string {
  if (expected.includes("'transition'") || expected.includes('EOF')) return 'a declaration, or the end of the text';
  if (expected.includes("'forall'")) return 'a formula';
  if (expected.includes('PROCESS')) return 'a term';
  return expected.map((name) => TOKEN_NAMES[name] ?? `\`${name.slice(1, -1)}\``).join(' or ') || 'something else';
}

function parserFor(source: Source, budget: Budget): syntax.CubicleParser {
  const { text, unclosed } = withoutComments(source.text);
  if (unclosed !== undefined)
    throw new InputError(
      'this comment never ends',
      { source, offset: unclosed, length: 2 },
      'comments nest, so each `(*` needs its own `*)`',
    );
  return startParser(CubicleLexer, syntax.CubicleParser, text, unexpected(source, wanted), budget).parser;
}

/** The states in which some distinct processes are as the claim says. */
function statesOf({ _names, _body }: syntax.ClaimContext, outermost: CubicleScope): ProtocolFormula {
  const [names, scope] = outermost.withProcesses(_names, true);
  return { kind: 'exists', names, besides: [], body: scope.formula(_body) };
}

function lemmaOf(claim: syntax.ClaimContext, source: Source, scope: CubicleScope): Exclusion {
  const { text } = withoutComments(source.text.slice(claim.start.startIndex, claim.stop!.stopIndex + 1));
  return { text: `invariant ${text.replace(/\s+/g, ' ')}`, states: statesOf(claim, scope) };
}

function startOf(statements: readonly syntax.StatedContext[], outermost: CubicleScope): Protocol['start'] {
  if (statements.length === 0) return { names: [], body: and([]) };
  if (statements.length > 1)
    throw outermost.fault('there is an `init` already', statements[1]._keyword, 'join them with `&&`');
  const [names, scope] = outermost.withProcesses(statements[0]._body._names, true);
  return { names, body: scope.formula(statements[0]._body._body) };
}

/** Each of the `offered` lemmas is written like an `invariant`, with or without that word. */
export function readCubicle(source: Source, offered: readonly string[], budget: Budget): Protocol {
  const statements = parserFor(source, budget).file()._statements;
  const declarations = new CubicleDeclarations(source, statements);
  const place = { source, offset: 0 };
  if (declarations.stores.size === 0) throw new InputError('a system needs a `var` or an `array`', place);
  const scope = CubicleScope.outermost(declarations, source, budget);
  const stated = (keyword: string): syntax.StatedContext[] =>
    statements
      .filter((each) => each instanceof syntax.StatedContext)
      .filter(({ _keyword }) => _keyword.text === keyword);
  const start = startOf(stated('init'), scope);
  const unsafe = stated('unsafe').map(({ _body }) => statesOf(_body, scope));
  const transitions: ProtocolTransition[] = [];
  for (const statement of statements.filter((each) => each instanceof syntax.StepContext)) {
    let name = statement._name.text!;
    while (transitions.some((earlier) => earlier.name === name)) name += "'";
    transitions.push(readTransition(statement, name, scope));
  }
  // A lemma that names a process must not take the smaller sizes out of the question.
  const least = Math.max(1, declarations.greatestNamed);
  const lemmas = stated('invariant').map(({ _body }) => lemmaOf(_body, source, scope));
  for (const text of offered) {
    const own = { name: '<lemma>', text };
    lemmas.push(lemmaOf(parserFor(own, budget).lemma()._body, own, CubicleScope.outermost(declarations, own, budget)));
  }
  return {
    name: modelNameOf(source),
    place,
    least,
    most: declarations.mostProcesses ?? Infinity,
    stores: [...declarations.stores.values()],
    start,
    transitions,
    unsafe,
    lemmas,
  };
}
