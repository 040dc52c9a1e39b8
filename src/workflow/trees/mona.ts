// The output of the `mona` program in tree mode.

import { spaceAt, type Universe } from '../../base/trees/guide.js';
import type { Source } from '../../base/source.js';
import type { TreeExamples } from '../../decide/tree-solver.js';
import type { TreeValuation } from '../../decide/tree-valuation.js';
import { freeVariables, type Variable } from '../../logic/syntax.js';
import type { TreeProgram } from '../../read/mona/tree-mode.js';
import type { Writer } from '../../report/listing.js';
import { writeGta, writeGuide, writeTreeListing } from '../../report/trees/listing.js';
import type { Context } from '../context.js';
import { verificationsOf } from '../input/program.js';
import { headingOf, type MonaOptions } from '../mona.js';
import { readTreeProgram, withSpaces } from './program.js';
import { typedValue } from './terms.js';

class ExampleWriter {
  private readonly names: string;
  /** From left to right. */
  private readonly universes: readonly Universe[];

  constructor(
    private readonly variables: readonly Variable[],
    private readonly trees: TreeProgram,
    private readonly isTyped: boolean,
  ) {
    this.names = `Free variables are: ${variables.map(({ name }) => name).join(', ')}`;
    this.universes = trees.guide.universes.toSorted((one, other) => (one.path < other.path ? -1 : 1));
  }

  analysis({ example, counterexample }: TreeExamples): string {
    const verdict = !example ? 'Formula is unsatisfiable\n' : counterexample ? '' : 'Formula is valid\n';
    if (!example && !counterexample) return verdict;
    const parts = [
      ...(this.isTyped ? [] : [`${this.names}\n`]),
      ...(counterexample ? [`A counter-example is:\n${this.text(counterexample)}`] : []),
      ...(example ? [`A satisfying example is:\n${this.text(example)}`] : []),
    ];
    return verdict + (verdict && !this.isTyped ? '\n' : '') + parts.join('\n');
  }

  graphviz(examples: TreeExamples, which: keyof TreeExamples): string {
    const model = examples[which];
    const title = which === 'example' ? 'SATISFYING EXAMPLE' : 'COUNTER-EXAMPLE';
    const body = model
      ? [
          `node [label = "${title}\\n\\n${this.names}\\n\\nBooleans: ${this.letter(model, '')}"]; L;`,
          'edge [dir = none];',
          ...this.universes.flatMap((universe, index) => this.drawn(model, universe, `N${index + 1}`)),
        ]
      : [`node [label = "Formula is ${which === 'example' ? 'unsatisfiable' : 'valid'}"]; X;`];
    const lines = ['center = true;', 'size = "7.5,10.5";', 'node [shape = plaintext, fontname = Courier];', ...body];
    return `digraph MONA_TREE {\n${lines.map((line) => ` ${line}\n`).join('')}}\n`;
  }

  private letter(model: TreeValuation, path: string): string {
    const space = spaceAt(this.trees.guide, path);
    const canLieHere = (each: Variable): boolean => each.order === 0 || this.trees.spacesOf(each).includes(space);
    return this.variables.map((each) => (canLieHere(each) ? model.bit(each, path) : undefined) ?? 'X').join('');
  }

  private text(model: TreeValuation): string {
    if (this.isTyped)
      return this.variables.map((each) => ` ${each.name} = ${typedValue(each, model, this.trees)}\n`).join('');
    const nodes = new Set(model.nodes);
    const subtree = (path: string): string =>
      nodes.has(path) ? `(${this.letter(model, path)},${subtree(`${path}0`)},${subtree(`${path}1`)})` : '()';
    const universes = this.universes.map(({ name, path }) => `Universe ${name}:\n${subtree(path)}\n`);
    return `Booleans:\n${this.letter(model, '')}\n${universes.join('')}`;
  }

  private drawn(model: TreeValuation, { name, path: root }: Universe, stem: string): string[] {
    const nodes = new Set(model.nodes);
    const idOf = (path: string): string => `${stem}N${BigInt(`0b1${path.slice(root.length)}`)}`;
    const subtree = (path: string): string[] => [
      `${idOf(path)} [label = "${name}: ${nodes.has(path) ? this.letter(model, path) : '-'}"];`,
      ...(nodes.has(path) ? ['0', '1'] : []).flatMap((side) => [
        ...subtree(path + side),
        `${idOf(path)} -> ${idOf(path + side)};`,
      ]),
    ];
    return [
      ...subtree(root),
      `node [label = "${name}"]; ${stem};`,
      `${stem} -> ${idOf(root)} [style = dotted];`,
      `L -> ${stem} [style = invis];`,
    ];
  }
}

export function writeTreeOutput(source: Source, options: MonaOptions, context: Context, write: Writer): void {
  const { format, quiet, drawn, unrestrict, untyped } = options;
  const { program: main, trees, solver } = readTreeProgram(source, context);
  const programs = [{ ...main, title: undefined }, ...verificationsOf(main)];
  if (format === 'graphviz') write('Warning: option -gw is only used in linear mode\n');
  if (format && format !== 'external') writeGuide(trees.guide, write);
  if (format)
    programs.forEach((program, index) => {
      const automaton = withSpaces(solver.listed(program, trees.spacesOf, unrestrict), trees);
      write((index > 0 || format !== 'external' ? '\n' : '') + headingOf(programs, index));
      (format === 'external' ? writeGta : writeTreeListing)(automaton, write);
    });
  if (!options.analyse) return;
  if (!quiet) write('\nANALYSIS\n');
  const writer = new ExampleWriter(freeVariables(main), trees, trees.guide.types.length > 0 && !untyped);
  programs.forEach((program, index) => {
    const examples = solver.findExamples(program);
    write(
      drawn
        ? writer.graphviz(examples, drawn)
        : (index > 0 ? '\n' : '') + headingOf(programs, index) + writer.analysis(examples),
    );
  });
}
