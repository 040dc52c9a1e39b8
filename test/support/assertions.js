// Random assertions over the inputs `a`, `b` and `r`, and their meaning by IEEE 1800, annex F.
//
// A word is an array of letters. `TOP` meets every Boolean and `BOTTOM` none. A sequence's `ends(word, from)` gives each
// `to` for which the letters from `from` up to but not including `to` match it tightly.

import { range } from './random.js';

export const [TOP, BOTTOM] = ['top', 'bottom'];
const union = (lists) => [...new Set(lists.flat())];
const dual = (word) => word.map((letter) => (letter === TOP ? BOTTOM : letter === BOTTOM ? TOP : letter));

/** A Boolean's `at` gives 0, 1 or undefined, which is `x`. */
function randomBoolean(random, depth) {
  if (depth === 0) {
    const name = random.pick(['a', 'b']);
    return { text: name, at: (word, step) => word[step]?.[name] };
  }
  const [one, other] = [randomBoolean(random, depth - 1), randomBoolean(random, random.below(depth))];
  const now = (text, value) => ({ text, at: (word, step) => value(one.at(word, step), other.at(word, step)) });
  const back = (text, steps, value) => ({
    text,
    at: (word, step) => value(one.at(word, step), one.at(word, Math.max(step - steps, -1))),
  });
  return random.pick([
    now(`!(${one.text})`, (x) => (x === undefined ? x : 1 - x)),
    now(`(${one.text} && ${other.text})`, (x, y) => (x === 0 || y === 0 ? 0 : x && y)),
    now(`(${one.text} || ${other.text})`, (x, y) => (x === 1 || y === 1 ? 1 : x === 0 ? y : x)),
    now(`$onehot({${one.text}, ${other.text}})`, (x, y) => Number((x === 1) !== (y === 1))),
    back(`$past(${one.text})`, 1, (_, old) => old),
    back(`$past(${one.text}, 2)`, 2, (_, old) => old),
    back(`$rose(${one.text})`, 1, (x, old) => Number(x === 1 && old !== 1)),
    back(`$fell(${one.text})`, 1, (x, old) => Number(x === 0 && old !== 0)),
    back(`$stable(${one.text})`, 1, (x, old) => Number(x === old)),
    back(`$changed(${one.text})`, 1, (x, old) => Number(x !== old)),
  ]);
}

const letter = (isMet) => (word, from) =>
  from < word.length && word[from] !== BOTTOM && (word[from] === TOP || isMet(word, from)) ? [from + 1] : [];
const ONE = letter(() => true);
const concatenation = (first, second) => (word, from) => union(first(word, from).map((to) => second(word, to)));
const fusion = (first, second) => (word, from) =>
  union(first(word, from).map((to) => (to > from ? second(word, to - 1).filter((end) => end >= to) : [])));
const or = (one, other) => (word, from) => union([one(word, from), other(word, from)]);
const intersect = (one, other) => (word, from) => {
  const ends = other(word, from);
  return one(word, from).filter((to) => ends.includes(to));
};
const repetition = (body, least, most) => (word, from) => {
  const found = new Set();
  for (let count = 0, ends = [from]; count <= most && ends.length > 0; count++) {
    if (count >= least) ends = ends.filter((to) => !found.has(to) && found.add(to));
    ends = union(ends.map((to) => body(word, to)));
  }
  return [...found];
};
const ANY = repetition(ONE, 0, Infinity);

function randomRange(random, isBounded) {
  const least = random.below(3);
  const most = random.pick([least, least + 1, least + 2, isBounded ? least : Infinity]);
  return { least, most, text: `${least}:${most === Infinity ? '$' : most}` };
}

function randomStep(random) {
  const { text, at } = randomBoolean(random, random.pick([0, 0, 0, 1, 1, 2]));
  const is = (value) => letter((word, step) => at(word, step) === value);
  return { text, ends: is(1), misses: is(0) };
}

