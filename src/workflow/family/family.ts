import { distinct } from '../../base/collections.js';
import { InputError, InternalError } from '../../base/errors.js';
import { hasWidth, largestOffset, type Family } from '../../circuit/family.js';
import type { Model, Signal } from '../../circuit/model.js';
import type { Netlist } from '../../circuit/netlist.js';
import type { Script } from '../../simulator/run.js';
import type { Valuation } from '../../decide/valuation.js';
import { and, call, equal, not, plus, variable } from '../../logic/build.js';
import type { Call, Formula, Program, Variable } from '../../logic/syntax.js';
import { Layout } from '../../semantics/family/layout.js';
import { FamilyMeaning, type View } from '../../semantics/family/meaning.js';
import { Circuit } from '../circuit.js';
import type { Context } from '../context.js';
import { memberNetlist } from '../input/design.js';

/** The least width that satisfies a formula about nothing else. */
export function leastWidth(width: Variable, formula: Formula, { solver }: Context): number | undefined {
  return solver.findModel({ variables: [width], formula })?.value(width) as number | undefined;
}

/** The first fault at the least width that has one is found by expanding that member. */
function checkLayout(family: Family, context: Context): void {
  const layout = new Layout(family, variable(family.parameter, 1));
  const width = leastWidth(layout.width, layout.faults(), context);
  if (width !== undefined) {
    memberNetlist(family, width, context);
    throw new InternalError(`\`${family.name}\` should be faulty at width ${width}, but is not`);
  }
  for (const part of family.parts) checkLayout(part.family, context);
}

/** A family that is a circuit with some behaviour at each of its widths. */
export class SoundFamily {
  readonly meaning: FamilyMeaning;
  /** A member in which every loop has several turns, which shows any fault of types or clocks. */
  readonly sample: Netlist;
  readonly ports: readonly View[];

  constructor(
    readonly family: Family,
    width: Variable,
    private readonly context: Context,
  ) {
    if (!family.isChecked) checkLayout(family, context);
    const wide =
      2 * largestOffset(family) + 2 * Math.max(...family.blocks.map(({ loop }) => Math.abs(loop?.step ?? 1)));
    try {
      this.sample = memberNetlist(
        family,
        Math.min(family.most ?? Infinity, family.least + family.step * Math.ceil(wide / family.step)),
        context,
      );
    } catch (error) {
      for (
        let narrow = family.least;
        error instanceof InputError && narrow < family.least + wide && hasWidth(family, narrow);
        narrow += family.step
      )
        memberNetlist(family, narrow, context);
      throw error;
    }
    const meaning = (this.meaning = new FamilyMeaning(family, width, context.options.init === 'zero'));
    this.ports = distinct([...family.inputs, ...family.outputs].map(({ name }) => name)).map((name) => ({
      name,
      role: 'wire',
    }));
    if (meaning.isTotal) return;
    const blocked = leastWidth(width, and([meaning.layout.hasWidth(), not(this.step([], true))]), context);
    if (blocked !== undefined) this.member(blocked);
    if (meaning.latched.length > 0)
      context.warnings.add(`\`${family.name}\` has partial tables, so some member may have no infinite run`);
  }

  step(visible: readonly View[], first: boolean): Call {
    return call(this.meaning.predicate(visible, first));
  }

  /** The steps of the family, for people to read. */
  program(): Program {
    const visible = [...this.ports, ...this.meaning.latchViews()];
    const step = this.step(visible, false);
    const variables = [...step.predicate.parameters];
    if (this.meaning.latched.length === 0) return { variables, formula: and([this.meaning.frame(visible), step]) };
    const first = variable('first_step', 0);
    const either: Formula = { kind: 'or', operands: [and([first, this.step(visible, true)]), and([not(first), step])] };
    return { variables: [first, ...variables], formula: and([this.meaning.frame(visible), either]) };
  }

  member(
    width: number,
    netlist: Netlist = memberNetlist(this.family, width, this.context),
    end: Variable = variable('end', 1),
  ): Circuit {
    try {
      return new Circuit(netlist, end, this.context);
    } catch (error) {
      if (error instanceof InputError) error.message = `at width ${width}, ${error.message}`;
      throw error;
    }
  }

  /** The signals of a member that a view stands for, each with its position. */
  signalsOf({ names, signals, latches }: Model, { name, role }: View): { signal: Signal; position: number }[] {
    const all = this.family.types.get(name)!.isBus
      ? names.flatMap((bit, signal) =>
          bit.startsWith(`${name}[`) && /^\d+\]$/.test(bit.slice(name.length + 1))
            ? [{ signal, position: parseInt(bit.slice(name.length + 1)) }]
            : [],
        )
      : [signals.get(name) ?? []].flat().map((signal) => ({ signal, position: 0 }));
    if (role === 'wire') return all;
    const inputOf = new Map(latches.map(({ input, output }) => [output, input]));
    return all
      .filter(({ signal }) => inputOf.has(signal))
      .map(({ signal, position }) => ({ signal: role === 'next' ? inputOf.get(signal)! : signal, position }));
  }

  /** The one step of a member that `witness` describes, where `bitsOf` gives each view's variables. */
  script(
    member: Model,
    views: readonly View[],
    witness: Valuation,
    bitsOf = (view: View) => this.meaning.bits(view),
  ): Script {
    const valueOf = (view: View, position: number): number =>
      bitsOf(view).reduce((value, bit) => value * 2 + (witness.bit(bit, bit.order === 0 ? -1 : position) ?? 0), 0);
    return {
      length: 1,
      required: new Map(
        views.flatMap((view) =>
          this.signalsOf(member, view).map(({ signal, position }) => [signal, [valueOf(view, position)]] as const),
        ),
      ),
    };
  }
}

/** A model of least width. A further position, a fixed way past every bit, makes shorter words mean lesser widths. */
export function narrowestModel(
  { variables, formula }: Program,
  families: readonly SoundFamily[],
  { solver }: Context,
): { witness: Valuation; width: number } | undefined {
  const { width } = families[0].meaning;
  const top = variable('top', 1);
  const margin = 2 * Math.max(...families.map(({ family }) => largestOffset(family)));
  const witness = solver.findModel({
    variables: [...variables, top],
    formula: and([formula, equal(top, plus(width, margin))]),
  });
  return witness && { witness, width: witness.value(width) as number };
}

const WIDTHS_SEARCHED = 8;
const WORK_FOR_ONE_WIDTH = 30_000_000;

/** Tries members in turn from a width on, until one has a counterexample or grows too hard. */
export async function searchMembers<Found>(
  families: readonly SoundFamily[],
  from: number,
  context: Context,
  refute: (width: number) => Found | undefined,
): Promise<{ found?: Found; searched: string }> {
  let last: number | undefined;
  for (let width = from, left = WIDTHS_SEARCHED; left > 0; width++) {
    if (!families.every(({ family }) => hasWidth(family, width))) continue;
    const outcome = context.budget.attempt(WORK_FOR_ONE_WIDTH, () => ({ found: refute(width) }));
    if (outcome?.found) return { found: outcome.found, searched: '' };
    if (!outcome) break;
    [last, left] = [width, left - 1];
  }
  return {
    searched:
      last === undefined ? 'that member is too large to search for a trace' : `no trace shows it up to width ${last}`,
  };
}
