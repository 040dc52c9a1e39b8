import { Budget } from '../base/budget.js';
import { InputError, isStackOverflow, LimitError } from '../base/errors.js';
import type { Resolver, Source } from '../base/source.js';
import { TECHNIQUES } from '../base/techniques.js';
import type { Model } from '../circuit/model.js';
import type { Waveform } from '../simulator/run.js';
import { Solver, Unfinished } from '../decide/solver.js';
import type { Program } from '../logic/syntax.js';
import { decode } from '../read/decode.js';
import type { Result, Trace, Verdict } from '../report/results.js';
import { ENGINES, type Input, type Options } from './options.js';
import { cacheIn } from './store.js';
import { platform } from './platform.js';

function checkOptions(options: Options): void {
  const choices = { engine: ENGINES, init: ['any', 'zero'], undriven: ['any', 'zero'] };
  for (const name of ['engine', 'init', 'undriven'] as const) {
    const allowed: readonly unknown[] = choices[name];
    if (!allowed.includes(options[name] ?? allowed[0]))
      throw new InputError(`the option \`${name}\` must be one of ${allowed.join(', ')}`);
  }
  for (const name of ['width', 'least', 'multipleOf'] as const)
    if (!Number.isInteger(options[name] ?? 0)) throw new InputError(`the option \`${name}\` must be a whole number`);
  if ((options.multipleOf ?? 1) < 1 || (options.least ?? 0) < 0)
    throw new InputError('`--multiple-of` must be positive, and `--least` not negative');
  if (options.forAll === undefined && (options.least ?? options.multipleOf ?? options.secondForAll) !== undefined)
    throw new InputError('`--least` and `--multiple-of` need `--for-all`');
  if (!Array.isArray(options.includeFolders ?? [])) throw new InputError('the option `includeFolders` must be a list');
  for (const name of ['defines', 'parameters'] as const) {
    if (Object.prototype.toString.call(options[name] ?? {}) !== '[object Object]')
      throw new InputError(`the option \`${name}\` must be an object with a value for each name`);
  }
  const unknown = options.without?.find((technique) => !TECHNIQUES.includes(technique));
  if (unknown)
    throw new InputError(
      `there is no technique \`${unknown}\``,
      undefined,
      `the techniques are ${TECHNIQUES.join(', ')}`,
    );
  for (const name of ['timeout', 'maxMemory'] as const) {
    if (!((options[name] ?? 1) > 0)) throw new InputError(`the option \`${name}\` must be a positive number`);
  }
}

/** What one call of the library works with. */
export class Context {
  readonly budget: Budget;
  readonly solver: Solver;
  readonly warnings = new Set<string>();
  /** Whether the question has taken in the options `reset` and `assume`. */
  hasEnvironment = false;
  private hasCertificate = false;
  /** The runs behind each trace, with the value of every signal. */
  readonly runs = new Map<Trace, { model: Model; steps: Waveform }[]>();
  /** The parameters that can be set in the top modules that have been read. */
  readonly topParameters = new Set<string>();

  /** A question on the side may spend from another's budget. */
  constructor(
    readonly options: Options,
    budget?: Budget,
  ) {
    checkOptions(options);
    this.budget = budget ?? new Budget({ ...options, maxMemory: options.maxMemory ?? platform.maxMemory?.() });
    options.signal?.throwIfAborted();
    this.solver = new Solver(this.budget, {
      engine: options.engine,
      without: options.without,
      threads: platform.threads,
      cache: options.library && cacheIn(options.library),
    });
  }

  source(input: Input, name = '<text>'): Source {
    return typeof input === 'string' ? { name, text: decode(input) } : { name: input.name, text: decode(input.text) };
  }

  readonly resolve: Resolver = (path, from) => {
    if (!this.options.load) throw new Error('no `load` option was given');
    return this.source(this.options.load(path, from.name), path);
  };

  /** Runs a reader, whose recursion follows the nesting of its input. */
  reading<Read>(source: Source, read: () => Read): Read {
    try {
      return read();
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      platform.onStackOverflow?.();
      throw new InputError('this is nested too deeply to be read', { source, offset: 0 });
    }
  }

  /** Returns what takes back the warnings that come after this. */
  markWarnings(): () => void {
    const earlier = new Set(this.warnings);
    return () => {
      for (const warning of this.warnings) if (!earlier.has(warning)) this.warnings.delete(warning);
    };
  }

  async emit(program: () => Program, heading: string): Promise<void> {
    this.options.emitMona?.((await import('../logic/print.js')).print(program(), heading));
  }

  /** Hands out the formulas that a verdict rests on, once it is known. */
  async certify(program: () => Program, verdict: Verdict): Promise<void> {
    const { certificate, emitMona } = this.options;
    if (!certificate && !emitMona) return;
    const { print } = await import('../logic/print.js');
    this.hasCertificate = verdict === 'holds';
    const text = print(
      program(),
      'Valid exactly if this proves the claim. An `invariant` must hold at the start, and each step must keep it.',
    );
    emitMona?.(text);
    if (this.hasCertificate) certificate?.(text);
  }

  /** The result of `work`; or, if it meets a limit, `undecided` with the reason. Without that, a `LimitError` is thrown. */
  async withinLimits<Answer extends object>(work: () => Answer | Promise<Answer>, undecided?: Answer): Promise<Answer> {
    try {
      return await work();
    } catch (error) {
      if (isStackOverflow(error)) platform.onStackOverflow?.();
      const limit = isStackOverflow(error) ? new LimitError('the problem is too deep for the stack') : error;
      if (!(limit instanceof LimitError)) throw limit;
      const { costliest } = this.solver.statistics.figures();
      if (costliest && !(limit instanceof Unfinished))
        limit.message += `; the costliest subformula is on line ${costliest.line} of ${costliest.file}`;
      if (!undecided) throw limit;
      return { ...undecided, reason: limit.message, ...(limit instanceof Unfinished && { depth: limit.depth }) };
    }
  }

  finish<Answer extends object>(answer: Answer): Answer & Result {
    const { reset, assume = [] } = this.options;
    if ((reset !== undefined || assume.length > 0) && !this.hasEnvironment && !('reason' in answer))
      this.warnings.add('`--reset` and `--assume` have no effect on this question');
    if (this.options.certificate && !this.hasCertificate)
      this.warnings.add('no certificate is written: there is one only where a system or a family holds for every size');
    return {
      ...answer,
      engine: this.solver.engine,
      seconds: Number(this.budget.seconds.toFixed(3)),
      warnings: [...this.warnings],
      ...(this.options.stats && { statistics: this.solver.statistics.figures() }),
    };
  }
}
