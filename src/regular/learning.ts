// Learns an automaton for the reachable states from those of the members (Chen, Hong, Lin and Rümmer, FMCAD 2017). Two
// beginnings of a word are one state if the same endings of up to k letters complete them (Trakhtenbrot and Barzdin,
// 1973). With k large enough that is Nerode's relation, so the search ends whenever the reachable set is regular.
// Endings are diagrams, and letters are never listed.

import { memoized, range } from '../base/collections.js';
import { cover } from '../bdd/cover.js';
import { FALSE, TRUE, type Bdd } from '../bdd/manager.js';
import { plus } from '../logic/build.js';
import type { Variable } from '../logic/syntax.js';
import type { Inquiry, InvariantSearch } from './inquiry.js';
import type { Lemma } from './invariant.js';
import { LONGEST_WORD, type Members } from './members.js';
import { acceptance, type Move, type Recognizer } from './recognizer.js';

/** For each letter, the first of which has the Booleans, the variables that are 1. */
type Beginning = readonly (readonly Variable[])[];

class TooLong {}

export class Learning implements InvariantSearch {
  private lookahead = 0;
  private readonly tried = new Set<string>();

  constructor(
    private readonly inquiry: Inquiry,
    private readonly members: Members,
  ) {}

  advance(): Lemma[] | 'again' | 'done' {
    const { inquiry, members, tried } = this;
    const { variable, margin } = members.encoding.sizes;
    let guess: Recognizer;
    try {
      guess = this.guess();
    } catch (error) {
      if (error instanceof TooLong) return 'done';
      throw error;
    }
    const key = JSON.stringify(guess);
    const lemmas = [{ formula: acceptance(guess, plus(variable, margin)) }];
    if (!tried.has(key) && this.fits(guess) && !inquiry.refuteInduction(lemmas)) return lemmas;
    tried.add(key);
    this.lookahead++;
    return 'again';
  }

  /** The reachable states that have so many positions. */
  private reached(length: number): Bdd {
    const { members, inquiry } = this;
    const size = length - members.encoding.sizes.margin;
    if (length > LONGEST_WORD) throw new TooLong();
    return members.samples.includes(size) ? members.upTo(size, inquiry.property.formula).at(-1)!.reached : FALSE;
  }

  /** What completes a beginning with so many more letters. */
  private endings(beginning: Beginning, count: number): Bdd {
    const { encoding } = this.members;
    const length = beginning.length - 1 + count;
    return beginning.reduce((rest, ones, letter) => {
      const variables = letter === 0 ? encoding.globals : encoding.locals;
      return variables.reduce(
        (diagram, { now }) => this.cofactor(diagram, encoding.variableAt(now, length - letter), ones.includes(now)),
        rest,
      );
    }, this.reached(length));
  }

  private cofactor(diagram: Bdd, variable: number, value: boolean): Bdd {
    const { manager } = this.members.encoding;
    return manager.top(diagram) !== variable ? diagram : value ? manager.high(diagram) : manager.low(diagram);
  }

  private guess(): Recognizer {
    const { encoding } = this.members;
    const { manager } = encoding;
    const counts = range(this.lookahead + 1);
    const states = new Map<string, number>();
    const beginnings: Beginning[] = [[]];
    const [accepting, moves] = [[] as boolean[], [] as Move[]];
    for (const [index, beginning] of beginnings.entries()) {
      const variables = (index === 0 ? encoding.globals : encoding.locals).map(({ now }) => now);
      this.reached(beginning.length + this.lookahead);
      const known = new Map<string, Map<number, Bdd>>();
      // For each state that the rest of the letter can lead to, the ways there.
      const split = (rests: readonly Bdd[], rank: number, ones: readonly Variable[]): Map<number, Bdd> =>
        memoized(known, `${rank} ${rests}`, () => {
          manager.budget.spend(20 + rests.length);
          const variable = variables.at(rank);
          if (!variable) {
            const state = memoized(
              states,
              String(rests),
              () => (accepting.push(rests[0] === TRUE), beginnings.push([...beginning, ones]) - 2),
            );
            return new Map([[state, TRUE]]);
          }
          const [low, high] = [false, true].map((value) =>
            split(
              rests.map((rest, count) => this.cofactor(rest, encoding.variableAt(variable, count), value)),
              rank + 1,
              value ? [...ones, variable] : ones,
            ),
          );
          return new Map(
            [...low.keys(), ...high.keys()].map((to) => [
              to,
              manager.node(encoding.variableAt(variable), low.get(to) ?? FALSE, high.get(to) ?? FALSE),
            ]),
          );
        });
      const names = new Map(variables.map((variable) => [encoding.variableAt(variable), variable]));
      for (const [to, letters] of split(
        counts.map((count) => this.endings(beginning, count + 1)),
        0,
        [],
      )) {
        const guards = cover(manager, letters).map((cube) =>
          cube.map(([variable, value]) => [names.get(variable)!, value] as const),
        );
        moves.push({ from: index === 0 ? undefined : index - 1, to, guards });
      }
    }
    return { accepting, moves };
  }

  /** Whether it accepts all that the members are known to reach, which is cheaper to see than that it is inductive. */
  private fits({ accepting, moves }: Recognizer): boolean {
    const { encoding, complete } = this.members;
    const { manager } = encoding;
    const leaving = (from: number | undefined, slot: number, accepted: readonly Bdd[]): Bdd =>
      moves
        .filter((move) => move.from === from)
        .flatMap(({ to, guards }) =>
          guards.map((guard) =>
            guard.reduceRight(
              (all, [each, value]) =>
                manager.and(manager.variable(encoding.variableAt(each, slot)) ^ Number(!value), all),
              accepted[to],
            ),
          ),
        )
        .reduce((any, each) => manager.or(any, each), FALSE);
    const accepted = [accepting.map(Number)];
    return complete.every(({ length, reached }) => {
      for (let slot = accepted.length - 1; slot < length; slot++)
        accepted.push(accepting.map((_, state) => leaving(state, slot, accepted[slot])));
      return manager.and(reached, leaving(undefined, 0, accepted[length]) ^ 1) === FALSE;
    });
  }
}
