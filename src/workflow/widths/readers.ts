// A proof for all widths is only as good as the reader. So two members are compared with what Yosys makes of them.

import { distinct } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { listed } from '../../base/words.js';
import { hasValue } from '../../circuit/condition.js';
import type { Netlist } from '../../circuit/netlist.js';
import type { Widths } from '../../report/results.js';
import { CircuitPair } from '../compare/pair.js';
import { matchPorts } from '../compare/ports.js';
import { Context } from '../context.js';
import { addCondition } from '../environment/gates.js';
import { statementOf } from './assertions.js';
import type { VerilogFamily } from './family.js';
import { TYPICAL_WIDTH } from './range.js';

const WORK_FOR_A_WIDE_MEMBER = 30_000_000;

/** Each statement becomes an output, which is 1 if it is broken in any of its instances. */
function withStatementsAsOutputs(netlist: Netlist): Netlist {
  const { flat } = netlist;
  const { bad, constraints } = flat.specification;
  const broken = [
    ...bad.map((signal) => ({ signal, value: 1 })),
    ...constraints.map((signal) => ({ signal, value: 0 })),
  ];
  const outputs = distinct(broken.map(({ signal }) => statementOf(flat, signal))).map((label) => {
    const operands = broken
      .filter(({ signal }) => statementOf(flat, signal) === label)
      .map(({ signal, value }) => hasValue(signal, value));
    const signal = addCondition(flat, { kind: 'or', operands });
    flat.names[signal] = `the statement ${label}`;
    return signal;
  });
  const shown = flat.with({ outputs: [...flat.outputs, ...outputs] });
  shown.specification = { bad: [], constraints: [], justice: [], fairness: [] };
  return { ...netlist, flat: shown };
}

/** Where the two members differ. */
function difference(members: readonly [Netlist, Netlist], context: Context): string | undefined {
  if (members.every(({ flat }) => flat.outputs.length === 0)) return undefined;
  try {
    const trace = new CircuitPair(members, matchPorts(members, 'name'), { both: true }, context).refute();
    const outputs = Object.keys(trace?.other ?? {});
    return trace && `${outputs.length > 0 ? `on ${listed(outputs)} ` : ''}at step ${trace.length - 1}`;
  } catch (error) {
    if (error instanceof InputError) return `in its ports or statements (${error.message})`;
    throw error;
  }
}

/** Why a proof cannot be trusted. `wide` is the least width of the range that has no end. */
export async function disagreement(
  families: readonly VerilogFamily[],
  { from, step }: Widths,
  wide: number,
  context: Context,
): Promise<string | undefined> {
  const typical = Math.max(from + step, Math.ceil(TYPICAL_WIDTH / step) * step);
  // The user's reset and assumptions are no part of the design, and this comparison's warnings no part of the answer.
  const { init, undriven } = context.options;
  const inner = new Context({ init, undriven }, context.budget);
  for (const family of families) {
    const compared = async (width: number, work = Infinity): Promise<{ reason?: string } | undefined> => {
      const forget = context.markWarnings();
      const members = [await family.member(width, 'own'), await family.member(width, 'yosys')];
      forget();
      const [own, other] = members.map(withStatementsAsOutputs);
      return context.budget.attempt(work, () => {
        const where = difference([own, other], inner);
        const subject = `\`${family.name}\` with \`${family.parameter}\` = ${width}`;
        return { reason: where && `Elgot's own reader and Yosys differ about ${subject}, ${where}` };
      });
    };
    try {
      const second = async (): Promise<{ reason?: string } | undefined> =>
        (wide > typical ? await compared(wide, WORK_FOR_A_WIDE_MEMBER) : undefined) ?? compared(typical);
      const reason = (await compared(from))!.reason ?? (await second())!.reason;
      if (reason) return reason;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return `it holds as Elgot's own reader takes the design, but Yosys cannot read \`${family.name}\` to confirm that: ${error.message}; \`--one-reader\` skips this check`;
    }
  }
  return undefined;
}
