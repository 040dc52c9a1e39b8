// Properties of a Verilog design at every width: its own assertions, or invariants and formulas about one step.

import { hasValue, type Condition } from '../../circuit/condition.js';
import type { Netlist } from '../../circuit/netlist.js';
import { LOW, type Net } from '../../hardware/gates.js';
import { allOf, variable } from '../../logic/build.js';
import type { CheckResult, Result, Widths } from '../../report/results.js';
import { invariantClaim, signalsShown } from '../check/claims.js';
import { Circuit } from '../circuit.js';
import type { Context } from '../context.js';
import { afterReset, isEnvironmentGiven, surround } from '../environment/environment.js';
import { stepProperties } from '../family/check.js';
import { SoundFamily } from '../family/family.js';
import type { Stated } from '../input/properties.js';
import { decided, noProperty, runTasks, type Task } from '../tasks.js';
import { byInduction, checkedCopy, statementOf, withoutInstance, type Checked } from './assertions.js';
import { WidthSearch, type WidthQuestion } from './decide.js';
import type { Surroundings } from './environment.js';
import type { Reader, VerilogFamily } from './family.js';
import { loneMember, namesIn, pieceOf, wiredOf, withIndices } from './pieces.js';
import { widthsOf } from './range.js';
import type { Scene } from './scene.js';
import { systemGoal } from './system.js';

type Asked = Omit<WidthQuestion, 'families' | 'members'>;

class WidthChecks {
  readonly searches: WidthSearch[] = [];
  /** The design's assertions, as far as they have been met. Some exist only at some widths. */
  private readonly statements = new Set<string>();
  private readonly liveness = new Set<string>();
  private readonly proved: string[] = [];

  constructor(
    private readonly family: VerilogFamily,
    private readonly widths: Widths,
    private readonly surroundings: Surroundings | undefined,
    private readonly context: Context,
  ) {}

  async *assertions(): AsyncGenerator<Task> {
    const { statements, liveness, proved } = this;
    await this.members(this.widths.from, 'own');
    // A search that holds has met every assertion, and so has this one for none.
    const outcome = statements.size === 0 ? await this.search(this.assertion('')) : undefined;
    if (decided(outcome).verdict !== 'holds' && statements.size === 0)
      yield { text: 'any assertion', refute: () => outcome };
    for (const statement of statements) {
      const refute: Task['refute'] = async () => {
        const found = await this.search(this.assertion(statement));
        const { verdict } = decided(found);
        if (liveness.has(statement) && verdict !== 'fails')
          return { reason: 'liveness is decided for one width only: choose it with `--width`' };
        if (verdict === 'holds') proved.push(statement);
        return found;
      };
      yield { text: statement, label: statement, refute };
    }
  }

  async properties(given: readonly Stated[]): Promise<Task[]> {
    const { family, context } = this;
    const { parameter } = family;
    const sound = (piece: ConstructorParameters<typeof SoundFamily>[0]): SoundFamily =>
      new SoundFamily(piece, variable(parameter, 1), context);
    const ofMember = (member: Netlist, width: number): ReturnType<typeof stepProperties> =>
      stepProperties(
        sound(loneMember(withIndices(member, width, family).flat, width, parameter, context.options)),
        given,
        context,
      );
    const names = namesIn(
      given.map(({ input }) => input),
      context,
    );
    const ofRange = (scene: Scene): ReturnType<typeof stepProperties> =>
      stepProperties(
        sound(
          pieceOf(
            family,
            wiredOf(scene.add(family), scene),
            { isNamed: (name) => names.has(name), hidesOutputs: true },
            scene,
          ),
        ),
        given,
        context,
      );
    const [narrowest] = await this.members(this.widths.from, 'own');
    return ofMember(narrowest, this.widths.from).map(({ text }, index) => ({
      text,
      refute: () =>
        this.search({
          claimOf: ([member], width) => ofMember(member, width)[index].onMember(member, width),
          proofs: [
            (scene) =>
              [ofRange(scene)[index]].map(({ question, failure }) => ({
                question,
                leastFailure: () => failure()?.width,
              })),
          ],
          asSystem: (scene) => {
            const design = checkedCopy(family, this.surroundings, scene);
            return systemGoal(family, design, design.assumed, { given, index, isChecked: design.isChecked }, scene);
          },
        }),
    }));
  }

