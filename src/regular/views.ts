// Guesses lemmas about a few processes from what small members reach (invisible invariants: Pnueli, Ruah and Zuck,
// TACAS 2001). Only those that the proof needs are taken, and each as short as the members allow: a state from which one
// step breaks the candidate is cut down to a pattern that no member shows (as in BRAB: Conchon and others, FMCAD 2013).

import { memoized, range } from '../base/collections.js';
import { rename, someAssignment } from '../bdd/inspect.js';
import { FALSE, TRUE, type Bdd } from '../bdd/manager.js';
import type { Field } from '../logic/system.js';
import type { Inquiry, InvariantSearch } from './inquiry.js';
import type { Lemma } from './invariant.js';
import type { Encoding, Member, Members } from './members.js';
import { diagramOf, lemmaOf, tuples, valueCount, type Pattern, type Restriction } from './patterns.js';

const MOST_PROCESSES = 3;
const MOST_PATTERNS = 400;
/** How many members are tried as the last to learn from, and how much larger a member may be on which a guess is tried. */
const MOST_TRIES = 6;
const MOST_LARGER = 3;

function slotsFor(processes: number): number[] {
  return range(processes).reverse();
}

/** The patterns that some members show. */
class Views {
  private readonly known = new Map<number, Bdd>();

  constructor(
    private readonly members: readonly Member[],
    private readonly encoding: Encoding,
  ) {}

  get mostProcesses(): number {
    return Math.min(MOST_PROCESSES, this.members.at(-1)!.length);
  }

  show({ processes, isOrdered, restrictions }: Pattern): boolean {
    const { manager } = this.encoding;
    const view = memoized(this.known, processes, () => manager.hold([this.projected(processes)])[0]);
    return tuples(processes, processes, isOrdered).some(
      (slots) => manager.and(view, diagramOf(restrictions, slots, this.encoding)) !== FALSE,
    );
  }

  private projected(processes: number): Bdd {
    const { encoding } = this;
    const { manager } = encoding;
    let view = FALSE;
    for (const { length, reached } of this.members) {
      for (const slots of tuples(length, processes, true)) {
        const others = manager.cube(encoding.variablesIn(range(length).filter((slot) => !slots.includes(slot))));
        const renaming = encoding.toNow.slice();
        const targets = encoding.variablesIn(slotsFor(processes));
        encoding.variablesIn(slots).forEach((variable, index) => (renaming[variable] = targets[index]));
        view = manager.or(view, rename(manager, manager.exists(reached, others), renaming));
      }
    }
    return view;
  }
}

export class ViewSearch implements InvariantSearch {
  /** The members up to this one are learnt from, and the guess is made inductive in the next. */
  private sample = 0;
  private instance = 0;
  private views?: Views;
  private patterns: Pattern[] = [];
  private readonly encoding: Encoding;

  constructor(
    private readonly inquiry: Inquiry,
    private readonly members: Members,
  ) {
    this.encoding = members.encoding;
    this.sample = this.instance = members.samples[0] < 2 && members.samples.length > 1 ? 1 : 0;
  }

  advance(): Lemma[] | 'again' | 'done' {
    const { inquiry, members } = this;
    const { samples } = members;
    if (this.sample >= Math.min(MOST_TRIES, samples.length)) return 'done';
    this.views ??= new Views(members.upTo(samples[this.sample], inquiry.property.formula), this.encoding);
    if (!this.strengthen(members.at(samples[this.instance]))) return this.learnFromNext();
    const lemmas = this.patterns.map((pattern) => lemmaOf(pattern, this.encoding));
    const counterexample = inquiry.refuteInduction(lemmas);
    if (!counterexample) return lemmas;
    const larger = samples.indexOf(counterexample.value(this.encoding.sizes.variable) as number);
    if (larger <= this.instance || larger > this.sample + MOST_LARGER) return this.learnFromNext();
    this.instance = larger;
    return 'again';
  }

  private learnFromNext(): 'again' {
    [this.instance, this.views, this.patterns] = [++this.sample, undefined, []];
    return 'again';
  }

