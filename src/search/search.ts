// Finds a shortest model of a formula about stepwise atoms without building its automaton.

import { distinct, partition } from '../base/collections.js';
import { LimitError } from '../base/errors.js';
import { isDecidedAt } from '../automata/decided.js';
import type { Dfa } from '../automata/dfa.js';
import { ZERO, type Literal } from '../gates/graph.js';
import { Blackboard } from '../gates/blackboard.js';
import { inSlots, negate, orderOf, type Dag, type Node, type Track } from '../logic/dag.js';
import { startThatFollows } from '../sat/follow.js';
import { traceBeyond } from '../symbolic/inclusion.js';
import { casesOf, type Case } from './cases.js';
import { areInterchangeable, Composition, hiddenChoices, type Part } from './composition.js';
import type { Witness } from './witness.js';
import { race, type SearchEngine, type Threads } from './race.js';
import { systemOf } from './system.js';
import { witnessOf, wordOf } from './witness.js';

export interface SearchSettings {
  readonly engine: SearchEngine;
  readonly threads?: Threads;
  readonly dag: Dag;
  /** The automaton of a node whose tracks are ranks. */
  automaton(node: Node): Dfa;
}

/** A case whose rest has become an automaton, with `end` on track 0. */
interface Plan extends Case {
  readonly monitor?: { readonly dfa: Dfa; readonly tracks: readonly Track[] };
}

/** Nothing if the rest cannot be judged at the end. The `awkward` excluded parts go into the automaton too. */
function planOf(each: Case, isAwkward: (part: Part) => boolean, { dag, automaton }: SearchSettings): Plan | undefined {
  const [awkward, excluded] = partition(each.excluded, isAwkward);
  if (each.rest.length + awkward.length === 0) return each;
  const exclusions = awkward.map(({ observed, tracks }) =>
    negate(dag.atom({ kind: 'stepwise', observed }, [each.end, ...tracks])),
  );
  const rest = dag.and([...each.rest, ...exclusions]);
  const tracks = distinct([each.end, ...rest.tracks]);
  const dfa = tracks.some((track) => orderOf(track) === 0) ? undefined : automaton(inSlots(rest, tracks));
  return dfa && isDecidedAt(dfa, 0, dag.budget) ? { ...each, excluded, monitor: { dfa, tracks } } : undefined;
}

/** The two halves of an equivalence have models of the same least length if both sides are functions of the same inputs. */
function withoutMirror(cases: readonly Case[]): readonly Case[] {
  const [first, second] = cases;
  const isPlain = ({ required, excluded, rest }: Case): boolean =>
    required.length === 1 && excluded.length === 1 && rest.length === 0;
  if (cases.length !== 2 || !cases.every(isPlain)) return cases;
  const same = (one: Part, other: Part): boolean =>
    one.observed === other.observed && String(one.tracks) === String(other.tracks);
  const isMirror = same(first.required[0], second.excluded[0]) && same(first.excluded[0], second.required[0]);
  return isMirror && areInterchangeable(first.required[0], first.excluded[0]) ? [first] : cases;
}

/** How an excluded part might imitate the required ones: by making each hidden choice as its namesake does, or else in order. */
function imitation({ required }: Composition, part: Part): (node: number) => Literal {
  const hidden = hiddenChoices(part);
  const offers = required.flatMap(({ part: { observed }, choices }) =>
    [...choices]
      .sort(([one], [other]) => one - other)
      .map(([node, literal]) => ({ name: observed.steps.nameOf(node), literal })),
  );
  const byName = new Map(offers.map(({ name, literal }) => [name, literal]));
  const names = new Set(hidden.map((node) => part.observed.steps.nameOf(node)));
  const unclaimed = offers.filter(({ name }) => !names.has(name)).reverse();
  const choices = new Map(
    hidden.map((node) => [node, byName.get(part.observed.steps.nameOf(node)) ?? unclaimed.pop()?.literal ?? ZERO]),
  );
  return (node) => choices.get(node)!;
}

const MOST_STRATEGIES = 8;

export class ModelSearch {
  engine = 'sat';
  /** When a limit ends the search: there is no model of this length or less. */
  depth = 0;
  /** And the tracks on which a required and an excluded atom always agree. */
  agreeing: Track[] = [];
  private best?: Witness;

  private constructor(
    private readonly plans: readonly Plan[],
    private readonly settings: SearchSettings,
  ) {}

  /** Nothing if the formula has another form. */
  static of(formula: Node, settings: SearchSettings): ModelSearch | undefined {
    const cases = casesOf(formula, settings.dag);
    const isSole = ({ excluded, rest }: Case): boolean => excluded.length === 1 && rest.length === 0;
    const plans =
      cases &&
      withoutMirror(cases).map((each) =>
        planOf(each, (part) => !isSole(each) && hiddenChoices(part).length > 0, settings),
      );
    return plans?.every((plan) => plan !== undefined) ? new ModelSearch(plans, settings) : undefined;
  }

