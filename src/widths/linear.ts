// Widths and indices while the parameter is a symbol.

/** `constant + width * m + turn * j + position * p`. */
export interface Linear {
  readonly constant: number;
  /** Of the symbol. The parameter is that times the distance between its values. */
  readonly width: number;
  /** Of the variable of the loop that is being read. */
  readonly turn: number;
  /** Of the variable that runs along a vector. */
  readonly position: number;
}

export type Runner = 'turn' | 'position';

export function fixed(constant: number): Linear {
  return { constant, width: 0, turn: 0, position: 0 };
}

export const NOUGHT = fixed(0);
export const UNIT = fixed(1);
export const WIDTH: Linear = { ...NOUGHT, width: 1 };
export const TURN: Linear = { ...NOUGHT, turn: 1 };
export const POSITION: Linear = { ...NOUGHT, position: 1 };

/** `left + factor * right`. */
export function plus(left: Linear, right: Linear | number, factor = 1): Linear {
  const { constant, width, turn, position } = left;
  if (typeof right === 'number') return { constant: constant + factor * right, width, turn, position };
  return {
    constant: constant + factor * right.constant,
    width: width + factor * right.width,
    turn: turn + factor * right.turn,
    position: position + factor * right.position,
  };
}

export function minus(left: Linear, right: Linear | number): Linear {
  return plus(left, right, -1);
}

export function times(linear: Linear, factor: number): Linear {
  return plus(NOUGHT, linear, factor);
}

/** Rounded down. Nothing unless the divisor divides every coefficient. */
export function divided({ constant, width, turn, position }: Linear, divisor: number): Linear | undefined {
  if ([width, turn, position].some((coefficient) => coefficient % divisor !== 0)) return undefined;
  return {
    constant: Math.floor(constant / divisor),
    width: width / divisor,
    turn: turn / divisor,
    position: position / divisor,
  };
}

export function remainder(constant: number, divisor: number): number {
  return ((constant % divisor) + divisor) % divisor;
}

export function isFixed({ width, turn, position }: Linear): boolean {
  return width === 0 && turn === 0 && position === 0;
}

export function isSame(left: Linear, right: Linear): boolean {
  return (
    left.constant === right.constant &&
    left.width === right.width &&
    left.turn === right.turn &&
    left.position === right.position
  );
}

export function substituted(linear: Linear, runner: Runner, value: Linear): Linear {
  return plus({ ...linear, [runner]: 0 }, value, linear[runner]);
}

export function keyOf({ constant, width, turn, position }: Linear): string {
  return `${constant} ${width} ${turn} ${position}`;
}
