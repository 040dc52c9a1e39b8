// Results in words.

import { describeTree } from './trees/text.js';
import type { Progress } from '../base/budget.js';
import { counted, listed } from '../base/words.js';
import type {
  Assignment,
  CheckResult,
  CheckScope,
  Comparison,
  ComparisonScope,
  CoverResult,
  Decision,
  Finding,
  Measurement,
  ReachResult,
  Result,
  Simulation,
  Solution,
  Trace,
  Widths,
} from './results.js';
import { describePorts } from './scope.js';

/** A trace, and the design that does not have it. */
export interface ShownTrace {
  readonly trace: Trace;
  readonly otherName?: string;
  /** Every signal is of interest, so none is folded away. */
  readonly isWhole?: boolean;
}

/** A line of text, or a trace for a terminal or a page to lay out. */
export type Paragraph = string | ShownTrace;

const MOST_LEMMAS_SHOWN = 12;

function whatIsKnown({
  reason,
  depth,
  proved,
  checked,
}: Pick<Finding, 'reason' | 'depth' | 'proved' | 'checked'>): string {
  const bound = depth ? [`there is no counterexample of up to ${counted(depth, 'step')}`] : [];
  if (checked !== undefined) bound.push(`nothing fails up to width ${checked}`);
  return [reason, ...bound, ...(proved?.length ? [`the designs always agree on ${listed(proved)}`] : [])].join('; ');
}

function unknown(result: Parameters<typeof whatIsKnown>[0]): string {
  return `unknown: ${whatIsKnown(result)}`;
}

function title(noun: string, { shortest }: Trace): string {
  return shortest === false ? `A ${noun}, perhaps not a shortest one,` : `A shortest ${noun}`;
}

function counterexampleTitle(trace: Trace): string {
  if (trace.premise === 'start') return 'It is not inductive: it fails in this start state';
  if (trace.premise === 'step')
    return 'It is not inductive: this step breaks it, from a state that need not be reachable';
  if (trace.branching) return 'A run to where it fails, though one run cannot show all of why';
  return trace.loop === undefined ? title('counterexample', trace) : 'A counterexample';
}

function extent({ length, width, functions, loop, processes }: Trace): string {
  if (loop !== undefined) return `${counted(length, 'step')}, then again from step ${loop}`;
  if (functions) return counted(length, 'position');
  if (processes) return `${width === undefined ? '' : `least size ${width}, `}${counted(length, 'state')}`;
  return `${width === undefined ? '' : `least width ${width}, `}${counted(length, 'step')}`;
}

function atWidths(widths?: Widths, noun = 'width'): string {
  if (!widths) return '';
  return `, at every ${noun} from ${widths.from} ${widths.to === undefined ? 'on' : `to ${widths.to}`}${widths.step > 1 ? `, in steps of ${widths.step}` : ''}`;
}

/** A long invariant is left to `--json` and `--certificate`. */
function describeInvariant({ invariant = [] }: Pick<Finding, 'invariant'>): string[] {
  if (invariant.length > MOST_LEMMAS_SHOWN)
    return [`  by an invariant of ${invariant.length} lemmas, which \`--json\` lists`];
  return invariant.length > 0 ? ['  by this invariant:', ...invariant.map((lemma) => `    ${lemma}`)] : [];
}

function describeCompared({ tops: [first, second], outputs }: ComparisonScope, widths?: Widths): string {
  return `Compared ${counted(outputs, 'output')} of \`${first}\` and \`${second}\`${atWidths(widths)}.`;
}

/** Nothing if the table shows it already, as an output that differs. */
function describeDivergence({ divergence, length, other = {} }: Trace, names: readonly string[]): string[] {
  if (!divergence) return [];
  const { step, first, second } = divergence;
  if (step === length - 1 && [first, second].some(({ name }) => Object.hasOwn(other, name))) return [];
  const values = [first, second].map(({ name, value }, side) => `\`${name}\` is ${value} in ${names[side]}`);
  return ['', `The first registers to differ, at step ${step}: ${values.join(', but ')}.`];
}

export function describeComparison(
  result: Comparison,
  names: readonly string[],
  question: 'equiv' | 'refines',
): Paragraph[] {
  const { verdict, counterexample: trace } = result;
  const [first, second] = names;
  const step = result.step
    ? [
        '',
        `The step of ${first}, where \`q'\` is the next value of \`q\`:`,
        '',
        { trace: result.step, otherName: second },
      ]
    : [];
  if (verdict === 'unknown') return [unknown(result), ...describePorts(result.scope), ...step];
  if (!trace)
    return [
      `holds: ${question === 'equiv' ? `${first} and ${second} are equivalent` : `${first} refines ${second}`}`,
      ...describeInvariant(result),
      ...(result.scope ? [describeCompared(result.scope, result.widths)] : []),
      ...describePorts(result.scope),
    ];
  const differing = Object.keys(trace.other ?? {});
  const [owner, other] = trace.only === 'second' ? [second, first] : [first, second];
  return [
    `fails: ${question === 'equiv' ? `${first} and ${second} differ${differing.length > 0 ? ` on ${listed(differing)}` : ''}` : `${first} does not refine ${second}`}`,
    ...describePorts(result.scope),
    `${title('trace', trace)} that only ${owner} has (${extent(trace)}):`,
    '',
    { trace, otherName: other },
    ...describeDivergence(trace, names),
    ...(Object.keys(trace.other ?? {}).length === 0
      ? ['', `${other} has no run that takes step ${trace.length - 1} this way and goes on.`]
      : []),
  ];
}

