// @ts-nocheck
// Generated from Inductive.g4 by ANTLR 4.9.0-SNAPSHOT


import { ATN } from "antlr4ts/atn/ATN.js";
import { ATNDeserializer } from "antlr4ts/atn/ATNDeserializer.js";
import { FailedPredicateException } from "antlr4ts/FailedPredicateException.js";
import { NotNull } from "antlr4ts/Decorators.js";
import { NoViableAltException } from "antlr4ts/NoViableAltException.js";
import { Override } from "antlr4ts/Decorators.js";
import { Parser } from "antlr4ts/Parser.js";
import { ParserRuleContext } from "antlr4ts/ParserRuleContext.js";
import { ParserATNSimulator } from "antlr4ts/atn/ParserATNSimulator.js";
import { ParseTreeListener } from "antlr4ts/tree/ParseTreeListener.js";
import { ParseTreeVisitor } from "antlr4ts/tree/ParseTreeVisitor.js";
import { RecognitionException } from "antlr4ts/RecognitionException.js";
import { RuleContext } from "antlr4ts/RuleContext.js";
//import { RuleVersion } from "antlr4ts/RuleVersion.js";
import { TerminalNode } from "antlr4ts/tree/TerminalNode.js";
import { Token } from "antlr4ts/Token.js";
import { TokenStream } from "antlr4ts/TokenStream.js";
import { Vocabulary } from "antlr4ts/Vocabulary.js";
import { VocabularyImpl } from "antlr4ts/VocabularyImpl.js";

import * as Utils from "antlr4ts/misc/Utils.js";


export class InductiveParser extends Parser {
	public static readonly T__0 = 1;
	public static readonly T__1 = 2;
	public static readonly T__2 = 3;
	public static readonly T__3 = 4;
	public static readonly T__4 = 5;
	public static readonly T__5 = 6;
	public static readonly T__6 = 7;
	public static readonly T__7 = 8;
	public static readonly T__8 = 9;
	public static readonly T__9 = 10;
	public static readonly T__10 = 11;
	public static readonly T__11 = 12;
	public static readonly T__12 = 13;
	public static readonly T__13 = 14;
	public static readonly T__14 = 15;
	public static readonly T__15 = 16;
	public static readonly T__16 = 17;
	public static readonly T__17 = 18;
	public static readonly T__18 = 19;
	public static readonly T__19 = 20;
	public static readonly T__20 = 21;
	public static readonly T__21 = 22;
	public static readonly T__22 = 23;
	public static readonly T__23 = 24;
	public static readonly NAME = 25;
	public static readonly IGNORED = 26;
	public static readonly STRAY = 27;
	public static readonly RULE_file = 0;
	public static readonly RULE_statement = 1;
	public static readonly RULE_expression = 2;
	// tslint:disable:no-trailing-whitespace
	public static readonly ruleNames: string[] = [
		"file", "statement", "expression",
	];

	private static readonly _LITERAL_NAMES: Array<string | undefined> = [
		undefined, "'inputs'", "','", "';'", "'linear'", "'first'", "':'", "'next'", 
		"'tree'", "'leaf'", "'node'", "'prove'", "'='", "'!'", "'~'", "'&'", "'^'", 
		"'|'", "'('", "')'", "'0'", "'1'", "'left'", "'right'", "'.'",
	];
	private static readonly _SYMBOLIC_NAMES: Array<string | undefined> = [
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, "NAME", "IGNORED", "STRAY",
	];
	public static readonly VOCABULARY: Vocabulary = new VocabularyImpl(InductiveParser._LITERAL_NAMES, InductiveParser._SYMBOLIC_NAMES, []);

	// @Override
	// @NotNull
	public get vocabulary(): Vocabulary {
		return InductiveParser.VOCABULARY;
	}
	// tslint:enable:no-trailing-whitespace

	// @Override
	public get grammarFileName(): string { return "Inductive.g4"; }

	// @Override
	public get ruleNames(): string[] { return InductiveParser.ruleNames; }

	// @Override
	public get serializedATN(): string { return InductiveParser._serializedATN; }

