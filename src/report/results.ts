// What the library returns, and what `--json` prints.

import type { Figures } from '../base/figures.js';

export type Verdict = 'holds' | 'fails' | 'unknown';

/** A table that allows no output for these values of its inputs. */
export interface BlockingTable {
  readonly file: string;
  readonly line: number;
  readonly inputs: Readonly<Record<string, string>>;
  readonly outputs: readonly string[];
}

/** A run of a design. */
export interface Trace {
  readonly length: number;
  /** Every input and output, and each signal that the question names: one value a step, spelled as in the design. */
  readonly signals: Readonly<Record<string, readonly string[]>>;
  /** Signals named `a[0]`, `a[1]` and so on, together, in decimal. */
  readonly buses?: Readonly<Record<string, readonly string[]>>;
  /** The buses that are declared like `[0:3]`, so that their lowest index is the most significant. */
  readonly ascending?: readonly string[];
  /** For an infinite run: the step that follows the last. */
  readonly loop?: number;
  /** Present if the property fails for a reason that one run cannot show in full. */
  readonly branching?: true;
  /** The premise of the invariance rule that fails. A `step` is from a state that no run need reach. */
  readonly premise?: 'start' | 'step';
  /** The last state has no successor. Without a table, it is the assumptions that cannot be met there. */
  readonly deadlock?: { readonly table?: BlockingTable };
  /** Which member of a family this is a run of. */
  readonly width?: number;
  /** For a system of processes: their numbers. A signal `a[2]` belongs to process 2, and `transition` leads to the next state. */
  readonly processes?: readonly number[];
  /** For a system over a tree: the node of each process. */
  readonly nodes?: readonly TreeNode[];
  /** For inductive functions, whose positions are the steps: their values on the whole word. */
  readonly functions?: Readonly<Record<string, string>>;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** Present, and false, if a limit was met before shorter traces had been ruled out, and for a lasso from `sat`. */
  readonly shortest?: false;
  /** For some inputs, steps at which they do not matter: with any values at all of these, the trace still fails. */
  readonly irrelevant?: Readonly<Record<string, readonly number[]>>;
  /** Of two designs, the one that has this trace. */
  readonly only?: 'first' | 'second';
  /** The outputs that the other design shows differently at the last step, and their values there. */
  readonly other?: Readonly<Record<string, string>>;
  /** The signals that the property or the question names. */
  readonly named?: readonly string[];
  /** The earliest step at which a register stops agreeing with its namesake in the other design. */
  readonly divergence?: {
    readonly step: number;
    readonly first: { readonly name: string; readonly value: string };
    readonly second: { readonly name: string; readonly value: string };
  };
}

export interface Result {
  /** The engine that decided, or the one that was asked for if none did. */
  readonly engine: string;
  readonly seconds: number;
  readonly warnings: readonly string[];
  readonly statistics?: Figures;
  /** Why the answer is `unknown`. */
  readonly reason?: string;
}

export interface Finding {
  readonly verdict: Verdict;
  readonly counterexample: Trace | null;
  readonly reason?: string;
  /** With `unknown`: no counterexample has this many steps or fewer. */
  readonly depth?: number;
  /** With `unknown` for two designs: the outputs that are proved to agree. */
  readonly proved?: readonly string[];
  /** With `unknown` for families: a step that goes wrong, from a state that no run is known to reach. */
  readonly step?: Trace;
  /** With `unknown` for families: the last width that was decided. Nothing fails up to there. */
  readonly checked?: number;
  /** With `holds` for a system of any size: the further conjuncts of the inductive invariant, in words. */
  readonly invariant?: readonly string[];
}

/** The widths that a question about families covers: the least, and the distance from one to the next. */
export interface Widths {
  readonly from: number;
  readonly step: number;
  /** The greatest, if the system has one. */
  readonly to?: number;
}

