// @ts-nocheck
// Generated from Property.g4 by ANTLR 4.9.0-SNAPSHOT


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


export class PropertyParser extends Parser {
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
	public static readonly DEFINE = 25;
	public static readonly MACRO = 26;
	public static readonly RANGE = 27;
	public static readonly BOUNDS = 28;
	public static readonly NEXT = 29;
	public static readonly NAME = 30;
	public static readonly QUOTED = 31;
	public static readonly IGNORED = 32;
	public static readonly STRAY = 33;
	public static readonly PREFIX = 34;
	public static readonly INFIX = 35;
	public static readonly RULE_file = 0;
	public static readonly RULE_item = 1;
	public static readonly RULE_expression = 2;
	public static readonly RULE_wires = 3;
	public static readonly RULE_word = 4;
	// tslint:disable:no-trailing-whitespace
	public static readonly ruleNames: string[] = [
		"file", "item", "expression", "wires", "word",
	];

	private static readonly _LITERAL_NAMES: Array<string | undefined> = [
		undefined, "';'", "'!'", "'~'", "'*'", "'&'", "'&&'", "'+'", "'|'", "'||'", 
		"'^'", "'<->'", "'->'", "'('", "')'", "'=='", "'!='", "'<'", "'<='", "'>'", 
		"'>='", "'='", "'{'", "','", "'}'",
	];
	private static readonly _SYMBOLIC_NAMES: Array<string | undefined> = [
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, "DEFINE", "MACRO", "RANGE", 
		"BOUNDS", "NEXT", "NAME", "QUOTED", "IGNORED", "STRAY", "PREFIX", "INFIX",
	];
	public static readonly VOCABULARY: Vocabulary = new VocabularyImpl(PropertyParser._LITERAL_NAMES, PropertyParser._SYMBOLIC_NAMES, []);

	// @Override
	// @NotNull
	public get vocabulary(): Vocabulary {
		return PropertyParser.VOCABULARY;
	}
	// tslint:enable:no-trailing-whitespace

	// @Override
	public get grammarFileName(): string { return "Property.g4"; }

	// @Override
	public get ruleNames(): string[] { return PropertyParser.ruleNames; }

	// @Override
	public get serializedATN(): string { return PropertyParser._serializedATN; }

	protected createFailedPredicateException(predicate?: string, message?: string): FailedPredicateException {
		return new FailedPredicateException(this, predicate, message);
	}