function randomSequence(random, depth, isBounded) {
  const step = randomStep(random);
  if (depth === 0) return step;
  const [left, right] = [depth - 1, random.below(depth)].map((each) => randomSequence(random, each, isBounded));
  const [one, other] = [left.ends, right.ends];
  const { least, most, text: span } = randomRange(random, isBounded);
  const apart = concatenation(one, concatenation(repetition(ONE, Math.max(least - 1, 0), most - 1), other));
  const delayed = least > 0 ? apart : or(fusion(one, other), apart);
  const misses = repetition(step.misses, 0, Infinity);
  const hits = repetition(concatenation(misses, step.ends), least, most);
  const binary = (operator, ends) => [`${left.text} ${operator} ${right.text}`, ends];
  const [text, ends] = random.pick([
    ...range(4).map(() => binary(least === most ? `##${least}` : `##[${span}]`, delayed)),
    ...range(2).map(() => [`${left.text} [*${least === most ? least : span}]`, repetition(one, least, most)]),
    [`##[${span}] ${left.text}`, concatenation(repetition(ONE, least, most), one)],
    binary('or', or(one, other)),
    binary('and', or(intersect(concatenation(one, ANY), other), intersect(one, concatenation(other, ANY)))),
    binary('intersect', intersect(one, other)),
    binary('within', intersect(concatenation(ANY, concatenation(one, ANY)), other)),
    [`${step.text} throughout ${left.text}`, intersect(repetition(step.ends, 0, Infinity), one)],
    ...(isBounded
      ? []
      : [
          [`${step.text} [->${span}]`, hits],
          [`${step.text} [=${span}]`, concatenation(hits, misses)],
        ]),
  ]);
  return { text: `(${text})`, ends };
}

const tops = (count) => range(count).map(() => TOP);

/** One that the standard allows as a property, and that can match in a few steps. */
function properSequence(random, isBounded) {
  for (;;) {
    const sequence = randomSequence(random, random.below(3), isBounded);
    const ends = sequence.ends(tops(6), 0);
    if (ends.length > 0 && !ends.includes(0)) return sequence;
  }
}

/** Enough letters to stand for endlessly many, for sequences as small as these. */
export const ENDLESS = 16;
/** Of a run that is cut off, only attempts that have room to end are judged. */
const lastStart = (word) => word.length - (typeof word.at(-1) === 'object' ? ENDLESS : 0);

/**
 * `holds(word, from)` is for a word whose last `ENDLESS` letters go on for ever, and `isEngaged` says that the attempt is
 * not vacuous. A bare sequence is strong in a cover.
 */
export function randomProperty(random, depth, isCover) {
  const kind = random.pick(
    depth === 0 ? ['bare', 'bare', 'bare', 'strong', 'eventually', 'not'] : ['|->', '|=>', '|->', '|=>', 'and'],
  );
  if (kind === 'and') {
    const both = [0, 1].map(() => randomProperty(random, 1, isCover));
    return {
      text: `(${both[0].text} and ${both[1].text})`,
      holds: (word, from) => both.every(({ holds }) => holds(word, from)),
      isEngaged: (word, from) => both.some(({ isEngaged }) => isEngaged(word, from)),
    };
  }
  if (depth > 0) {
    const { text, ends } = randomSequence(random, random.below(3), false);
    const consequent = randomProperty(random, depth - 1, isCover);
    const antecedent = kind === '|->' ? ends : concatenation(ends, ONE);
    const starts = (word, from) => antecedent(word, from).filter((to) => to > from && to <= lastStart(word));
    return {
      text: `(${text} ${kind} ${consequent.text})`,
      holds: (word, from) => starts(dual(word), from).every((to) => consequent.holds(word, to - 1)),
      isEngaged: (word, from) => starts(word, from).some((to) => consequent.isEngaged(word, to - 1)),
    };
  }
  const { text, ends } = properSequence(random, kind === 'eventually' || kind === 'not');
  const strong = (word, from) => ends(word, from).length > 0;
  // Each prefix must be completed by letters that meet everything, and the longest one decides that.
  const weak = (word, from) => strong(word.at(-1) === BOTTOM ? word : [...word, ...tops(ENDLESS)], from);
  const [written, holds] = {
    bare: [text, isCover ? strong : weak],
    strong: [`strong(${text})`, strong],
    eventually: [`(s_eventually ${text})`, (word, from) => concatenation(ANY, ends)(word, from).length > 0],
    not: [`(not ${text})`, (word, from) => !strong(dual(word), from)],
  }[kind];
  return { text: written, holds, isEngaged: () => true };
}
