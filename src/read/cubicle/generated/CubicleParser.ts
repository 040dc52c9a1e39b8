// @ts-nocheck
// Generated from Cubicle.g4 by ANTLR 4.9.0-SNAPSHOT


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


export class CubicleParser extends Parser {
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
	public static readonly UPPER = 52;
	public static readonly LOWER = 53;
	public static readonly PROCESS = 54;
	public static readonly NUMBER = 55;
	public static readonly IGNORED = 56;
	public static readonly STRAY = 57;
	public static readonly RULE_file = 0;
	public static readonly RULE_lemma = 1;
	public static readonly RULE_statement = 2;
	public static readonly RULE_claim = 3;
	public static readonly RULE_binding = 4;
	public static readonly RULE_update = 5;
	public static readonly RULE_branch = 6;
	public static readonly RULE_expression = 7;
	public static readonly RULE_term = 8;
	public static readonly RULE_product = 9;
	public static readonly RULE_primary = 10;
	// tslint:disable:no-trailing-whitespace
	public static readonly ruleNames: string[] = [
		"file", "lemma", "statement", "claim", "binding", "update", "branch", 
		"expression", "term", "product", "primary",
	];

	private static readonly _LITERAL_NAMES: Array<string | undefined> = [
		undefined, "'invariant'", "'number_procs'", "'type'", "'='", "'|'", "'var'", 
		"'const'", "':'", "'array'", "'['", "','", "']'", "'predicate'", "'('", 
		"')'", "'{'", "'}'", "'init'", "'unsafe'", "'transition'", "'requires'", 
		"';'", "'let'", "'in'", "':='", "'?'", "'.'", "'case'", "'_'", "'<>'", 
		"'<'", "'<='", "'>'", "'>='", "'true'", "'false'", "'not'", "'if'", "'then'", 
		"'else'", "'&&'", "'||'", "'=>'", "'<=>'", "'forall'", "'exists'", "'forall_other'", 
		"'exists_other'", "'-'", "'+'", "'*'",
	];
	private static readonly _SYMBOLIC_NAMES: Array<string | undefined> = [
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, "UPPER", "LOWER", "PROCESS", "NUMBER", 
		"IGNORED", "STRAY",
	];
	public static readonly VOCABULARY: Vocabulary = new VocabularyImpl(CubicleParser._LITERAL_NAMES, CubicleParser._SYMBOLIC_NAMES, []);

	// @Override
	// @NotNull
	public get vocabulary(): Vocabulary {
		return CubicleParser.VOCABULARY;
	}
	// tslint:enable:no-trailing-whitespace

	// @Override
	public get grammarFileName(): string { return "Cubicle.g4"; }

	// @Override
	public get ruleNames(): string[] { return CubicleParser.ruleNames; }

	// @Override
	public get serializedATN(): string { return CubicleParser._serializedATN; }

	protected createFailedPredicateException(predicate?: string, message?: string): FailedPredicateException {
		return new FailedPredicateException(this, predicate, message);
	}

