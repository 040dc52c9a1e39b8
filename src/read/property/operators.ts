// Signals and values may be spelled like temporal operators, so a name is one only where its neighbours say so.

import type { CharStream, Token, WritableToken } from 'antlr4ts';
import { PropertyLexer } from './generated/PropertyLexer.js';
import { PropertyParser } from './generated/PropertyParser.js';

const { NAME, QUOTED, MACRO, RANGE, BOUNDS, NEXT, DEFINE, PREFIX, INFIX } = PropertyParser;

const isInfix = ({ type, text }: Token): boolean => type === NAME && /^[UR](\[\d+\])?$/.test(text!);
const beginsOperand = ({ type, text }: Token): boolean =>
  [NAME, QUOTED, MACRO, BOUNDS, NEXT].includes(type) || /^[(!~]$/.test(text!);
const endsOperand = ({ type, text }: Token): boolean =>
  [NAME, QUOTED, MACRO, RANGE].includes(type) || /^[)}]$/.test(text!);

export function lexerFor(isSignal: (name: string) => boolean): new (input: CharStream) => PropertyLexer {
  return class extends PropertyLexer {
    private readonly behind: Token[] = [];
    private readonly ahead: Token[] = [];

    override nextToken(): Token {
      while (this.ahead.length < 3) this.ahead.push(super.nextToken());
      const token = this.ahead.shift()!;
      const [previous, earlier] = this.behind;
      const [next, later] = this.ahead;
      const isName = previous && (previous.type === DEFINE || /^([=!<>]?=|[<>{,])$/.test(previous.text!));
      if (token.type === NAME && !isName && beginsOperand(next)) {
        const followsOperand = previous && endsOperand(previous) && earlier?.type !== DEFINE;
        // A `\define` has no end mark, so a signal at the end of a line may be its last word.
        const isOperand = isSignal(token.text!) && (next.line > token.line || (isInfix(next) && beginsOperand(later)));
        if (followsOperand && isInfix(token)) (token as WritableToken).type = INFIX;
        else if (/^[AEGFX]+(\[\d+\])?$/.test(token.text!) && !isOperand) (token as WritableToken).type = PREFIX;
      }
      this.behind.splice(0, 2, token, previous);
      return token;
    }
  };
}
