// The options that every command accepts. A command's help lists only those that matter to it.

import { InvalidArgumentError, Option, type Command } from 'commander';
import { ENGINES } from '../workflow/options.js';
import { RepeatableOption } from './repeats.js';
import { appended, assignment, positive, wholeNumber } from './values.js';

const COMPARISONS = ['equiv', 'refines'] as const;
/** The commands that ask the solver for a model of a formula about designs. */
const SEARCHES = [...COMPARISONS, 'check', 'simulate'] as const;
const DESIGN_READERS = [...SEARCHES, 'measure', 'reach', 'compile', 'expand', 'automaton'] as const;
const FAMILY_READERS = [...COMPARISONS, 'check', 'compile', 'automaton'] as const;
const FORMULA_READERS = ['solve', 'automaton'] as const;
const ALL = [...DESIGN_READERS, 'abstract', 'solve'] as const;

export type CommandName = (typeof ALL)[number];

interface SharedOption {
  readonly flags: string;
  readonly description: string;
  /** The commands whose help lists it. The others accept it too, so that a script can give all the same options. */
  readonly mattersTo: readonly CommandName[];
  readonly choices?: readonly string[];
  readonly parse?: (value: string) => unknown;
  /** Makes it repeatable: gets each value, with what it returned for the one before. */
  readonly collect?: (value: string, earlier?: string[]) => string[];
}

function oneOrTwo(name: string, earlier: readonly string[] = []): string[] {
  if (earlier.length === 2) throw new InvalidArgumentError('It may be given at most twice, once for each design.');
  return [...earlier, name];
}

/** Each value reaches the library's `Options` under the flag's name in camel case, unless `define.ts` converts it. */
const SHARED_OPTIONS: readonly SharedOption[] = [
  { flags: '--json', description: 'print one JSON object', mattersTo: ALL },
  {
    flags: '--top <model>',
    description: 'the model to take as the design; twice, one for each design',
    mattersTo: DESIGN_READERS,
    collect: oneOrTwo,
  },
  {
    flags: '-I, --include-folder <folder>',
    description: 'look there too for files that Verilog includes',
    mattersTo: DESIGN_READERS,
    collect: appended,
  },
  {
    flags: '-D, --define <name[=value]>',
    description: 'define a Verilog macro',
    mattersTo: DESIGN_READERS,
    collect: appended,
  },
  {
    flags: '-G, --parameter <name=value>',
    description: 'set a parameter of each top module that has it',
    mattersTo: DESIGN_READERS,
    collect: (value, earlier) => appended(assignment(value), earlier),
  },
  {
    flags: '--cells <file>',
    description: 'cells in Liberty, genlib or Verilog; or ice40, ecp5, xilinx',
    mattersTo: DESIGN_READERS,
    collect: appended,
  },
  {
    flags: '--black-box <module>',
    description: 'cut its instances out, and make their pins ports',
    mattersTo: DESIGN_READERS,
    collect: appended,
  },
  { flags: '--exdc', description: "honour the specification's external don't-cares", mattersTo: ['refines'] },
  {
    flags: '--yosys <program>',
    description: 'read Verilog with this Yosys, in place of the bundled one',
    mattersTo: DESIGN_READERS,
  },
  {
    flags: '--for-all <parameter>',
    description: 'let a parameter of the top module take every value; twice, one for each design',
    mattersTo: DESIGN_READERS,
    collect: oneOrTwo,
  },
  {
    flags: '--least <value>',
    description: "that parameter's least value (default: the least that is well formed)",
    mattersTo: FAMILY_READERS,
    parse: wholeNumber,
  },
  {
    flags: '--multiple-of <step>',
    description: 'it takes only multiples of this',
    mattersTo: FAMILY_READERS,
    parse: wholeNumber,
  },
  {
    flags: '--one-reader',
    description: 'do not confirm an answer for all widths with Yosys',
    mattersTo: [...COMPARISONS, 'check'],
  },
  {
    flags: '--width <bits>',
    description: 'take a family as its member of this width',
    mattersTo: DESIGN_READERS,
    parse: wholeNumber,
  },
  {
    flags: '--init <value>',
    description: 'start value of a latch that has none (default: any)',
    mattersTo: DESIGN_READERS,
    choices: ['any', 'zero'],
  },
  {
    flags: '--undriven <value>',
    description: 'value of a wire that nothing drives (default: any)',
    mattersTo: DESIGN_READERS,
    choices: ['any', 'zero'],
  },
  {
    flags: '--reset <condition>',
    description: 'holds of the inputs in the first step, in which nothing is compared or checked',
    mattersTo: [...SEARCHES, 'reach'],
  },
  {
    flags: '--reset-steps <count>',
    description: 'how long the reset lasts (default: 1)',
    mattersTo: [...SEARCHES, 'reach'],
    parse: wholeNumber,
  },
  {
    flags: '--assume <condition>',
    description: 'only runs on which this always holds count; may be repeated',
    mattersTo: [...SEARCHES, 'reach'],
    collect: (condition, earlier = []) => [...earlier, condition],
  },
  {
    flags: '--engine <name>',
    description: 'how to decide (default: auto)',
    mattersTo: [...SEARCHES, 'reach', 'solve'],
    choices: ENGINES,
  },
  { flags: '--timeout <seconds>', description: 'answer `unknown` after this time', mattersTo: ALL, parse: positive },
  { flags: '--max-memory <MB>', description: 'answer `unknown` beyond this memory', mattersTo: ALL, parse: positive },
  {
    flags: '--emit-mona <file>',
    description: 'write the question as a MONA program',
    mattersTo: [...SEARCHES, 'solve'],
  },
  {
    flags: '--certificate <file>',
    description: 'write the invariant that proves every size, as a MONA program',
    mattersTo: [...COMPARISONS, 'check'],
  },
  {
    flags: '--lemma <statement>',
    description: 'help a proof for every size; it is proved first, and may be repeated',
    mattersTo: [...COMPARISONS, 'check'],
    collect: (statement, earlier = []) => [...earlier, statement],
  },
  {
    flags: '--vcd <file>',
    description: 'write every signal of a trace, for a waveform viewer',
    mattersTo: [...SEARCHES, 'measure'],
  },
  {
    flags: '--all-signals',
    description: 'fold away no rows of a large trace',
    mattersTo: [...COMPARISONS, 'check', 'measure'],
  },
  {
    flags: '--stats',
    description: 'show where the time went',
    mattersTo: [...SEARCHES, ...FORMULA_READERS, 'measure', 'reach'],
  },
  {
    flags: '--without <techniques>',
    description: 'switch off techniques, separated by commas',
    mattersTo: [...SEARCHES, ...FORMULA_READERS],
    collect: (list, earlier = []) => [...earlier, ...list.split(',')],
  },
  {
    flags: '--library <folder>',
    description: 'keep compiled predicates there, and reuse them',
    mattersTo: [...FORMULA_READERS, 'check', 'simulate'],
  },
  {
    flags: '--export-anywhere',
    description: 'let a formula export automata outside the working directory',
    mattersTo: ['solve'],
  },
];

export function withSharedOptions(command: Command, name: CommandName): Command {
  command.optionsGroup('Shared options:');
  for (const { flags, description, mattersTo, choices, parse, collect } of SHARED_OPTIONS) {
    const option = collect ? new RepeatableOption(flags, description, collect) : new Option(flags, description);
    if (choices) option.choices(choices);
    if (parse) option.argParser(parse);
    command.addOption(option.hideHelp(!mattersTo.includes(name)));
  }
  return command.optionsGroup('Options:');
}
