// Indices, wires, ranges and loops, as families write them.

import { InputError } from '../../base/errors.js';
import { placeOfWord, type Place } from '../../base/source.js';
import type { Index, Loop, Wire } from '../../circuit/family.js';
import type { Directive } from './statements.js';

const LARGEST_CONSTANT = 100_000;

/** What the names in an index stand for. */
export interface IndexNames {
  readonly width?: string;
  readonly loop?: string;
}

export function readIndex(text: string, names: IndexNames, place: Place): Index {
  const [matched, name, offset] = /^([a-z_]\w*)?((?:[+-]|^)\d+)?$/i.exec(text) ?? [];
  const base = name === undefined ? 'zero' : name === names.loop ? 'loop' : name === names.width ? 'width' : undefined;
  if (matched && base && Math.abs(Number(offset ?? 0)) <= LARGEST_CONSTANT)
    return { base, offset: Number(offset ?? 0) };
  if (matched && base) throw new InputError(`a constant in an index may be at most ${LARGEST_CONSTANT}`, place);
  if (matched)
    throw new InputError(`\`${name}\` is neither the parameter nor the variable of a loop around this line`, place);
  const reason = /[*/%]/.test(text)
    ? 'it scales an index'
    : /[a-z_].*[+-][a-z_]|-[a-z_]/i.test(text)
      ? 'it adds or subtracts a variable'
      : 'it is not a name plus or minus a constant';
  const hint = 'a finite automaton can only relate bits that are a fixed distance apart';
  throw new InputError(`\`${text}\` is not regular: ${reason}`, place, hint);
}

/** A name with no index, one index, or two for a range. */
export function readReference(word: string, names: IndexNames, statement: Place): { name: string; indices: Index[] } {
  const [, name = word, inside] = /^(.+)\[([^[\]]*)\]$/.exec(word) ?? [];
  const place = placeOfWord(statement, word);
  if (/\[[^\]]*[a-z]/i.test(name) || (inside?.split(':').length ?? 0) > 2)
    throw new InputError(`\`${word}\` is not regular: a bus has one index`, place);
  return { name, indices: inside?.split(':').map((text) => readIndex(text, names, place)) ?? [] };
}

export function readWire(word: string, names: IndexNames, statement: Place): Wire {
  const { name, indices } = readReference(word, names, statement);
  if (indices.length > 1)
    throw new InputError(
      `\`${word}\` is a range, but one signal is needed here`,
      placeOfWord(statement, word),
      'use a `.for` loop',
    );
  return { name, index: indices[0] };
}

/** Counts down from the width to a constant, or from a greater constant to a lesser. */
export function loopBetween(from: Index, to: Index, step = 1): Loop {
  const descends = from.base === to.base ? from.offset > to.offset : from.base === 'width';
  return { from, to, step: descends ? -Math.abs(step) : step };
}

export function readLoop(statement: Directive, width: string): { variable: string; loop: Loop } {
  const [, variable, from, to, step] =
    /^([a-z_]\w*) from (.+) to (.+?)(?: step (-?[1-9]\d{0,4}))?$/i.exec(statement.words.join(' ')) ?? [];
  if (!variable || variable === width)
    throw new InputError('this is not a loop', statement, 'write `.for i from 0 to n-1`, perhaps with `step 4`');
  const [first, last] = [from, to].map((text) =>
    readIndex(text.replaceAll(' ', ''), { width }, placeOfWord(statement, text)),
  );
  return { variable, loop: loopBetween(first, last, Number(step ?? 1)) };
}

export function readParameter(statement: Directive): { parameter: string; least: number; step: number } {
  const [, parameter, least, step] =
    /^([a-z_]\w*)(?: from (\d{1,5}))?(?: step ([1-9]\d{0,4}))?$/i.exec(statement.words.join(' ')) ?? [];
  if (!parameter)
    throw new InputError(
      'this is not a parameter',
      statement,
      'write `.parameter n`, perhaps with `from 4` and `step 4`',
    );
  return { parameter, least: Number(least ?? 1), step: Number(step ?? 1) };
}