	protected createFailedPredicateException(predicate?: string, message?: string): FailedPredicateException {
		return new FailedPredicateException(this, predicate, message);
	}

	constructor(input: TokenStream) {
		super(input);
		let made;
		Object.defineProperty(this, "_interp", { get: () => (made ??= Object.assign(new ParserATNSimulator(InductiveParser._ATN, this), { predictionMode: 0 })) });
	}
	// @RuleVersion(0)
	public file(): FileContext {
		let _localctx: FileContext = new FileContext(this._ctx, this.state);
		this.enterRule(_localctx, 0, InductiveParser.RULE_file);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 9;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << InductiveParser.T__0) | (1 << InductiveParser.T__3) | (1 << InductiveParser.T__7) | (1 << InductiveParser.T__10))) !== 0)) {
				{
				{
				this.state = 6;
				this.statement();
				}
				}
				this.state = 11;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 12;
			this.match(InductiveParser.EOF);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public statement(): StatementContext {
		let _localctx: StatementContext = new StatementContext(this._ctx, this.state);
		this.enterRule(_localctx, 2, InductiveParser.RULE_statement);
		let _la: number;
		try {
			this.state = 50;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case InductiveParser.T__0:
				_localctx = new InputsContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 14;
				this.match(InductiveParser.T__0);
				this.state = 15;
				(_localctx as InputsContext)._NAME = this.match(InductiveParser.NAME);
				(_localctx as InputsContext)._names.push((_localctx as InputsContext)._NAME);
				this.state = 20;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === InductiveParser.T__1) {
					{
					{
					this.state = 16;
					this.match(InductiveParser.T__1);
					this.state = 17;
					(_localctx as InputsContext)._NAME = this.match(InductiveParser.NAME);
					(_localctx as InputsContext)._names.push((_localctx as InputsContext)._NAME);
					}
					}
					this.state = 22;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 23;
				this.match(InductiveParser.T__2);
				}
				break;
			case InductiveParser.T__3:
				_localctx = new LinearContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 24;
				this.match(InductiveParser.T__3);
				this.state = 25;
				(_localctx as LinearContext)._name = this.match(InductiveParser.NAME);
				this.state = 26;
				this.match(InductiveParser.T__4);
				this.state = 27;
				this.match(InductiveParser.T__5);
				this.state = 28;
				(_localctx as LinearContext)._base = this.expression(0);
				this.state = 29;
				this.match(InductiveParser.T__6);
				this.state = 30;
				this.match(InductiveParser.T__5);
				this.state = 31;
				(_localctx as LinearContext)._step = this.expression(0);
				this.state = 32;
				this.match(InductiveParser.T__2);
				}
				break;
			case InductiveParser.T__7:
				_localctx = new TreeShapedContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 34;
				this.match(InductiveParser.T__7);
				this.state = 35;
				(_localctx as TreeShapedContext)._name = this.match(InductiveParser.NAME);
				this.state = 36;
				this.match(InductiveParser.T__8);
				this.state = 37;
				this.match(InductiveParser.T__5);
				this.state = 38;
				(_localctx as TreeShapedContext)._base = this.expression(0);
				this.state = 39;
				this.match(InductiveParser.T__9);
				this.state = 40;
				this.match(InductiveParser.T__5);
				this.state = 41;
				(_localctx as TreeShapedContext)._step = this.expression(0);
				this.state = 42;
				this.match(InductiveParser.T__2);
				}
				break;
			case InductiveParser.T__10:
				_localctx = new ClaimContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 44;
				this.match(InductiveParser.T__10);
				this.state = 45;
				(_localctx as ClaimContext)._one = this.expression(0);
				this.state = 46;
				this.match(InductiveParser.T__11);
				this.state = 47;
				(_localctx as ClaimContext)._other = this.expression(0);
				this.state = 48;
				this.match(InductiveParser.T__2);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.exitRule();
		}
		return _localctx;
	}

	public expression(): ExpressionContext;
	public expression(_p: number): ExpressionContext;
	// @RuleVersion(0)
	public expression(_p?: number): ExpressionContext {
		if (_p === undefined) {
			_p = 0;
		}

		let _parentctx: ParserRuleContext = this._ctx;
		let _parentState: number = this.state;
		let _localctx: ExpressionContext = new ExpressionContext(this._ctx, _parentState);
		let _prevctx: ExpressionContext = _localctx;
		let _startState: number = 4;
		this.enterRecursionRule(_localctx, 4, InductiveParser.RULE_expression, _p);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 65;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case InductiveParser.T__12:
			case InductiveParser.T__13:
				{
				_localctx = new NotContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;

				this.state = 53;
				_la = this._input.LA(1);
				if (!(_la === InductiveParser.T__12 || _la === InductiveParser.T__13)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 54;
				this.expression(7);
				}
				break;
			case InductiveParser.T__17:
				{
				_localctx = new GroupContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 55;
				this.match(InductiveParser.T__17);
				this.state = 56;
				this.expression(0);
				this.state = 57;
				this.match(InductiveParser.T__18);
				}
				break;
			case InductiveParser.T__19:
			case InductiveParser.T__20:
				{
				_localctx = new ConstantContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 59;
				(_localctx as ConstantContext)._value = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === InductiveParser.T__19 || _la === InductiveParser.T__20)) {
					(_localctx as ConstantContext)._value = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
				break;
			case InductiveParser.T__21:
			case InductiveParser.T__22:
			case InductiveParser.NAME:
				{
				_localctx = new NameContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 62;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === InductiveParser.T__21 || _la === InductiveParser.T__22) {
					{
					this.state = 60;
					(_localctx as NameContext)._side = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(_la === InductiveParser.T__21 || _la === InductiveParser.T__22)) {
						(_localctx as NameContext)._side = this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 61;
					this.match(InductiveParser.T__23);
					}
				}

				this.state = 64;
				this.match(InductiveParser.NAME);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this._ctx._stop = this._input.tryLT(-1);
			this.state = 78;
			this._errHandler.sync(this);
			_alt = this.interpreter.adaptivePredict(this._input, 6, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					if (this._parseListeners != null) {
						this.triggerExitRuleEvent();
					}
					_prevctx = _localctx;
					{
					this.state = 76;
					this._errHandler.sync(this);
					switch ( this.interpreter.adaptivePredict(this._input, 5, this._ctx) ) {
					case 1:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						this.pushNewRecursionContext(_localctx, _startState, InductiveParser.RULE_expression);
						this.state = 67;
						if (!(this.precpred(this._ctx, 6))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 6)");
						}
						this.state = 68;
						(_localctx as BinaryContext)._operator = this.match(InductiveParser.T__14);
						this.state = 69;
						this.expression(7);
						}
						break;

					case 2:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						this.pushNewRecursionContext(_localctx, _startState, InductiveParser.RULE_expression);
						this.state = 70;
						if (!(this.precpred(this._ctx, 5))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 5)");
						}
						this.state = 71;
						(_localctx as BinaryContext)._operator = this.match(InductiveParser.T__15);
						this.state = 72;
						this.expression(6);
						}
						break;

					case 3:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						this.pushNewRecursionContext(_localctx, _startState, InductiveParser.RULE_expression);
						this.state = 73;
						if (!(this.precpred(this._ctx, 4))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 4)");
						}
						this.state = 74;
						(_localctx as BinaryContext)._operator = this.match(InductiveParser.T__16);
						this.state = 75;
						this.expression(5);
						}
						break;
					}
					}
				}
				this.state = 80;
				this._errHandler.sync(this);
				_alt = this.interpreter.adaptivePredict(this._input, 6, this._ctx);
			}
			}
		}
		catch (re) {
			if (re instanceof RecognitionException) {
				_localctx.exception = re;
				this._errHandler.reportError(this, re);
				this._errHandler.recover(this, re);
			} else {
				throw re;
			}
		}
		finally {
			this.unrollRecursionContexts(_parentctx);
		}
		return _localctx;
	}

	public sempred(_localctx: RuleContext, ruleIndex: number, predIndex: number): boolean {
		switch (ruleIndex) {
		case 2:
			return this.expression_sempred(_localctx as ExpressionContext, predIndex);
		}
		return true;
	}
	private expression_sempred(_localctx: ExpressionContext, predIndex: number): boolean {
		switch (predIndex) {
		case 0:
			return this.precpred(this._ctx, 6);

		case 1:
			return this.precpred(this._ctx, 5);

		case 2:
			return this.precpred(this._ctx, 4);
		}
		return true;
	}

	public static readonly _serializedATN: string =
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x03\x1DT\x04\x02" +
		"\t\x02\x04\x03\t\x03\x04\x04\t\x04\x03\x02\x07\x02\n\n\x02\f\x02\x0E\x02" +
		"\r\v\x02\x03\x02\x03\x02\x03\x03\x03\x03\x03\x03\x03\x03\x07\x03\x15\n" +
		"\x03\f\x03\x0E\x03\x18\v\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x05\x035\n\x03\x03\x04\x03\x04\x03\x04\x03" +
		"\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x05\x04A\n\x04\x03" +
		"\x04\x05\x04D\n\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03" +
		"\x04\x03\x04\x03\x04\x07\x04O\n\x04\f\x04\x0E\x04R\v\x04\x03\x04\x02\x02" +
		"\x03\x06\x05\x02\x02\x04\x02\x06\x02\x02\x05\x03\x02\x0F\x10\x03\x02\x16" +
		"\x17\x03\x02\x18\x19\x02\\\x02\v\x03\x02\x02\x02\x044\x03\x02\x02\x02" +
		"\x06C\x03\x02\x02\x02\b\n\x05\x04\x03\x02\t\b\x03\x02\x02\x02\n\r\x03" +
		"\x02\x02\x02\v\t\x03\x02\x02\x02\v\f\x03\x02\x02\x02\f\x0E\x03\x02\x02" +
		"\x02\r\v\x03\x02\x02\x02\x0E\x0F\x07\x02\x02\x03\x0F\x03\x03\x02\x02\x02" +
		"\x10\x11\x07\x03\x02\x02\x11\x16\x07\x1B\x02\x02\x12\x13\x07\x04\x02\x02" +
		"\x13\x15\x07\x1B\x02\x02\x14\x12\x03\x02\x02\x02\x15\x18\x03\x02\x02\x02" +
		"\x16\x14\x03\x02\x02\x02\x16\x17\x03\x02\x02\x02\x17\x19\x03\x02\x02\x02" +
		"\x18\x16\x03\x02\x02\x02\x195\x07\x05\x02\x02\x1A\x1B\x07\x06\x02\x02" +
		"\x1B\x1C\x07\x1B\x02\x02\x1C\x1D\x07\x07\x02\x02\x1D\x1E\x07\b\x02\x02" +
		"\x1E\x1F\x05\x06\x04\x02\x1F \x07\t\x02\x02 !\x07\b\x02\x02!\"\x05\x06" +
		"\x04\x02\"#\x07\x05\x02\x02#5\x03\x02\x02\x02$%\x07\n\x02\x02%&\x07\x1B" +
		"\x02\x02&\'\x07\v\x02\x02\'(\x07\b\x02\x02()\x05\x06\x04\x02)*\x07\f\x02" +
		"\x02*+\x07\b\x02\x02+,\x05\x06\x04\x02,-\x07\x05\x02\x02-5\x03\x02\x02" +
		"\x02./\x07\r\x02\x02/0\x05\x06\x04\x0201\x07\x0E\x02\x0212\x05\x06\x04" +
		"\x0223\x07\x05\x02\x0235\x03\x02\x02\x024\x10\x03\x02\x02\x024\x1A\x03" +
		"\x02\x02\x024$\x03\x02\x02\x024.\x03\x02\x02\x025\x05\x03\x02\x02\x02" +
		"67\b\x04\x01\x0278\t\x02\x02\x028D\x05\x06\x04\t9:\x07\x14\x02\x02:;\x05" +
		"\x06\x04\x02;<\x07\x15\x02\x02<D\x03\x02\x02\x02=D\t\x03\x02\x02>?\t\x04" +
		"\x02\x02?A\x07\x1A\x02\x02@>\x03\x02\x02\x02@A\x03\x02\x02\x02AB\x03\x02" +
		"\x02\x02BD\x07\x1B\x02\x02C6\x03\x02\x02\x02C9\x03\x02\x02\x02C=\x03\x02" +
		"\x02\x02C@\x03\x02\x02\x02DP\x03\x02\x02\x02EF\f\b\x02\x02FG\x07\x11\x02" +
		"\x02GO\x05\x06\x04\tHI\f\x07\x02\x02IJ\x07\x12\x02\x02JO\x05\x06\x04\b" +
		"KL\f\x06\x02\x02LM\x07\x13\x02\x02MO\x05\x06\x04\x07NE\x03\x02\x02\x02" +
		"NH\x03\x02\x02\x02NK\x03\x02\x02\x02OR\x03\x02\x02\x02PN\x03\x02\x02\x02" +
		"PQ\x03\x02\x02\x02Q\x07\x03\x02\x02\x02RP\x03\x02\x02\x02\t\v\x164@CN" +
		"P";
	public static __ATN: ATN;
	public static get _ATN(): ATN {
		if (!InductiveParser.__ATN) {
			InductiveParser.__ATN = new ATNDeserializer().deserialize(Utils.toCharArray(InductiveParser._serializedATN));
		}

		return InductiveParser.__ATN;
	}

}

