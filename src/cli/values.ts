// Parsers for the values of options.

import { InvalidArgumentError } from 'commander';

export function positive(value: string): number {
  if (!(Number(value) > 0)) throw new InvalidArgumentError('It must be a positive number.');
  return Number(value);
}

export function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(value);
}

export function appended(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function assignment(text: string): string {
  if (!/^[^=]+=./.test(text))
    throw new InvalidArgumentError('It must have a name on the left of `=`, and something on the right.');
  return text;
}