function describeDeadlock({ deadlock, length }: Trace, scope?: CheckScope): string[] {
  if (!deadlock) return [];
  const lead = `The state at step ${length - 1} has no successor`;
  if (!deadlock.table) return [`${lead}: the assumptions cannot be met there.`];
  const { file, line, inputs, outputs } = deadlock.table;
  const values = Object.entries(inputs).map(([name, value]) => `${name}=${value}`);
  return [
    `${lead}, whatever the inputs${scope?.assumptions ? ', within the assumptions' : ''}.`,
    `The table${outputs.length > 0 ? ` for ${listed(outputs)}` : ''} on line ${line} of ${file} allows nothing${values.length > 0 ? ` for ${values.join(' ')}` : ''}.`,
  ];
}

function describeCover({ text, verdict, trace, reason }: CoverResult): Paragraph[] {
  const heading = `${verdict}: cover ${text}${reason ? ` (${reason})` : ''}`;
  return trace ? [heading, `${title('trace', trace)} (${extent(trace)}):`, '', { trace }, ''] : [heading];
}

function describeChecked({ tops, assertions, properties, assumptions, system }: CheckScope, widths?: Widths): string {
  const subject = properties > 0 ? counted(properties, 'property', 'properties') : counted(assertions, 'assertion');
  const design = tops.length > 0 ? ` of ${listed(tops)}` : '';
  return `Checked ${subject}${design}${assumptions > 0 ? `, under ${counted(assumptions, 'assumption')}` : ''}${atWidths(widths, system && 'size')}.`;
}

export function describeCheck({ properties, covers = [], scope, ...result }: CheckResult): Paragraph[] {
  if (properties.length + covers.length === 0) return [unknown(result)];
  const lines = properties.flatMap(({ text, label, verdict, counterexample: trace, ...rest }) => [
    `${verdict}: ${label ?? text}${rest.reason ? ` (${whatIsKnown(rest)})` : ''}`,
    ...describeInvariant(rest),
    ...(trace
      ? [
          `${counterexampleTitle(trace)} (${extent(trace)}):`,
          '',
          { trace },
          '',
          ...describeDeadlock(trace, scope),
          ...Object.entries(trace.functions ?? {}).map(([name, value]) => `  ${name} = ${value}`),
        ]
      : []),
  ]);
  const holding = properties.filter(({ verdict }) => verdict === 'holds').length;
  return [
    ...lines,
    ...covers.flatMap(describeCover),
    ...(properties.length > 1 ? [`${holding} of ${properties.length} properties hold`] : []),
    ...(scope && (holding > 0 || covers.length > 0) ? [describeChecked(scope, result.widths)] : []),
  ];
}

export function describeSimulation(result: Simulation): Paragraph[] {
  if (result.trace) return [{ trace: result.trace, isWhole: true }];
  return [result.verdict === 'unknown' ? unknown(result) : 'fails: the design has no such run'];
}

export function describeMeasurement({ measures, ...result }: Measurement): Paragraph[] {
  if (measures.length === 0) return [unknown(result)];
  return measures.flatMap(({ name, value, witness: trace, since, reason }) =>
    trace
      ? [
          `${name}: ${value}`,
          `From step ${since} of this run (${extent(trace)}${trace.loop === undefined ? '' : ', any number of times'}):`,
          '',
          { trace },
          '',
        ]
      : [`${name}: ${reason ? unknown({ reason }) : 'none, as no run has such steps'}`],
  );
}

export function describeReach({ states, depth }: ReachResult): string[] {
  return [`${counted(BigInt(states), 'reachable state')}, all within ${counted(depth, 'step')}`];
}

function describeAssignment(title: string, assignment: Assignment | null): string[] {
  const values = Object.entries(assignment?.values ?? {});
  if (assignment?.nodes) return describeTree(title, assignment);
  if (values.length === 0) return [];
  const lines = values.map(([name, value]) => `  ${name} = ${Array.isArray(value) ? `{${value.join(', ')}}` : value}`);
  return ['', `A shortest ${title} (length ${assignment!.length}):`, ...lines];
}

function describeDecision({ verdict, counterexample, example }: Decision): string[] {
  return [verdict, ...describeAssignment('counterexample', counterexample), ...describeAssignment('example', example)];
}

export function describeSolution(result: Solution): string[] {
  if (result.verdict === 'unknown') return [unknown(result)];
  const verifications = (result.verifications ?? []).flatMap((each, index) => [
    '',
    `verify ${each.title || index + 1}:`,
    ...describeDecision(each),
  ]);
  return [...describeDecision(result), ...verifications];
}

export function describeStatistics({ engine, seconds, statistics }: Result): string[] {
  if (!statistics) return [];
  const { largestAutomaton: largest, operations, costliest } = statistics;
  return [
    `Engine ${engine}, ${seconds} s`,
    ...Object.entries(operations).map(
      ([name, each]) => `  ${name.padEnd(10)}${each.seconds.toFixed(3).padStart(9)} s  ${counted(each.count, 'time')}`,
    ),
    ...(largest.states > 0
      ? [`Largest automaton: ${counted(largest.states, 'state')}, ${counted(largest.nodes, 'node')}`]
      : []),
    ...(costliest
      ? [`Costliest subformula: ${costliest.file}:${costliest.line}:${costliest.column}, ${costliest.seconds} s`]
      : []),
  ];
}

export function describeProgress({ seconds, activity }: Progress): string {
  return `${Math.floor(seconds)} s: ${activity}`;
}
