// A MONA program with the predicates `start` and `step`, as a system. Over strings, the string's length is the size,
// and over trees the tree.

import { range } from '../../base/collections.js';
import { InputError, InternalError } from '../../base/errors.js';
import type { Place, Source } from '../../base/source.js';
import {
  and,
  call,
  equal,
  everywhere,
  implies,
  less,
  member,
  not,
  number,
  plus,
  TRUE,
  variable,
} from '../../logic/build.js';
import { replaced } from '../../logic/replace.js';
import type { Formula, Term, Variable } from '../../logic/syntax.js';
import {
  isBelow,
  isState,
  primed,
  stepVariables,
  type NamedFormula,
  type RegularSystem,
  type SystemRun,
} from '../../logic/system.js';
import { readMona, type MonaProgram, type ProgramSettings } from '../../read/mona/read.js';
import type { Domain } from '../../regular/domain.js';
import { WordDomain } from '../../regular/words.js';
import type { Trace } from '../../report/results.js';
import type { Context } from '../context.js';
import type { SystemSource } from './source.js';

/** What tree mode does otherwise. It is handed in so that word mode need not load it. */
export interface OverTrees {
  readonly treeMode: ProgramSettings['treeMode'];
  /** The nodes are a tree, and the state lies in it. */
  frame(nodes: Variable, state: readonly Variable[]): Formula;
  domainOf(system: RegularSystem, program: MonaProgram): Domain;
  shown(run: SystemRun, system: RegularSystem): Pick<Trace, 'signals' | 'nodes'>;
}

function firstMention(name: string, source: Source): Place {
  const word = new RegExp(`(?<![\\w'$])${name.replace(/\$/g, '\\$')}(?![\\w'$])`);
  return { source, offset: Math.max(0, source.text.search(word)) };
}

/** Puts fresh variables without restrictions in the place of the state, and the size in that of `$`. */
function translator(
  program: MonaProgram,
  copies: ReadonlyMap<Variable, Variable>,
  size: Variable,
  source: Source,
): (formula: Formula, what: string, mayLookAhead?: boolean) => Formula {
  const all = program.allPositions;
  const last = plus(size, -1);
  return (formula, what, mayLookAhead = false) => {
    const terms = new Map<Variable, Term>(
      [...copies].filter(
        ([{ name }]) =>
          mayLookAhead || !name.endsWith("'") || !program.variables.some((each) => `${each.name}'` === name),
      ),
    );
    if (all) terms.set(all, program.trees ? size : { kind: 'set', elements: [{ from: number(0), to: last }] });
    return replaced(formula, terms, (part, copy) => {
      if (part.kind === 'variable' && program.variables.includes(part))
        throw new InputError(
          copies.has(part)
            ? `${what} is about one state, but mentions \`${part.name}\``
            : `${what} mentions \`${part.name}\`, which is no part of the state`,
          firstMention(part.name, source),
          copies.has(part) ? undefined : `declare \`${part.name}'\` too, or quantify it`,
        );
      if (program.trees) return undefined;
      if (part.kind === 'member' && part.set === all) return less(copy(part.position), size);
      if (part.kind === 'subset' && part.right === all)
        return everywhere((at) => implies(member(at, copy(part.left)), less(at, size)), 'p');
      return part.kind === 'max' && part.set === all ? last : undefined;
    });
  };
}

function replay({ size, states }: SystemRun, property: NamedFormula, domain: Domain): void {
  const { system } = domain;
  const sized = system.sizes ? [equal(system.sizes.variable, number(size!))] : [];
  states.forEach((state, step) => {
    const after = states.at(step + 1);
    const onward = after ? [domain.isAt(after, 'next'), system.transitions[0].formula] : [not(property.formula)];
    const formula = and([
      ...sized,
      domain.isAt(state, 'now'),
      isState(system),
      step === 0 ? system.start : TRUE,
      ...onward,
    ]);
    if (!domain.findModel({ variables: stepVariables(system), formula }))
      throw new InternalError(`the counterexample to \`${property.text}\` does not replay`);
  });
}

function shownAsWords({ size, states }: SystemRun, system: RegularSystem): Pick<Trace, 'signals'> {
  const rows = system.fields.flatMap(({ name, bits: [{ now }] }): [string, string[]][] => {
    const values = states.map((state) => state.get(now)!);
    if (now.order < 2) return [[name, values.map((value) => String(Number(value)))]];
    const sets = values as (readonly number[])[];
    if (size === undefined) return [[name, sets.map((set) => `{${set.join(',')}}`)]];
    return range(size).map((position) => [
      `${name}[${position}]`,
      sets.map((set) => String(Number(set.includes(position)))),
    ]);
  });
  return { signals: Object.fromEntries(rows) };
}

function traceOf(run: SystemRun, property: NamedFormula, domain: Domain, trees?: OverTrees): Trace {
  replay(run, property, domain);
  const shown = (trees?.shown ?? shownAsWords)(run, domain.system);
  return {
    length: run.states.length,
    ...shown,
    inputs: [],
    outputs: Object.keys(shown.signals),
    width: run.size,
    processes: range(run.size ?? 0),
  };
}

