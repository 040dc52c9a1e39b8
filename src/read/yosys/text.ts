// The one file that Yosys gets, and the way back from its positions to the user's.

import { memoized } from '../../base/collections.js';
import type { Token } from '../verilog/tokens.js';

export const FILE_NAME = 'design.sv';
/** A file and a line, as Yosys names them. */
export const POSITION = /design\.sv:\d+/;

/** Names in Verilog, but words of SystemVerilog. */
const RESERVED = new Set(
  `always_comb always_ff always_latch bind bit break byte checker const continue do endchecker endinterface endpackage enum
  eventually final import int interface logic longint modport package packed priority rand return s_eventually shortint
  string struct type typedef union unique unique0 var void`.split(/\s+/),
);

export class YosysText {
  readonly text: string;
  /** The first token of each line, and each token's column. */
  private readonly lineStarts: number[] = [];
  private readonly columns: number[] = [];
  /** Each instance of a module asks for the same positions. */
  private readonly spans = new Map<string | undefined, [number, number] | undefined>();

  /** With `isPlainVerilog`, files that are not named `.sv` may use SystemVerilog's words as names. */
  constructor(
    private readonly tokens: readonly Token[],
    isPlainVerilog: boolean,
  ) {
    const lines: string[] = [];
    let [line, previous] = ['', ';'];
    tokens.forEach((token, index) => {
      const isName = isPlainVerilog && RESERVED.has(token.text) && !/\.svh?$/i.test(token.source.name);
      const text = isName ? `\\${token.text}` : token.text;
      // A statement a line, as Yosys's messages name only the line.
      const skipped = token.source === tokens[index - 1]?.source && token.offset - tokens[index - 1].offset;
      const breaks =
        skipped === false || (skipped > 0 && token.source.text.substr(token.offset - skipped, skipped).includes('\n'));
      if (previous === ';' || previous[0] === '`' || text[0] === '`' || breaks) {
        if (index > 0) lines.push(line);
        line = '';
        this.lineStarts.push(index);
      }
      if (token.isSpaced || isName || previous[0] === '\\') line += ' ';
      if (token.attributes) line += `(* ${token.attributes} *) `;
      this.columns.push(line.length + 1);
      line += previous = text;
      if (text[0] === '\\') line += ' ';
    });
    // Without this first line, which Yosys does not count, its positions are one line off.
    this.text = [`\`file_push "${FILE_NAME}"`, ...lines, line, ''].join('\n');
  }

  /** The last token that starts at or before a position. */
  indexAt(line: number, column = 0): number {
    let index = this.lineStarts[Math.min(line, this.lineStarts.length) - 1];
    while (index + 1 < (this.lineStarts[line] ?? this.tokens.length) && this.columns[index + 1] <= column) index++;
    return index;
  }

  /** The tokens that a text such as `design.sv:3.5-4.9` or `design.sv:3` names. Yosys's own code is at line 0. */
  spanOf(position: string | undefined): [number, number] | undefined {
    return memoized(this.spans, position, () => this.findSpan(position));
  }

  private findSpan(position: string | undefined): [number, number] | undefined {
    const [, line, column, endLine = line, endColumn] =
      /design\.sv:(\d+)(?:\.(\d+)-(\d+)\.(\d+))?/.exec(position ?? '') ?? [];
    if (!Number(line)) return undefined;
    return [this.indexAt(Number(line), Number(column ?? 0)), this.indexAt(Number(endLine), Number(endColumn ?? 0) - 1)];
  }

  firstAt(position: string | undefined): Token | undefined {
    return this.tokens[this.spanOf(position)?.[0] ?? -1];
  }

  tokensAt(position: string | undefined): readonly Token[] {
    const [from, to] = this.spanOf(position) ?? [0, -1];
    return this.tokens.slice(from, to + 1);
  }
}
