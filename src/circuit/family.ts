// A design that stands for one circuit at each width.

import type { Place } from '../base/source.js';
import type { Domain, Model } from './model.js';

/** `offset` alone, or added to the width or to the loop's variable. */
export interface Index {
  readonly base: 'zero' | 'width' | 'loop';
  readonly offset: number;
}

/** A scalar, or one position of a bus. */
export interface Wire {
  readonly name: string;
  readonly index?: Index;
}

/** The numbers from `from` toward `to`, both included. The step may be negative. */
export interface Loop {
  readonly from: Index;
  readonly to: Index;
  readonly step: number;
}

/** A scalar, or some positions of a bus. */
export interface Port {
  readonly name: string;
  readonly range?: Loop;
}

/** Components that are repeated together, or that stand outside any loop. Signal `s` of the model is `wires[s]`. */
export interface Block {
  readonly loop?: Loop;
  readonly model: Model;
  readonly wires: readonly Wire[];
}

export interface Family {
  readonly name: string;
  readonly place: Place;
  /** The name of the width, its least value, and the distance between its values. */
  readonly parameter: string;
  readonly least: number;
  readonly step: number;
  /** Its greatest value, if the family is only a part of a design's. */
  readonly most?: number;
  /** Its reader has seen to it that every member is a circuit. */
  readonly isChecked?: boolean;
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
  /** Without instances: cells and inner families have been put in their places. */
  readonly blocks: readonly Block[];
  readonly types: ReadonlyMap<string, { readonly isBus: boolean; readonly domain: Domain }>;
  /** The families inside, each used at this one's width plus `offset`. */
  readonly parts: readonly { readonly family: Family; readonly offset: number; readonly place: Place }[];
}

export function hasWidth(
  { least, most = Infinity, step }: Pick<Family, 'least' | 'most' | 'step'>,
  width: number,
): boolean {
  return width >= least && width <= most && (width - least) % step === 0;
}

/** The widths that some families all have. There must be some. */
export function sharedWidths(families: readonly Pick<Family, 'least' | 'step'>[]): { from: number; step: number } {
  const next = (start: number): number => {
    let width = start;
    while (!families.every((family) => hasWidth(family, width))) width++;
    return width;
  };
  const from = next(0);
  return { from, step: next(from + 1) - from };
}

export function describeWidths({ least, step }: Family): string {
  return `${least}, ${least + step}, ${least + 2 * step} and so on`;
}

/** A number at least as large as any constant in the family's indices and bounds. */
export function largestOffset({ blocks, inputs, outputs }: Family): number {
  const loops = [...blocks.map(({ loop }) => loop), ...[...inputs, ...outputs].map(({ range }) => range)];
  const indices = [
    ...loops.flatMap((loop) => [loop?.from, loop?.to]),
    ...blocks.flatMap(({ wires }) => wires.map(({ index }) => index)),
  ];
  return indices.reduce((largest, index) => Math.max(largest, Math.abs(index?.offset ?? 0)), 0);
}

export function valueAt({ base, offset }: Index, width: number, turn = 0): number {
  return offset + (base === 'width' ? width : base === 'loop' ? turn : 0);
}

export function* turnsOf({ from, to, step }: Loop, width: number): Generator<number> {
  for (let turn = valueAt(from, width); (valueAt(to, width) - turn) * step >= 0; turn += step) yield turn;
}

/** What a position of a bus is called in a member. */
export function bitName(name: string, position?: number): string {
  return position === undefined ? name : `${name}[${position}]`;
}
