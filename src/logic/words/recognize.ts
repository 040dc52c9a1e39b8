// Finds the stepwise template in formulas that were written out: `ex2 Locals:` over conjuncts that each speak of position
// 0, of each `t <= end`, or of `t` and `t + 1` for each `t < end`.

import { memoized } from '../../base/collections.js';
import { and, iff, not, variable } from '../build.js';
import { is, keyOf, negate, orderOf, UNBOUNDED, type Dag, type Node, type Track } from '../dag.js';
import { observe, Steps } from '../steps.js';
import { signalsOf, type Clause, type Proposition, type Variable } from '../syntax.js';

/** Smaller formulas are no trouble for automata, which can share more of their work. */
const LEAST_LOCALS = 6;
const MOST_NODES = 5_000_000;

/** Guesses what each clause determines, and puts it before its uses. A wrong guess only leaves a constraint. */
function oriented(clauses: readonly Clause[]): Clause[] {
  const drivers = new Map<Variable, Clause>();
  const others: Clause[] = [];
  for (const { when, condition } of clauses) {
    const sides = condition.kind === 'iff' ? [condition.left, condition.right] : [];
    const delayed = sides.findIndex(
      (side, index) => side.kind === 'next' && !JSON.stringify(sides[1 - index]).includes('"next"'),
    );
    const lone =
      when === 'always'
        ? (sides.filter((side) => side.kind === 'variable').at(-1) ?? signalsOf(condition).at(-1))
        : undefined;
    const output = delayed >= 0 ? signalsOf(sides[delayed])[0] : lone;
    if (!output || drivers.has(output)) others.push({ when, condition });
    else
      drivers.set(output, {
        when,
        condition: delayed >= 0 ? iff(sides[1 - delayed], sides[delayed]) : condition,
        outputs: [output],
      });
  }
  const sorted = [...drivers.values()].filter(({ when }) => when === 'beforeEnd');
  const entered = new Set(sorted);
  const pending = [...drivers.values()].reverse().map((clause) => ({ clause, isReady: false }));
  for (let top = pending.pop(); top; top = pending.pop()) {
    if (top.isReady) sorted.push(top.clause);
    if (entered.size === entered.add(top.clause).size) continue;
    pending.push({ clause: top.clause, isReady: true });
    for (const signal of new Set(signalsOf(top.clause.condition)))
      if (drivers.has(signal)) pending.push({ clause: drivers.get(signal)!, isReady: false });
  }
  return [...sorted, ...others];
}

class Recognizer {
  readonly clauses: Clause[] = [];
  readonly signals = new Map<Track, Variable>();
  end?: Track;
  locals = 0;
  private nodes = 0;

  constructor(private readonly dag: Dag) {}

  conjunct(node: Node): boolean {
    const { operands, bound } = this.dag.open(node);
    if (is(node, 'and')) return operands.every((operand) => this.conjunct(operand));
    if (node.template.operator !== UNBOUNDED) return this.add('atStart', node);
    if (!node.negated) {
      this.locals += bound.length;
      return bound.every((track) => orderOf(track) === 2) && this.conjunct(operands[0]);
    }
    const [step] = bound;
    if (bound.length > 1 || orderOf(step) !== 1 || !is(operands[0], 'and')) return false;
    const [guard, ...violation] = this.dag.open(operands[0]).operands;
    const { operator } = guard.template;
    if (operator.kind !== 'less' || operator.amount > 0) return false;
    const [own, end] = guard.negated ? guard.tracks.toReversed() : guard.tracks;
    if (own !== step || (this.end ??= end) !== end) return false;
    return this.add(guard.negated ? 'always' : 'beforeEnd', negate(this.dag.and(violation)), step);
  }

  private add(when: Clause['when'], node: Node, step?: Track): boolean {
    if (is(node, 'and') && node.template.operands.length > 0)
      return this.dag.open(node).operands.every((operand) => this.add(when, operand, step));
    const condition = this.proposition(node, step, when === 'beforeEnd');
    if (condition) this.clauses.push({ when, condition });
    return condition !== undefined;
  }

  private proposition(node: Node, step: Track | undefined, hasNext: boolean): Proposition | undefined {
    const { operator } = node.template;
    const signal = (): Variable =>
      memoized(this.signals, node.tracks.at(-1)!, () => variable(`signal ${this.signals.size}`, 2));
    let result: Proposition | undefined;
    if (++this.nodes > MOST_NODES) return undefined;
    if (operator.kind === 'contains' && step === undefined && operator.amount === 0) result = signal();
    else if (operator.kind === 'member' && node.tracks[0] === step && operator.amount <= Number(hasNext)) {
      result = operator.amount === 0 ? signal() : { kind: 'next', signal: signal() };
    } else if (operator.kind === 'and' || operator.kind === 'iff') {
      const parts = this.dag.open(node).operands.map((operand) => this.proposition(operand, step, hasNext));
      if (parts.every((part) => part !== undefined))
        result = operator.kind === 'and' ? and(parts) : iff(parts[0], parts[1]);
    }
    return result && node.negated ? not(result) : result;
  }
}

/** The rewriting that puts a stepwise atom for each large subformula of that template. */
export function recognizing(dag: Dag): (node: Node) => Node {
  const asAtom = (node: Node): Node | undefined => {
    const recognizer = new Recognizer(dag);
    if (!recognizer.conjunct(node) || recognizer.end === undefined || recognizer.locals < LEAST_LOCALS)
      return undefined;
    const visible = node.tracks.filter((track) => recognizer.signals.has(track));
    const observed = observe(
      new Steps(oriented(recognizer.clauses), dag.budget),
      visible.map((track) => recognizer.signals.get(track)!),
      false,
    );
    const trackOf = new Map(visible.map((track) => [recognizer.signals.get(track)!, track]));
    return dag.atom({ kind: 'stepwise', observed }, [
      recognizer.end,
      ...observed.signals.map((signal) => trackOf.get(signal)!),
    ]);
  };
  const rewrite: (node: Node) => Node = dag.onceByShape((node) => {
    const { operator } = node.template;
    const atom = operator === UNBOUNDED && node.template.bound.includes(2) ? asAtom(node) : undefined;
    if (atom || node.template.operands.length === 0) return atom ?? node;
    const { operands, bound } = dag.open(node);
    const rewritten = operands.map(rewrite);
    return rewritten.every((each, index) => keyOf(each) === keyOf(operands[index]))
      ? node
      : dag.apply(operator, rewritten, bound);
  });
  return rewrite;
}
