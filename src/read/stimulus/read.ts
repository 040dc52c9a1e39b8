// Values for a design's signals: a CSV table with one row a step, or a trace saved as JSON.

import { partition } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { mention, type Source } from '../../base/source.js';
import { didYouMean } from '../../base/words.js';
import type { Model, Signal } from '../../circuit/model.js';
import type { Script } from '../../simulator/run.js';
import { countsSteps, isOpen, type Column } from './column.js';
import { csvColumns } from './csv.js';
import { Headings } from './headings.js';
import { jsonColumns } from './json.js';
import { valuesIn } from './values.js';

/** A radix is not among these: to skip it would change the values below. */
const UNIT = /^(?!.*(hex|bin|oct))(\[.*\]|\(.*\)|bits?|bool(ean)?|logic|level|enum|V|[munpfµμ]?s|cycles?)$/i;

/** Whether the first row gives no value, and something in it shows that it is not a step with all values open. */
function startsWithUnits(named: readonly Column[], others: readonly Column[], model: Model): boolean {
  const isUnit = (text: string): boolean =>
    UNIT.test(text) && !model.domains.some(({ names }) => names?.includes(text));
  const lacksNumber = ({ heading, cells }: Column): boolean =>
    countsSteps(heading.text) && !/^[+-]?\.?\d/.test(cells[0].text) && /\d/.test(cells[1]?.text ?? '');
  const texts = named.map(({ cells }) => cells[0].text);
  return texts.every((text) => isOpen(text) || isUnit(text)) && (texts.some(isUnit) || others.some(lacksNumber));
}

/** `wanted` are the signals to take from a saved trace, if not its inputs. */
export function readStimulus(source: Source, model: Model, warnings: Set<string>, wanted?: readonly Signal[]): Script {
  const headings = new Headings(model);
  const isJson = /^\s*\{/.test(source.text);
  const columns = isJson ? jsonColumns(source, model, wanted) : csvColumns(source, (name) => headings.isKnown(name));
  const rows = columns.reduce((longest, { cells }) => Math.max(longest, cells.length), 0);
  const [named, others] = partition(columns, ({ heading }) => headings.isKnown(heading.text));
  const first = !isJson && rows > 0 && startsWithUnits(named, others, model) ? 1 : 0;
  if (rows === first)
    throw new InputError(
      'there are no steps in this file',
      { source, offset: 0 },
      'write signal names in the first row, and one row a step',
    );
  if (first > 0) warnings.add(`${mention(columns[0].cells[0].place)} is taken as units, and not as a step`);
  else if (!isJson && columns.every(({ cells }) => cells[0].text === '-'))
    warnings.add(`${mention(columns[0].cells[0].place)} gives no value, and is taken as a step`);

  for (const { text, place } of others.map(({ heading }) => heading)) {
    if (text === '' || countsSteps(text)) continue;
    const message = `\`${model.name}\` has no signal \`${text}\``;
    const hint = didYouMean(text, model.signals.keys());
    if (isJson || named.length === 0) throw new InputError(message, place, hint);
    warnings.add(`${source.name}: ${message}, so that column is skipped${hint ? `; ${hint}` : ''}`);
  }

  const required = new Map<Signal, number[]>();
  for (const { heading, cells } of named) {
    const wires = headings.wiresOf(heading);
    const steps = cells.slice(first).map((cell) => valuesIn(cell, wires, model));
    wires.signals.forEach((signal, index) => {
      if (required.has(signal)) throw new InputError(`\`${model.names[signal]}\` has two columns`, heading.place);
      required.set(
        signal,
        steps.map((values) => values[index]),
      );
    });
  }
  return { length: rows - first, required };
}