	constructor(input: TokenStream) {
		super(input);
		let made;
		Object.defineProperty(this, "_interp", { get: () => (made ??= Object.assign(new ParserATNSimulator(PropertyParser._ATN, this), { predictionMode: 0 })) });
	}
	// @RuleVersion(0)
	public file(): FileContext {
		let _localctx: FileContext = new FileContext(this._ctx, this.state);
		this.enterRule(_localctx, 0, PropertyParser.RULE_file);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 14;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << PropertyParser.T__0) | (1 << PropertyParser.T__1) | (1 << PropertyParser.T__2) | (1 << PropertyParser.T__12) | (1 << PropertyParser.DEFINE) | (1 << PropertyParser.MACRO) | (1 << PropertyParser.NEXT) | (1 << PropertyParser.NAME) | (1 << PropertyParser.QUOTED))) !== 0) || _la === PropertyParser.PREFIX) {
				{
				this.state = 12;
				this._errHandler.sync(this);
				switch (this._input.LA(1)) {
				case PropertyParser.T__1:
				case PropertyParser.T__2:
				case PropertyParser.T__12:
				case PropertyParser.DEFINE:
				case PropertyParser.MACRO:
				case PropertyParser.NEXT:
				case PropertyParser.NAME:
				case PropertyParser.QUOTED:
				case PropertyParser.PREFIX:
					{
					this.state = 10;
					_localctx._item = this.item();
					_localctx._items.push(_localctx._item);
					}
					break;
				case PropertyParser.T__0:
					{
					this.state = 11;
					this.match(PropertyParser.T__0);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				this.state = 16;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 17;
			this.match(PropertyParser.EOF);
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
	public item(): ItemContext {
		let _localctx: ItemContext = new ItemContext(this._ctx, this.state);
		this.enterRule(_localctx, 2, PropertyParser.RULE_item);
		let _la: number;
		try {
			this.state = 25;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case PropertyParser.DEFINE:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 19;
				this.match(PropertyParser.DEFINE);
				this.state = 20;
				_localctx._name = this.match(PropertyParser.NAME);
				this.state = 21;
				this.expression(0);
				}
				break;
			case PropertyParser.T__1:
			case PropertyParser.T__2:
			case PropertyParser.T__12:
			case PropertyParser.MACRO:
			case PropertyParser.NEXT:
			case PropertyParser.NAME:
			case PropertyParser.QUOTED:
			case PropertyParser.PREFIX:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 22;
				this.expression(0);
				this.state = 23;
				_la = this._input.LA(1);
				if (!(_la === PropertyParser.EOF || _la === PropertyParser.T__0)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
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
		this.enterRecursionRule(_localctx, 4, PropertyParser.RULE_expression, _p);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 63;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 7, this._ctx) ) {
			case 1:
				{
				_localctx = new PrefixedContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;

				this.state = 33;
				this._errHandler.sync(this);
				switch (this._input.LA(1)) {
				case PropertyParser.T__1:
				case PropertyParser.T__2:
				case PropertyParser.NEXT:
					{
					this.state = 28;
					(_localctx as PrefixedContext)._operator = this._input.LT(1);
					_la = this._input.LA(1);
					if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << PropertyParser.T__1) | (1 << PropertyParser.T__2) | (1 << PropertyParser.NEXT))) !== 0))) {
						(_localctx as PrefixedContext)._operator = this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					}
					break;
				case PropertyParser.PREFIX:
					{
					this.state = 29;
					(_localctx as PrefixedContext)._operator = this.match(PropertyParser.PREFIX);
					this.state = 31;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					if (_la === PropertyParser.BOUNDS) {
						{
						this.state = 30;
						this.match(PropertyParser.BOUNDS);
						}
					}

					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 35;
				this.expression(12);
				}
				break;

			case 2:
				{
				_localctx = new GroupContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 36;
				this.match(PropertyParser.T__12);
				this.state = 37;
				this.expression(0);
				this.state = 38;
				this.match(PropertyParser.T__13);
				}
				break;

			case 3:
				{
				_localctx = new MacroContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 40;
				this.match(PropertyParser.MACRO);
				}
				break;

			case 4:
				{
				_localctx = new ComparisonContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 41;
				(_localctx as ComparisonContext)._left = this.wires();
				this.state = 42;
				(_localctx as ComparisonContext)._relation = this._input.LT(1);
				_la = this._input.LA(1);
				if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << PropertyParser.T__14) | (1 << PropertyParser.T__15) | (1 << PropertyParser.T__16) | (1 << PropertyParser.T__17) | (1 << PropertyParser.T__18) | (1 << PropertyParser.T__19))) !== 0))) {
					(_localctx as ComparisonContext)._relation = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 43;
				(_localctx as ComparisonContext)._right = this.wires();
				}
				break;

			case 5:
				{
				_localctx = new IsContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 45;
				this.wires();
				this.state = 60;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 6, this._ctx) ) {
				case 1:
					{
					this.state = 46;
					(_localctx as IsContext)._relation = this.match(PropertyParser.T__20);
					this.state = 47;
					(_localctx as IsContext)._word = this.word();
					(_localctx as IsContext)._values.push((_localctx as IsContext)._word);
					}
					break;

				case 2:
					{
					this.state = 48;
					(_localctx as IsContext)._relation = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(_la === PropertyParser.T__15 || _la === PropertyParser.T__20)) {
						(_localctx as IsContext)._relation = this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 49;
					this.match(PropertyParser.T__21);
					this.state = 50;
					(_localctx as IsContext)._word = this.word();
					(_localctx as IsContext)._values.push((_localctx as IsContext)._word);
					this.state = 55;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === PropertyParser.T__22) {
						{
						{
						this.state = 51;
						this.match(PropertyParser.T__22);
						this.state = 52;
						(_localctx as IsContext)._word = this.word();
						(_localctx as IsContext)._values.push((_localctx as IsContext)._word);
						}
						}
						this.state = 57;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					this.state = 58;
					this.match(PropertyParser.T__23);
					}
					break;
				}
				}
				break;

			case 6:
				{
				_localctx = new BareContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 62;
				this.wires();
				}
				break;
			}
			this._ctx._stop = this._input.tryLT(-1);
			this.state = 88;
			this._errHandler.sync(this);
			_alt = this.interpreter.adaptivePredict(this._input, 10, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					if (this._parseListeners != null) {
						this.triggerExitRuleEvent();
					}
					_prevctx = _localctx;
					{
					this.state = 86;
					this._errHandler.sync(this);
					switch ( this.interpreter.adaptivePredict(this._input, 9, this._ctx) ) {
					case 1:
						{
						_localctx = new AndContext(new ExpressionContext(_parentctx, _parentState));
						this.pushNewRecursionContext(_localctx, _startState, PropertyParser.RULE_expression);
						this.state = 65;
						if (!(this.precpred(this._ctx, 11))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 11)");
						}
						this.state = 66;
						_la = this._input.LA(1);
						if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << PropertyParser.T__3) | (1 << PropertyParser.T__4) | (1 << PropertyParser.T__5))) !== 0))) {
						this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 67;
						this.expression(12);
						}
						break;

					case 2:
						{
						_localctx = new OrContext(new ExpressionContext(_parentctx, _parentState));
						this.pushNewRecursionContext(_localctx, _startState, PropertyParser.RULE_expression);
						this.state = 68;
						if (!(this.precpred(this._ctx, 10))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 10)");
						}
						this.state = 69;
						_la = this._input.LA(1);
						if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << PropertyParser.T__6) | (1 << PropertyParser.T__7) | (1 << PropertyParser.T__8))) !== 0))) {
						this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 70;
						this.expression(11);
						}
						break;

					case 3:
						{
						_localctx = new XorContext(new ExpressionContext(_parentctx, _parentState));
						this.pushNewRecursionContext(_localctx, _startState, PropertyParser.RULE_expression);
						this.state = 71;
						if (!(this.precpred(this._ctx, 9))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 9)");
						}
						this.state = 72;
						this.match(PropertyParser.T__9);
						this.state = 73;
						this.expression(10);
						}
						break;

					case 4:
						{
						_localctx = new IffContext(new ExpressionContext(_parentctx, _parentState));
						this.pushNewRecursionContext(_localctx, _startState, PropertyParser.RULE_expression);
						this.state = 74;
						if (!(this.precpred(this._ctx, 8))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 8)");
						}
						this.state = 75;
						this.match(PropertyParser.T__10);
						this.state = 76;
						this.expression(9);
						}
						break;

					case 5:
						{
						_localctx = new ImpliesContext(new ExpressionContext(_parentctx, _parentState));
						this.pushNewRecursionContext(_localctx, _startState, PropertyParser.RULE_expression);
						this.state = 77;
						if (!(this.precpred(this._ctx, 7))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 7)");
						}
						this.state = 78;
						this.match(PropertyParser.T__11);
						this.state = 79;
						this.expression(7);
						}
						break;

					case 6:
						{
						_localctx = new UntilContext(new ExpressionContext(_parentctx, _parentState));
						this.pushNewRecursionContext(_localctx, _startState, PropertyParser.RULE_expression);
						this.state = 80;
						if (!(this.precpred(this._ctx, 6))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 6)");
						}
						this.state = 81;
						(_localctx as UntilContext)._operator = this.match(PropertyParser.INFIX);
						this.state = 83;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						if (_la === PropertyParser.BOUNDS) {
							{
							this.state = 82;
							this.match(PropertyParser.BOUNDS);
							}
						}

						this.state = 85;
						this.expression(6);
						}
						break;
					}
					}
				}
				this.state = 90;
				this._errHandler.sync(this);
				_alt = this.interpreter.adaptivePredict(this._input, 10, this._ctx);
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
	// @RuleVersion(0)
	public wires(): WiresContext {
		let _localctx: WiresContext = new WiresContext(this._ctx, this.state);
		this.enterRule(_localctx, 6, PropertyParser.RULE_wires);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 91;
			this.word();
			this.state = 93;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 11, this._ctx) ) {
			case 1:
				{
				this.state = 92;
				this.match(PropertyParser.RANGE);
				}
				break;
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
			this.exitRule();
		}
		return _localctx;
	}
	// @RuleVersion(0)
	public word(): WordContext {
		let _localctx: WordContext = new WordContext(this._ctx, this.state);
		this.enterRule(_localctx, 8, PropertyParser.RULE_word);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 95;
			_la = this._input.LA(1);
			if (!(_la === PropertyParser.NAME || _la === PropertyParser.QUOTED)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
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
			this.exitRule();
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
			return this.precpred(this._ctx, 11);

		case 1:
			return this.precpred(this._ctx, 10);

		case 2:
			return this.precpred(this._ctx, 9);

		case 3:
			return this.precpred(this._ctx, 8);

		case 4:
			return this.precpred(this._ctx, 7);

		case 5:
			return this.precpred(this._ctx, 6);
		}
		return true;
	}

	public static readonly _serializedATN: string =
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x03%d\x04\x02\t\x02" +
		"\x04\x03\t\x03\x04\x04\t\x04\x04\x05\t\x05\x04\x06\t\x06\x03\x02\x03\x02" +
		"\x07\x02\x0F\n\x02\f\x02\x0E\x02\x12\v\x02\x03\x02\x03\x02\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x05\x03\x1C\n\x03\x03\x04\x03\x04" +
		"\x03\x04\x03\x04\x05\x04\"\n\x04\x05\x04$\n\x04\x03\x04\x03\x04\x03\x04" +
		"\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04" +
		"\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x07\x048\n\x04\f\x04" +
		"\x0E\x04;\v\x04\x03\x04\x03\x04\x05\x04?\n\x04\x03\x04\x05\x04B\n\x04" +
		"\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04" +
		"\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04" +
		"\x05\x04V\n\x04\x03\x04\x07\x04Y\n\x04\f\x04\x0E\x04\\\v\x04\x03\x05\x03" +
		"\x05\x05\x05`\n\x05\x03\x06\x03\x06\x03\x06\x02\x02\x03\x06\x07\x02\x02" +
		"\x04\x02\x06\x02\b\x02\n\x02\x02\t\x03\x03\x03\x03\x04\x02\x04\x05\x1F" +
		"\x1F\x03\x02\x11\x16\x04\x02\x12\x12\x17\x17\x03\x02\x06\b\x03\x02\t\v" +
		"\x03\x02 !\x02r\x02\x10\x03\x02\x02\x02\x04\x1B\x03\x02\x02\x02\x06A\x03" +
		"\x02\x02\x02\b]\x03\x02\x02\x02\na\x03\x02\x02\x02\f\x0F\x05\x04\x03\x02" +
		"\r\x0F\x07\x03\x02\x02\x0E\f\x03\x02\x02\x02\x0E\r\x03\x02\x02\x02\x0F" +
		"\x12\x03\x02\x02\x02\x10\x0E\x03\x02\x02\x02\x10\x11\x03\x02\x02\x02\x11" +
		"\x13\x03\x02\x02\x02\x12\x10\x03\x02\x02\x02\x13\x14\x07\x02\x02\x03\x14" +
		"\x03\x03\x02\x02\x02\x15\x16\x07\x1B\x02\x02\x16\x17\x07 \x02\x02\x17" +
		"\x1C\x05\x06\x04\x02\x18\x19\x05\x06\x04\x02\x19\x1A\t\x02\x02\x02\x1A" +
		"\x1C\x03\x02\x02\x02\x1B\x15\x03\x02\x02\x02\x1B\x18\x03\x02\x02\x02\x1C" +
		"\x05\x03\x02\x02\x02\x1D#\b\x04\x01\x02\x1E$\t\x03\x02\x02\x1F!\x07$\x02" +
		"\x02 \"\x07\x1E\x02\x02! \x03\x02\x02\x02!\"\x03\x02\x02\x02\"$\x03\x02" +
		"\x02\x02#\x1E\x03\x02\x02\x02#\x1F\x03\x02\x02\x02$%\x03\x02\x02\x02%" +
		"B\x05\x06\x04\x0E&\'\x07\x0F\x02\x02\'(\x05\x06\x04\x02()\x07\x10\x02" +
		"\x02)B\x03\x02\x02\x02*B\x07\x1C\x02\x02+,\x05\b\x05\x02,-\t\x04\x02\x02" +
		"-.\x05\b\x05\x02.B\x03\x02\x02\x02/>\x05\b\x05\x0201\x07\x17\x02\x021" +
		"?\x05\n\x06\x0223\t\x05\x02\x0234\x07\x18\x02\x0249\x05\n\x06\x0256\x07" +
		"\x19\x02\x0268\x05\n\x06\x0275\x03\x02\x02\x028;\x03\x02\x02\x0297\x03" +
		"\x02\x02\x029:\x03\x02\x02\x02:<\x03\x02\x02\x02;9\x03\x02\x02\x02<=\x07" +
		"\x1A\x02\x02=?\x03\x02\x02\x02>0\x03\x02\x02\x02>2\x03\x02\x02\x02?B\x03" +
		"\x02\x02\x02@B\x05\b\x05\x02A\x1D\x03\x02\x02\x02A&\x03\x02\x02\x02A*" +
		"\x03\x02\x02\x02A+\x03\x02\x02\x02A/\x03\x02\x02\x02A@\x03\x02\x02\x02" +
		"BZ\x03\x02\x02\x02CD\f\r\x02\x02DE\t\x06\x02\x02EY\x05\x06\x04\x0EFG\f" +
		"\f\x02\x02GH\t\x07\x02\x02HY\x05\x06\x04\rIJ\f\v\x02\x02JK\x07\f\x02\x02" +
		"KY\x05\x06\x04\fLM\f\n\x02\x02MN\x07\r\x02\x02NY\x05\x06\x04\vOP\f\t\x02" +
		"\x02PQ\x07\x0E\x02\x02QY\x05\x06\x04\tRS\f\b\x02\x02SU\x07%\x02\x02TV" +
		"\x07\x1E\x02\x02UT\x03\x02\x02\x02UV\x03\x02\x02\x02VW\x03\x02\x02\x02" +
		"WY\x05\x06\x04\bXC\x03\x02\x02\x02XF\x03\x02\x02\x02XI\x03\x02\x02\x02" +
		"XL\x03\x02\x02\x02XO\x03\x02\x02\x02XR\x03\x02\x02\x02Y\\\x03\x02\x02" +
		"\x02ZX\x03\x02\x02\x02Z[\x03\x02\x02\x02[\x07\x03\x02\x02\x02\\Z\x03\x02" +
		"\x02\x02]_\x05\n\x06\x02^`\x07\x1D\x02\x02_^\x03\x02\x02\x02_`\x03\x02" +
		"\x02\x02`\t\x03\x02\x02\x02ab\t\b\x02\x02b\v\x03\x02\x02\x02\x0E\x0E\x10" +
		"\x1B!#9>AUXZ_";
	public static __ATN: ATN;
	public static get _ATN(): ATN {
		if (!PropertyParser.__ATN) {
			PropertyParser.__ATN = new ATNDeserializer().deserialize(Utils.toCharArray(PropertyParser._serializedATN));
		}

		return PropertyParser.__ATN;
	}

}

