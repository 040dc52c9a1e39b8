// Formulas over finite strings. With `allpos $`, the set `$` holds exactly the word's positions. A quantifier that
// can only be met inside the word needs no quotient, and below such quantifiers `$` needs no track at all. Any other
// subformula keeps `$` as a set like the rest, which is pinned to the word's positions just outside it.

import { partition } from '../../base/collections.js';
import { inside, moved, ORIGIN, point } from '../atoms.js';
import { BOUNDED, is, negate, orderOf, rewritingWith, type Dag, type Node, type Track } from '../dag.js';
import { Substituter } from '../substitute.js';
import { Words } from './structure.js';

const DEEPEST_LOOK = 8;

/** A position beyond the word, perhaps a set that holds it, and which tracks are known to lie within the word. */
interface Beyond {
  readonly position: Track;
  readonly holder?: Track;
  readonly isWithin: (track: Track) => boolean;
}

/** The truth of a formula under those assumptions alone, if they settle it. The word is not empty. */
function truthBeyond(dag: Dag, node: Node, beyond: Beyond, depth = DEEPEST_LOOK): boolean | undefined {
  const { position, holder, isWithin } = beyond;
  if (depth === 0 || !node.tracks.includes(position)) return undefined;
  const { operator } = node.template;
  const [first, second] = node.tracks;
  const signed = (truth?: boolean): boolean | undefined => (truth === undefined ? undefined : truth !== node.negated);
  switch (operator.kind) {
    case 'member':
      return signed(isWithin(second) ? false : second === holder && operator.amount === 0 ? true : undefined);
    case 'equal':
    case 'less':
      if (first === position) return signed(isWithin(second) ? false : undefined);
      return signed(isWithin(first) && operator.amount === 0 ? operator.kind === 'less' : undefined);
    case 'below':
      return signed(operator.amount === 1 ? false : undefined);
    case 'among':
      return signed(operator.positions.at(-1) === 0 ? false : undefined);
    case 'and':
    case 'iff':
    case 'exists': {
      const truths: (boolean | undefined)[] = [];
      for (const operand of dag.open(node).operands) {
        truths.push(truthBeyond(dag, operand, beyond, depth - 1));
        if (operator.kind !== 'iff' && truths.at(-1) === false) return signed(false);
      }
      return truths.includes(undefined) ? undefined : signed(operator.kind !== 'iff' || truths[0] === truths[1]);
    }
    default:
      return undefined;
  }
}

/** Whether `body` is false as soon as the variable on `track` reaches beyond the word. */
function confines(
  dag: Dag,
  body: Node,
  track: Track,
  isWithin: (track: Track) => boolean,
  depth = DEEPEST_LOOK,
): boolean {
  if (orderOf(track) === 0) return true;
  if (orderOf(track) === 1) return truthBeyond(dag, body, { position: track, isWithin }) === false;
  if (depth === 0 || !body.tracks.includes(track)) return false;
  const { operands, bound } = dag.open(body);
  if (is(body, 'and')) return operands.some((operand) => confines(dag, operand, track, isWithin, depth - 1));
  if (!is(body, 'exists', true) || bound.length !== 1 || orderOf(bound[0]) !== 1) return false;
  return truthBeyond(dag, operands[0], { position: bound[0], holder: track, isWithin }) === true;
}

export class FiniteWords {
  /** The word has a position. */
  readonly nonEmpty: Node;
  private readonly within: (node: Node, all: ReadonlySet<Track>) => Node;

  /** Unless `confining`, every quantifier is taken to reach beyond the word. */
  constructor(
    private readonly dag: Dag,
    private readonly confining: boolean,
  ) {
    this.nonEmpty = inside(dag, point(ORIGIN));
    this.within = rewritingWith((node, all) => this.rewrite(node, all));
  }

  /** `node` on the words that have a position, with the set on `all` holding every one. */
  withAllPositions(node: Node, all: Track): Node {
    return this.within(node, new Set([all]));
  }

  /** `node` on the word without positions, where every set is empty. */
  onEmptyWord(node: Node): Node {
    const others = node.tracks.filter((track) => orderOf(track) !== 0);
    return new Substituter(new Words(this.dag)).apply(node, new Map(others.map((track) => [track, point(ORIGIN)])));
  }

  /** `node` on the words that have a position, with the last one on `last`. */
  withLastPosition(node: Node, last: Track): Node {
    const { dag } = this;
    return dag.exists([last], dag.and([negate(inside(dag, point(last, 1))), node]), BOUNDED);
  }

  private rewrite(node: Node, all: ReadonlySet<Track>): Node {
    const { dag } = this;
    const { operator } = node.template;
    if (operator.kind === 'member') return inside(dag, moved(point(node.tracks[0]), operator.amount));
    if (operator.kind === 'contains')
      return operator.amount === 0 ? dag.and([]) : inside(dag, point(ORIGIN, operator.amount));
    const { operands, bound } = dag.open(node);
    if (['and', 'iff', 'predicate'].includes(operator.kind))
      return dag.apply(
        operator,
        operands.map((operand) => this.within(operand, all)),
      );
    if (operator.kind !== 'exists' || !this.confining) return this.pinned(node, all);
    const within = new Set(node.tracks);
    const isConfined = (track: Track): boolean =>
      confines(dag, operands[0], track, (other) => within.has(other)) && Boolean(within.add(track));
    const [confined, free] = partition(bound, isConfined);
    const body = free.length === 0 ? this.within(operands[0], all) : this.pinned(dag.exists(free, operands[0]), all);
    return dag.exists(confined, body, BOUNDED);
  }

  private pinned(node: Node, [all]: ReadonlySet<Track>): Node {
    const { dag } = this;
    const position = dag.newTrack(1);
    const gap = dag.exists([position], negate(dag.atom({ kind: 'member', amount: 0 }, [position, all])), BOUNDED);
    return dag.exists([all], dag.and([negate(gap), node]), BOUNDED);
  }
}