	constructor(input: TokenStream) {
		super(input);
		let made;
		Object.defineProperty(this, "_interp", { get: () => (made ??= Object.assign(new ParserATNSimulator(CubicleParser._ATN, this), { predictionMode: 0 })) });
	}
	// @RuleVersion(0)
	public file(): FileContext {
		let _localctx: FileContext = new FileContext(this._ctx, this.state);
		this.enterRule(_localctx, 0, CubicleParser.RULE_file);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 25;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << CubicleParser.T__0) | (1 << CubicleParser.T__1) | (1 << CubicleParser.T__2) | (1 << CubicleParser.T__5) | (1 << CubicleParser.T__6) | (1 << CubicleParser.T__8) | (1 << CubicleParser.T__12) | (1 << CubicleParser.T__17) | (1 << CubicleParser.T__18) | (1 << CubicleParser.T__19))) !== 0)) {
				{
				{
				this.state = 22;
				_localctx._statement = this.statement();
				_localctx._statements.push(_localctx._statement);
				}
				}
				this.state = 27;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 28;
			this.match(CubicleParser.EOF);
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
	public lemma(): LemmaContext {
		let _localctx: LemmaContext = new LemmaContext(this._ctx, this.state);
		this.enterRule(_localctx, 2, CubicleParser.RULE_lemma);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 31;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === CubicleParser.T__0) {
				{
				this.state = 30;
				this.match(CubicleParser.T__0);
				}
			}

			this.state = 33;
			_localctx._body = this.claim();
			this.state = 34;
			this.match(CubicleParser.EOF);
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
		this.enterRule(_localctx, 4, CubicleParser.RULE_statement);
		let _la: number;
		try {
			this.state = 129;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case CubicleParser.T__1:
				_localctx = new ProcessCountContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 36;
				this.match(CubicleParser.T__1);
				this.state = 37;
				(_localctx as ProcessCountContext)._count = this.match(CubicleParser.NUMBER);
				}
				break;
			case CubicleParser.T__2:
				_localctx = new SortContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 38;
				this.match(CubicleParser.T__2);
				this.state = 39;
				(_localctx as SortContext)._name = this.match(CubicleParser.LOWER);
				this.state = 52;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === CubicleParser.T__3) {
					{
					this.state = 40;
					this.match(CubicleParser.T__3);
					this.state = 42;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					if (_la === CubicleParser.T__4) {
						{
						this.state = 41;
						this.match(CubicleParser.T__4);
						}
					}

					this.state = 44;
					(_localctx as SortContext)._UPPER = this.match(CubicleParser.UPPER);
					(_localctx as SortContext)._values.push((_localctx as SortContext)._UPPER);
					this.state = 49;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === CubicleParser.T__4) {
						{
						{
						this.state = 45;
						this.match(CubicleParser.T__4);
						this.state = 46;
						(_localctx as SortContext)._UPPER = this.match(CubicleParser.UPPER);
						(_localctx as SortContext)._values.push((_localctx as SortContext)._UPPER);
						}
						}
						this.state = 51;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					}
				}

				}
				break;
			case CubicleParser.T__5:
			case CubicleParser.T__6:
				_localctx = new GlobalContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 54;
				(_localctx as GlobalContext)._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === CubicleParser.T__5 || _la === CubicleParser.T__6)) {
					(_localctx as GlobalContext)._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 55;
				(_localctx as GlobalContext)._name = this.match(CubicleParser.UPPER);
				this.state = 56;
				this.match(CubicleParser.T__7);
				this.state = 57;
				(_localctx as GlobalContext)._sort = this.match(CubicleParser.LOWER);
				}
				break;
			case CubicleParser.T__8:
				_localctx = new ArrayContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 58;
				this.match(CubicleParser.T__8);
				this.state = 59;
				(_localctx as ArrayContext)._name = this.match(CubicleParser.UPPER);
				this.state = 60;
				this.match(CubicleParser.T__9);
				this.state = 61;
				(_localctx as ArrayContext)._LOWER = this.match(CubicleParser.LOWER);
				(_localctx as ArrayContext)._indices.push((_localctx as ArrayContext)._LOWER);
				this.state = 66;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === CubicleParser.T__10) {
					{
					{
					this.state = 62;
					this.match(CubicleParser.T__10);
					this.state = 63;
					(_localctx as ArrayContext)._LOWER = this.match(CubicleParser.LOWER);
					(_localctx as ArrayContext)._indices.push((_localctx as ArrayContext)._LOWER);
					}
					}
					this.state = 68;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 69;
				this.match(CubicleParser.T__11);
				this.state = 70;
				this.match(CubicleParser.T__7);
				this.state = 71;
				(_localctx as ArrayContext)._sort = this.match(CubicleParser.LOWER);
				}
				break;
			case CubicleParser.T__12:
				_localctx = new MacroContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 72;
				this.match(CubicleParser.T__12);
				this.state = 73;
				(_localctx as MacroContext)._name = this.match(CubicleParser.LOWER);
				this.state = 74;
				this.match(CubicleParser.T__13);
				this.state = 83;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === CubicleParser.LOWER) {
					{
					this.state = 75;
					(_localctx as MacroContext)._LOWER = this.match(CubicleParser.LOWER);
					(_localctx as MacroContext)._names.push((_localctx as MacroContext)._LOWER);
					this.state = 80;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === CubicleParser.T__10) {
						{
						{
						this.state = 76;
						this.match(CubicleParser.T__10);
						this.state = 77;
						(_localctx as MacroContext)._LOWER = this.match(CubicleParser.LOWER);
						(_localctx as MacroContext)._names.push((_localctx as MacroContext)._LOWER);
						}
						}
						this.state = 82;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					}
				}

				this.state = 85;
				this.match(CubicleParser.T__14);
				this.state = 86;
				this.match(CubicleParser.T__15);
				this.state = 87;
				(_localctx as MacroContext)._body = this.expression(0);
				this.state = 88;
				this.match(CubicleParser.T__16);
				}
				break;
			case CubicleParser.T__0:
			case CubicleParser.T__17:
			case CubicleParser.T__18:
				_localctx = new StatedContext(_localctx);
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 90;
				(_localctx as StatedContext)._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << CubicleParser.T__0) | (1 << CubicleParser.T__17) | (1 << CubicleParser.T__18))) !== 0))) {
					(_localctx as StatedContext)._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 91;
				(_localctx as StatedContext)._body = this.claim();
				}
				break;
			case CubicleParser.T__19:
				_localctx = new StepContext(_localctx);
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 92;
				this.match(CubicleParser.T__19);
				this.state = 93;
				(_localctx as StepContext)._name = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === CubicleParser.UPPER || _la === CubicleParser.LOWER)) {
					(_localctx as StepContext)._name = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 94;
				this.match(CubicleParser.T__13);
				this.state = 98;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === CubicleParser.LOWER) {
					{
					{
					this.state = 95;
					(_localctx as StepContext)._LOWER = this.match(CubicleParser.LOWER);
					(_localctx as StepContext)._names.push((_localctx as StepContext)._LOWER);
					}
					}
					this.state = 100;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 101;
				this.match(CubicleParser.T__14);
				this.state = 107;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === CubicleParser.T__20) {
					{
					this.state = 102;
					this.match(CubicleParser.T__20);
					this.state = 103;
					this.match(CubicleParser.T__15);
					this.state = 104;
					(_localctx as StepContext)._guard = this.expression(0);
					this.state = 105;
					this.match(CubicleParser.T__16);
					}
				}

				this.state = 109;
				this.match(CubicleParser.T__15);
				this.state = 113;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === CubicleParser.T__22) {
					{
					{
					this.state = 110;
					(_localctx as StepContext)._binding = this.binding();
					(_localctx as StepContext)._bindings.push((_localctx as StepContext)._binding);
					}
					}
					this.state = 115;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 126;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (((((_la - 52)) & ~0x1F) === 0 && ((1 << (_la - 52)) & ((1 << (CubicleParser.UPPER - 52)) | (1 << (CubicleParser.LOWER - 52)) | (1 << (CubicleParser.PROCESS - 52)) | (1 << (CubicleParser.NUMBER - 52)))) !== 0)) {
					{
					this.state = 116;
					(_localctx as StepContext)._update = this.update();
					(_localctx as StepContext)._updates.push((_localctx as StepContext)._update);
					this.state = 123;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === CubicleParser.T__21) {
						{
						{
						this.state = 117;
						this.match(CubicleParser.T__21);
						this.state = 119;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						if (((((_la - 52)) & ~0x1F) === 0 && ((1 << (_la - 52)) & ((1 << (CubicleParser.UPPER - 52)) | (1 << (CubicleParser.LOWER - 52)) | (1 << (CubicleParser.PROCESS - 52)) | (1 << (CubicleParser.NUMBER - 52)))) !== 0)) {
							{
							this.state = 118;
							(_localctx as StepContext)._update = this.update();
							(_localctx as StepContext)._updates.push((_localctx as StepContext)._update);
							}
						}

						}
						}
						this.state = 125;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					}
				}

				this.state = 128;
				this.match(CubicleParser.T__16);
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
	public claim(): ClaimContext {
		let _localctx: ClaimContext = new ClaimContext(this._ctx, this.state);
		this.enterRule(_localctx, 6, CubicleParser.RULE_claim);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 139;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === CubicleParser.T__13) {
				{
				this.state = 131;
				this.match(CubicleParser.T__13);
				this.state = 135;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === CubicleParser.LOWER) {
					{
					{
					this.state = 132;
					_localctx._LOWER = this.match(CubicleParser.LOWER);
					_localctx._names.push(_localctx._LOWER);
					}
					}
					this.state = 137;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 138;
				this.match(CubicleParser.T__14);
				}
			}

			this.state = 141;
			this.match(CubicleParser.T__15);
			this.state = 142;
			_localctx._body = this.expression(0);
			this.state = 143;
			this.match(CubicleParser.T__16);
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
	public binding(): BindingContext {
		let _localctx: BindingContext = new BindingContext(this._ctx, this.state);
		this.enterRule(_localctx, 8, CubicleParser.RULE_binding);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 145;
			this.match(CubicleParser.T__22);
			this.state = 146;
			_localctx._name = this.match(CubicleParser.LOWER);
			this.state = 147;
			this.match(CubicleParser.T__3);
			this.state = 148;
			_localctx._value = this.term();
			this.state = 149;
			this.match(CubicleParser.T__23);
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
	public update(): UpdateContext {
		let _localctx: UpdateContext = new UpdateContext(this._ctx, this.state);
		this.enterRule(_localctx, 10, CubicleParser.RULE_update);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 151;
			_localctx._target = this.primary();
			this.state = 152;
			this.match(CubicleParser.T__24);
			this.state = 161;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case CubicleParser.T__25:
			case CubicleParser.T__26:
				{
				this.state = 153;
				_localctx._any = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === CubicleParser.T__25 || _la === CubicleParser.T__26)) {
					_localctx._any = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
				break;
			case CubicleParser.T__48:
			case CubicleParser.UPPER:
			case CubicleParser.LOWER:
			case CubicleParser.PROCESS:
			case CubicleParser.NUMBER:
				{
				this.state = 154;
				_localctx._value = this.term();
				}
				break;
			case CubicleParser.T__27:
				{
				this.state = 155;
				_localctx._keyword = this.match(CubicleParser.T__27);
				this.state = 157;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 156;
					_localctx._branch = this.branch();
					_localctx._branches.push(_localctx._branch);
					}
					}
					this.state = 159;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				} while (_la === CubicleParser.T__4);
				}
				break;
			default:
				throw new NoViableAltException(this);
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
	public branch(): BranchContext {
		let _localctx: BranchContext = new BranchContext(this._ctx, this.state);
		this.enterRule(_localctx, 12, CubicleParser.RULE_branch);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 163;
			this.match(CubicleParser.T__4);
			this.state = 166;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case CubicleParser.T__28:
				{
				this.state = 164;
				this.match(CubicleParser.T__28);
				}
				break;
			case CubicleParser.T__13:
			case CubicleParser.T__34:
			case CubicleParser.T__35:
			case CubicleParser.T__36:
			case CubicleParser.T__37:
			case CubicleParser.T__44:
			case CubicleParser.T__45:
			case CubicleParser.T__46:
			case CubicleParser.T__47:
			case CubicleParser.T__48:
			case CubicleParser.UPPER:
			case CubicleParser.LOWER:
			case CubicleParser.PROCESS:
			case CubicleParser.NUMBER:
				{
				this.state = 165;
				_localctx._condition = this.expression(0);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 168;
			this.match(CubicleParser.T__7);
			this.state = 169;
			_localctx._value = this.term();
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
		let _startState: number = 14;
		this.enterRecursionRule(_localctx, 14, CubicleParser.RULE_expression, _p);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 202;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case CubicleParser.T__48:
			case CubicleParser.UPPER:
			case CubicleParser.LOWER:
			case CubicleParser.PROCESS:
			case CubicleParser.NUMBER:
				{
				_localctx = new ComparisonContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;

				this.state = 172;
				(_localctx as ComparisonContext)._left = this.term();
				this.state = 175;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 20, this._ctx) ) {
				case 1:
					{
					this.state = 173;
					(_localctx as ComparisonContext)._operator = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(((((_la - 4)) & ~0x1F) === 0 && ((1 << (_la - 4)) & ((1 << (CubicleParser.T__3 - 4)) | (1 << (CubicleParser.T__29 - 4)) | (1 << (CubicleParser.T__30 - 4)) | (1 << (CubicleParser.T__31 - 4)) | (1 << (CubicleParser.T__32 - 4)) | (1 << (CubicleParser.T__33 - 4)))) !== 0))) {
						(_localctx as ComparisonContext)._operator = this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					this.state = 174;
					(_localctx as ComparisonContext)._right = this.term();
					}
					break;
				}
				}
				break;
			case CubicleParser.T__34:
			case CubicleParser.T__35:
				{
				_localctx = new TruthContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 177;
				(_localctx as TruthContext)._value = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === CubicleParser.T__34 || _la === CubicleParser.T__35)) {
					(_localctx as TruthContext)._value = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
				break;
			case CubicleParser.T__13:
				{
				_localctx = new GroupContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 178;
				this.match(CubicleParser.T__13);
				this.state = 179;
				(_localctx as GroupContext)._body = this.expression(0);
				this.state = 180;
				this.match(CubicleParser.T__14);
				}
				break;
			case CubicleParser.T__36:
				{
				_localctx = new NegationContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 182;
				this.match(CubicleParser.T__36);
				this.state = 183;
				(_localctx as NegationContext)._body = this.expression(6);
				}
				break;
			case CubicleParser.T__37:
				{
				_localctx = new ConditionalContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 184;
				this.match(CubicleParser.T__37);
				this.state = 185;
				(_localctx as ConditionalContext)._condition = this.expression(0);
				this.state = 186;
				this.match(CubicleParser.T__38);
				this.state = 187;
				(_localctx as ConditionalContext)._positive = this.expression(0);
				this.state = 188;
				this.match(CubicleParser.T__39);
				this.state = 189;
				(_localctx as ConditionalContext)._negative = this.expression(5);
				}
				break;
			case CubicleParser.T__44:
			case CubicleParser.T__45:
			case CubicleParser.T__46:
			case CubicleParser.T__47:
				{
				_localctx = new QuantifierContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 191;
				(_localctx as QuantifierContext)._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 45)) & ~0x1F) === 0 && ((1 << (_la - 45)) & ((1 << (CubicleParser.T__44 - 45)) | (1 << (CubicleParser.T__45 - 45)) | (1 << (CubicleParser.T__46 - 45)) | (1 << (CubicleParser.T__47 - 45)))) !== 0))) {
					(_localctx as QuantifierContext)._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 192;
				(_localctx as QuantifierContext)._LOWER = this.match(CubicleParser.LOWER);
				(_localctx as QuantifierContext)._names.push((_localctx as QuantifierContext)._LOWER);
				this.state = 197;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === CubicleParser.T__29) {
					{
					{
					this.state = 193;
					this.match(CubicleParser.T__29);
					this.state = 194;
					(_localctx as QuantifierContext)._LOWER = this.match(CubicleParser.LOWER);
					(_localctx as QuantifierContext)._names.push((_localctx as QuantifierContext)._LOWER);
					}
					}
					this.state = 199;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 200;
				this.match(CubicleParser.T__26);
				this.state = 201;
				(_localctx as QuantifierContext)._body = this.expression(1);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this._ctx._stop = this._input.tryLT(-1);
			this.state = 215;
			this._errHandler.sync(this);
			_alt = this.interpreter.adaptivePredict(this._input, 24, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					if (this._parseListeners != null) {
						this.triggerExitRuleEvent();
					}
					_prevctx = _localctx;
					{
					this.state = 213;
					this._errHandler.sync(this);
					switch ( this.interpreter.adaptivePredict(this._input, 23, this._ctx) ) {
					case 1:
						{
						_localctx = new ConnectiveContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as ConnectiveContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, CubicleParser.RULE_expression);
						this.state = 204;
						if (!(this.precpred(this._ctx, 4))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 4)");
						}
						this.state = 205;
						(_localctx as ConnectiveContext)._operator = this.match(CubicleParser.T__40);
						this.state = 206;
						(_localctx as ConnectiveContext)._right = this.expression(5);
						}
						break;

					case 2:
						{
						_localctx = new ConnectiveContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as ConnectiveContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, CubicleParser.RULE_expression);
						this.state = 207;
						if (!(this.precpred(this._ctx, 3))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 3)");
						}
						this.state = 208;
						(_localctx as ConnectiveContext)._operator = this.match(CubicleParser.T__41);
						this.state = 209;
						(_localctx as ConnectiveContext)._right = this.expression(4);
						}
						break;

					case 3:
						{
						_localctx = new ConnectiveContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as ConnectiveContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, CubicleParser.RULE_expression);
						this.state = 210;
						if (!(this.precpred(this._ctx, 2))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 2)");
						}
						this.state = 211;
						(_localctx as ConnectiveContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(_la === CubicleParser.T__42 || _la === CubicleParser.T__43)) {
							(_localctx as ConnectiveContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 212;
						(_localctx as ConnectiveContext)._right = this.expression(2);
						}
						break;
					}
					}
				}
				this.state = 217;
				this._errHandler.sync(this);
				_alt = this.interpreter.adaptivePredict(this._input, 24, this._ctx);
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
	public term(): TermContext {
		let _localctx: TermContext = new TermContext(this._ctx, this.state);
		this.enterRule(_localctx, 16, CubicleParser.RULE_term);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 219;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === CubicleParser.T__48) {
				{
				this.state = 218;
				_localctx._minus = this.match(CubicleParser.T__48);
				}
			}

			this.state = 221;
			_localctx._product = this.product();
			_localctx._products.push(_localctx._product);
			this.state = 226;
			this._errHandler.sync(this);
			_alt = this.interpreter.adaptivePredict(this._input, 26, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					{
					{
					this.state = 222;
					_localctx.__tset620 = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(_la === CubicleParser.T__48 || _la === CubicleParser.T__49)) {
						_localctx.__tset620 = this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					_localctx._signs.push(_localctx.__tset620);
					this.state = 223;
					_localctx._product = this.product();
					_localctx._products.push(_localctx._product);
					}
					}
				}
				this.state = 228;
				this._errHandler.sync(this);
				_alt = this.interpreter.adaptivePredict(this._input, 26, this._ctx);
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
	public product(): ProductContext {
		let _localctx: ProductContext = new ProductContext(this._ctx, this.state);
		this.enterRule(_localctx, 18, CubicleParser.RULE_product);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 229;
			_localctx._left = this.primary();
			this.state = 232;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 27, this._ctx) ) {
			case 1:
				{
				this.state = 230;
				this.match(CubicleParser.T__50);
				this.state = 231;
				_localctx._right = this.primary();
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
	public primary(): PrimaryContext {
		let _localctx: PrimaryContext = new PrimaryContext(this._ctx, this.state);
		this.enterRule(_localctx, 20, CubicleParser.RULE_primary);
		let _la: number;
		try {
			this.state = 264;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case CubicleParser.UPPER:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 234;
				_localctx._name = this.match(CubicleParser.UPPER);
				this.state = 246;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 29, this._ctx) ) {
				case 1:
					{
					this.state = 235;
					this.match(CubicleParser.T__9);
					this.state = 236;
					_localctx._primary = this.primary();
					_localctx._indices.push(_localctx._primary);
					this.state = 241;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === CubicleParser.T__10) {
						{
						{
						this.state = 237;
						this.match(CubicleParser.T__10);
						this.state = 238;
						_localctx._primary = this.primary();
						_localctx._indices.push(_localctx._primary);
						}
						}
						this.state = 243;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					this.state = 244;
					this.match(CubicleParser.T__11);
					}
					break;
				}
				}
				break;
			case CubicleParser.LOWER:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 248;
				_localctx._name = this.match(CubicleParser.LOWER);
				this.state = 261;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 32, this._ctx) ) {
				case 1:
					{
					this.state = 249;
					_localctx._call = this.match(CubicleParser.T__13);
					this.state = 258;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					if (_la === CubicleParser.T__13 || ((((_la - 35)) & ~0x1F) === 0 && ((1 << (_la - 35)) & ((1 << (CubicleParser.T__34 - 35)) | (1 << (CubicleParser.T__35 - 35)) | (1 << (CubicleParser.T__36 - 35)) | (1 << (CubicleParser.T__37 - 35)) | (1 << (CubicleParser.T__44 - 35)) | (1 << (CubicleParser.T__45 - 35)) | (1 << (CubicleParser.T__46 - 35)) | (1 << (CubicleParser.T__47 - 35)) | (1 << (CubicleParser.T__48 - 35)) | (1 << (CubicleParser.UPPER - 35)) | (1 << (CubicleParser.LOWER - 35)) | (1 << (CubicleParser.PROCESS - 35)) | (1 << (CubicleParser.NUMBER - 35)))) !== 0)) {
						{
						this.state = 250;
						_localctx._expression = this.expression(0);
						_localctx._operands.push(_localctx._expression);
						this.state = 255;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						while (_la === CubicleParser.T__10) {
							{
							{
							this.state = 251;
							this.match(CubicleParser.T__10);
							this.state = 252;
							_localctx._expression = this.expression(0);
							_localctx._operands.push(_localctx._expression);
							}
							}
							this.state = 257;
							this._errHandler.sync(this);
							_la = this._input.LA(1);
						}
						}
					}

					this.state = 260;
					this.match(CubicleParser.T__14);
					}
					break;
				}
				}
				break;
			case CubicleParser.PROCESS:
			case CubicleParser.NUMBER:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 263;
				_localctx._name = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === CubicleParser.PROCESS || _la === CubicleParser.NUMBER)) {
					_localctx._name = this._errHandler.recoverInline(this);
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

	public sempred(_localctx: RuleContext, ruleIndex: number, predIndex: number): boolean {
		switch (ruleIndex) {
		case 7:
			return this.expression_sempred(_localctx as ExpressionContext, predIndex);
		}
		return true;
	}
	private expression_sempred(_localctx: ExpressionContext, predIndex: number): boolean {
		switch (predIndex) {
		case 0:
			return this.precpred(this._ctx, 4);

		case 1:
			return this.precpred(this._ctx, 3);

		case 2:
			return this.precpred(this._ctx, 2);
		}
		return true;
	}

	public static readonly _serializedATN: string =
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x03;\u010D\x04\x02" +
		"\t\x02\x04\x03\t\x03\x04\x04\t\x04\x04\x05\t\x05\x04\x06\t\x06\x04\x07" +
		"\t\x07\x04\b\t\b\x04\t\t\t\x04\n\t\n\x04\v\t\v\x04\f\t\f\x03\x02\x07\x02" +
		"\x1A\n\x02\f\x02\x0E\x02\x1D\v\x02\x03\x02\x03\x02\x03\x03\x05\x03\"\n" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03" +
		"\x04\x05\x04-\n\x04\x03\x04\x03\x04\x03\x04\x07\x042\n\x04\f\x04\x0E\x04" +
		"5\v\x04\x05\x047\n\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04" +
		"\x03\x04\x03\x04\x03\x04\x03\x04\x07\x04C\n\x04\f\x04\x0E\x04F\v\x04\x03" +
		"\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x07" +
		"\x04Q\n\x04\f\x04\x0E\x04T\v\x04\x05\x04V\n\x04\x03\x04\x03\x04\x03\x04" +
		"\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x07\x04" +
		"c\n\x04\f\x04\x0E\x04f\v\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03\x04\x03" +
		"\x04\x05\x04n\n\x04\x03\x04\x03\x04\x07\x04r\n\x04\f\x04\x0E\x04u\v\x04" +
		"\x03\x04\x03\x04\x03\x04\x05\x04z\n\x04\x07\x04|\n\x04\f\x04\x0E\x04\x7F" +
		"\v\x04\x05\x04\x81\n\x04\x03\x04\x05\x04\x84\n\x04\x03\x05\x03\x05\x07" +
		"\x05\x88\n\x05\f\x05\x0E\x05\x8B\v\x05\x03\x05\x05\x05\x8E\n\x05\x03\x05" +
		"\x03\x05\x03\x05\x03\x05\x03\x06\x03\x06\x03\x06\x03\x06\x03\x06\x03\x06" +
		"\x03\x07\x03\x07\x03\x07\x03\x07\x03\x07\x03\x07\x06\x07\xA0\n\x07\r\x07" +
		"\x0E\x07\xA1\x05\x07\xA4\n\x07\x03\b\x03\b\x03\b\x05\b\xA9\n\b\x03\b\x03" +
		"\b\x03\b\x03\t\x03\t\x03\t\x03\t\x05\t\xB2\n\t\x03\t\x03\t\x03\t\x03\t" +
		"\x03\t\x03\t\x03\t\x03\t\x03\t\x03\t\x03\t\x03\t\x03\t\x03\t\x03\t\x03" +
		"\t\x03\t\x03\t\x07\t\xC6\n\t\f\t\x0E\t\xC9\v\t\x03\t\x03\t\x05\t\xCD\n" +
		"\t\x03\t\x03\t\x03\t\x03\t\x03\t\x03\t\x03\t\x03\t\x03\t\x07\t\xD8\n\t" +
		"\f\t\x0E\t\xDB\v\t\x03\n\x05\n\xDE\n\n\x03\n\x03\n\x03\n\x07\n\xE3\n\n" +
		"\f\n\x0E\n\xE6\v\n\x03\v\x03\v\x03\v\x05\v\xEB\n\v\x03\f\x03\f\x03\f\x03" +
		"\f\x03\f\x07\f\xF2\n\f\f\f\x0E\f\xF5\v\f\x03\f\x03\f\x05\f\xF9\n\f\x03" +
		"\f\x03\f\x03\f\x03\f\x03\f\x07\f\u0100\n\f\f\f\x0E\f\u0103\v\f\x05\f\u0105" +
		"\n\f\x03\f\x05\f\u0108\n\f\x03\f\x05\f\u010B\n\f\x03\f\x02\x02\x03\x10" +
		"\r\x02\x02\x04\x02\x06\x02\b\x02\n\x02\f\x02\x0E\x02\x10\x02\x12\x02\x14" +
		"\x02\x16\x02\x02\f\x03\x02\b\t\x04\x02\x03\x03\x14\x15\x03\x0267\x03\x02" +
		"\x1C\x1D\x04\x02\x06\x06 $\x03\x02%&\x03\x02/2\x03\x02-.\x03\x0234\x03" +
		"\x0289\x02\u012F\x02\x1B\x03\x02\x02\x02\x04!\x03\x02\x02\x02\x06\x83" +
		"\x03\x02\x02\x02\b\x8D\x03\x02\x02\x02\n\x93\x03\x02\x02\x02\f\x99\x03" +
		"\x02\x02\x02\x0E\xA5\x03\x02\x02\x02\x10\xCC\x03\x02\x02\x02\x12\xDD\x03" +
		"\x02\x02\x02\x14\xE7\x03\x02\x02\x02\x16\u010A\x03\x02\x02\x02\x18\x1A" +
		"\x05\x06\x04\x02\x19\x18\x03\x02\x02\x02\x1A\x1D\x03\x02\x02\x02\x1B\x19" +
		"\x03\x02\x02\x02\x1B\x1C\x03\x02\x02\x02\x1C\x1E\x03\x02\x02\x02\x1D\x1B" +
		"\x03\x02\x02\x02\x1E\x1F\x07\x02\x02\x03\x1F\x03\x03\x02\x02\x02 \"\x07" +
		"\x03\x02\x02! \x03\x02\x02\x02!\"\x03\x02\x02\x02\"#\x03\x02\x02\x02#" +
		"$\x05\b\x05\x02$%\x07\x02\x02\x03%\x05\x03\x02\x02\x02&\'\x07\x04\x02" +
		"\x02\'\x84\x079\x02\x02()\x07\x05\x02\x02)6\x077\x02\x02*,\x07\x06\x02" +
		"\x02+-\x07\x07\x02\x02,+\x03\x02\x02\x02,-\x03\x02\x02\x02-.\x03\x02\x02" +
		"\x02.3\x076\x02\x02/0\x07\x07\x02\x0202\x076\x02\x021/\x03\x02\x02\x02" +
		"25\x03\x02\x02\x0231\x03\x02\x02\x0234\x03\x02\x02\x0247\x03\x02\x02\x02" +
		"53\x03\x02\x02\x026*\x03\x02\x02\x0267\x03\x02\x02\x027\x84\x03\x02\x02" +
		"\x0289\t\x02\x02\x029:\x076\x02\x02:;\x07\n\x02\x02;\x84\x077\x02\x02" +
		"<=\x07\v\x02\x02=>\x076\x02\x02>?\x07\f\x02\x02?D\x077\x02\x02@A\x07\r" +
		"\x02\x02AC\x077\x02\x02B@\x03\x02\x02\x02CF\x03\x02\x02\x02DB\x03\x02" +
		"\x02\x02DE\x03\x02\x02\x02EG\x03\x02\x02\x02FD\x03\x02\x02\x02GH\x07\x0E" +
		"\x02\x02HI\x07\n\x02\x02I\x84\x077\x02\x02JK\x07\x0F\x02\x02KL\x077\x02" +
		"\x02LU\x07\x10\x02\x02MR\x077\x02\x02NO\x07\r\x02\x02OQ\x077\x02\x02P" +
		"N\x03\x02\x02\x02QT\x03\x02\x02\x02RP\x03\x02\x02\x02RS\x03\x02\x02\x02" +
		"SV\x03\x02\x02\x02TR\x03\x02\x02\x02UM\x03\x02\x02\x02UV\x03\x02\x02\x02" +
		"VW\x03\x02\x02\x02WX\x07\x11\x02\x02XY\x07\x12\x02\x02YZ\x05\x10\t\x02" +
		"Z[\x07\x13\x02\x02[\x84\x03\x02\x02\x02\\]\t\x03\x02\x02]\x84\x05\b\x05" +
		"\x02^_\x07\x16\x02\x02_`\t\x04\x02\x02`d\x07\x10\x02\x02ac\x077\x02\x02" +
		"ba\x03\x02\x02\x02cf\x03\x02\x02\x02db\x03\x02\x02\x02de\x03\x02\x02\x02" +
		"eg\x03\x02\x02\x02fd\x03\x02\x02\x02gm\x07\x11\x02\x02hi\x07\x17\x02\x02" +
		"ij\x07\x12\x02\x02jk\x05\x10\t\x02kl\x07\x13\x02\x02ln\x03\x02\x02\x02" +
		"mh\x03\x02\x02\x02mn\x03\x02\x02\x02no\x03\x02\x02\x02os\x07\x12\x02\x02" +
		"pr\x05\n\x06\x02qp\x03\x02\x02\x02ru\x03\x02\x02\x02sq\x03\x02\x02\x02" +
		"st\x03\x02\x02\x02t\x80\x03\x02\x02\x02us\x03\x02\x02\x02v}\x05\f\x07" +
		"\x02wy\x07\x18\x02\x02xz\x05\f\x07\x02yx\x03\x02\x02\x02yz\x03\x02\x02" +
		"\x02z|\x03\x02\x02\x02{w\x03\x02\x02\x02|\x7F\x03\x02\x02\x02}{\x03\x02" +
		"\x02\x02}~\x03\x02\x02\x02~\x81\x03\x02\x02\x02\x7F}\x03\x02\x02\x02\x80" +
		"v\x03\x02\x02\x02\x80\x81\x03\x02\x02\x02\x81\x82\x03\x02\x02\x02\x82" +
		"\x84\x07\x13\x02\x02\x83&\x03\x02\x02\x02\x83(\x03\x02\x02\x02\x838\x03" +
		"\x02\x02\x02\x83<\x03\x02\x02\x02\x83J\x03\x02\x02\x02\x83\\\x03\x02\x02" +
		"\x02\x83^\x03\x02\x02\x02\x84\x07\x03\x02\x02\x02\x85\x89\x07\x10\x02" +
		"\x02\x86\x88\x077\x02\x02\x87\x86\x03\x02\x02\x02\x88\x8B\x03\x02\x02" +
		"\x02\x89\x87\x03\x02\x02\x02\x89\x8A\x03\x02\x02\x02\x8A\x8C\x03\x02\x02" +
		"\x02\x8B\x89\x03\x02\x02\x02\x8C\x8E\x07\x11\x02\x02\x8D\x85\x03\x02\x02" +
		"\x02\x8D\x8E\x03\x02\x02\x02\x8E\x8F\x03\x02\x02\x02\x8F\x90\x07\x12\x02" +
		"\x02\x90\x91\x05\x10\t\x02\x91\x92\x07\x13\x02\x02\x92\t\x03\x02\x02\x02" +
		"\x93\x94\x07\x19\x02\x02\x94\x95\x077\x02\x02\x95\x96\x07\x06\x02\x02" +
		"\x96\x97\x05\x12\n\x02\x97\x98\x07\x1A\x02\x02\x98\v\x03\x02\x02\x02\x99" +
		"\x9A\x05\x16\f\x02\x9A\xA3\x07\x1B\x02\x02\x9B\xA4\t\x05\x02\x02\x9C\xA4" +
		"\x05\x12\n\x02\x9D\x9F\x07\x1E\x02\x02\x9E\xA0\x05\x0E\b\x02\x9F\x9E\x03" +
		"\x02\x02\x02\xA0\xA1\x03\x02\x02\x02\xA1\x9F\x03\x02\x02\x02\xA1\xA2\x03" +
		"\x02\x02\x02\xA2\xA4\x03\x02\x02\x02\xA3\x9B\x03\x02\x02\x02\xA3\x9C\x03" +
		"\x02\x02\x02\xA3\x9D\x03\x02\x02\x02\xA4\r\x03\x02\x02\x02\xA5\xA8\x07" +
		"\x07\x02\x02\xA6\xA9\x07\x1F\x02\x02\xA7\xA9\x05\x10\t\x02\xA8\xA6\x03" +
		"\x02\x02\x02\xA8\xA7\x03\x02\x02\x02\xA9\xAA\x03\x02\x02\x02\xAA\xAB\x07" +
		"\n\x02\x02\xAB\xAC\x05\x12\n\x02\xAC\x0F\x03\x02\x02\x02\xAD\xAE\b\t\x01" +
		"\x02\xAE\xB1\x05\x12\n\x02\xAF\xB0\t\x06\x02\x02\xB0\xB2\x05\x12\n\x02" +
		"\xB1\xAF\x03\x02\x02\x02\xB1\xB2\x03\x02\x02\x02\xB2\xCD\x03\x02\x02\x02" +
		"\xB3\xCD\t\x07\x02\x02\xB4\xB5\x07\x10\x02\x02\xB5\xB6\x05\x10\t\x02\xB6" +
		"\xB7\x07\x11\x02\x02\xB7\xCD\x03\x02\x02\x02\xB8\xB9\x07\'\x02\x02\xB9" +
		"\xCD\x05\x10\t\b\xBA\xBB\x07(\x02\x02\xBB\xBC\x05\x10\t\x02\xBC\xBD\x07" +
		")\x02\x02\xBD\xBE\x05\x10\t\x02\xBE\xBF\x07*\x02\x02\xBF\xC0\x05\x10\t" +
		"\x07\xC0\xCD\x03\x02\x02\x02\xC1\xC2\t\b\x02\x02\xC2\xC7\x077\x02\x02" +
		"\xC3\xC4\x07 \x02\x02\xC4\xC6\x077\x02\x02\xC5\xC3\x03\x02\x02\x02\xC6" +
		"\xC9\x03\x02\x02\x02\xC7\xC5\x03\x02\x02\x02\xC7\xC8\x03\x02\x02\x02\xC8" +
		"\xCA\x03\x02\x02\x02\xC9\xC7\x03\x02\x02\x02\xCA\xCB\x07\x1D\x02\x02\xCB" +
		"\xCD\x05\x10\t\x03\xCC\xAD\x03\x02\x02\x02\xCC\xB3\x03\x02\x02\x02\xCC" +
		"\xB4\x03\x02\x02\x02\xCC\xB8\x03\x02\x02\x02\xCC\xBA\x03\x02\x02\x02\xCC" +
		"\xC1\x03\x02\x02\x02\xCD\xD9\x03\x02\x02\x02\xCE\xCF\f\x06\x02\x02\xCF" +
		"\xD0\x07+\x02\x02\xD0\xD8\x05\x10\t\x07\xD1\xD2\f\x05\x02\x02\xD2\xD3" +
		"\x07,\x02\x02\xD3\xD8\x05\x10\t\x06\xD4\xD5\f\x04\x02\x02\xD5\xD6\t\t" +
		"\x02\x02\xD6\xD8\x05\x10\t\x04\xD7\xCE\x03\x02\x02\x02\xD7\xD1\x03\x02" +
		"\x02\x02\xD7\xD4\x03\x02\x02\x02\xD8\xDB\x03\x02\x02\x02\xD9\xD7\x03\x02" +
		"\x02\x02\xD9\xDA\x03\x02\x02\x02\xDA\x11\x03\x02\x02\x02\xDB\xD9\x03\x02" +
		"\x02\x02\xDC\xDE\x073\x02\x02\xDD\xDC\x03\x02\x02\x02\xDD\xDE\x03\x02" +
		"\x02\x02\xDE\xDF\x03\x02\x02\x02\xDF\xE4\x05\x14\v\x02\xE0\xE1\t\n\x02" +
		"\x02\xE1\xE3\x05\x14\v\x02\xE2\xE0\x03\x02\x02\x02\xE3\xE6\x03\x02\x02" +
		"\x02\xE4\xE2\x03\x02\x02\x02\xE4\xE5\x03\x02\x02\x02\xE5\x13\x03\x02\x02" +
		"\x02\xE6\xE4\x03\x02\x02\x02\xE7\xEA\x05\x16\f\x02\xE8\xE9\x075\x02\x02" +
		"\xE9\xEB\x05\x16\f\x02\xEA\xE8\x03\x02\x02\x02\xEA\xEB\x03\x02\x02\x02" +
		"\xEB\x15\x03\x02\x02\x02\xEC\xF8\x076\x02\x02\xED\xEE\x07\f\x02\x02\xEE" +
		"\xF3\x05\x16\f\x02\xEF\xF0\x07\r\x02\x02\xF0\xF2\x05\x16\f\x02\xF1\xEF" +
		"\x03\x02\x02\x02\xF2\xF5\x03\x02\x02\x02\xF3\xF1\x03\x02\x02\x02\xF3\xF4" +
		"\x03\x02\x02\x02\xF4\xF6\x03\x02\x02\x02\xF5\xF3\x03\x02\x02\x02\xF6\xF7" +
		"\x07\x0E\x02\x02\xF7\xF9\x03\x02\x02\x02\xF8\xED\x03\x02\x02\x02\xF8\xF9" +
		"\x03\x02\x02\x02\xF9\u010B\x03\x02\x02\x02\xFA\u0107\x077\x02\x02\xFB" +
		"\u0104\x07\x10\x02\x02\xFC\u0101\x05\x10\t\x02\xFD\xFE\x07\r\x02\x02\xFE" +
		"\u0100\x05\x10\t\x02\xFF\xFD\x03\x02\x02\x02\u0100\u0103\x03\x02\x02\x02" +
		"\u0101\xFF\x03\x02\x02\x02\u0101\u0102\x03\x02\x02\x02\u0102\u0105\x03" +
		"\x02\x02\x02\u0103\u0101\x03\x02\x02\x02\u0104\xFC\x03\x02\x02\x02\u0104" +
		"\u0105\x03\x02\x02\x02\u0105\u0106\x03\x02\x02\x02\u0106\u0108\x07\x11" +
		"\x02\x02\u0107\xFB\x03\x02\x02\x02\u0107\u0108\x03\x02\x02\x02\u0108\u010B" +
		"\x03\x02\x02\x02\u0109\u010B\t\v\x02\x02\u010A\xEC\x03\x02\x02\x02\u010A" +
		"\xFA\x03\x02\x02\x02\u010A\u0109\x03\x02\x02\x02\u010B\x17\x03\x02\x02" +
		"\x02$\x1B!,36DRUdmsy}\x80\x83\x89\x8D\xA1\xA3\xA8\xB1\xC7\xCC\xD7\xD9" +
		"\xDD\xE4\xEA\xF3\xF8\u0101\u0104\u0107\u010A";
	public static __ATN: ATN;
	public static get _ATN(): ATN {
		if (!CubicleParser.__ATN) {
			CubicleParser.__ATN = new ATNDeserializer().deserialize(Utils.toCharArray(CubicleParser._serializedATN));
		}

		return CubicleParser.__ATN;
	}

}