  private search(asked: Asked): ReturnType<WidthSearch['refute']> {
    const question = { ...asked, families: [this.family], members: this.members.bind(this) };
    this.searches.push(new WidthSearch(question, this.widths, this.context));
    return this.searches.at(-1)!.refute();
  }

  private async members(width: number, reader: Reader): Promise<Netlist[]> {
    const member = await this.family.member(width, reader);
    const { bad, justice, covers = [] } = member.flat.specification;
    for (const signal of bad) this.statements.add(statementOf(member.flat, signal));
    for (const { name } of justice) for (const set of [this.statements, this.liveness]) set.add(withoutInstance(name));
    if (covers.length > 0) this.context.warnings.add('covers are sought at one width only: choose it with `--width`');
    await surround(member, this.context);
    return [member];
  }

  private assertion(statement: string): Asked {
    const { family, surroundings, context } = this;
    const copy = (scene: Scene): Checked => {
      const checked = checkedCopy(family, surroundings, scene);
      for (const each of checked.broken.keys()) this.statements.add(each);
      return checked;
    };
    return {
      claimOf([member]) {
        const circuit = new Circuit(member, variable('end', 1), context);
        const { model } = circuit;
        const { bad, reset } = model.specification;
        const holds: Condition = {
          kind: 'and',
          operands: bad
            .filter((signal) => statementOf(model, signal) === statement)
            .map((signal) => hasValue(signal, 0)),
        };
        const { question, refute } = invariantClaim(statement, afterReset(holds, reset?.isOver), circuit, context, () =>
          signalsShown(model, holds),
        );
        return { question, refute };
      },
      proofs: [(scene) => byInduction(statement, this.proved, () => copy(scene), scene)],
      asSystem: (scene) => {
        const design = copy(scene);
        const holds = (each: string): Net => (design.broken.get(each) ?? LOW) ^ 1;
        const assumed = scene.vectors.gates.all([design.assumed, ...this.proved.map(holds)]);
        return systemGoal(family, design, assumed, { text: statement, holds: holds(statement) }, scene);
      },
    };
  }
}

export async function checkWidths(
  family: VerilogFamily,
  given: readonly Stated[],
  context: Context,
): Promise<Omit<CheckResult, keyof Result>> {
  const widths = await widthsOf([family], context);
  const narrowest = await family.member(widths.from, 'own');
  const { flat: model } = narrowest;
  const { constraints } = model.specification;
  const assumptions =
    new Set(constraints.map((signal) => statementOf(model, signal))).size + (context.options.assume?.length ?? 0);
  const surroundings = isEnvironmentGiven(context.options)
    ? { model, ...(await import('../environment/read.js')).environmentOf(model, context) }
    : undefined;
  if (assumptions > 0) {
    await surround(narrowest, context);
    (await import('../check/assumptions.js')).warnOfAssumptions(
      new Circuit(narrowest, variable('end', 1), context),
      context,
    );
  }
  const checks = new WidthChecks(family, widths, surroundings, context);
  const result = await runTasks(given.length > 0 ? await checks.properties(given) : checks.assertions(), context);
  const count = result.properties.length;
  if (count === 0) throw noProperty();
  await context.certify(() => allOf(checks.searches.map(({ question }) => question)), result.verdict);
  const [assertions, properties] = given.length > 0 ? [0, count] : [count, 0];
  return { ...result, covers: [], widths, scope: { tops: [family.name], assertions, properties, assumptions } };
}
