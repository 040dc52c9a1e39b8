// MONA's command line. Its flags follow no convention that an option parser knows: `-xw` is one flag, `-o2` another.

import { mona, type MonaOptions } from '../api/mona.js';
import { InputError, LimitError } from '../base/errors.js';
import { describeError } from '../report/errors.js';
import { describeStatistics } from '../report/text.js';
import { loadIncluded, readInput, writeTo } from './files.js';

import { Restart } from './restart.js';
import { exporter, storeIn } from './storage.js';

const ABORTED = 255;
const BUFFERED = 1 << 16;

const USAGE = `Usage: elgot mona [options] <file>

Stands in for MONA 1.4.

  -w    print the automaton                  -q    print no progress
  -xw   print it for import, and no more     -t    print the time
  -gw   print it for Graphviz, and no more   -s    print statistics
  -u    print it without don't-care states   -oN   accepted; the answer is the same
  -n    do not look for examples             -m    in m2l-str, make $ the last position
  -gs   draw the satisfying tree (Graphviz)  -gc   draw the counter-example
  -f    print typed trees as plain ones
  -e    keep compiled predicates in $MONALIB, or else in the working directory

  --library DIR, --timeout SECONDS, --max-memory MB, --export-anywhere

Example:
  elgot mona -q -u -w formula.mona
`;

interface Invocation {
  readonly files: string[];
  readonly flags: Set<string>;
  readonly values: Map<string, string>;
}

function parse(argumentList: readonly string[]): Invocation {
  const invocation: Invocation = { files: [], flags: new Set(), values: new Map() };
  const rest = [...argumentList];
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === '-' || !argument.startsWith('-')) invocation.files.push(argument);
    else if (/^--(library|timeout|max-memory)$/.test(argument)) invocation.values.set(argument, rest.shift() ?? '');
    // MONA ignores whatever follows `-xw` and `-gw`, and one caller writes `-xwu`.
    else if (/^-([qwnutsmef]$|o\d+$|[xg]w|g[sc]$|-export-anywhere$)/.test(argument))
      invocation.flags.add(argument.replace(/^(-[xg]w).*/, '$1'));
    else
      throw new InputError(
        `the option ${argument} is not supported`,
        undefined,
        '`elgot mona --help` lists those that are',
      );
  }
  return invocation;
}

function clock(seconds: number): string {
  return new Date(seconds * 1000).toISOString().slice(11, 22);
}

async function run({ files, flags, values }: Invocation, write: (text: string) => void): Promise<void> {
  const format = flags.has('-xw')
    ? 'external'
    : flags.has('-gw')
      ? 'graphviz'
      : flags.has('-w')
        ? 'listing'
        : undefined;
  const drawn = flags.has('-gs') ? 'example' : flags.has('-gc') ? 'counterexample' : undefined;
  const onlyAutomaton = format === 'external' || format === 'graphviz';
  const library = values.get('--library') ?? (flags.has('-e') ? process.env.MONALIB || '.' : undefined);
  const options: MonaOptions = {
    format,
    drawn,
    untyped: flags.has('-f'),
    quiet: onlyAutomaton || drawn !== undefined || flags.has('-q'),
    analyse: !onlyAutomaton && !flags.has('-n'),
    unrestrict: flags.has('-u'),
    stats: flags.has('-s'),
    lastPositionStrings: flags.has('-m'),
    timeout: values.has('--timeout') ? Number(values.get('--timeout')) : undefined,
    maxMemory: values.has('--max-memory') ? Number(values.get('--max-memory')) : undefined,
    library: library === undefined ? undefined : await storeIn(library),
    load: loadIncluded,
    save: exporter(flags.has('--export-anywhere')),
  };
  if (!options.quiet) write('Elgot, standing in for MONA v1.4-18 for WS1S/WS2S\n');
  const result = await mona(readInput(files[0]), options, write);
  const { seconds } = result;
  if (options.stats) write(`\n${describeStatistics(result).join('\n')}\n`);
  if (flags.has('-t')) write(`\nTotal time:     ${clock(seconds)}\n`);
  else if (!options.quiet) write(`\nTotal time: ${clock(seconds)}\n`);
}

/** Like MONA, prints errors to standard output, and exits with 0 on every verdict. */
export async function runAsMona(argumentList: readonly string[]): Promise<number> {
  let pending = '';
  const write = (text: string): void => {
    pending += text;
    if (pending.length < BUFFERED) return;
    writeTo(1, pending);
    pending = '';
  };
  try {
    const invocation = argumentList.includes('--help') ? undefined : parse(argumentList);
    if (invocation?.files.length === 1) await run(invocation, write);
    else write(USAGE);
    return !invocation || invocation.files.length === 1 ? 0 : ABORTED;
  } catch (error) {
    if (error instanceof Restart) {
      pending = '';
      throw error;
    }
    if (error instanceof InputError) {
      const { file, line, column } = error.location ?? {};
      write(`Error${file ? ` in file '${file}' line ${line} column ${column}` : ''}\n${describeError(error)}\n`);
    } else write(`Error: ${error instanceof LimitError ? '' : 'a fault in Elgot: '}${(error as Error).message}\n`);
    write('Execution aborted\n');
    return ABORTED;
  } finally {
    writeTo(1, pending);
  }
}