/** What a comparison was about. */
export interface ComparisonScope {
  readonly tops: readonly [string, string];
  /** Each bit of a bus counts, but for families, in which each bus is one. */
  readonly outputs: number;
  /** The partners whose names differ: the first design's port, then the second's. */
  readonly paired?: readonly (readonly [string, string])[];
  /** The outputs that were not compared, and the ignored inputs that have no partner. */
  readonly ignored?: readonly string[];
}

export interface Comparison extends Finding, Result {
  /** Absent only if the verdict is `unknown`. */
  readonly scope?: ComparisonScope;
  readonly widths?: Widths;
}

export interface PropertyResult extends Finding {
  readonly text: string;
  /** For an assertion: its label, or its file and line. */
  readonly label?: string;
}

export interface CoverResult {
  /** Its label, or its file and line. */
  readonly text: string;
  readonly verdict: 'reached' | 'unreachable' | 'unknown';
  readonly trace: Trace | null;
  readonly reason?: string;
}

/** What a check was about. */
export interface CheckScope {
  /** The one design, or none for a file of inductive functions. */
  readonly tops: readonly string[];
  /** How many properties the design itself states, of those that were checked. */
  readonly assertions: number;
  /** How many others were given. */
  readonly properties: number;
  /** How many assumptions or constraints of the design's they were checked under. */
  readonly assumptions: number;
  /** It is a system of processes, and `widths` counts those. */
  readonly system?: true;
}

export interface CheckResult extends Result {
  readonly verdict: Verdict;
  readonly properties: readonly PropertyResult[];
  /** They do not change the verdict. */
  readonly covers?: readonly CoverResult[];
  /** Absent only if the verdict is `unknown`. */
  readonly scope?: CheckScope;
  readonly widths?: Widths;
}

export interface Simulation extends Result {
  /** `holds` if there is such a run, and `fails` if there is none. */
  readonly verdict: Verdict;
  readonly trace: Trace | null;
}

export interface ReachResult extends Result {
  /** In decimal, as it can pass 2^53. */
  readonly states: string;
  readonly depth: number;
}

export interface Measure {
  /** Such as `least delay`. */
  readonly name: string;
  /** A number in decimal, a value's name, `unbounded`, or at a limit `unknown`. Null if there is nothing to measure. */
  readonly value: string | null;
  readonly witness: Trace | null;
  /** The step of the witness at which the measured part begins. */
  readonly since?: number;
  readonly reason?: string;
}

export interface Measurement extends Result {
  readonly measures: readonly Measure[];
  /** Present if a limit was met. */
  readonly verdict?: 'unknown';
}

/** Values for the free variables of a formula. */
export interface Assignment {
  readonly length: number;
  /** In a tree, a number is an index into `nodes`. */
  readonly values: Readonly<Record<string, boolean | number | readonly number[]>>;
  /** In tree mode: the `length` nodes of the example, each before its children. */
  readonly nodes?: readonly TreeNode[];
  /** With recursive types: each variable's value in their names. */
  readonly terms?: Readonly<Record<string, string>>;
}

export interface TreeNode {
  /** As a program would write it, such as `root.01`. */
  readonly name: string;
  /** Indices of its children, if the example has them. */
  readonly left: number | null;
  readonly right: number | null;
}

export interface Decision {
  readonly verdict: 'valid' | 'unsatisfiable' | 'satisfiable' | 'unknown';
  readonly counterexample: Assignment | null;
  readonly example: Assignment | null;
}

export interface Solution extends Decision, Result {
  /** The answer for each `verify`, if the program has any. */
  readonly verifications?: readonly (Decision & { readonly title: string })[];
  /** With the option `picture`, if there is a tree to draw. */
  readonly picture?: string;
}

export interface Compilation extends Result {
  /** A program in MONA's language. */
  readonly program: string;
}

export interface Expansion extends Result {
  readonly text: string;
}

export interface AbstractionResult extends Result {
  /** How many of its states are reachable. */
  readonly states: number;
  /** A design in BLIF-MV. */
  readonly text: string;
}

export interface AutomatonResult extends Result {
  readonly states: number;
  /** The automaton in the format that was asked for. */
  readonly text: string;
}