/** Each lemma is a formula in the program's names. The `predicates` are those of the `definitions` that have no parameter. */
export function programSystem(
  source: Source,
  lemmas: readonly string[],
  context: Context,
  { definitions, trees }: { definitions?: Source; trees?: OverTrees } = {},
): SystemSource & { readonly predicates: readonly NamedFormula[] } {
  const afterwards = lemmas.map((text) => ({ name: '<lemma>', text: `verify ${text.replace(/;\s*$/, '')};` }));
  const program = context.reading(source, () =>
    readMona(source, { resolve: context.resolve, afterwards, definitions, treeMode: trees?.treeMode }, context.budget),
  );
  const place = { source, offset: 0 };
  if (trees && !program.allPositions)
    throw new InputError(
      'a system over trees must begin with `m2l-tree;`',
      firstMention('ws2s', source),
      'to decide a formula, use `elgot solve`',
    );
  const [start, step] = ['start', 'step'].map((name) => {
    const predicate = program.predicateNamed(name);
    if (predicate?.parameters.length === 0) return call(predicate);
    throw new InputError(
      `a system needs a predicate \`${name}\` without parameters`,
      place,
      'to decide a formula, use `elgot solve`',
    );
  });
  if (program.assertions.length > 0)
    throw new InputError(
      'a system cannot have an `assert`',
      place,
      'put it in `start` and `step`, or offer it as a `--lemma`',
    );
  if (program.positionsPlace)
    throw new InputError(
      'a system cannot have `allpos` or `lastpos`',
      program.positionsPlace,
      `for a system with a size, begin with \`${trees ? 'm2l-tree' : 'm2l-str'};\``,
    );
  if (program.claims.length > 0)
    context.warnings.add(
      `the main formula of ${source.name} is not checked: the properties of a system are its \`verify\` statements`,
    );
  const twins = program.variables.flatMap((now) =>
    program.variables.filter(({ name }) => name === `${now.name}'`).map((next) => [now, next]),
  );
  if (twins.length === 0) throw new InputError("a system needs a state: a variable `x` with a twin `x'`", place);
  if (twins.some(([now]) => now === program.allPositions))
    throw new InputError(
      `${trees ? 'the tree' : "the string's length"} never changes, so \`$\` cannot have a twin`,
      firstMention("$'", source),
    );
  const odd = twins.find(([now, next]) => now.order !== next.order || twins.some(([other]) => other === next));
  if (odd)
    throw new InputError(
      `\`${odd[0].name}\` and \`${odd[1].name}\` must be of one order, and have no further twin`,
      place,
    );
  const copies = new Map(twins.flat().map((each) => [each, variable(each.name, each.order)]));
  const size = trees ? variable('Nodes', 2) : variable('size', 1);
  const translated = translator(program, copies, size, source);
  const restrictions = (side: number): Formula => and(twins.map((pair) => pair[side].restriction ?? TRUE));
  const state = twins.map(([now]) => copies.get(now)!);
  const system: RegularSystem = {
    name: source.name.replace(/^.*[\\/]|\.\w*$/g, ''),
    fields: twins.map((pair) => ({
      name: pair[0].name,
      bits: [{ now: copies.get(pair[0])!, next: copies.get(pair[1])! }],
    })),
    ...(trees
      ? { tree: size }
      : { sizes: program.allPositions && { variable: size, least: 1, most: Infinity, step: 1, margin: 0 } }),
    frame: and([
      trees?.frame(size, state) ?? isBelow(program.allPositions ? state : [], size),
      translated(restrictions(0), 'a restriction'),
    ]),
    start: translated(start, '`start`'),
    transitions: [{ text: 'step', formula: translated(and([step, restrictions(1)]), '`step`', true) }],
  };
  const domain = trees?.domainOf(system, program) ?? new WordDomain(system, context.solver, context.budget);
  const count = program.verifications.length - lemmas.length;
  const stated = program.verifications.map(({ title, formula }, index) => {
    const text = lemmas[index - count] ?? (title || `verify ${index + 1}`);
    return { text, formula: translated(formula, `\`${text}\``) };
  });
  const predicates = program.defined
    .filter(({ parameters }) => parameters.length === 0)
    .map((each) => ({ text: each.name, formula: translated(call(each), `\`${each.name}\``) }));
  // Induction would pass over a state in which a formula has MONA's third value, and so over all that follows it.
  const around = and([isState(system), primed(system.frame, system)]);
  const vague = [{ text: 'start', formula: system.start }, ...system.transitions, ...stated, ...predicates].find(
    ({ formula }) => !domain.isDefined({ variables: stepVariables(system), formula }, around),
  );
  if (vague)
    throw new InputError(
      `\`${vague.text}\` is neither true nor false in some state, as a restriction is broken`,
      place,
      `guard the terms that may lie outside the ${trees ? 'tree' : 'string'}`,
    );
  return {
    system,
    domain,
    properties: stated.slice(0, count),
    lemmas: stated.slice(count),
    predicates,
    traceOf: (run, property) => traceOf(run, property, domain, trees),
  };
}
