// The library: one function for each command, with text in and plain data out.

export { abstract } from './api/abstract.js';
export { automaton, type AutomatonOptions } from './api/automaton.js';
export { check, type CheckOptions } from './api/check.js';
export { equiv, refines, type CompareOptions } from './api/compare.js';
export { compile } from './api/compile.js';
export { expand } from './api/expand.js';
export { measure, type MeasureOptions } from './api/measure.js';
export type { Property } from './api/check.js';
export type { DesignInput, Input, Options } from './workflow/options.js';
export { reach } from './api/reach.js';
export { simulate, type SimulateOptions } from './api/simulate.js';
export { solve, type SolveOptions } from './api/solve.js';
export type { Progress } from './base/budget.js';
export { InputError, LimitError } from './base/errors.js';
export type * from './report/results.js';