  /** Adds patterns until the candidate is inductive in a member. False if the views are too weak for that, or wrong. */
  private strengthen(member: Member): boolean {
    const { inquiry, patterns, encoding } = this;
    const { manager } = encoding;
    const statesWith = ({ processes, isOrdered, restrictions }: Pattern): Bdd =>
      tuples(member.length, processes, isOrdered).reduce(
        (any, slots) => manager.or(any, diagramOf(restrictions, slots, encoding)),
        FALSE,
      );
    const excluded = [member.satisfying(inquiry.property.formula) ^ 1, ...patterns.map(statesWith)];
    const known = inquiry.proved.reduce(
      (all, { formula }) => manager.and(all, member.satisfying(formula)),
      member.frame,
    );
    let candidate = excluded.reduce((rest, states) => manager.and(rest, states ^ 1), known);
    for (const states of excluded) {
      if (manager.and(member.start, states) !== FALSE) return false;
      const entering = member.before(states);
      for (let left = manager.and(candidate, entering); left !== FALSE; left = manager.and(left, candidate)) {
        const pattern = patterns.length < MOST_PATTERNS && this.patternIn(left, entering, member);
        if (!pattern) return false;
        const more = statesWith(pattern);
        candidate = manager.and(candidate, more ^ 1);
        patterns.push(pattern);
        excluded.push(more);
      }
    }
    return true;
  }

  /** A short pattern that one of the states has and no view shows. The values that make it `entering` are tried first. */
  private patternIn(states: Bdd, entering: Bdd, member: Member): Pattern | undefined {
    const { encoding } = this;
    const { manager, system } = encoding;
    const views = this.views!;
    const bits = someAssignment(manager, states);
    const slots = range(member.length);
    const valueAt = (field: Field, process?: number): Restriction => ({
      field,
      process,
      values: [field.bits.reduce((code, { now }) => 2 * code + bits[encoding.variableAt(now, process)], 0)],
    });
    const all = system.fields.flatMap((field) =>
      field.bits.length === 0
        ? []
        : field.bits[0].now.order === 0
          ? [valueAt(field)]
          : slots.map((slot) => valueAt(field, slot)),
    );
    const needed = this.causesAmong(all, manager.and(member.frame, entering ^ 1));
    for (const restrictions of [needed, [...all.filter((each) => !needed.includes(each)), ...needed]]) {
      for (const processes of range(views.mostProcesses + 1)) {
        for (const chosen of tuples(member.length, processes, true)) {
          const own = restrictions.flatMap((each) =>
            each.process === undefined
              ? [each]
              : chosen.includes(each.process)
                ? [{ ...each, process: chosen.indexOf(each.process) }]
                : [],
          );
          const pattern = { processes, isOrdered: true, restrictions: own };
          if (!views.show(pattern)) return this.generalized(pattern);
        }
      }
    }
    return undefined;
  }

  /** Few of a state's values that keep it out of a set. Here a process is a slot. */
  private causesAmong(all: readonly Restriction[], avoided: Bdd): Restriction[] {
    const { encoding } = this;
    const { manager } = encoding;
    const diagrams = all.map((each) => diagramOf([each], { [each.process!]: each.process! } as number[], encoding));
    const later = diagrams.reduceRight((rest, diagram) => [manager.and(diagram, rest[0]), ...rest], [TRUE]);
    let left = avoided;
    return all.filter((_, index) => {
      const isNeeded = manager.and(left, later[index + 1]) !== FALSE;
      if (isNeeded) left = manager.and(left, diagrams[index]);
      return isNeeded;
    });
  }

  /** Drops the order, then restrictions, and then adds values, for as long as no view shows it. */
  private generalized(first: Pattern): Pattern {
    let pattern = first;
    const attempt = (changes: Partial<Pattern>): void => {
      if (!this.views!.show({ ...pattern, ...changes })) pattern = { ...pattern, ...changes };
    };
    for (const dropped of first.restrictions)
      attempt({ restrictions: pattern.restrictions.filter((each) => each !== dropped) });
    attempt({ isOrdered: false });
    pattern.restrictions.forEach(({ field, values: [own] }, index) => {
      for (const value of range(valueCount(field)).filter((each) => each !== own)) {
        const old = pattern.restrictions[index];
        attempt({
          restrictions: pattern.restrictions.with(index, {
            ...old,
            values: [...old.values, value].sort((one, other) => one - other),
          }),
        });
      }
    });
    return pattern;
  }
}