export class FileContext extends ParserRuleContext {
	public EOF(): TerminalNode { return this.getToken(InductiveParser.EOF, 0); }
	public statement(): StatementContext[];
	public statement(i: number): StatementContext;
	public statement(i?: number): StatementContext | StatementContext[] {
		if (i === undefined) {
			return this.getRuleContexts(StatementContext);
		} else {
			return this.getRuleContext(i, StatementContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return InductiveParser.RULE_file; }
}


export class StatementContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return InductiveParser.RULE_statement; }
	public copyFrom(ctx: StatementContext): void {
		super.copyFrom(ctx);
	}
}
export class InputsContext extends StatementContext {
	public _NAME!: Token;
	public _names: Token[] = [];
	public NAME(): TerminalNode[];
	public NAME(i: number): TerminalNode;
	public NAME(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(InductiveParser.NAME);
		} else {
			return this.getToken(InductiveParser.NAME, i);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class LinearContext extends StatementContext {
	public _name!: Token;
	public _base!: ExpressionContext;
	public _step!: ExpressionContext;
	public NAME(): TerminalNode { return this.getToken(InductiveParser.NAME, 0); }
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ExpressionContext);
		} else {
			return this.getRuleContext(i, ExpressionContext);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class TreeShapedContext extends StatementContext {
	public _name!: Token;
	public _base!: ExpressionContext;
	public _step!: ExpressionContext;
	public NAME(): TerminalNode { return this.getToken(InductiveParser.NAME, 0); }
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ExpressionContext);
		} else {
			return this.getRuleContext(i, ExpressionContext);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ClaimContext extends StatementContext {
	public _one!: ExpressionContext;
	public _other!: ExpressionContext;
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ExpressionContext);
		} else {
			return this.getRuleContext(i, ExpressionContext);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class ExpressionContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return InductiveParser.RULE_expression; }
	public copyFrom(ctx: ExpressionContext): void {
		super.copyFrom(ctx);
	}
}
export class NotContext extends ExpressionContext {
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class BinaryContext extends ExpressionContext {
	public _operator!: Token;
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ExpressionContext);
		} else {
			return this.getRuleContext(i, ExpressionContext);
		}
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class GroupContext extends ExpressionContext {
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ConstantContext extends ExpressionContext {
	public _value!: Token;
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class NameContext extends ExpressionContext {
	public _side!: Token;
	public NAME(): TerminalNode { return this.getToken(InductiveParser.NAME, 0); }
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