  get hasMonitor(): boolean {
    return this.plans.some(({ monitor }) => monitor);
  }

  run(): Witness | undefined {
    for (const plan of this.plans) {
      try {
        this.offer(this.solve(plan));
      } catch (error) {
        if (error instanceof LimitError && this.best) {
          this.settings.dag.budget.allowGrace();
          return { ...this.best, isShortest: false };
        }
        if (plan !== this.plans.at(-1)) this.depth = 0;
        if (this.plans.length > 1) this.agreeing = [];
        throw error;
      }
    }
    return this.best;
  }

  private offer(witness?: Witness): void {
    if (witness && witness.word.length < (this.best?.word.length ?? Infinity)) this.best = witness;
  }

  /** Only a model shorter than this is of interest. */
  private get bound(): number {
    return (this.best?.word.length ?? Infinity) - 1;
  }

  private compose({ required }: Case): Composition {
    const composition = new Composition(this.settings.dag.budget);
    for (const part of required) composition.require(part);
    return composition;
  }

  private solve(plan: Plan): Witness | undefined {
    const { excluded, monitor, end } = plan;
    if (excluded.length === 1 && !monitor && hiddenChoices(excluded[0]).length > 0) return this.outwit(plan);
    const composition = this.compose(plan);
    const ways = excluded.map((part) => composition.departures(part, () => ZERO));
    if (ways.length === 1 && !monitor) return this.reach(composition, ways[0].goals, ways[0].tracks, end);
    const accepted = monitor ? [composition.monitor(monitor.dfa, monitor.tracks, end)] : [];
    return this.reach(composition, [composition.graph.all([composition.hasLeftAll(ways), ...accepted])], [], end);
  }

  /**
   * For an excluded part that makes hidden choices. What it can follow by some fixed strategies is no model, so the
   * first word that defeats them all is a shortest model, unless it shows a further strategy.
   */
  private outwit(plan: Plan): Witness | undefined {
    const [part] = plan.excluded;
    const { observed, tracks } = part;
    const follower = ({ word }: Witness): Set<number> | undefined =>
      startThatFollows(systemOf(observed), observed.literals, word.length - 1, (index, step) =>
        word[step + 1].get(tracks[index])!,
      );
    const starts: Set<number>[] = [];
    while (starts.length < MOST_STRATEGIES) {
      const composition = this.compose(plan);
      const strategies = [
        imitation(composition, part),
        ...starts.map((ones) => (node: number) => Number(ones.has(node))),
      ];
      const ways = strategies.map((strategy) => composition.departures(part, strategy));
      const goals = ways.length === 1 ? ways[0].goals : [composition.hasLeftAll(ways)];
      const candidate = this.reach(composition, goals, [], plan.end, (witness) => !follower(witness));
      const start = candidate && follower(candidate);
      if (!start) return candidate;
      if (starts.some((known) => String([...known]) === String([...start]))) break;
      starts.push(start);
    }
    return this.settings.engine === 'sat' ? this.solve(planOf(plan, () => true, this.settings)!) : this.beyond(plan);
  }

  /** A shortest run to one of the goals, of which the first are differences on the `compared` tracks. */
  private reach(
    composition: Composition,
    goals: readonly Literal[],
    compared: readonly Track[],
    end: Track,
    isModel: (witness: Witness) => boolean = () => true,
  ): Witness | undefined {
    const { machine, runOf } = composition.machine(goals);
    const blackboard = new Blackboard(goals.length, this.bound);
    try {
      race(machine, blackboard, this.settings.engine, this.settings.threads);
      return blackboard.run && blackboard.run.length < this.bound
        ? witnessOf(composition, runOf(blackboard.run), end)
        : undefined;
    } catch (error) {
      if (error instanceof LimitError && blackboard.run) {
        machine.graph.budget.allowGrace();
        this.offer([witnessOf(composition, runOf(blackboard.run), end)].find(isModel));
      }
      throw error;
    } finally {
      this.engine = blackboard.engine;
      this.depth = blackboard.clear;
      this.agreeing = compared.filter((_, index) => blackboard.proved.has(index));
    }
  }

  private beyond(each: Case): Witness | undefined {
    const composition = this.compose(each);
    const [part] = each.excluded;
    const tracks = distinct([...composition.values.keys(), ...part.tracks]);
    const literalOf = new Map(part.tracks.map((track, index) => [track, part.observed.literals[index]]));
    this.engine = 'bdd';
    const steps = traceBeyond(
      { system: composition.system, literals: tracks.map((track) => composition.values.get(track)) },
      { system: systemOf(part.observed), literals: tracks.map((track) => literalOf.get(track)) },
      (depth) => (this.depth = Math.max(this.depth, depth)) + 1 < this.bound,
    );
    return steps && { word: wordOf(steps, tracks, each.end) };
  }
}
