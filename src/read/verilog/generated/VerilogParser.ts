// @ts-nocheck
// Generated from Verilog.g4 by ANTLR 4.9.0-SNAPSHOT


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


export class VerilogParser extends Parser {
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
	public static readonly T__24 = 25;
	public static readonly T__25 = 26;
	public static readonly T__26 = 27;
	public static readonly T__27 = 28;
	public static readonly T__28 = 29;
	public static readonly T__29 = 30;
	public static readonly T__30 = 31;
	public static readonly T__31 = 32;
	public static readonly T__32 = 33;
	public static readonly T__33 = 34;
	public static readonly T__34 = 35;
	public static readonly T__35 = 36;
	public static readonly T__36 = 37;
	public static readonly T__37 = 38;
	public static readonly T__38 = 39;
	public static readonly T__39 = 40;
	public static readonly T__40 = 41;
	public static readonly T__41 = 42;
	public static readonly T__42 = 43;
	public static readonly T__43 = 44;
	public static readonly T__44 = 45;
	public static readonly T__45 = 46;
	public static readonly T__46 = 47;
	public static readonly T__47 = 48;
	public static readonly T__48 = 49;
	public static readonly T__49 = 50;
	public static readonly T__50 = 51;
	public static readonly T__51 = 52;
	public static readonly T__52 = 53;
	public static readonly T__53 = 54;
	public static readonly T__54 = 55;
	public static readonly T__55 = 56;
	public static readonly T__56 = 57;
	public static readonly T__57 = 58;
	public static readonly T__58 = 59;
	public static readonly T__59 = 60;
	public static readonly T__60 = 61;
	public static readonly T__61 = 62;
	public static readonly T__62 = 63;
	public static readonly T__63 = 64;
	public static readonly T__64 = 65;
	public static readonly T__65 = 66;
	public static readonly T__66 = 67;
	public static readonly T__67 = 68;
	public static readonly T__68 = 69;
	public static readonly T__69 = 70;
	public static readonly T__70 = 71;
	public static readonly T__71 = 72;
	public static readonly T__72 = 73;
	public static readonly T__73 = 74;
	public static readonly T__74 = 75;
	public static readonly T__75 = 76;
	public static readonly T__76 = 77;
	public static readonly T__77 = 78;
	public static readonly T__78 = 79;
	public static readonly T__79 = 80;
	public static readonly T__80 = 81;
	public static readonly T__81 = 82;
	public static readonly T__82 = 83;
	public static readonly T__83 = 84;
	public static readonly T__84 = 85;
	public static readonly T__85 = 86;
	public static readonly T__86 = 87;
	public static readonly T__87 = 88;
	public static readonly T__88 = 89;
	public static readonly T__89 = 90;
	public static readonly T__90 = 91;
	public static readonly T__91 = 92;
	public static readonly T__92 = 93;
	public static readonly T__93 = 94;
	public static readonly NAME = 95;
	public static readonly SYSTEM_NAME = 96;
	public static readonly NUMBER = 97;
	public static readonly STRING = 98;
	public static readonly OTHER = 99;
	public static readonly RULE_wholeExpression = 0;
	public static readonly RULE_expression = 1;
	public static readonly RULE_scopedName = 2;
	public static readonly RULE_actual = 3;
	public static readonly RULE_patternItem = 4;
	public static readonly RULE_valueRange = 5;
	public static readonly RULE_typeWord = 6;
	public static readonly RULE_bounds = 7;
	public static readonly RULE_cycleDelay = 8;
	public static readonly RULE_clockingEvent = 9;
	// tslint:disable:no-trailing-whitespace
	public static readonly ruleNames: string[] = [
		"wholeExpression", "expression", "scopedName", "actual", "patternItem", 
		"valueRange", "typeWord", "bounds", "cycleDelay", "clockingEvent",
	];

	private static readonly _LITERAL_NAMES: Array<string | undefined> = [
		undefined, "'$'", "'('", "','", "')'", "'{'", "'}'", "'<<'", "'>>'", "'''", 
		"'['", "']'", "':'", "'+:'", "'-:'", "'.'", "'+'", "'-'", "'!'", "'~'", 
		"'&'", "'~&'", "'|'", "'~|'", "'^'", "'~^'", "'^~'", "'**'", "'*'", "'/'", 
		"'%'", "'<<<'", "'>>>'", "'<'", "'<='", "'>'", "'>='", "'inside'", "'=='", 
		"'!='", "'==='", "'!=='", "'==?'", "'!=?'", "'&&'", "'||'", "'?'", "'->'", 
		"'<->'", "'='", "'##'", "'throughout'", "'within'", "'intersect'", "'strong'", 
		"'weak'", "'first_match'", "'not'", "'nexttime'", "'s_nexttime'", "'and'", 
		"'or'", "'iff'", "'until'", "'s_until'", "'until_with'", "'s_until_with'", 
		"'implies'", "'|->'", "'|=>'", "'#-#'", "'#=#'", "'always'", "'s_always'", 
		"'eventually'", "'s_eventually'", "'if'", "'else'", "'disable'", "'@'", 
		"'::'", "'default'", "'signed'", "'unsigned'", "'bit'", "'logic'", "'reg'", 
		"'byte'", "'shortint'", "'int'", "'longint'", "'integer'", "'posedge'", 
		"'negedge'", "'edge'",
	];
	private static readonly _SYMBOLIC_NAMES: Array<string | undefined> = [
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, "NAME", "SYSTEM_NAME", "NUMBER", 
		"STRING", "OTHER",
	];
	public static readonly VOCABULARY: Vocabulary = new VocabularyImpl(VerilogParser._LITERAL_NAMES, VerilogParser._SYMBOLIC_NAMES, []);

	// @Override
	// @NotNull
	public get vocabulary(): Vocabulary {
		return VerilogParser.VOCABULARY;
	}
	// tslint:enable:no-trailing-whitespace

	// @Override
	public get grammarFileName(): string { return "Verilog.g4"; }

	// @Override
	public get ruleNames(): string[] { return VerilogParser.ruleNames; }

	// @Override
	public get serializedATN(): string { return VerilogParser._serializedATN; }

	protected createFailedPredicateException(predicate?: string, message?: string): FailedPredicateException {
		return new FailedPredicateException(this, predicate, message);
	}

