// What all commands share: their options, and the files that those name.

import { InvalidArgumentError, Option, type Command } from 'commander';
import type { AutomatonOptions } from '../api/automaton.js';
import type { CompareOptions } from '../api/compare.js';
import { ENGINES, type Options } from '../workflow/options.js';
import type { SimulateOptions } from '../api/simulate.js';
import type { Result } from '../report/results.js';
import type { Paragraph } from '../report/text.js';
import { checkNotAnInput, loadIncluded, writeWhole } from './files.js';
import { RepeatableOption } from './repeats.js';
import { exporter, storeIn } from './storage.js';
import { withProgress } from './terminal.js';

/** What a command found, and how to say it to a person. */
export interface CommandOutput {
  readonly result: Result & { readonly verdict?: string };
  readonly parts: () => readonly Paragraph[];
}

interface Flags extends Omit<CompareOptions & SimulateOptions, 'emitMona' | 'vcd' | 'inputs' | 'library' | 'top'> {
  readonly top?: readonly string[];
  readonly library?: string;
  readonly exportAnywhere?: boolean;
  readonly emitMona?: string;
  readonly inputs?: string;
  readonly output?: string;
  readonly witness?: string;
  readonly vcd?: string;
  readonly fair?: string[];
  readonly trace?: string;
  readonly format?: AutomatonOptions['format'];
}

type Action = (files: string[], options: Options, flags: Flags) => Promise<CommandOutput>;

export function positive(value: string): number {
  if (!(Number(value) > 0)) throw new InvalidArgumentError('It must be a positive number.');
  return Number(value);
}

export function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(value);
}

function oneOrTwo(name: string, earlier: readonly string[] = []): string[] {
  if (earlier.length === 2) throw new InvalidArgumentError('There are at most two tops, one for each design.');
  return [...earlier, name];
}

function withSharedOptions(command: Command): Command {
  return command
    .optionsGroup('Shared options:')
    .option('--json', 'print one JSON object')
    .addOption(
      new RepeatableOption('--top <model>', 'the model to take as the design; twice, one for each design', oneOrTwo),
    )
    .option('--yosys <program>', 'read Verilog with this Yosys, in place of the bundled one')
    .option('--width <bits>', 'take a family as its member of this width', wholeNumber)
    .addOption(
      new Option('--init <value>', 'start value of a latch that has none (default: any)').choices(['any', 'zero']),
    )
    .addOption(
      new Option('--undriven <value>', 'value of a wire that nothing drives (default: any)').choices(['any', 'zero']),
    )
    .addOption(new Option('--engine <name>', 'how to decide (default: auto)').choices(ENGINES))
    .option('--timeout <seconds>', 'answer `unknown` after this time', positive)
    .option('--max-memory <MB>', 'answer `unknown` beyond this memory', positive)
    .option('--emit-mona <file>', 'write the question as a MONA program')
    .option('--vcd <file>', 'write every signal of a trace, for a waveform viewer')
    .option('--stats', 'show where the time went')
    .addOption(
      new RepeatableOption<string[]>(
        '--without <techniques>',
        'switch off techniques, separated by commas',
        (list, earlier = []) => [...earlier, ...list.split(',')],
      ),
    )
    .option('--library <folder>', 'keep compiled predicates there, and reuse them')
    .option('--export-anywhere', 'let a formula export automata outside the working directory')
    .optionsGroup('Options:');
}

export function writer(path?: string): ((content: string) => void) | undefined {
  return path === undefined ? undefined : (content) => (checkNotAnInput(path), writeWhole(path, content));
}

export function definer(
  program: Command,
  report: (outcome: CommandOutput) => void,
): (usage: string, description: string, example: string, action: Action) => Command {
  return (usage, description, example, action) =>
    withSharedOptions(program.command(usage))
      .description(description)
      .addHelpText('after', `\nExample:\n  elgot ${usage.split(' ')[0]} ${example}`)
      .action(async function (this: Command) {
        const flags = this.opts<Flags>();
        const { emitMona, output, inputs, witness, vcd, trace } = flags;
        for (const path of [emitMona, output, witness, vcd])
          if (path) checkNotAnInput(path, [...this.args, inputs ?? '', trace ?? '']);
        const library = flags.library === undefined ? undefined : await storeIn(flags.library);
        const files = {
          load: loadIncluded,
          save: exporter(flags.exportAnywhere ?? false),
          emitMona: writer(emitMona),
          vcd: writer(vcd),
          library,
        };
        const [top, secondTop] = flags.top ?? [];
        report(
          await withProgress((progress) => action(this.args, { ...flags, ...files, top, secondTop, progress }, flags)),
        );
      });
}
