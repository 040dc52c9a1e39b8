// The library as Node.js gets it: the same functions, with threads and Yosys at their disposal.

import { fileURLToPath } from 'node:url';
import * as library from '../index.js';
import { cancellable } from './cancel.js';
import { useThisMachine } from './machine.js';

useThisMachine(fileURLToPath(new URL('../../bin', import.meta.url)));

export * from '../index.js';
export const abstract = cancellable(library, 'abstract');
export const automaton = cancellable(library, 'automaton');
export const check = cancellable(library, 'check');
export const compile = cancellable(library, 'compile');
export const equiv = cancellable(library, 'equiv');
export const expand = cancellable(library, 'expand');
export const measure = cancellable(library, 'measure');
export const reach = cancellable(library, 'reach');
export const refines = cancellable(library, 'refines');
export const simulate = cancellable(library, 'simulate');
export const solve = cancellable(library, 'solve');
