// The statements that a simulator runs when an assertion passes or fails. They only print, and so are dropped.

import { InputError } from '../../base/errors.js';
import { past, pastStatement, placeOf, verilogAt, type Token } from '../verilog/tokens.js';

const VERB = /^(assert|assume|cover|restrict)$/;
const ONLY_PRINTS =
  /^(begin|end|if|else|;|\(|\$(info|warning|error|fatal|stop|finish|f?(display|write|strobe)[bho]?))$/;

/** The index of the `(` of the assertion whose keyword is at `from`, if one is. */
export function openerOfAssertion(tokens: readonly Token[], from: number): number | undefined {
  if (!VERB.test(tokens[from].text) || tokens[from - 1]?.text === '.') return undefined;
  const next = tokens[from + 1]?.text;
  const isDeferred = next === '#' && tokens[from + 2]?.text === '0';
  const opener = from + (isDeferred ? 3 : /^(property|sequence|final)$/.test(next) ? 2 : 1);
  return tokens[opener]?.text === '(' ? opener : undefined;
}

function pastAction(tokens: readonly Token[], from: number): number {
  // An `else` after a bare `;` belongs to an `if` around the assertion.
  if (tokens[from]?.text === ';') return from + 1;
  const middle = tokens[from]?.text === 'else' ? from : pastStatement(tokens, from);
  return tokens[middle]?.text === 'else' ? pastStatement(tokens, middle + 1) : middle;
}

function refuseEffects(action: readonly Token[]): void {
  for (let at = 0; at < action.length; at = action[at].text === ':' ? at + 2 : past(action, at))
    if (!ONLY_PRINTS.test(action[at].text) && action[at].text !== ':')
      throw new InputError(
        `the action of an assertion can only print, but this one has \`${action[at].text}\``,
        placeOf(action[at]),
        at === 0 ? 'is a `;` missing before it?' : undefined,
      );
}

/** Each assertion then ends in `);`. Values have settled by the end of a step, so `#0` and `final` go too. */
export function withoutActions(tokens: readonly Token[], isSynthesized: boolean): Token[] {
  const kept: Token[] = [];
  for (let at = 0; at < tokens.length;) {
    const opener = openerOfAssertion(tokens, at);
    kept.push(tokens[at++]);
    if (opener === undefined) continue;
    if (/^(property|sequence)$/.test(tokens[at].text)) kept.push(tokens[at]);
    const end = past(tokens, opener);
    at = pastAction(tokens, end);
    if (!isSynthesized) refuseEffects(tokens.slice(end, at));
    kept.push(...tokens.slice(opener, end), ...verilogAt(tokens[end - 1])`;`);
  }
  return kept;
}
