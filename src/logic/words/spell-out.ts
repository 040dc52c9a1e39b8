// What the special forms abbreviate.

import {
  and,
  atMost,
  call,
  equal,
  everywhere,
  exists,
  iff,
  implies,
  less,
  member,
  not,
  number,
  or,
  plus,
  variable,
} from '../build.js';
import type { Call, Clause, Formula, Position, Proposition, Stepwise, Variable } from '../syntax.js';

/** A proposition as a formula, given one for each signal now and at the next step. */
export function withAtoms(proposition: Proposition, atom: (signal: Variable, next: boolean) => Formula): Formula {
  switch (proposition.kind) {
    case 'variable':
      return atom(proposition, false);
    case 'next':
      return atom(proposition.signal, true);
    case 'not':
      return not(withAtoms(proposition.operand, atom));
    case 'iff':
      return iff(withAtoms(proposition.left, atom), withAtoms(proposition.right, atom));
    default:
      return (proposition.kind === 'and' ? and : or)(proposition.operands.map((operand) => withAtoms(operand, atom)));
  }
}

function at(proposition: Proposition, position: Position): Formula {
  return withAtoms(proposition, (signal, next) => member(plus(position, Number(next)), signal));
}

/** The position lies in a set that starts at the remainder, and whose members are the modulus apart up to there. */
export function spellOutResidue({ position, modulus, remainder }: Extract<Formula, { kind: 'residue' }>): Formula {
  const marks = variable('Marks', 2);
  const apart = (mark: Variable): Formula =>
    everywhere(
      (other) =>
        implies(
          and([less(mark, other), atMost(other, plus(mark, modulus))]),
          iff(member(other, marks), equal(other, plus(mark, modulus))),
        ),
      'u',
    );
  const regular = everywhere((mark) => implies(and([member(mark, marks), less(mark, position)]), apart(mark)));
  return exists(
    [marks],
    and([equal({ kind: 'min', set: marks }, number(remainder)), member(position, marks), regular]),
  );
}

function spellOutClause({ when, condition }: Clause, end: Variable): Formula {
  if (when === 'atStart') return at(condition, number(0));
  return everywhere((step) => implies((when === 'always' ? atMost : less)(step, end), at(condition, step)));
}

/** Figure 5: `ex2 Locals: (all1 t <= end: clause(t)) & ...`. */
export function spellOutStepwise({ end, locals, clauses }: Stepwise): Formula {
  return exists(locals, and(Array.from(clauses, (clause) => spellOutClause(clause, end))));
}

/** Section 3.2: `C(X, end) & all1 new_end > end: ex2 Y: C(Y, new_end) & all1 t <= end: X(t) <=> Y(t)`. */
export function spellOutEndless({ predicate, arguments: terms }: Call): Formula {
  const signals = terms.slice(0, -1) as Variable[];
  const end = terms.at(-1) as Variable;
  const longer = signals.map(({ name }) => variable(`${name}'`, 2));
  const agree = everywhere((step) =>
    implies(
      atMost(step, end),
      and(signals.map((signal, index) => iff(member(step, signal), member(step, longer[index])))),
    ),
  );
  const extensible = everywhere(
    (newEnd) => implies(less(end, newEnd), exists(longer, and([call(predicate, [...longer, newEnd]), agree]))),
    'new_end',
  );
  return and([call(predicate, terms), extensible]);
}
