import { range } from '../../base/collections.js';
import { InputError, InternalError } from '../../base/errors.js';
import type { Source } from '../../base/source.js';
import { refuteOnTrees } from '../../temporal/doubling.js';
import { allOf, not } from '../../logic/build.js';
import { isTrue, valuesOn } from '../../logic/evaluate.js';
import { readInductive, type InductiveClaim } from '../../read/inductive/read.js';
import type { Trace } from '../../report/results.js';
import { linearClaim } from '../../semantics/inductive.js';
import type { Context } from '../context.js';
import type { Task } from '../tasks.js';

function refuteOnWords({ system, claim }: InductiveClaim, { solver }: Context): number[][] | undefined {
  const question = linearClaim(system, claim);
  const model = solver.findModel({ ...question, formula: not(question.formula) });
  return model && range(model.length).map((position) => system.inputs.map((input) => model.bit(input, position) ?? 0));
}

function counterexample(each: InductiveClaim, context: Context): Trace | undefined {
  const { system, claim, text } = each;
  const word = system.trees.length > 0 ? refuteOnTrees(system, claim, context.budget) : refuteOnWords(each, context);
  if (!word) return undefined;
  const values = valuesOn(system, word);
  if (isTrue(claim, values)) throw new InternalError(`the counterexample to \`${text}\` does not replay`);
  const names = system.inputs.map(({ name }) => name);
  const signals = Object.fromEntries(names.map((name, index) => [name, word.map((letter) => String(letter[index]))]));
  const functions = Object.fromEntries([...values].map(([{ name }, value]) => [name, String(Number(value))]));
  return { length: word.length, width: word.length, signals, inputs: names, outputs: [], functions };
}

/** The claims of a file of inductive Boolean functions. */
export async function inductiveTasks(source: Source, context: Context): Promise<Task[]> {
  const claims = context.reading(source, () => readInductive(source, context.budget));
  await context.emit(() => {
    if (claims.some(({ system }) => system.trees.length > 0))
      throw new InputError('a claim about trees has no form in WS1S, so `--emit-mona` cannot write it');
    const questions = claims.map(({ system, claim }) => linearClaim(system, claim));
    return allOf(questions);
  }, 'Valid exactly if every claim holds.');
  return claims.map((claim) => ({ text: claim.text, refute: () => counterexample(claim, context) }));
}
