// Answers one piece of work: first the question, then a picture of the automaton, or of a tree.

import {
  automaton,
  check,
  equiv,
  InputError,
  refines,
  simulate,
  solve,
  type Options,
  type Result,
  type Solution,
  type Trace,
} from '../index.js';
import { platform, runBundled } from '../workflow/platform.js';
import { describeError } from '../report/errors.js';
import * as text from '../report/text.js';
import { toSvg } from '../report/svg.js';
import { treePicture } from '../report/trees/picture.js';
import type { Work } from './work.js';

export type Reply =
  | { readonly kind: 'progress'; readonly text: string }
  | { readonly kind: 'answer'; readonly parts: readonly text.Paragraph[]; readonly result: Result }
  | {
      readonly kind: 'error';
      readonly text: string;
      readonly faults: readonly Pick<InputError, 'message' | 'hint' | 'location'>[];
    }
  | { readonly kind: 'picture'; readonly caption: string; readonly svg?: string };

const SECONDS_FOR_A_PICTURE = 3;
const STEPS_OF_A_RUN = 16;
const send = (reply: Reply): void => postMessage(reply);

platform.yosys = async (job) => {
  send({ kind: 'progress', text: 'waiting for Yosys' });
  // Fetched only now, as it is far larger than the page.
  const address = new URL('yosys/bundle.js', location.href).href;
  return runBundled(((await import(address)) as typeof import('@yowasp/yosys')).runYosys, job);
};

async function ask(
  { question, files: [first, second] }: Work,
  options: Options,
): Promise<[Result, text.Paragraph[], (Trace | null)?]> {
  if (question === 'solve') {
    const result = await solve(first, options);
    return [result, text.describeSolution(result)];
  }
  if (question === 'check' || question === 'deadlock') {
    const deadlock = question === 'deadlock';
    const result = await check(first, !deadlock && second.text.trim() ? [{ file: second }] : [], {
      ...options,
      deadlock,
    });
    return [
      result,
      text.describeCheck(result),
      result.properties.find(({ counterexample }) => counterexample)?.counterexample,
    ];
  }
  if (question === 'simulate') {
    const result = await simulate(first, {
      ...options,
      ...(second.text.trim() ? { where: second.text } : { steps: STEPS_OF_A_RUN }),
    });
    return [result, text.describeSimulation(result), result.trace];
  }
  const result = await (question === 'equiv' ? equiv : refines)(first, second, options);
  return [result, text.describeComparison(result, [first.name, second.name], question), result.counterexample];
}

async function draw({ question, files: [first], width }: Work, options: Options, trace?: Trace | null): Promise<Reply> {
  if (question !== 'solve' && /^\s*pred\s+step\b/m.test(first.text))
    return { kind: 'picture', caption: 'The automaton is not drawn: a system of any size has none.' };
  // The automaton has only the traces that go on for ever.
  const isShown = trace && !trace.functions && !trace.deadlock;
  const path = isShown
    ? ', with the trace in red'
    : question === 'solve'
      ? ', with any shortest counterexample in red'
      : '';
  try {
    const { text: svg } = await automaton(first, {
      ...options,
      format: 'svg',
      width: width ?? trace?.width,
      trace: isShown ? JSON.stringify(trace) : undefined,
      timeout: SECONDS_FOR_A_PICTURE,
    });
    return { kind: 'picture', caption: `The minimal automaton of ${first.name}${path}:`, svg };
  } catch (error) {
    return { kind: 'picture', caption: `The automaton is not drawn: ${(error as Error).message}.` };
  }
}

async function drawTree(solution: Solution): Promise<Reply | undefined> {
  const picture = treePicture(solution);
  return picture && { kind: 'picture', caption: `${picture.title}:`, svg: await toSvg(picture.dot) };
}

addEventListener('message', async ({ data: work }: MessageEvent<Work>) => {
  const options: Options = {
    width: work.width,
    forAll: work.forAll,
    multipleOf: work.multipleOf,
    progress: (now) => send({ kind: 'progress', text: text.describeProgress(now) }),
    load(path) {
      const file = work.files.find(({ name }) => name === path.replace(/.*\//, ''));
      if (!file) throw new Error('the playground has no such file; paste its text here');
      return file;
    },
  };
  try {
    const [result, parts, trace] = await ask(work, options);
    send({ kind: 'answer', parts, result });
    const tree = work.question === 'solve' ? await drawTree(result as Solution) : undefined;
    send(tree ?? (await draw(work, { load: options.load, forAll: work.forAll, multipleOf: work.multipleOf }, trace)));
  } catch (error) {
    const faults =
      error instanceof InputError
        ? [error, ...error.others].map(({ message, hint, location }) => ({ message, hint, location }))
        : [];
    send({ kind: 'error', text: error instanceof InputError ? describeError(error) : String(error), faults });
  }
});