export class FileContext extends ParserRuleContext {
	public _statement!: StatementContext;
	public _statements: StatementContext[] = [];
	public EOF(): TerminalNode { return this.getToken(CubicleParser.EOF, 0); }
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
	public get ruleIndex(): number { return CubicleParser.RULE_file; }
}


export class LemmaContext extends ParserRuleContext {
	public _body!: ClaimContext;
	public EOF(): TerminalNode { return this.getToken(CubicleParser.EOF, 0); }
	public claim(): ClaimContext {
		return this.getRuleContext(0, ClaimContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return CubicleParser.RULE_lemma; }
}


export class StatementContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return CubicleParser.RULE_statement; }
	public copyFrom(ctx: StatementContext): void {
		super.copyFrom(ctx);
	}
}
export class ProcessCountContext extends StatementContext {
	public _count!: Token;
	public NUMBER(): TerminalNode { return this.getToken(CubicleParser.NUMBER, 0); }
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class SortContext extends StatementContext {
	public _name!: Token;
	public _UPPER!: Token;
	public _values: Token[] = [];
	public LOWER(): TerminalNode { return this.getToken(CubicleParser.LOWER, 0); }
	public UPPER(): TerminalNode[];
	public UPPER(i: number): TerminalNode;
	public UPPER(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(CubicleParser.UPPER);
		} else {
			return this.getToken(CubicleParser.UPPER, i);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class GlobalContext extends StatementContext {
	public _keyword!: Token;
	public _name!: Token;
	public _sort!: Token;
	public UPPER(): TerminalNode { return this.getToken(CubicleParser.UPPER, 0); }
	public LOWER(): TerminalNode { return this.getToken(CubicleParser.LOWER, 0); }
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ArrayContext extends StatementContext {
	public _name!: Token;
	public _LOWER!: Token;
	public _indices: Token[] = [];
	public _sort!: Token;
	public UPPER(): TerminalNode { return this.getToken(CubicleParser.UPPER, 0); }
	public LOWER(): TerminalNode[];
	public LOWER(i: number): TerminalNode;
	public LOWER(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(CubicleParser.LOWER);
		} else {
			return this.getToken(CubicleParser.LOWER, i);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class MacroContext extends StatementContext {
	public _name!: Token;
	public _LOWER!: Token;
	public _names: Token[] = [];
	public _body!: ExpressionContext;
	public LOWER(): TerminalNode[];
	public LOWER(i: number): TerminalNode;
	public LOWER(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(CubicleParser.LOWER);
		} else {
			return this.getToken(CubicleParser.LOWER, i);
		}
	}
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class StatedContext extends StatementContext {
	public _keyword!: Token;
	public _body!: ClaimContext;
	public claim(): ClaimContext {
		return this.getRuleContext(0, ClaimContext);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class StepContext extends StatementContext {
	public _name!: Token;
	public _LOWER!: Token;
	public _names: Token[] = [];
	public _guard!: ExpressionContext;
	public _binding!: BindingContext;
	public _bindings: BindingContext[] = [];
	public _update!: UpdateContext;
	public _updates: UpdateContext[] = [];
	public LOWER(): TerminalNode[];
	public LOWER(i: number): TerminalNode;
	public LOWER(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(CubicleParser.LOWER);
		} else {
			return this.getToken(CubicleParser.LOWER, i);
		}
	}
	public UPPER(): TerminalNode | undefined { return this.tryGetToken(CubicleParser.UPPER, 0); }
	public expression(): ExpressionContext | undefined {
		return this.tryGetRuleContext(0, ExpressionContext);
	}
	public binding(): BindingContext[];
	public binding(i: number): BindingContext;
	public binding(i?: number): BindingContext | BindingContext[] {
		if (i === undefined) {
			return this.getRuleContexts(BindingContext);
		} else {
			return this.getRuleContext(i, BindingContext);
		}
	}
	public update(): UpdateContext[];
	public update(i: number): UpdateContext;
	public update(i?: number): UpdateContext | UpdateContext[] {
		if (i === undefined) {
			return this.getRuleContexts(UpdateContext);
		} else {
			return this.getRuleContext(i, UpdateContext);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class ClaimContext extends ParserRuleContext {
	public _LOWER!: Token;
	public _names: Token[] = [];
	public _body!: ExpressionContext;
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public LOWER(): TerminalNode[];
	public LOWER(i: number): TerminalNode;
	public LOWER(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(CubicleParser.LOWER);
		} else {
			return this.getToken(CubicleParser.LOWER, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return CubicleParser.RULE_claim; }
}


export class BindingContext extends ParserRuleContext {
	public _name!: Token;
	public _value!: TermContext;
	public LOWER(): TerminalNode { return this.getToken(CubicleParser.LOWER, 0); }
	public term(): TermContext {
		return this.getRuleContext(0, TermContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return CubicleParser.RULE_binding; }
}


export class UpdateContext extends ParserRuleContext {
	public _target!: PrimaryContext;
	public _any!: Token;
	public _value!: TermContext;
	public _keyword!: Token;
	public _branch!: BranchContext;
	public _branches: BranchContext[] = [];
	public primary(): PrimaryContext {
		return this.getRuleContext(0, PrimaryContext);
	}
	public term(): TermContext | undefined {
		return this.tryGetRuleContext(0, TermContext);
	}
	public branch(): BranchContext[];
	public branch(i: number): BranchContext;
	public branch(i?: number): BranchContext | BranchContext[] {
		if (i === undefined) {
			return this.getRuleContexts(BranchContext);
		} else {
			return this.getRuleContext(i, BranchContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return CubicleParser.RULE_update; }
}


export class BranchContext extends ParserRuleContext {
	public _condition!: ExpressionContext;
	public _value!: TermContext;
	public term(): TermContext {
		return this.getRuleContext(0, TermContext);
	}
	public expression(): ExpressionContext | undefined {
		return this.tryGetRuleContext(0, ExpressionContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return CubicleParser.RULE_branch; }
}


export class ExpressionContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return CubicleParser.RULE_expression; }
	public copyFrom(ctx: ExpressionContext): void {
		super.copyFrom(ctx);
	}
}
export class ComparisonContext extends ExpressionContext {
	public _left!: TermContext;
	public _operator!: Token;
	public _right!: TermContext;
	public term(): TermContext[];
	public term(i: number): TermContext;
	public term(i?: number): TermContext | TermContext[] {
		if (i === undefined) {
			return this.getRuleContexts(TermContext);
		} else {
			return this.getRuleContext(i, TermContext);
		}
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class TruthContext extends ExpressionContext {
	public _value!: Token;
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class GroupContext extends ExpressionContext {
	public _body!: ExpressionContext;
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class NegationContext extends ExpressionContext {
	public _body!: ExpressionContext;
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ConditionalContext extends ExpressionContext {
	public _condition!: ExpressionContext;
	public _positive!: ExpressionContext;
	public _negative!: ExpressionContext;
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
export class ConnectiveContext extends ExpressionContext {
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
export class QuantifierContext extends ExpressionContext {
	public _keyword!: Token;
	public _LOWER!: Token;
	public _names: Token[] = [];
	public _body!: ExpressionContext;
	public LOWER(): TerminalNode[];
	public LOWER(i: number): TerminalNode;
	public LOWER(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(CubicleParser.LOWER);
		} else {
			return this.getToken(CubicleParser.LOWER, i);
		}
	}
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	constructor(ctx: ExpressionContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class TermContext extends ParserRuleContext {
	public _minus!: Token;
	public _product!: ProductContext;
	public _products: ProductContext[] = [];
	public _s50!: Token;
	public _signs: Token[] = [];
	public _s49!: Token;
	public __tset620!: Token;
	public product(): ProductContext[];
	public product(i: number): ProductContext;
	public product(i?: number): ProductContext | ProductContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ProductContext);
		} else {
			return this.getRuleContext(i, ProductContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return CubicleParser.RULE_term; }
}


export class ProductContext extends ParserRuleContext {
	public _left!: PrimaryContext;
	public _right!: PrimaryContext;
	public primary(): PrimaryContext[];
	public primary(i: number): PrimaryContext;
	public primary(i?: number): PrimaryContext | PrimaryContext[] {
		if (i === undefined) {
			return this.getRuleContexts(PrimaryContext);
		} else {
			return this.getRuleContext(i, PrimaryContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return CubicleParser.RULE_product; }
}


export class PrimaryContext extends ParserRuleContext {
	public _name!: Token;
	public _primary!: PrimaryContext;
	public _indices: PrimaryContext[] = [];
	public _call!: Token;
	public _expression!: ExpressionContext;
	public _operands: ExpressionContext[] = [];
	public UPPER(): TerminalNode | undefined { return this.tryGetToken(CubicleParser.UPPER, 0); }
	public primary(): PrimaryContext[];
	public primary(i: number): PrimaryContext;
	public primary(i?: number): PrimaryContext | PrimaryContext[] {
		if (i === undefined) {
			return this.getRuleContexts(PrimaryContext);
		} else {
			return this.getRuleContext(i, PrimaryContext);
		}
	}
	public LOWER(): TerminalNode | undefined { return this.tryGetToken(CubicleParser.LOWER, 0); }
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ExpressionContext);
		} else {
			return this.getRuleContext(i, ExpressionContext);
		}
	}
	public PROCESS(): TerminalNode | undefined { return this.tryGetToken(CubicleParser.PROCESS, 0); }
	public NUMBER(): TerminalNode | undefined { return this.tryGetToken(CubicleParser.NUMBER, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return CubicleParser.RULE_primary; }
}