export class FileContext extends ParserRuleContext {
	public _item!: ItemContext;
	public _items: ItemContext[] = [];
	public EOF(): TerminalNode { return this.getToken(PropertyParser.EOF, 0); }
	public item(): ItemContext[];
	public item(i: number): ItemContext;
	public item(i?: number): ItemContext | ItemContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ItemContext);
		} else {
			return this.getRuleContext(i, ItemContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return PropertyParser.RULE_file; }
}


export class ItemContext extends ParserRuleContext {
	public _name!: Token;
	public DEFINE(): TerminalNode | undefined { return this.tryGetToken(PropertyParser.DEFINE, 0); }
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public NAME(): TerminalNode | undefined { return this.tryGetToken(PropertyParser.NAME, 0); }
	public EOF(): TerminalNode | undefined { return this.tryGetToken(PropertyParser.EOF, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return PropertyParser.RULE_item; }
}


export class ExpressionContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return PropertyParser.RULE_expression; }
	public copyFrom(ctx: ExpressionContext): void {
		super.copyFrom(ctx);
	}
}
export class PrefixedContext extends ExpressionContext {
	public _operator!: Token;
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public PREFIX(): TerminalNode | undefined { return this.tryGetToken(PropertyParser.PREFIX, 0); }
	public NEXT(): TerminalNode | undefined { return this.tryGetToken(PropertyParser.NEXT, 0); }
	public BOUNDS(): TerminalNode | undefined { return this.tryGetToken(PropertyParser.BOUNDS, 0); }
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class AndContext extends ExpressionContext {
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
export class OrContext extends ExpressionContext {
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
export class XorContext extends ExpressionContext {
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
export class IffContext extends ExpressionContext {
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
export class ImpliesContext extends ExpressionContext {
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
export class UntilContext extends ExpressionContext {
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
	public INFIX(): TerminalNode { return this.getToken(PropertyParser.INFIX, 0); }
	public BOUNDS(): TerminalNode | undefined { return this.tryGetToken(PropertyParser.BOUNDS, 0); }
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
export class MacroContext extends ExpressionContext {
	public MACRO(): TerminalNode { return this.getToken(PropertyParser.MACRO, 0); }
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ComparisonContext extends ExpressionContext {
	public _left!: WiresContext;
	public _relation!: Token;
	public _right!: WiresContext;
	public wires(): WiresContext[];
	public wires(i: number): WiresContext;
	public wires(i?: number): WiresContext | WiresContext[] {
		if (i === undefined) {
			return this.getRuleContexts(WiresContext);
		} else {
			return this.getRuleContext(i, WiresContext);
		}
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class IsContext extends ExpressionContext {
	public _relation!: Token;
	public _word!: WordContext;
	public _values: WordContext[] = [];
	public wires(): WiresContext {
		return this.getRuleContext(0, WiresContext);
	}
	public word(): WordContext[];
	public word(i: number): WordContext;
	public word(i?: number): WordContext | WordContext[] {
		if (i === undefined) {
			return this.getRuleContexts(WordContext);
		} else {
			return this.getRuleContext(i, WordContext);
		}
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class BareContext extends ExpressionContext {
	public wires(): WiresContext {
		return this.getRuleContext(0, WiresContext);
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class WiresContext extends ParserRuleContext {
	public word(): WordContext {
		return this.getRuleContext(0, WordContext);
	}
	public RANGE(): TerminalNode | undefined { return this.tryGetToken(PropertyParser.RANGE, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return PropertyParser.RULE_wires; }
}


export class WordContext extends ParserRuleContext {
	public NAME(): TerminalNode | undefined { return this.tryGetToken(PropertyParser.NAME, 0); }
	public QUOTED(): TerminalNode | undefined { return this.tryGetToken(PropertyParser.QUOTED, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return PropertyParser.RULE_word; }
}


