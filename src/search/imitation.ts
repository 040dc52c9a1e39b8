// How a machine with hidden choices can follow another: a guessed Skolem function for each choice. Whatever it can
// follow in this way is among its traces, so a proof that it always can is a proof of inclusion.

import { memoized } from '../base/collections.js';
import { ZERO, type Graph, type Literal } from '../gates/graph.js';
import { influence } from '../gates/system.js';
import type { Track } from '../logic/dag.js';
import type { Start } from '../sat/follow.js';
import { hiddenChoices, type Composition, type Part } from './composition.js';
import type { Correspondence } from './correspondence.js';
import { latchesOf } from './lockstep.js';
import type { Translation } from './recoding.js';
import { systemOf } from './system.js';

export interface Imitation {
  readonly leader: Part;
  readonly partners: Correspondence;
  /** A later one goes before an earlier one. */
  readonly translations: readonly Translation[];
  /** The latches that start with a fixed value, whatever their partners do. */
  readonly corrections?: Start;
}

/** A latch or a track that a choice alone can steer, and whether it then takes the choice's inverse. */
type Sink = ({ readonly latch: number } | { readonly track: Track }) & { readonly isInverted: number };

/** Finds the sink of a choice that reaches one along a single path, as the value for an `x` does. */
function sinkFinder(part: Part): (choice: number) => Sink | undefined {
  const system = systemOf(part.observed);
  const { graph } = system;
  const { nodes, latches } = influence(system, part.observed.literals);
  const sinks = new Map<number, Sink>();
  for (const { current, next } of latches) sinks.set(next >> 1, { latch: current >> 1, isInverted: next & 1 });
  part.observed.literals.forEach((literal, index) =>
    sinks.set(literal >> 1, { track: part.tracks[index], isInverted: literal & 1 }),
  );
  const readers = new Map<number, Literal[]>();
  for (const gate of nodes.filter((node) => graph.isGate(node)))
    for (const operand of [graph.left(gate), graph.right(gate)])
      memoized(readers, operand >> 1, () => []).push(gate * 2 + (operand & 1));
  return (choice) => {
    let literal = choice * 2;
    while (!sinks.has(literal >> 1) && readers.get(literal >> 1)?.length === 1)
      literal = readers.get(literal >> 1)![0] ^ (literal & 1);
    const sink = sinks.get(literal >> 1);
    return sink && { ...sink, isInverted: sink.isInverted ^ (literal & 1) };
  };
}

/** The value that a latch of the follower should have where the leader's have the given ones. */
export function matching(
  graph: Graph,
  { partners, translations }: Imitation,
  latch: number,
  valueOfLatch: (leaders: Literal) => Literal,
): Literal {
  return translations
    .filter(({ then }) => then.has(latch))
    .reduce(
      (usual, { when, then }) => {
        const applies = graph.all(Array.from(when, ([node, value]) => valueOfLatch(node * 2) ^ value ^ 1));
        return graph.ifThenElse(applies, then.get(latch)!, usual);
      },
      valueOfLatch(partners.get(latch) ?? ZERO),
    );
}

/**
 * A latch starts as its partner does. A choice with a sink gives it the value that the leader has there. Any other is
 * made as the leader makes its namesake, or else as it makes those that are left, in order.
 */
export function imitating(composition: Composition, follower: Part, imitation: Imitation): (node: number) => Literal {
  const { leader } = imitation;
  const { graph } = composition;
  const { nextValues, choices } = composition.required.find(({ part }) => part === leader)!;
  const leading = new Map(latchesOf(leader).map((latch) => [latch.current >> 1, latch]));
  const following = new Set(latchesOf(follower).map(({ current }) => current >> 1));
  const startOf = (latch: Literal): Literal =>
    (leading.get(latch >> 1)?.start ?? choices.get(latch >> 1) ?? ZERO) ^ (latch & 1);
  const nextOf = (latch: Literal): Literal => (nextValues.get(latch >> 1) ?? ZERO) ^ (latch & 1);

  const sinkOf = sinkFinder(follower);
  const steered = (choice: number): Literal | undefined => {
    const sink = sinkOf(choice);
    const wanted =
      sink && ('latch' in sink ? matching(graph, imitation, sink.latch, nextOf) : composition.values.get(sink.track));
    return wanted === undefined ? undefined : wanted ^ sink!.isInverted;
  };
  const hidden = hiddenChoices(follower);
  const names = new Set(hidden.map((node) => follower.observed.steps.nameOf(node)));
  const offers = [...choices]
    .filter(([node]) => !leading.has(node))
    .sort(([one], [other]) => other - one)
    .map(([node, literal]) => ({ name: leader.observed.steps.nameOf(node), literal }));
  const byName = new Map(offers.map(({ name, literal }) => [name, literal]));
  const unclaimed = offers.filter(({ name }) => !names.has(name));
  const made = (node: number): Literal =>
    following.has(node)
      ? (imitation.corrections?.get(node) ?? matching(graph, imitation, node, startOf))
      : (steered(node) ?? byName.get(follower.observed.steps.nameOf(node)) ?? unclaimed.pop()?.literal ?? ZERO);
  const literals = new Map(hidden.map((node) => [node, made(node)]));
  return (node) => literals.get(node)!;
}
