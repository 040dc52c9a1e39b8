// The gate libraries of SIS and ABC.

import type { Budget } from '../../base/budget.js';
import { distinct, memoized } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import type { Place, Source } from '../../base/source.js';
import { drivePin, type Primitive } from '../../hardware/primitive.js';
import { parseFunction, type CellFunction } from './functions.js';

interface Equation {
  readonly output: string;
  readonly value: CellFunction;
  readonly isLatch: boolean;
  readonly place: Place;
}

const KEYWORD = /(?<=^|[\s;])(GATE|LATCH)(?=\s)/g;
const HEADING = /\w+\s+"?([^\s"]+)"?\s+[-+.,\deE]+\s+([^\s=]+)\s*=([^;]*);/y;

/** A gate with several outputs is listed once for each. One output may be listed again in another form. */
function gateOf(name: string, listed: readonly Equation[]): Primitive {
  const equations = listed.filter((each) => each === listed.find(({ output }) => output === each.output));
  const outputs = equations.map(({ output }) => output);
  const inputs = distinct(equations.flatMap(({ value }) => value.names));
  return {
    isUnordered: true,
    ports: [
      ...inputs.map((input) => ({ name: input, direction: 'input' as const })),
      ...outputs.map((output) => ({ name: output, direction: 'output' as const })),
    ],
    build(hardware, site) {
      for (const { output, value, isLatch, place } of equations) {
        if (isLatch) throw new InputError(`the genlib latch \`${name}\` is not supported`, place, 'use `.latch`');
        if (inputs.includes(output)) throw new InputError(`the gate \`${name}\` reads its own output`, place);
        if (value.dependsOnPrecedence)
          throw new InputError('tools differ on whether `^` or `*` binds tighter', place, 'add brackets');
        const driver = value.build(hardware.gates, (input) => site.pin(input)[0]);
        drivePin(hardware, site, output, driver);
      }
    },
  };
}

export function readGenlib(source: Source, budget: Budget): [string, Primitive][] {
  const text = source.text.replace(/#.*/g, (comment) => ' '.repeat(comment.length));
  const gates = new Map<string, Equation[]>();
  for (const { 0: keyword, index: offset } of text.matchAll(KEYWORD)) {
    const place = { source, offset };
    HEADING.lastIndex = offset;
    const [, name, output, formula] = HEADING.exec(text) ?? [];
    if (!name) throw new InputError('this is not a gate', place, 'write `GATE NAME AREA OUTPUT=FUNCTION;`');
    const value = parseFunction(formula, place, budget);
    memoized(gates, name, () => []).push({ output, value, isLatch: keyword === 'LATCH', place });
  }
  return Array.from(gates, ([name, equations]) => [name, gateOf(name, equations)]);
}
