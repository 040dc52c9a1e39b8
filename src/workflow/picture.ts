import { distinct, range } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { counted } from '../base/words.js';
import { isBoolean, spell } from '../circuit/values.js';
import { shortestRejected, sketch, type FullLetter } from '../automata/draw.js';
import { variable } from '../logic/build.js';
import { freeVariables, type Program } from '../logic/syntax.js';
import { toDot } from '../report/dot.js';
import { labelOf, type Labelled } from '../report/labels.js';
import { externalText } from '../report/listing.js';
import type { AutomatonResult, Result } from '../report/results.js';
import { toSvg } from '../report/svg.js';
import { Circuit } from './circuit.js';
import type { Context } from './context.js';
import { isNetlist, readDesign } from './input/design.js';
import { headOf } from './input/parts.js';
import type { DesignInput, Input, Options } from './options.js';

export interface AutomatonOptions extends Options {
  /** Graphviz's DOT, which is the default; that laid out as SVG; or MONA's `.dfa`. */
  readonly format?: 'dot' | 'svg' | 'dfa';
  /** For a design: a saved trace, whose path is highlighted. For a formula, a shortest counterexample's is. */
  readonly trace?: Input;
}

/** Beyond these, a layout takes long and shows nothing. */
const MOST_STATES_LAID_OUT = 100;
const MOST_EDGES_LAID_OUT = 300;
const MOST_LINES_IN_A_LABEL = 4;

interface Subject {
  readonly program: Program;
  readonly signals: readonly Labelled[];
  readonly end?: number;
  readonly word?: readonly FullLetter[];
}

function formulaSubject(program: Program): Subject {
  return { program, signals: freeVariables(program).map(({ name }, track) => ({ name, tracks: [track] })) };
}

async function designSubject(
  { model, meaning }: Circuit,
  trace: Input | undefined,
  context: Context,
): Promise<Subject> {
  const ports = distinct([...model.inputs, ...model.outputs]);
  const formula = meaning.behaviour(ports);
  const variables = formula.predicate.parameters;
  const signals = ports.map((port): Labelled => {
    const domain = model.domains[port];
    return {
      name: model.names[port],
      tracks: meaning.variablesOf([port]).map((bit) => variables.indexOf(bit)),
      values: isBoolean(domain) ? undefined : { size: domain.size, spell: (value) => spell(domain, value) },
    };
  });
  const script =
    trace === undefined
      ? undefined
      : (await import('../read/stimulus/read.js')).readStimulus(
          context.source(trace, '<trace>'),
          model,
          context.warnings,
          ports,
        );
  const letters = range(script?.length ?? 0).map((step): FullLetter => {
    const bits = new Map(
      signals.flatMap(({ name, tracks }, index) => {
        const value = script!.required.get(ports[index])?.[step] ?? -1;
        if (value < 0) throw new InputError(`the trace has no value for \`${name}\` at step ${step}`);
        return tracks.map((track, bit) => [track, (value >> (tracks.length - 1 - bit)) & 1] as const);
      }),
    );
    return (track) => bits.get(track) ?? 0;
  });
  return {
    program: { variables, formula },
    signals,
    end: variables.length - 1,
    word: script ? [() => 0, ...letters] : [],
  };
}

async function subjectOf(input: DesignInput, trace: Input | undefined, context: Context): Promise<Subject> {
  const { source, format } = headOf(input, context);
  const design = format === 'formula' ? undefined : await readDesign(input, context);
  if (design && isNetlist(design))
    return designSubject(new Circuit(design, variable('end', 1), context), trace, context);
  if (trace !== undefined) throw new InputError('a trace can be shown only in the automaton of one circuit');
  if (!design) return formulaSubject((await import('./input/program.js')).readProgram(source, context));
  return formulaSubject(await (await import('./widths/program.js')).programOf(design, context));
}

function checkSize(count: number, noun: string, most: number): void {
  if (count <= most) return;
  throw new InputError(
    `this automaton has ${counted(count, noun)}, and at most ${most} are laid out`,
    undefined,
    'draw a part of the design with `--top`, or write `-o x.dot` and lay that out with `sfdp`, or `-o x.dfa`',
  );
}

export async function writeAutomaton(
  input: DesignInput,
  { format = 'dot', trace }: AutomatonOptions,
  context: Context,
): Promise<Omit<AutomatonResult, keyof Result>> {
  if (!['dot', 'svg', 'dfa'].includes(format)) throw new InputError('the option `format` must be one of dot, svg, dfa');
  const { program, signals, end, word } = await subjectOf(input, trace, context);
  const minimal = context.solver.automaton(program);
  const { dfa, variables } = minimal;
  const states = dfa.roots.length;
  if (format === 'dfa') return { states, text: externalText(minimal) };
  if (format === 'svg') checkSize(states, 'state', MOST_STATES_LAID_OUT);
  const skipsBooleans = variables.every(({ order }) => order > 0);
  const drawn = sketch(dfa, { skipsBooleans, end, word: word ?? shortestRejected(dfa) }, context.budget);
  if (format === 'svg') checkSize(drawn.edges.length, 'edge', MOST_EDGES_LAID_OUT);
  const lines = format === 'svg' ? MOST_LINES_IN_A_LABEL : Infinity;
  const dot = toDot({
    ...drawn,
    edges: drawn.edges.map((edge) => ({ ...edge, label: labelOf(edge.cubes, signals, lines) })),
  });
  return { states, text: format === 'svg' ? await toSvg(dot) : dot };
}