	constructor(input: TokenStream) {
		super(input);
		this._interp = new ParserATNSimulator(VerilogParser._ATN, this);
	}
	// @RuleVersion(0)
	public wholeExpression(): WholeExpressionContext {
		let _localctx: WholeExpressionContext = new WholeExpressionContext(this._ctx, this.state);
		this.enterRule(_localctx, 0, VerilogParser.RULE_wholeExpression);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 20;
			_localctx._value = this.expression(0);
			this.state = 21;
			this.match(VerilogParser.EOF);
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
		let _startState: number = 2;
		this.enterRecursionRule(_localctx, 2, VerilogParser.RULE_expression, _p);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 165;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 11, this._ctx) ) {
			case 1:
				{
				_localctx = new NumberContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;

				this.state = 24;
				(_localctx as NumberContext)._value = this.match(VerilogParser.NUMBER);
				}
				break;

			case 2:
				{
				_localctx = new StringContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 25;
				(_localctx as StringContext)._value = this.match(VerilogParser.STRING);
				}
				break;

			case 3:
				{
				_localctx = new UnboundedContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 26;
				this.match(VerilogParser.T__0);
				}
				break;

			case 4:
				{
				_localctx = new CallContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 27;
				(_localctx as CallContext)._callee = this.scopedName();
				this.state = 28;
				this.match(VerilogParser.T__1);
				this.state = 29;
				(_localctx as CallContext)._actual = this.actual();
				(_localctx as CallContext)._actuals.push((_localctx as CallContext)._actual);
				this.state = 34;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__2) {
					{
					{
					this.state = 30;
					this.match(VerilogParser.T__2);
					this.state = 31;
					(_localctx as CallContext)._actual = this.actual();
					(_localctx as CallContext)._actuals.push((_localctx as CallContext)._actual);
					}
					}
					this.state = 36;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 37;
				this.match(VerilogParser.T__3);
				}
				break;

			case 5:
				{
				_localctx = new SystemCallContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 39;
				(_localctx as SystemCallContext)._callee = this.match(VerilogParser.SYSTEM_NAME);
				this.state = 51;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 2, this._ctx) ) {
				case 1:
					{
					this.state = 40;
					this.match(VerilogParser.T__1);
					this.state = 41;
					(_localctx as SystemCallContext)._actual = this.actual();
					(_localctx as SystemCallContext)._actuals.push((_localctx as SystemCallContext)._actual);
					this.state = 46;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === VerilogParser.T__2) {
						{
						{
						this.state = 42;
						this.match(VerilogParser.T__2);
						this.state = 43;
						(_localctx as SystemCallContext)._actual = this.actual();
						(_localctx as SystemCallContext)._actuals.push((_localctx as SystemCallContext)._actual);
						}
						}
						this.state = 48;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					this.state = 49;
					this.match(VerilogParser.T__3);
					}
					break;
				}
				}
				break;

			case 6:
				{
				_localctx = new ReferenceContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 53;
				(_localctx as ReferenceContext)._name = this.scopedName();
				}
				break;

			case 7:
				{
				_localctx = new GroupContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 54;
				this.match(VerilogParser.T__1);
				this.state = 55;
				(_localctx as GroupContext)._inner = this.expression(0);
				this.state = 56;
				this.match(VerilogParser.T__3);
				}
				break;

			case 8:
				{
				_localctx = new ReplicationContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 58;
				this.match(VerilogParser.T__4);
				this.state = 59;
				(_localctx as ReplicationContext)._count = this.expression(0);
				this.state = 60;
				this.match(VerilogParser.T__4);
				this.state = 61;
				(_localctx as ReplicationContext)._expression = this.expression(0);
				(_localctx as ReplicationContext)._parts.push((_localctx as ReplicationContext)._expression);
				this.state = 66;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__2) {
					{
					{
					this.state = 62;
					this.match(VerilogParser.T__2);
					this.state = 63;
					(_localctx as ReplicationContext)._expression = this.expression(0);
					(_localctx as ReplicationContext)._parts.push((_localctx as ReplicationContext)._expression);
					}
					}
					this.state = 68;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 69;
				this.match(VerilogParser.T__5);
				this.state = 70;
				this.match(VerilogParser.T__5);
				}
				break;

			case 9:
				{
				_localctx = new ConcatenationContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 72;
				this.match(VerilogParser.T__4);
				this.state = 73;
				(_localctx as ConcatenationContext)._expression = this.expression(0);
				(_localctx as ConcatenationContext)._parts.push((_localctx as ConcatenationContext)._expression);
				this.state = 78;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__2) {
					{
					{
					this.state = 74;
					this.match(VerilogParser.T__2);
					this.state = 75;
					(_localctx as ConcatenationContext)._expression = this.expression(0);
					(_localctx as ConcatenationContext)._parts.push((_localctx as ConcatenationContext)._expression);
					}
					}
					this.state = 80;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 81;
				this.match(VerilogParser.T__5);
				}
				break;

			case 10:
				{
				_localctx = new StreamContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 83;
				this.match(VerilogParser.T__4);
				this.state = 84;
				(_localctx as StreamContext)._direction = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__6 || _la === VerilogParser.T__7)) {
					(_localctx as StreamContext)._direction = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 86;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 5, this._ctx) ) {
				case 1:
					{
					this.state = 85;
					(_localctx as StreamContext)._size = this.expression(0);
					}
					break;
				}
				this.state = 88;
				this.match(VerilogParser.T__4);
				this.state = 89;
				(_localctx as StreamContext)._expression = this.expression(0);
				(_localctx as StreamContext)._parts.push((_localctx as StreamContext)._expression);
				this.state = 94;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__2) {
					{
					{
					this.state = 90;
					this.match(VerilogParser.T__2);
					this.state = 91;
					(_localctx as StreamContext)._expression = this.expression(0);
					(_localctx as StreamContext)._parts.push((_localctx as StreamContext)._expression);
					}
					}
					this.state = 96;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 97;
				this.match(VerilogParser.T__5);
				this.state = 98;
				this.match(VerilogParser.T__5);
				}
				break;

			case 11:
				{
				_localctx = new PatternContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 100;
				this.match(VerilogParser.T__8);
				this.state = 101;
				this.match(VerilogParser.T__4);
				this.state = 102;
				(_localctx as PatternContext)._patternItem = this.patternItem();
				(_localctx as PatternContext)._items.push((_localctx as PatternContext)._patternItem);
				this.state = 107;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__2) {
					{
					{
					this.state = 103;
					this.match(VerilogParser.T__2);
					this.state = 104;
					(_localctx as PatternContext)._patternItem = this.patternItem();
					(_localctx as PatternContext)._items.push((_localctx as PatternContext)._patternItem);
					}
					}
					this.state = 109;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 110;
				this.match(VerilogParser.T__5);
				}
				break;

			case 12:
				{
				_localctx = new TypeCastContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 112;
				(_localctx as TypeCastContext)._type = this.typeWord();
				this.state = 113;
				this.match(VerilogParser.T__8);
				this.state = 114;
				this.match(VerilogParser.T__1);
				this.state = 115;
				(_localctx as TypeCastContext)._operand = this.expression(0);
				this.state = 116;
				this.match(VerilogParser.T__3);
				}
				break;

			case 13:
				{
				_localctx = new UnaryContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 118;
				(_localctx as UnaryContext)._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__18) | (1 << VerilogParser.T__19) | (1 << VerilogParser.T__20) | (1 << VerilogParser.T__21) | (1 << VerilogParser.T__22) | (1 << VerilogParser.T__23) | (1 << VerilogParser.T__24) | (1 << VerilogParser.T__25))) !== 0))) {
					(_localctx as UnaryContext)._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 119;
				(_localctx as UnaryContext)._operand = this.expression(32);
				}
				break;

			case 14:
				{
				_localctx = new DelayedContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 120;
				this.match(VerilogParser.T__49);
				this.state = 121;
				(_localctx as DelayedContext)._delay = this.cycleDelay();
				this.state = 122;
				(_localctx as DelayedContext)._right = this.expression(16);
				}
				break;

			case 15:
				{
				_localctx = new TemporalUnaryContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 124;
				(_localctx as TemporalUnaryContext)._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 54)) & ~0x1F) === 0 && ((1 << (_la - 54)) & ((1 << (VerilogParser.T__53 - 54)) | (1 << (VerilogParser.T__54 - 54)) | (1 << (VerilogParser.T__55 - 54)))) !== 0))) {
					(_localctx as TemporalUnaryContext)._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 125;
				this.match(VerilogParser.T__1);
				this.state = 126;
				(_localctx as TemporalUnaryContext)._operand = this.expression(0);
				this.state = 127;
				this.match(VerilogParser.T__3);
				}
				break;

			case 16:
				{
				_localctx = new TemporalUnaryContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 129;
				(_localctx as TemporalUnaryContext)._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 57)) & ~0x1F) === 0 && ((1 << (_la - 57)) & ((1 << (VerilogParser.T__56 - 57)) | (1 << (VerilogParser.T__57 - 57)) | (1 << (VerilogParser.T__58 - 57)))) !== 0))) {
					(_localctx as TemporalUnaryContext)._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 134;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__9) {
					{
					this.state = 130;
					this.match(VerilogParser.T__9);
					this.state = 131;
					(_localctx as TemporalUnaryContext)._count = this.bounds();
					this.state = 132;
					this.match(VerilogParser.T__10);
					}
				}

				this.state = 136;
				(_localctx as TemporalUnaryContext)._operand = this.expression(10);
				}
				break;

			case 17:
				{
				_localctx = new TemporalUnaryContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 137;
				(_localctx as TemporalUnaryContext)._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 72)) & ~0x1F) === 0 && ((1 << (_la - 72)) & ((1 << (VerilogParser.T__71 - 72)) | (1 << (VerilogParser.T__72 - 72)) | (1 << (VerilogParser.T__73 - 72)) | (1 << (VerilogParser.T__74 - 72)))) !== 0))) {
					(_localctx as TemporalUnaryContext)._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 142;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__9) {
					{
					this.state = 138;
					this.match(VerilogParser.T__9);
					this.state = 139;
					(_localctx as TemporalUnaryContext)._count = this.bounds();
					this.state = 140;
					this.match(VerilogParser.T__10);
					}
				}

				this.state = 144;
				(_localctx as TemporalUnaryContext)._operand = this.expression(4);
				}
				break;

			case 18:
				{
				_localctx = new TemporalIfContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 145;
				this.match(VerilogParser.T__75);
				this.state = 146;
				this.match(VerilogParser.T__1);
				this.state = 147;
				(_localctx as TemporalIfContext)._condition = this.expression(0);
				this.state = 148;
				this.match(VerilogParser.T__3);
				this.state = 149;
				(_localctx as TemporalIfContext)._whenTrue = this.expression(0);
				this.state = 152;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 10, this._ctx) ) {
				case 1:
					{
					this.state = 150;
					this.match(VerilogParser.T__76);
					this.state = 151;
					(_localctx as TemporalIfContext)._whenFalse = this.expression(0);
					}
					break;
				}
				}
				break;

			case 19:
				{
				_localctx = new DisabledContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 154;
				this.match(VerilogParser.T__77);
				this.state = 155;
				this.match(VerilogParser.T__61);
				this.state = 156;
				this.match(VerilogParser.T__1);
				this.state = 157;
				(_localctx as DisabledContext)._condition = this.expression(0);
				this.state = 158;
				this.match(VerilogParser.T__3);
				this.state = 159;
				(_localctx as DisabledContext)._operand = this.expression(2);
				}
				break;

			case 20:
				{
				_localctx = new ClockedContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 161;
				this.match(VerilogParser.T__78);
				this.state = 162;
				(_localctx as ClockedContext)._event = this.clockingEvent();
				this.state = 163;
				(_localctx as ClockedContext)._operand = this.expression(1);
				}
				break;
			}
			this._ctx._stop = this._input.tryLT(-1);
			this.state = 282;
			this._errHandler.sync(this);
			_alt = this.interpreter.adaptivePredict(this._input, 15, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					if (this._parseListeners != null) {
						this.triggerExitRuleEvent();
					}
					_prevctx = _localctx;
					{
					this.state = 280;
					this._errHandler.sync(this);
					switch ( this.interpreter.adaptivePredict(this._input, 14, this._ctx) ) {
					case 1:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 167;
						if (!(this.precpred(this._ctx, 31))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 31)");
						}
						this.state = 168;
						(_localctx as BinaryContext)._operator = this.match(VerilogParser.T__26);
						this.state = 169;
						(_localctx as BinaryContext)._right = this.expression(32);
						}
						break;

					case 2:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 170;
						if (!(this.precpred(this._ctx, 30))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 30)");
						}
						this.state = 171;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__27) | (1 << VerilogParser.T__28) | (1 << VerilogParser.T__29))) !== 0))) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 172;
						(_localctx as BinaryContext)._right = this.expression(31);
						}
						break;

					case 3:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 173;
						if (!(this.precpred(this._ctx, 29))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 29)");
						}
						this.state = 174;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(_la === VerilogParser.T__15 || _la === VerilogParser.T__16)) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 175;
						(_localctx as BinaryContext)._right = this.expression(30);
						}
						break;

					case 4:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 176;
						if (!(this.precpred(this._ctx, 28))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 28)");
						}
						this.state = 177;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(((((_la - 7)) & ~0x1F) === 0 && ((1 << (_la - 7)) & ((1 << (VerilogParser.T__6 - 7)) | (1 << (VerilogParser.T__7 - 7)) | (1 << (VerilogParser.T__30 - 7)) | (1 << (VerilogParser.T__31 - 7)))) !== 0))) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 178;
						(_localctx as BinaryContext)._right = this.expression(29);
						}
						break;

					case 5:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 179;
						if (!(this.precpred(this._ctx, 27))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 27)");
						}
						this.state = 180;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & ((1 << (VerilogParser.T__32 - 33)) | (1 << (VerilogParser.T__33 - 33)) | (1 << (VerilogParser.T__34 - 33)) | (1 << (VerilogParser.T__35 - 33)))) !== 0))) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 181;
						(_localctx as BinaryContext)._right = this.expression(28);
						}
						break;

					case 6:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 182;
						if (!(this.precpred(this._ctx, 25))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 25)");
						}
						this.state = 183;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(((((_la - 38)) & ~0x1F) === 0 && ((1 << (_la - 38)) & ((1 << (VerilogParser.T__37 - 38)) | (1 << (VerilogParser.T__38 - 38)) | (1 << (VerilogParser.T__39 - 38)) | (1 << (VerilogParser.T__40 - 38)) | (1 << (VerilogParser.T__41 - 38)) | (1 << (VerilogParser.T__42 - 38)))) !== 0))) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 184;
						(_localctx as BinaryContext)._right = this.expression(26);
						}
						break;

					case 7:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 185;
						if (!(this.precpred(this._ctx, 24))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 24)");
						}
						this.state = 186;
						(_localctx as BinaryContext)._operator = this.match(VerilogParser.T__19);
						this.state = 187;
						(_localctx as BinaryContext)._right = this.expression(25);
						}
						break;

					case 8:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 188;
						if (!(this.precpred(this._ctx, 23))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 23)");
						}
						this.state = 189;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__23) | (1 << VerilogParser.T__24) | (1 << VerilogParser.T__25))) !== 0))) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 190;
						(_localctx as BinaryContext)._right = this.expression(24);
						}
						break;

					case 9:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 191;
						if (!(this.precpred(this._ctx, 22))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 22)");
						}
						this.state = 192;
						(_localctx as BinaryContext)._operator = this.match(VerilogParser.T__21);
						this.state = 193;
						(_localctx as BinaryContext)._right = this.expression(23);
						}
						break;

					case 10:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 194;
						if (!(this.precpred(this._ctx, 21))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 21)");
						}
						this.state = 195;
						(_localctx as BinaryContext)._operator = this.match(VerilogParser.T__43);
						this.state = 196;
						(_localctx as BinaryContext)._right = this.expression(22);
						}
						break;

					case 11:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 197;
						if (!(this.precpred(this._ctx, 20))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 20)");
						}
						this.state = 198;
						(_localctx as BinaryContext)._operator = this.match(VerilogParser.T__44);
						this.state = 199;
						(_localctx as BinaryContext)._right = this.expression(21);
						}
						break;

					case 12:
						{
						_localctx = new ConditionalContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as ConditionalContext)._condition = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 200;
						if (!(this.precpred(this._ctx, 19))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 19)");
						}
						this.state = 201;
						this.match(VerilogParser.T__45);
						this.state = 202;
						(_localctx as ConditionalContext)._whenTrue = this.expression(0);
						this.state = 203;
						this.match(VerilogParser.T__11);
						this.state = 204;
						(_localctx as ConditionalContext)._whenFalse = this.expression(19);
						}
						break;

					case 13:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 206;
						if (!(this.precpred(this._ctx, 18))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 18)");
						}
						this.state = 207;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(_la === VerilogParser.T__46 || _la === VerilogParser.T__47)) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 208;
						(_localctx as BinaryContext)._right = this.expression(18);
						}
						break;

					case 14:
						{
						_localctx = new DelayedContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as DelayedContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 209;
						if (!(this.precpred(this._ctx, 15))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 15)");
						}
						this.state = 210;
						this.match(VerilogParser.T__49);
						this.state = 211;
						(_localctx as DelayedContext)._delay = this.cycleDelay();
						this.state = 212;
						(_localctx as DelayedContext)._right = this.expression(16);
						}
						break;

					case 15:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 214;
						if (!(this.precpred(this._ctx, 14))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 14)");
						}
						this.state = 215;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__50);
						this.state = 216;
						(_localctx as TemporalBinaryContext)._right = this.expression(14);
						}
						break;

					case 16:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 217;
						if (!(this.precpred(this._ctx, 13))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 13)");
						}
						this.state = 218;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__51);
						this.state = 219;
						(_localctx as TemporalBinaryContext)._right = this.expression(14);
						}
						break;

					case 17:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 220;
						if (!(this.precpred(this._ctx, 12))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 12)");
						}
						this.state = 221;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__52);
						this.state = 222;
						(_localctx as TemporalBinaryContext)._right = this.expression(13);
						}
						break;

					case 18:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 223;
						if (!(this.precpred(this._ctx, 9))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 9)");
						}
						this.state = 224;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__59);
						this.state = 225;
						(_localctx as TemporalBinaryContext)._right = this.expression(10);
						}
						break;

					case 19:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 226;
						if (!(this.precpred(this._ctx, 8))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 8)");
						}
						this.state = 227;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__60);
						this.state = 228;
						(_localctx as TemporalBinaryContext)._right = this.expression(9);
						}
						break;

					case 20:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 229;
						if (!(this.precpred(this._ctx, 7))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 7)");
						}
						this.state = 230;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__61);
						this.state = 231;
						(_localctx as TemporalBinaryContext)._right = this.expression(7);
						}
						break;

					case 21:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 232;
						if (!(this.precpred(this._ctx, 6))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 6)");
						}
						this.state = 233;
						(_localctx as TemporalBinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(((((_la - 63)) & ~0x1F) === 0 && ((1 << (_la - 63)) & ((1 << (VerilogParser.T__62 - 63)) | (1 << (VerilogParser.T__63 - 63)) | (1 << (VerilogParser.T__64 - 63)) | (1 << (VerilogParser.T__65 - 63)) | (1 << (VerilogParser.T__66 - 63)))) !== 0))) {
							(_localctx as TemporalBinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 234;
						(_localctx as TemporalBinaryContext)._right = this.expression(6);
						}
						break;

					case 22:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 235;
						if (!(this.precpred(this._ctx, 5))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 5)");
						}
						this.state = 236;
						(_localctx as TemporalBinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(((((_la - 68)) & ~0x1F) === 0 && ((1 << (_la - 68)) & ((1 << (VerilogParser.T__67 - 68)) | (1 << (VerilogParser.T__68 - 68)) | (1 << (VerilogParser.T__69 - 68)) | (1 << (VerilogParser.T__70 - 68)))) !== 0))) {
							(_localctx as TemporalBinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 237;
						(_localctx as TemporalBinaryContext)._right = this.expression(5);
						}
						break;

					case 23:
						{
						_localctx = new CastContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as CastContext)._target = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 238;
						if (!(this.precpred(this._ctx, 36))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 36)");
						}
						this.state = 239;
						this.match(VerilogParser.T__8);
						this.state = 240;
						this.match(VerilogParser.T__1);
						this.state = 241;
						(_localctx as CastContext)._operand = this.expression(0);
						this.state = 242;
						this.match(VerilogParser.T__3);
						}
						break;

					case 24:
						{
						_localctx = new SelectContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as SelectContext)._base = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 244;
						if (!(this.precpred(this._ctx, 35))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 35)");
						}
						this.state = 245;
						this.match(VerilogParser.T__9);
						this.state = 246;
						(_localctx as SelectContext)._index = this.expression(0);
						this.state = 247;
						this.match(VerilogParser.T__10);
						}
						break;

					case 25:
						{
						_localctx = new PartSelectContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as PartSelectContext)._base = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 249;
						if (!(this.precpred(this._ctx, 34))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 34)");
						}
						this.state = 250;
						this.match(VerilogParser.T__9);
						this.state = 251;
						(_localctx as PartSelectContext)._left = this.expression(0);
						this.state = 252;
						(_localctx as PartSelectContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__11) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__13))) !== 0))) {
							(_localctx as PartSelectContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 253;
						(_localctx as PartSelectContext)._right = this.expression(0);
						this.state = 254;
						this.match(VerilogParser.T__10);
						}
						break;

					case 26:
						{
						_localctx = new MemberContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as MemberContext)._base = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 256;
						if (!(this.precpred(this._ctx, 33))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 33)");
						}
						this.state = 257;
						this.match(VerilogParser.T__14);
						this.state = 258;
						(_localctx as MemberContext)._member = this.match(VerilogParser.NAME);
						}
						break;

					case 27:
						{
						_localctx = new InsideContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as InsideContext)._operand = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 259;
						if (!(this.precpred(this._ctx, 26))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 26)");
						}
						this.state = 260;
						this.match(VerilogParser.T__36);
						this.state = 261;
						this.match(VerilogParser.T__4);
						this.state = 262;
						(_localctx as InsideContext)._valueRange = this.valueRange();
						(_localctx as InsideContext)._members.push((_localctx as InsideContext)._valueRange);
						this.state = 267;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						while (_la === VerilogParser.T__2) {
							{
							{
							this.state = 263;
							this.match(VerilogParser.T__2);
							this.state = 264;
							(_localctx as InsideContext)._valueRange = this.valueRange();
							(_localctx as InsideContext)._members.push((_localctx as InsideContext)._valueRange);
							}
							}
							this.state = 269;
							this._errHandler.sync(this);
							_la = this._input.LA(1);
						}
						this.state = 270;
						this.match(VerilogParser.T__5);
						}
						break;

					case 28:
						{
						_localctx = new RepetitionContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as RepetitionContext)._operand = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 272;
						if (!(this.precpred(this._ctx, 17))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 17)");
						}
						this.state = 273;
						this.match(VerilogParser.T__9);
						this.state = 277;
						this._errHandler.sync(this);
						switch ( this.interpreter.adaptivePredict(this._input, 13, this._ctx) ) {
						case 1:
							{
							this.state = 274;
							(_localctx as RepetitionContext)._operator = this._input.LT(1);
							_la = this._input.LA(1);
							if (!(((((_la - 28)) & ~0x1F) === 0 && ((1 << (_la - 28)) & ((1 << (VerilogParser.T__27 - 28)) | (1 << (VerilogParser.T__46 - 28)) | (1 << (VerilogParser.T__48 - 28)))) !== 0))) {
								(_localctx as RepetitionContext)._operator = this._errHandler.recoverInline(this);
							} else {
								if (this._input.LA(1) === Token.EOF) {
									this.matchedEOF = true;
								}

								this._errHandler.reportMatch(this);
								this.consume();
							}
							this.state = 275;
							(_localctx as RepetitionContext)._count = this.bounds();
							}
							break;

						case 2:
							{
							this.state = 276;
							(_localctx as RepetitionContext)._operator = this._input.LT(1);
							_la = this._input.LA(1);
							if (!(_la === VerilogParser.T__15 || _la === VerilogParser.T__27)) {
								(_localctx as RepetitionContext)._operator = this._errHandler.recoverInline(this);
							} else {
								if (this._input.LA(1) === Token.EOF) {
									this.matchedEOF = true;
								}

								this._errHandler.reportMatch(this);
								this.consume();
							}
							}
							break;
						}
						this.state = 279;
						this.match(VerilogParser.T__10);
						}
						break;
					}
					}
				}
				this.state = 284;
				this._errHandler.sync(this);
				_alt = this.interpreter.adaptivePredict(this._input, 15, this._ctx);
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
	public scopedName(): ScopedNameContext {
		let _localctx: ScopedNameContext = new ScopedNameContext(this._ctx, this.state);
		this.enterRule(_localctx, 4, VerilogParser.RULE_scopedName);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 287;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 16, this._ctx) ) {
			case 1:
				{
				this.state = 285;
				_localctx._scope = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME)) {
					_localctx._scope = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 286;
				this.match(VerilogParser.T__79);
				}
				break;
			}
			this.state = 289;
			_localctx._name = this.match(VerilogParser.NAME);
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
	public actual(): ActualContext {
		let _localctx: ActualContext = new ActualContext(this._ctx, this.state);
		this.enterRule(_localctx, 6, VerilogParser.RULE_actual);
		let _la: number;
		try {
			this.state = 301;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__14:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 291;
				this.match(VerilogParser.T__14);
				this.state = 292;
				_localctx._formal = this.match(VerilogParser.NAME);
				this.state = 293;
				this.match(VerilogParser.T__1);
				this.state = 295;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__0) | (1 << VerilogParser.T__1) | (1 << VerilogParser.T__4) | (1 << VerilogParser.T__8) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__18) | (1 << VerilogParser.T__19) | (1 << VerilogParser.T__20) | (1 << VerilogParser.T__21) | (1 << VerilogParser.T__22) | (1 << VerilogParser.T__23) | (1 << VerilogParser.T__24) | (1 << VerilogParser.T__25))) !== 0) || ((((_la - 50)) & ~0x1F) === 0 && ((1 << (_la - 50)) & ((1 << (VerilogParser.T__49 - 50)) | (1 << (VerilogParser.T__53 - 50)) | (1 << (VerilogParser.T__54 - 50)) | (1 << (VerilogParser.T__55 - 50)) | (1 << (VerilogParser.T__56 - 50)) | (1 << (VerilogParser.T__57 - 50)) | (1 << (VerilogParser.T__58 - 50)) | (1 << (VerilogParser.T__71 - 50)) | (1 << (VerilogParser.T__72 - 50)) | (1 << (VerilogParser.T__73 - 50)) | (1 << (VerilogParser.T__74 - 50)) | (1 << (VerilogParser.T__75 - 50)) | (1 << (VerilogParser.T__77 - 50)) | (1 << (VerilogParser.T__78 - 50)))) !== 0) || ((((_la - 82)) & ~0x1F) === 0 && ((1 << (_la - 82)) & ((1 << (VerilogParser.T__81 - 82)) | (1 << (VerilogParser.T__82 - 82)) | (1 << (VerilogParser.T__83 - 82)) | (1 << (VerilogParser.T__84 - 82)) | (1 << (VerilogParser.T__85 - 82)) | (1 << (VerilogParser.T__86 - 82)) | (1 << (VerilogParser.T__87 - 82)) | (1 << (VerilogParser.T__88 - 82)) | (1 << (VerilogParser.T__89 - 82)) | (1 << (VerilogParser.T__90 - 82)) | (1 << (VerilogParser.NAME - 82)) | (1 << (VerilogParser.SYSTEM_NAME - 82)) | (1 << (VerilogParser.NUMBER - 82)) | (1 << (VerilogParser.STRING - 82)))) !== 0)) {
					{
					this.state = 294;
					_localctx._value = this.expression(0);
					}
				}

				this.state = 297;
				this.match(VerilogParser.T__3);
				}
				break;
			case VerilogParser.T__0:
			case VerilogParser.T__1:
			case VerilogParser.T__2:
			case VerilogParser.T__3:
			case VerilogParser.T__4:
			case VerilogParser.T__8:
			case VerilogParser.T__15:
			case VerilogParser.T__16:
			case VerilogParser.T__17:
			case VerilogParser.T__18:
			case VerilogParser.T__19:
			case VerilogParser.T__20:
			case VerilogParser.T__21:
			case VerilogParser.T__22:
			case VerilogParser.T__23:
			case VerilogParser.T__24:
			case VerilogParser.T__25:
			case VerilogParser.T__49:
			case VerilogParser.T__53:
			case VerilogParser.T__54:
			case VerilogParser.T__55:
			case VerilogParser.T__56:
			case VerilogParser.T__57:
			case VerilogParser.T__58:
			case VerilogParser.T__71:
			case VerilogParser.T__72:
			case VerilogParser.T__73:
			case VerilogParser.T__74:
			case VerilogParser.T__75:
			case VerilogParser.T__77:
			case VerilogParser.T__78:
			case VerilogParser.T__81:
			case VerilogParser.T__82:
			case VerilogParser.T__83:
			case VerilogParser.T__84:
			case VerilogParser.T__85:
			case VerilogParser.T__86:
			case VerilogParser.T__87:
			case VerilogParser.T__88:
			case VerilogParser.T__89:
			case VerilogParser.T__90:
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
			case VerilogParser.NUMBER:
			case VerilogParser.STRING:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 299;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__0) | (1 << VerilogParser.T__1) | (1 << VerilogParser.T__4) | (1 << VerilogParser.T__8) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__18) | (1 << VerilogParser.T__19) | (1 << VerilogParser.T__20) | (1 << VerilogParser.T__21) | (1 << VerilogParser.T__22) | (1 << VerilogParser.T__23) | (1 << VerilogParser.T__24) | (1 << VerilogParser.T__25))) !== 0) || ((((_la - 50)) & ~0x1F) === 0 && ((1 << (_la - 50)) & ((1 << (VerilogParser.T__49 - 50)) | (1 << (VerilogParser.T__53 - 50)) | (1 << (VerilogParser.T__54 - 50)) | (1 << (VerilogParser.T__55 - 50)) | (1 << (VerilogParser.T__56 - 50)) | (1 << (VerilogParser.T__57 - 50)) | (1 << (VerilogParser.T__58 - 50)) | (1 << (VerilogParser.T__71 - 50)) | (1 << (VerilogParser.T__72 - 50)) | (1 << (VerilogParser.T__73 - 50)) | (1 << (VerilogParser.T__74 - 50)) | (1 << (VerilogParser.T__75 - 50)) | (1 << (VerilogParser.T__77 - 50)) | (1 << (VerilogParser.T__78 - 50)))) !== 0) || ((((_la - 82)) & ~0x1F) === 0 && ((1 << (_la - 82)) & ((1 << (VerilogParser.T__81 - 82)) | (1 << (VerilogParser.T__82 - 82)) | (1 << (VerilogParser.T__83 - 82)) | (1 << (VerilogParser.T__84 - 82)) | (1 << (VerilogParser.T__85 - 82)) | (1 << (VerilogParser.T__86 - 82)) | (1 << (VerilogParser.T__87 - 82)) | (1 << (VerilogParser.T__88 - 82)) | (1 << (VerilogParser.T__89 - 82)) | (1 << (VerilogParser.T__90 - 82)) | (1 << (VerilogParser.NAME - 82)) | (1 << (VerilogParser.SYSTEM_NAME - 82)) | (1 << (VerilogParser.NUMBER - 82)) | (1 << (VerilogParser.STRING - 82)))) !== 0)) {
					{
					this.state = 298;
					_localctx._value = this.expression(0);
					}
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
	// @RuleVersion(0)
	public patternItem(): PatternItemContext {
		let _localctx: PatternItemContext = new PatternItemContext(this._ctx, this.state);
		this.enterRule(_localctx, 8, VerilogParser.RULE_patternItem);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 308;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 21, this._ctx) ) {
			case 1:
				{
				this.state = 305;
				this._errHandler.sync(this);
				switch (this._input.LA(1)) {
				case VerilogParser.T__0:
				case VerilogParser.T__1:
				case VerilogParser.T__4:
				case VerilogParser.T__8:
				case VerilogParser.T__15:
				case VerilogParser.T__16:
				case VerilogParser.T__17:
				case VerilogParser.T__18:
				case VerilogParser.T__19:
				case VerilogParser.T__20:
				case VerilogParser.T__21:
				case VerilogParser.T__22:
				case VerilogParser.T__23:
				case VerilogParser.T__24:
				case VerilogParser.T__25:
				case VerilogParser.T__49:
				case VerilogParser.T__53:
				case VerilogParser.T__54:
				case VerilogParser.T__55:
				case VerilogParser.T__56:
				case VerilogParser.T__57:
				case VerilogParser.T__58:
				case VerilogParser.T__71:
				case VerilogParser.T__72:
				case VerilogParser.T__73:
				case VerilogParser.T__74:
				case VerilogParser.T__75:
				case VerilogParser.T__77:
				case VerilogParser.T__78:
				case VerilogParser.T__81:
				case VerilogParser.T__82:
				case VerilogParser.T__83:
				case VerilogParser.T__84:
				case VerilogParser.T__85:
				case VerilogParser.T__86:
				case VerilogParser.T__87:
				case VerilogParser.T__88:
				case VerilogParser.T__89:
				case VerilogParser.T__90:
				case VerilogParser.NAME:
				case VerilogParser.SYSTEM_NAME:
				case VerilogParser.NUMBER:
				case VerilogParser.STRING:
					{
					this.state = 303;
					_localctx._key = this.expression(0);
					}
					break;
				case VerilogParser.T__80:
					{
					this.state = 304;
					this.match(VerilogParser.T__80);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 307;
				this.match(VerilogParser.T__11);
				}
				break;
			}
			this.state = 310;
			_localctx._value = this.expression(0);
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
	public valueRange(): ValueRangeContext {
		let _localctx: ValueRangeContext = new ValueRangeContext(this._ctx, this.state);
		this.enterRule(_localctx, 10, VerilogParser.RULE_valueRange);
		try {
			this.state = 319;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__0:
			case VerilogParser.T__1:
			case VerilogParser.T__4:
			case VerilogParser.T__8:
			case VerilogParser.T__15:
			case VerilogParser.T__16:
			case VerilogParser.T__17:
			case VerilogParser.T__18:
			case VerilogParser.T__19:
			case VerilogParser.T__20:
			case VerilogParser.T__21:
			case VerilogParser.T__22:
			case VerilogParser.T__23:
			case VerilogParser.T__24:
			case VerilogParser.T__25:
			case VerilogParser.T__49:
			case VerilogParser.T__53:
			case VerilogParser.T__54:
			case VerilogParser.T__55:
			case VerilogParser.T__56:
			case VerilogParser.T__57:
			case VerilogParser.T__58:
			case VerilogParser.T__71:
			case VerilogParser.T__72:
			case VerilogParser.T__73:
			case VerilogParser.T__74:
			case VerilogParser.T__75:
			case VerilogParser.T__77:
			case VerilogParser.T__78:
			case VerilogParser.T__81:
			case VerilogParser.T__82:
			case VerilogParser.T__83:
			case VerilogParser.T__84:
			case VerilogParser.T__85:
			case VerilogParser.T__86:
			case VerilogParser.T__87:
			case VerilogParser.T__88:
			case VerilogParser.T__89:
			case VerilogParser.T__90:
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
			case VerilogParser.NUMBER:
			case VerilogParser.STRING:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 312;
				_localctx._low = this.expression(0);
				}
				break;
			case VerilogParser.T__9:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 313;
				this.match(VerilogParser.T__9);
				this.state = 314;
				_localctx._low = this.expression(0);
				this.state = 315;
				this.match(VerilogParser.T__11);
				this.state = 316;
				_localctx._high = this.expression(0);
				this.state = 317;
				this.match(VerilogParser.T__10);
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
	// @RuleVersion(0)
	public typeWord(): TypeWordContext {
		let _localctx: TypeWordContext = new TypeWordContext(this._ctx, this.state);
		this.enterRule(_localctx, 12, VerilogParser.RULE_typeWord);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 321;
			_la = this._input.LA(1);
			if (!(((((_la - 82)) & ~0x1F) === 0 && ((1 << (_la - 82)) & ((1 << (VerilogParser.T__81 - 82)) | (1 << (VerilogParser.T__82 - 82)) | (1 << (VerilogParser.T__83 - 82)) | (1 << (VerilogParser.T__84 - 82)) | (1 << (VerilogParser.T__85 - 82)) | (1 << (VerilogParser.T__86 - 82)) | (1 << (VerilogParser.T__87 - 82)) | (1 << (VerilogParser.T__88 - 82)) | (1 << (VerilogParser.T__89 - 82)) | (1 << (VerilogParser.T__90 - 82)))) !== 0))) {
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
	// @RuleVersion(0)
	public bounds(): BoundsContext {
		let _localctx: BoundsContext = new BoundsContext(this._ctx, this.state);
		this.enterRule(_localctx, 14, VerilogParser.RULE_bounds);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 323;
			_localctx._low = this.expression(0);
			this.state = 326;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__11) {
				{
				this.state = 324;
				this.match(VerilogParser.T__11);
				this.state = 325;
				_localctx._high = this.expression(0);
				}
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
	public cycleDelay(): CycleDelayContext {
		let _localctx: CycleDelayContext = new CycleDelayContext(this._ctx, this.state);
		this.enterRule(_localctx, 16, VerilogParser.RULE_cycleDelay);
		let _la: number;
		try {
			this.state = 340;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.NUMBER:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 328;
				this.match(VerilogParser.NUMBER);
				}
				break;
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 329;
				this.scopedName();
				}
				break;
			case VerilogParser.T__1:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 330;
				this.match(VerilogParser.T__1);
				this.state = 331;
				this.expression(0);
				this.state = 332;
				this.match(VerilogParser.T__3);
				}
				break;
			case VerilogParser.T__9:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 334;
				this.match(VerilogParser.T__9);
				this.state = 337;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 24, this._ctx) ) {
				case 1:
					{
					this.state = 335;
					_localctx._count = this.bounds();
					}
					break;

				case 2:
					{
					this.state = 336;
					_localctx._operator = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(_la === VerilogParser.T__15 || _la === VerilogParser.T__27)) {
						_localctx._operator = this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					}
					break;
				}
				this.state = 339;
				this.match(VerilogParser.T__10);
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
	// @RuleVersion(0)
	public clockingEvent(): ClockingEventContext {
		let _localctx: ClockingEventContext = new ClockingEventContext(this._ctx, this.state);
		this.enterRule(_localctx, 18, VerilogParser.RULE_clockingEvent);
		let _la: number;
		try {
			this.state = 350;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__1:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 342;
				this.match(VerilogParser.T__1);
				this.state = 344;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (((((_la - 92)) & ~0x1F) === 0 && ((1 << (_la - 92)) & ((1 << (VerilogParser.T__91 - 92)) | (1 << (VerilogParser.T__92 - 92)) | (1 << (VerilogParser.T__93 - 92)))) !== 0)) {
					{
					this.state = 343;
					_localctx._edge = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(((((_la - 92)) & ~0x1F) === 0 && ((1 << (_la - 92)) & ((1 << (VerilogParser.T__91 - 92)) | (1 << (VerilogParser.T__92 - 92)) | (1 << (VerilogParser.T__93 - 92)))) !== 0))) {
						_localctx._edge = this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					}
				}

				this.state = 346;
				_localctx._signal = this.expression(0);
				this.state = 347;
				this.match(VerilogParser.T__3);
				}
				break;
			case VerilogParser.NAME:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 349;
				_localctx._name = this.match(VerilogParser.NAME);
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

	public sempred(_localctx: RuleContext, ruleIndex: number, predIndex: number): boolean {
		switch (ruleIndex) {
		case 1:
			return this.expression_sempred(_localctx as ExpressionContext, predIndex);
		}
		return true;
	}
	private expression_sempred(_localctx: ExpressionContext, predIndex: number): boolean {
		switch (predIndex) {
		case 0:
			return this.precpred(this._ctx, 31);

		case 1:
			return this.precpred(this._ctx, 30);

		case 2:
			return this.precpred(this._ctx, 29);

		case 3:
			return this.precpred(this._ctx, 28);

		case 4:
			return this.precpred(this._ctx, 27);

		case 5:
			return this.precpred(this._ctx, 25);

		case 6:
			return this.precpred(this._ctx, 24);

		case 7:
			return this.precpred(this._ctx, 23);

		case 8:
			return this.precpred(this._ctx, 22);

		case 9:
			return this.precpred(this._ctx, 21);

		case 10:
			return this.precpred(this._ctx, 20);

		case 11:
			return this.precpred(this._ctx, 19);

		case 12:
			return this.precpred(this._ctx, 18);

		case 13:
			return this.precpred(this._ctx, 15);

		case 14:
			return this.precpred(this._ctx, 14);

		case 15:
			return this.precpred(this._ctx, 13);

		case 16:
			return this.precpred(this._ctx, 12);

		case 17:
			return this.precpred(this._ctx, 9);

		case 18:
			return this.precpred(this._ctx, 8);

		case 19:
			return this.precpred(this._ctx, 7);

		case 20:
			return this.precpred(this._ctx, 6);

		case 21:
			return this.precpred(this._ctx, 5);

		case 22:
			return this.precpred(this._ctx, 36);

		case 23:
			return this.precpred(this._ctx, 35);

		case 24:
			return this.precpred(this._ctx, 34);

		case 25:
			return this.precpred(this._ctx, 33);

		case 26:
			return this.precpred(this._ctx, 26);

		case 27:
			return this.precpred(this._ctx, 17);
		}
		return true;
	}

	public static readonly _serializedATN: string =
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x03e\u0163\x04\x02" +
		"\t\x02\x04\x03\t\x03\x04\x04\t\x04\x04\x05\t\x05\x04\x06\t\x06\x04\x07" +
		"\t\x07\x04\b\t\b\x04\t\t\t\x04\n\t\n\x04\v\t\v\x03\x02\x03\x02\x03\x02" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x07\x03#\n\x03\f\x03\x0E\x03&\v\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x07\x03/\n\x03\f\x03\x0E\x032\v\x03\x03\x03\x03\x03" +
		"\x05\x036\n\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x07\x03C\n\x03\f\x03\x0E\x03F\v\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x07\x03O\n\x03\f" +
		"\x03\x0E\x03R\v\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x05\x03Y\n" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x07\x03_\n\x03\f\x03\x0E\x03b\v\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x07\x03" +
		"l\n\x03\f\x03\x0E\x03o\v\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x05\x03\x89\n\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x05\x03\x91\n\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x05\x03\x9B\n\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x05\x03\xA8\n\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x07\x03\u010C" +
		"\n\x03\f\x03\x0E\x03\u010F\v\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x05\x03\u0118\n\x03\x03\x03\x07\x03\u011B\n\x03\f\x03" +
		"\x0E\x03\u011E\v\x03\x03\x04\x03\x04\x05\x04\u0122\n\x04\x03\x04\x03\x04" +
		"\x03\x05\x03\x05\x03\x05\x03\x05\x05\x05\u012A\n\x05\x03\x05\x03\x05\x05" +
		"\x05\u012E\n\x05\x05\x05\u0130\n\x05\x03\x06\x03\x06\x05\x06\u0134\n\x06" +
		"\x03\x06\x05\x06\u0137\n\x06\x03\x06\x03\x06\x03\x07\x03\x07\x03\x07\x03" +
		"\x07\x03\x07\x03\x07\x03\x07\x05\x07\u0142\n\x07\x03\b\x03\b\x03\t\x03" +
		"\t\x03\t\x05\t\u0149\n\t\x03\n\x03\n\x03\n\x03\n\x03\n\x03\n\x03\n\x03" +
		"\n\x03\n\x05\n\u0154\n\n\x03\n\x05\n\u0157\n\n\x03\v\x03\v\x05\v\u015B" +
		"\n\v\x03\v\x03\v\x03\v\x03\v\x05\v\u0161\n\v\x03\v\x02\x02\x03\x04\f\x02" +
		"\x02\x04\x02\x06\x02\b\x02\n\x02\f\x02\x0E\x02\x10\x02\x12\x02\x14\x02" +
		"\x02\x16\x03\x02\t\n\x03\x02\x12\x1C\x03\x028:\x03\x02;=\x03\x02JM\x03" +
		"\x02\x1E \x03\x02\x12\x13\x04\x02\t\n!\"\x03\x02#&\x03\x02(-\x03\x02\x1A" +
		"\x1C\x03\x0212\x03\x02AE\x03\x02FI\x03\x02\x0E\x10\x05\x02\x1E\x1E113" +
		"3\x04\x02\x12\x12\x1E\x1E\x03\x02ab\x03\x02T]\x03\x02^`\x02\u01A2\x02" +
		"\x16\x03\x02\x02\x02\x04\xA7\x03\x02\x02\x02\x06\u0121\x03\x02\x02\x02" +
		"\b\u012F\x03\x02\x02\x02\n\u0136\x03\x02\x02\x02\f\u0141\x03\x02\x02\x02" +
		"\x0E\u0143\x03\x02\x02\x02\x10\u0145\x03\x02\x02\x02\x12\u0156\x03\x02" +
		"\x02\x02\x14\u0160\x03\x02\x02\x02\x16\x17\x05\x04\x03\x02\x17\x18\x07" +
		"\x02\x02\x03\x18\x03\x03\x02\x02\x02\x19\x1A\b\x03\x01\x02\x1A\xA8\x07" +
		"c\x02\x02\x1B\xA8\x07d\x02\x02\x1C\xA8\x07\x03\x02\x02\x1D\x1E\x05\x06" +
		"\x04\x02\x1E\x1F\x07\x04\x02\x02\x1F$\x05\b\x05\x02 !\x07\x05\x02\x02" +
		"!#\x05\b\x05\x02\" \x03\x02\x02\x02#&\x03\x02\x02\x02$\"\x03\x02\x02\x02" +
		"$%\x03\x02\x02\x02%\'\x03\x02\x02\x02&$\x03\x02\x02\x02\'(\x07\x06\x02" +
		"\x02(\xA8\x03\x02\x02\x02)5\x07b\x02\x02*+\x07\x04\x02\x02+0\x05\b\x05" +
		"\x02,-\x07\x05\x02\x02-/\x05\b\x05\x02.,\x03\x02\x02\x02/2\x03\x02\x02" +
		"\x020.\x03\x02\x02\x0201\x03\x02\x02\x0213\x03\x02\x02\x0220\x03\x02\x02" +
		"\x0234\x07\x06\x02\x0246\x03\x02\x02\x025*\x03\x02\x02\x0256\x03\x02\x02" +
		"\x026\xA8\x03\x02\x02\x027\xA8\x05\x06\x04\x0289\x07\x04\x02\x029:\x05" +
		"\x04\x03\x02:;\x07\x06\x02\x02;\xA8\x03\x02\x02\x02<=\x07\x07\x02\x02" +
		"=>\x05\x04\x03\x02>?\x07\x07\x02\x02?D\x05\x04\x03\x02@A\x07\x05\x02\x02" +
		"AC\x05\x04\x03\x02B@\x03\x02\x02\x02CF\x03\x02\x02\x02DB\x03\x02\x02\x02" +
		"DE\x03\x02\x02\x02EG\x03\x02\x02\x02FD\x03\x02\x02\x02GH\x07\b\x02\x02" +
		"HI\x07\b\x02\x02I\xA8\x03\x02\x02\x02JK\x07\x07\x02\x02KP\x05\x04\x03" +
		"\x02LM\x07\x05\x02\x02MO\x05\x04\x03\x02NL\x03\x02\x02\x02OR\x03\x02\x02" +
		"\x02PN\x03\x02\x02\x02PQ\x03\x02\x02\x02QS\x03\x02\x02\x02RP\x03\x02\x02" +
		"\x02ST\x07\b\x02\x02T\xA8\x03\x02\x02\x02UV\x07\x07\x02\x02VX\t\x02\x02" +
		"\x02WY\x05\x04\x03\x02XW\x03\x02\x02\x02XY\x03\x02\x02\x02YZ\x03\x02\x02" +
		"\x02Z[\x07\x07\x02\x02[`\x05\x04\x03\x02\\]\x07\x05\x02\x02]_\x05\x04" +
		"\x03\x02^\\\x03\x02\x02\x02_b\x03\x02\x02\x02`^\x03\x02\x02\x02`a\x03" +
		"\x02\x02\x02ac\x03\x02\x02\x02b`\x03\x02\x02\x02cd\x07\b\x02\x02de\x07" +
		"\b\x02\x02e\xA8\x03\x02\x02\x02fg\x07\v\x02\x02gh\x07\x07\x02\x02hm\x05" +
		"\n\x06\x02ij\x07\x05\x02\x02jl\x05\n\x06\x02ki\x03\x02\x02\x02lo\x03\x02" +
		"\x02\x02mk\x03\x02\x02\x02mn\x03\x02\x02\x02np\x03\x02\x02\x02om\x03\x02" +
		"\x02\x02pq\x07\b\x02\x02q\xA8\x03\x02\x02\x02rs\x05\x0E\b\x02st\x07\v" +
		"\x02\x02tu\x07\x04\x02\x02uv\x05\x04\x03\x02vw\x07\x06\x02\x02w\xA8\x03" +
		"\x02\x02\x02xy\t\x03\x02\x02y\xA8\x05\x04\x03\"z{\x074\x02\x02{|\x05\x12" +
		"\n\x02|}\x05\x04\x03\x12}\xA8\x03\x02\x02\x02~\x7F\t\x04\x02\x02\x7F\x80" +
		"\x07\x04\x02\x02\x80\x81\x05\x04\x03\x02\x81\x82\x07\x06\x02\x02\x82\xA8" +
		"\x03\x02\x02\x02\x83\x88\t\x05\x02\x02\x84\x85\x07\f\x02\x02\x85\x86\x05" +
		"\x10\t\x02\x86\x87\x07\r\x02\x02\x87\x89\x03\x02\x02\x02\x88\x84\x03\x02" +
		"\x02\x02\x88\x89\x03\x02\x02\x02\x89\x8A\x03\x02\x02\x02\x8A\xA8\x05\x04" +
		"\x03\f\x8B\x90\t\x06\x02\x02\x8C\x8D\x07\f\x02\x02\x8D\x8E\x05\x10\t\x02" +
		"\x8E\x8F\x07\r\x02\x02\x8F\x91\x03\x02\x02\x02\x90\x8C\x03\x02\x02\x02" +
		"\x90\x91\x03\x02\x02\x02\x91\x92\x03\x02\x02\x02\x92\xA8\x05\x04\x03\x06" +
		"\x93\x94\x07N\x02\x02\x94\x95\x07\x04\x02\x02\x95\x96\x05\x04\x03\x02" +
		"\x96\x97\x07\x06\x02\x02\x97\x9A\x05\x04\x03\x02\x98\x99\x07O\x02\x02" +
		"\x99\x9B\x05\x04\x03\x02\x9A\x98\x03\x02\x02\x02\x9A\x9B\x03\x02\x02\x02" +
		"\x9B\xA8\x03\x02\x02\x02\x9C\x9D\x07P\x02\x02\x9D\x9E\x07@\x02\x02\x9E" +
		"\x9F\x07\x04\x02\x02\x9F\xA0\x05\x04\x03\x02\xA0\xA1\x07\x06\x02\x02\xA1" +
		"\xA2\x05\x04\x03\x04\xA2\xA8\x03\x02\x02\x02\xA3\xA4\x07Q\x02\x02\xA4" +
		"\xA5\x05\x14\v\x02\xA5\xA6\x05\x04\x03\x03\xA6\xA8\x03\x02\x02\x02\xA7" +
		"\x19\x03\x02\x02\x02\xA7\x1B\x03\x02\x02\x02\xA7\x1C\x03\x02\x02\x02\xA7" +
		"\x1D\x03\x02\x02\x02\xA7)\x03\x02\x02\x02\xA77\x03\x02\x02\x02\xA78\x03" +
		"\x02\x02\x02\xA7<\x03\x02\x02\x02\xA7J\x03\x02\x02\x02\xA7U\x03\x02\x02" +
		"\x02\xA7f\x03\x02\x02\x02\xA7r\x03\x02\x02\x02\xA7x\x03\x02\x02\x02\xA7" +
		"z\x03\x02\x02\x02\xA7~\x03\x02\x02\x02\xA7\x83\x03\x02\x02\x02\xA7\x8B" +
		"\x03\x02\x02\x02\xA7\x93\x03\x02\x02\x02\xA7\x9C\x03\x02\x02\x02\xA7\xA3" +
		"\x03\x02\x02\x02\xA8\u011C\x03\x02\x02\x02\xA9\xAA\f!\x02\x02\xAA\xAB" +
		"\x07\x1D\x02\x02\xAB\u011B\x05\x04\x03\"\xAC\xAD\f \x02\x02\xAD\xAE\t" +
		"\x07\x02\x02\xAE\u011B\x05\x04\x03!\xAF\xB0\f\x1F\x02\x02\xB0\xB1\t\b" +
		"\x02\x02\xB1\u011B\x05\x04\x03 \xB2\xB3\f\x1E\x02\x02\xB3\xB4\t\t\x02" +
		"\x02\xB4\u011B\x05\x04\x03\x1F\xB5\xB6\f\x1D\x02\x02\xB6\xB7\t\n\x02\x02" +
		"\xB7\u011B\x05\x04\x03\x1E\xB8\xB9\f\x1B\x02\x02\xB9\xBA\t\v\x02\x02\xBA" +
		"\u011B\x05\x04\x03\x1C\xBB\xBC\f\x1A\x02\x02\xBC\xBD\x07\x16\x02\x02\xBD" +
		"\u011B\x05\x04\x03\x1B\xBE\xBF\f\x19\x02\x02\xBF\xC0\t\f\x02\x02\xC0\u011B" +
		"\x05\x04\x03\x1A\xC1\xC2\f\x18\x02\x02\xC2\xC3\x07\x18\x02\x02\xC3\u011B" +
		"\x05\x04\x03\x19\xC4\xC5\f\x17\x02\x02\xC5\xC6\x07.\x02\x02\xC6\u011B" +
		"\x05\x04\x03\x18\xC7\xC8\f\x16\x02\x02\xC8\xC9\x07/\x02\x02\xC9\u011B" +
		"\x05\x04\x03\x17\xCA\xCB\f\x15\x02\x02\xCB\xCC\x070\x02\x02\xCC\xCD\x05" +
		"\x04\x03\x02\xCD\xCE\x07\x0E\x02\x02\xCE\xCF\x05\x04\x03\x15\xCF\u011B" +
		"\x03\x02\x02\x02\xD0\xD1\f\x14\x02\x02\xD1\xD2\t\r\x02\x02\xD2\u011B\x05" +
		"\x04\x03\x14\xD3\xD4\f\x11\x02\x02\xD4\xD5\x074\x02\x02\xD5\xD6\x05\x12" +
		"\n\x02\xD6\xD7\x05\x04\x03\x12\xD7\u011B\x03\x02\x02\x02\xD8\xD9\f\x10" +
		"\x02\x02\xD9\xDA\x075\x02\x02\xDA\u011B\x05\x04\x03\x10\xDB\xDC\f\x0F" +
		"\x02\x02\xDC\xDD\x076\x02\x02\xDD\u011B\x05\x04\x03\x10\xDE\xDF\f\x0E" +
		"\x02\x02\xDF\xE0\x077\x02\x02\xE0\u011B\x05\x04\x03\x0F\xE1\xE2\f\v\x02" +
		"\x02\xE2\xE3\x07>\x02\x02\xE3\u011B\x05\x04\x03\f\xE4\xE5\f\n\x02\x02" +
		"\xE5\xE6\x07?\x02\x02\xE6\u011B\x05\x04\x03\v\xE7\xE8\f\t\x02\x02\xE8" +
		"\xE9\x07@\x02\x02\xE9\u011B\x05\x04\x03\t\xEA\xEB\f\b\x02\x02\xEB\xEC" +
		"\t\x0E\x02\x02\xEC\u011B\x05\x04\x03\b\xED\xEE\f\x07\x02\x02\xEE\xEF\t" +
		"\x0F\x02\x02\xEF\u011B\x05\x04\x03\x07\xF0\xF1\f&\x02\x02\xF1\xF2\x07" +
		"\v\x02\x02\xF2\xF3\x07\x04\x02\x02\xF3\xF4\x05\x04\x03\x02\xF4\xF5\x07" +
		"\x06\x02\x02\xF5\u011B\x03\x02\x02\x02\xF6\xF7\f%\x02\x02\xF7\xF8\x07" +
		"\f\x02\x02\xF8\xF9\x05\x04\x03\x02\xF9\xFA\x07\r\x02\x02\xFA\u011B\x03" +
		"\x02\x02\x02\xFB\xFC\f$\x02\x02\xFC\xFD\x07\f\x02\x02\xFD\xFE\x05\x04" +
		"\x03\x02\xFE\xFF\t\x10\x02\x02\xFF\u0100\x05\x04\x03\x02\u0100\u0101\x07" +
		"\r\x02\x02\u0101\u011B\x03\x02\x02\x02\u0102\u0103\f#\x02\x02\u0103\u0104" +
		"\x07\x11\x02\x02\u0104\u011B\x07a\x02\x02\u0105\u0106\f\x1C\x02\x02\u0106" +
		"\u0107\x07\'\x02\x02\u0107\u0108\x07\x07\x02\x02\u0108\u010D\x05\f\x07" +
		"\x02\u0109\u010A\x07\x05\x02\x02\u010A\u010C\x05\f\x07\x02\u010B\u0109" +
		"\x03\x02\x02\x02\u010C\u010F\x03\x02\x02\x02\u010D\u010B\x03\x02\x02\x02" +
		"\u010D\u010E\x03\x02\x02\x02\u010E\u0110\x03\x02\x02\x02\u010F\u010D\x03" +
		"\x02\x02\x02\u0110\u0111\x07\b\x02\x02\u0111\u011B\x03\x02\x02\x02\u0112" +
		"\u0113\f\x13\x02\x02\u0113\u0117\x07\f\x02\x02\u0114\u0115\t\x11\x02\x02" +
		"\u0115\u0118\x05\x10\t\x02\u0116\u0118\t\x12\x02\x02\u0117\u0114\x03\x02" +
		"\x02\x02\u0117\u0116\x03\x02\x02\x02\u0118\u0119\x03\x02\x02\x02\u0119" +
		"\u011B\x07\r\x02\x02\u011A\xA9\x03\x02\x02\x02\u011A\xAC\x03\x02\x02\x02" +
		"\u011A\xAF\x03\x02\x02\x02\u011A\xB2\x03\x02\x02\x02\u011A\xB5\x03\x02" +
		"\x02\x02\u011A\xB8\x03\x02\x02\x02\u011A\xBB\x03\x02\x02\x02\u011A\xBE" +
		"\x03\x02\x02\x02\u011A\xC1\x03\x02\x02\x02\u011A\xC4\x03\x02\x02\x02\u011A" +
		"\xC7\x03\x02\x02\x02\u011A\xCA\x03\x02\x02\x02\u011A\xD0\x03\x02\x02\x02" +
		"\u011A\xD3\x03\x02\x02\x02\u011A\xD8\x03\x02\x02\x02\u011A\xDB\x03\x02" +
		"\x02\x02\u011A\xDE\x03\x02\x02\x02\u011A\xE1\x03\x02\x02\x02\u011A\xE4" +
		"\x03\x02\x02\x02\u011A\xE7\x03\x02\x02\x02\u011A\xEA\x03\x02\x02\x02\u011A" +
		"\xED\x03\x02\x02\x02\u011A\xF0\x03\x02\x02\x02\u011A\xF6\x03\x02\x02\x02" +
		"\u011A\xFB\x03\x02\x02\x02\u011A\u0102\x03\x02\x02\x02\u011A\u0105\x03" +
		"\x02\x02\x02\u011A\u0112\x03\x02\x02\x02\u011B\u011E\x03\x02\x02\x02\u011C" +
		"\u011A\x03\x02\x02\x02\u011C\u011D\x03\x02\x02\x02\u011D\x05\x03\x02\x02" +
		"\x02\u011E\u011C\x03\x02\x02\x02\u011F\u0120\t\x13\x02\x02\u0120\u0122" +
		"\x07R\x02\x02\u0121\u011F\x03\x02\x02\x02\u0121\u0122\x03\x02\x02\x02" +
		"\u0122\u0123\x03\x02\x02\x02\u0123\u0124\x07a\x02\x02\u0124\x07\x03\x02" +
		"\x02\x02\u0125\u0126\x07\x11\x02\x02\u0126\u0127\x07a\x02\x02\u0127\u0129" +
		"\x07\x04\x02\x02\u0128\u012A\x05\x04\x03\x02\u0129\u0128\x03\x02\x02\x02" +
		"\u0129\u012A\x03\x02\x02\x02\u012A\u012B\x03\x02\x02\x02\u012B\u0130\x07" +
		"\x06\x02\x02\u012C\u012E\x05\x04\x03\x02\u012D\u012C\x03\x02\x02\x02\u012D" +
		"\u012E\x03\x02\x02\x02\u012E\u0130\x03\x02\x02\x02\u012F\u0125\x03\x02" +
		"\x02\x02\u012F\u012D\x03\x02\x02\x02\u0130\t\x03\x02\x02\x02\u0131\u0134" +
		"\x05\x04\x03\x02\u0132\u0134\x07S\x02\x02\u0133\u0131\x03\x02\x02\x02" +
		"\u0133\u0132\x03\x02\x02\x02\u0134\u0135\x03\x02\x02\x02\u0135\u0137\x07" +
		"\x0E\x02\x02\u0136\u0133\x03\x02\x02\x02\u0136\u0137\x03\x02\x02\x02\u0137" +
		"\u0138\x03\x02\x02\x02\u0138\u0139\x05\x04\x03\x02\u0139\v\x03\x02\x02" +
		"\x02\u013A\u0142\x05\x04\x03\x02\u013B\u013C\x07\f\x02\x02\u013C\u013D" +
		"\x05\x04\x03\x02\u013D\u013E\x07\x0E\x02\x02\u013E\u013F\x05\x04\x03\x02" +
		"\u013F\u0140\x07\r\x02\x02\u0140\u0142\x03\x02\x02\x02\u0141\u013A\x03" +
		"\x02\x02\x02\u0141\u013B\x03\x02\x02\x02\u0142\r\x03\x02\x02\x02\u0143" +
		"\u0144\t\x14\x02\x02\u0144\x0F\x03\x02\x02\x02\u0145\u0148\x05\x04\x03" +
		"\x02\u0146\u0147\x07\x0E\x02\x02\u0147\u0149\x05\x04\x03\x02\u0148\u0146" +
		"\x03\x02\x02\x02\u0148\u0149\x03\x02\x02\x02\u0149\x11\x03\x02\x02\x02" +
		"\u014A\u0157\x07c\x02\x02\u014B\u0157\x05\x06\x04\x02\u014C\u014D\x07" +
		"\x04\x02\x02\u014D\u014E\x05\x04\x03\x02\u014E\u014F\x07\x06\x02\x02\u014F" +
		"\u0157\x03\x02\x02\x02\u0150\u0153\x07\f\x02\x02\u0151\u0154\x05\x10\t" +
		"\x02\u0152\u0154\t\x12\x02\x02\u0153\u0151\x03\x02\x02\x02\u0153\u0152" +
		"\x03\x02\x02\x02\u0154\u0155\x03\x02\x02\x02\u0155\u0157\x07\r\x02\x02" +
		"\u0156\u014A\x03\x02\x02\x02\u0156\u014B\x03\x02\x02\x02\u0156\u014C\x03" +
		"\x02\x02\x02\u0156\u0150\x03\x02\x02\x02\u0157\x13\x03\x02\x02\x02\u0158" +
		"\u015A\x07\x04\x02\x02\u0159\u015B\t\x15\x02\x02\u015A\u0159\x03\x02\x02" +
		"\x02\u015A\u015B\x03\x02\x02\x02\u015B\u015C\x03\x02\x02\x02\u015C\u015D" +
		"\x05\x04\x03\x02\u015D\u015E\x07\x06\x02\x02\u015E\u0161\x03\x02\x02\x02" +
		"\u015F\u0161\x07a\x02\x02\u0160\u0158\x03\x02\x02\x02\u0160\u015F\x03" +
		"\x02\x02\x02\u0161\x15\x03\x02\x02\x02\x1E$05DPX`m\x88\x90\x9A\xA7\u010D" +
		"\u0117\u011A\u011C\u0121\u0129\u012D\u012F\u0133\u0136\u0141\u0148\u0153" +
		"\u0156\u015A\u0160";
	public static __ATN: ATN;
	public static get _ATN(): ATN {
		if (!VerilogParser.__ATN) {
			VerilogParser.__ATN = new ATNDeserializer().deserialize(Utils.toCharArray(VerilogParser._serializedATN));
		}

		return VerilogParser.__ATN;
	}

}

export class WholeExpressionContext extends ParserRuleContext {
	public _value!: ExpressionContext;
	public EOF(): TerminalNode { return this.getToken(VerilogParser.EOF, 0); }
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_wholeExpression; }
}


export class ExpressionContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_expression; }
	public copyFrom(ctx: ExpressionContext): void {
		super.copyFrom(ctx);
	}
}
export class NumberContext extends ExpressionContext {
	public _value!: Token;
	public NUMBER(): TerminalNode { return this.getToken(VerilogParser.NUMBER, 0); }
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class StringContext extends ExpressionContext {
	public _value!: Token;
	public STRING(): TerminalNode { return this.getToken(VerilogParser.STRING, 0); }
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class UnboundedContext extends ExpressionContext {
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CallContext extends ExpressionContext {
	public _callee!: ScopedNameContext;
	public _actual!: ActualContext;
	public _actuals: ActualContext[] = [];
	public scopedName(): ScopedNameContext {
		return this.getRuleContext(0, ScopedNameContext);
	}
	public actual(): ActualContext[];
	public actual(i: number): ActualContext;
	public actual(i?: number): ActualContext | ActualContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ActualContext);
		} else {
			return this.getRuleContext(i, ActualContext);
		}
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class SystemCallContext extends ExpressionContext {
	public _callee!: Token;
	public _actual!: ActualContext;
	public _actuals: ActualContext[] = [];
	public SYSTEM_NAME(): TerminalNode { return this.getToken(VerilogParser.SYSTEM_NAME, 0); }
	public actual(): ActualContext[];
	public actual(i: number): ActualContext;
	public actual(i?: number): ActualContext | ActualContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ActualContext);
		} else {
			return this.getRuleContext(i, ActualContext);
		}
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ReferenceContext extends ExpressionContext {
	public _name!: ScopedNameContext;
	public scopedName(): ScopedNameContext {
		return this.getRuleContext(0, ScopedNameContext);
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class GroupContext extends ExpressionContext {
	public _inner!: ExpressionContext;
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ReplicationContext extends ExpressionContext {
	public _count!: ExpressionContext;
	public _expression!: ExpressionContext;
	public _parts: ExpressionContext[] = [];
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
export class ConcatenationContext extends ExpressionContext {
	public _expression!: ExpressionContext;
	public _parts: ExpressionContext[] = [];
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
export class StreamContext extends ExpressionContext {
	public _direction!: Token;
	public _size!: ExpressionContext;
	public _expression!: ExpressionContext;
	public _parts: ExpressionContext[] = [];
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
export class PatternContext extends ExpressionContext {
	public _patternItem!: PatternItemContext;
	public _items: PatternItemContext[] = [];
	public patternItem(): PatternItemContext[];
	public patternItem(i: number): PatternItemContext;
	public patternItem(i?: number): PatternItemContext | PatternItemContext[] {
		if (i === undefined) {
			return this.getRuleContexts(PatternItemContext);
		} else {
			return this.getRuleContext(i, PatternItemContext);
		}
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class TypeCastContext extends ExpressionContext {
	public _type!: TypeWordContext;
	public _operand!: ExpressionContext;
	public typeWord(): TypeWordContext {
		return this.getRuleContext(0, TypeWordContext);
	}
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CastContext extends ExpressionContext {
	public _target!: ExpressionContext;
	public _operand!: ExpressionContext;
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
export class SelectContext extends ExpressionContext {
	public _base!: ExpressionContext;
	public _index!: ExpressionContext;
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
export class PartSelectContext extends ExpressionContext {
	public _base!: ExpressionContext;
	public _left!: ExpressionContext;
	public _operator!: Token;
	public _right!: ExpressionContext;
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
export class MemberContext extends ExpressionContext {
	public _base!: ExpressionContext;
	public _member!: Token;
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public NAME(): TerminalNode { return this.getToken(VerilogParser.NAME, 0); }
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class UnaryContext extends ExpressionContext {
	public _operator!: Token;
	public _operand!: ExpressionContext;
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class BinaryContext extends ExpressionContext {
	public _left!: ExpressionContext;
	public _operator!: Token;
	public _right!: ExpressionContext;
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
export class InsideContext extends ExpressionContext {
	public _operand!: ExpressionContext;
	public _valueRange!: ValueRangeContext;
	public _members: ValueRangeContext[] = [];
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public valueRange(): ValueRangeContext[];
	public valueRange(i: number): ValueRangeContext;
	public valueRange(i?: number): ValueRangeContext | ValueRangeContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ValueRangeContext);
		} else {
			return this.getRuleContext(i, ValueRangeContext);
		}
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ConditionalContext extends ExpressionContext {
	public _condition!: ExpressionContext;
	public _whenTrue!: ExpressionContext;
	public _whenFalse!: ExpressionContext;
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
export class RepetitionContext extends ExpressionContext {
	public _operand!: ExpressionContext;
	public _operator!: Token;
	public _count!: BoundsContext;
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public bounds(): BoundsContext | undefined {
		return this.tryGetRuleContext(0, BoundsContext);
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class DelayedContext extends ExpressionContext {
	public _left!: ExpressionContext;
	public _delay!: CycleDelayContext;
	public _right!: ExpressionContext;
	public cycleDelay(): CycleDelayContext {
		return this.getRuleContext(0, CycleDelayContext);
	}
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
export class TemporalBinaryContext extends ExpressionContext {
	public _left!: ExpressionContext;
	public _operator!: Token;
	public _right!: ExpressionContext;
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
export class TemporalUnaryContext extends ExpressionContext {
	public _operator!: Token;
	public _operand!: ExpressionContext;
	public _count!: BoundsContext;
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public bounds(): BoundsContext | undefined {
		return this.tryGetRuleContext(0, BoundsContext);
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class TemporalIfContext extends ExpressionContext {
	public _condition!: ExpressionContext;
	public _whenTrue!: ExpressionContext;
	public _whenFalse!: ExpressionContext;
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
export class DisabledContext extends ExpressionContext {
	public _condition!: ExpressionContext;
	public _operand!: ExpressionContext;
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
export class ClockedContext extends ExpressionContext {
	public _event!: ClockingEventContext;
	public _operand!: ExpressionContext;
	public clockingEvent(): ClockingEventContext {
		return this.getRuleContext(0, ClockingEventContext);
	}
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class ScopedNameContext extends ParserRuleContext {
	public _scope!: Token;
	public _name!: Token;
	public NAME(): TerminalNode[];
	public NAME(i: number): TerminalNode;
	public NAME(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(VerilogParser.NAME);
		} else {
			return this.getToken(VerilogParser.NAME, i);
		}
	}
	public SYSTEM_NAME(): TerminalNode | undefined { return this.tryGetToken(VerilogParser.SYSTEM_NAME, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_scopedName; }
}


export class ActualContext extends ParserRuleContext {
	public _formal!: Token;
	public _value!: ExpressionContext;
	public NAME(): TerminalNode | undefined { return this.tryGetToken(VerilogParser.NAME, 0); }
	public expression(): ExpressionContext | undefined {
		return this.tryGetRuleContext(0, ExpressionContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_actual; }
}


export class PatternItemContext extends ParserRuleContext {
	public _key!: ExpressionContext;
	public _value!: ExpressionContext;
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ExpressionContext);
		} else {
			return this.getRuleContext(i, ExpressionContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_patternItem; }
}


export class ValueRangeContext extends ParserRuleContext {
	public _low!: ExpressionContext;
	public _high!: ExpressionContext;
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ExpressionContext);
		} else {
			return this.getRuleContext(i, ExpressionContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_valueRange; }
}


export class TypeWordContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_typeWord; }
}


export class BoundsContext extends ParserRuleContext {
	public _low!: ExpressionContext;
	public _high!: ExpressionContext;
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ExpressionContext);
		} else {
			return this.getRuleContext(i, ExpressionContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_bounds; }
}


export class CycleDelayContext extends ParserRuleContext {
	public _count!: BoundsContext;
	public _operator!: Token;
	public NUMBER(): TerminalNode | undefined { return this.tryGetToken(VerilogParser.NUMBER, 0); }
	public scopedName(): ScopedNameContext | undefined {
		return this.tryGetRuleContext(0, ScopedNameContext);
	}
	public expression(): ExpressionContext | undefined {
		return this.tryGetRuleContext(0, ExpressionContext);
	}
	public bounds(): BoundsContext | undefined {
		return this.tryGetRuleContext(0, BoundsContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_cycleDelay; }
}


export class ClockingEventContext extends ParserRuleContext {
	public _edge!: Token;
	public _signal!: ExpressionContext;
	public _name!: Token;
	public expression(): ExpressionContext | undefined {
		return this.tryGetRuleContext(0, ExpressionContext);
	}
	public NAME(): TerminalNode | undefined { return this.tryGetToken(VerilogParser.NAME, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_clockingEvent; }
}


