import type { Limits, Supervision } from '../base/budget.js';
import type { Technique } from '../base/techniques.js';
import type { Reading } from '../circuit/netlist.js';
import type { PredicateStore } from './store.js';

/** A file's contents, with the name that messages give it and that hints at its format; or just its text. */
export type Input = string | { readonly name: string; readonly text: string | Uint8Array };

/** Verilog files in no particular order. */
export interface Folder {
  readonly name: string;
  readonly files: readonly Input[];
}

/** One file; or for Verilog also a `.f` list, a folder, or several of these in the order in which they are read. */
export type DesignInput = Input | Folder | readonly (Input | Folder)[];

export const ENGINES = ['auto', 'automata', 'bdd', 'sat'] as const;

/** The cell libraries that come with Yosys. */
export const FPGA_LIBRARIES = ['ice40', 'ecp5', 'xilinx'] as const;

export interface Options extends Limits, Supervision, Reading {
  /** The model or module to take as the design. */
  readonly top?: string;
  /** In a comparison, that of the second design, if it has another name. */
  readonly secondTop?: string;
  /** Where else `load` is asked for a file that Verilog includes. */
  readonly includeFolders?: readonly string[];
  /** Verilog macros, with their texts. */
  readonly defines?: Readonly<Record<string, string | number>>;
  /** Values for the parameters of each top module that has them: numbers, sized literals or strings. */
  readonly parameters?: Readonly<Record<string, string | number | bigint>>;
  /** Cell definitions in Liberty, genlib or Verilog; or the names `ice40`, `ecp5` and `xilinx`. */
  readonly cells?: readonly Input[];
  /** Modules whose instances are cut out: their inputs become outputs of the design, and their outputs inputs. */
  readonly blackBoxes?: readonly string[];
  /** A Yosys program to read Verilog with, in place of the bundled one. */
  readonly yosys?: string;
  /** A condition on the inputs for the first `resetSteps` steps (default 1), in which nothing is compared or checked. */
  readonly reset?: string;
  readonly resetSteps?: number;
  /** Only runs on which these conditions always hold count. */
  readonly assume?: readonly string[];
  /** Receives, while a comparison is still open, what is known and what else could be asked. */
  readonly advise?: (text: string) => void;
  /** Makes a Verilog design a family, in which this parameter of the top module takes every value. */
  readonly forAll?: string;
  /** In a comparison, that of the second design, if it has another name. */
  readonly secondForAll?: string;
  /** The parameter's least value. The default is the least from which the designs are well formed. */
  readonly least?: number;
  /** The parameter takes only multiples of this. */
  readonly multipleOf?: number;
  /** With `forAll`, trusts Elgot's own reader, and does not confirm the answer with Yosys. */
  readonly oneReader?: boolean;
  /** Takes a family as its member of this width. */
  readonly width?: number;
  /** Techniques to switch off. No answer depends on them. */
  readonly without?: readonly Technique[];
  /** Adds `statistics` to the result. */
  readonly stats?: boolean;
  readonly engine?: (typeof ENGINES)[number];
  /** Finds a file that the file named `from` includes, or throws. Without this, nothing can be included. */
  readonly load?: (path: string, from: string) => Input;
  /** Writes a file that a formula exports, or throws. Without this, nothing is written. */
  readonly save?: (path: string, text: string) => void;
  readonly library?: PredicateStore;
  /** Receives the whole question, before it is decided, as a program that MONA finds valid exactly if it holds. */
  readonly emitMona?: (program: string) => void;
  /** For a system of any size: statements about one state that may help. Each is proved before it is used. */
  readonly lemmas?: readonly string[];
  /** Receives, for a system of any size that holds, a program that MONA finds valid exactly if its invariant proves that. */
  readonly certificate?: (program: string) => void;
  /** Receives every signal of the designs behind the result's traces, as a value change dump. */
  readonly vcd?: (text: string) => void;
}
