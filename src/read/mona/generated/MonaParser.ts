// @ts-nocheck
// Generated from Mona.g4 by ANTLR 4.9.0-SNAPSHOT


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


export class MonaParser extends Parser {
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
	public static readonly WS1S = 11;
	public static readonly M2L_STR = 12;
	public static readonly VAR0 = 13;
	public static readonly VAR1 = 14;
	public static readonly VAR2 = 15;
	public static readonly WHERE = 16;
	public static readonly PRED = 17;
	public static readonly MACRO = 18;
	public static readonly CONST = 19;
	public static readonly INCLUDE = 20;
	public static readonly DEFAULTWHERE1 = 21;
	public static readonly DEFAULTWHERE2 = 22;
	public static readonly ALLPOS = 23;
	public static readonly LASTPOS = 24;
	public static readonly ASSERT = 25;
	public static readonly EXECUTE = 26;
	public static readonly VERIFY = 27;
	public static readonly TRUE = 28;
	public static readonly FALSE = 29;
	public static readonly EMPTY = 30;
	public static readonly MIN = 31;
	public static readonly MAX = 32;
	public static readonly IN = 33;
	public static readonly NOT = 34;
	public static readonly RESTRICT = 35;
	public static readonly PREFIX = 36;
	public static readonly PCONST = 37;
	public static readonly IMPORT = 38;
	public static readonly EXPORT = 39;
	public static readonly OPEN = 40;
	public static readonly OPEN_SET = 41;
	public static readonly SEMICOLON = 42;
	public static readonly OPEN_COMMENT = 43;
	public static readonly TREE_MODE = 44;
	public static readonly QUANTIFIER = 45;
	public static readonly LET = 46;
	public static readonly OPERATOR = 47;
	public static readonly STEP = 48;
	public static readonly NUMBER = 49;
	public static readonly NAME = 50;
	public static readonly STRING = 51;
	public static readonly STRAY = 52;
	public static readonly RULE_file = 0;
	public static readonly RULE_declaration = 1;
	public static readonly RULE_guideDeclaration = 2;
	public static readonly RULE_guideRule = 3;
	public static readonly RULE_universeDeclaration = 4;
	public static readonly RULE_universe = 5;
	public static readonly RULE_typeDeclaration = 6;
	public static readonly RULE_variant = 7;
	public static readonly RULE_component = 8;
	public static readonly RULE_treeDeclaration = 9;
	public static readonly RULE_universes = 10;
	public static readonly RULE_binder = 11;
	public static readonly RULE_parameter = 12;
	public static readonly RULE_expression = 13;
	public static readonly RULE_definition = 14;
	public static readonly RULE_prefix = 15;
	public static readonly RULE_operand = 16;
	public static readonly RULE_element = 17;
	// tslint:disable:no-trailing-whitespace
	public static readonly ruleNames: string[] = [
		"file", "declaration", "guideDeclaration", "guideRule", "universeDeclaration", 
		"universe", "typeDeclaration", "variant", "component", "treeDeclaration", 
		"universes", "binder", "parameter", "expression", "definition", "prefix", 
		"operand", "element",
	];

	private static readonly _LITERAL_NAMES: Array<string | undefined> = [
		undefined, "','", "')'", "'='", "'->'", "':'", "'['", "']'", "'-'", "'}'", 
		"'...'", "'ws1s'", "'m2l-str'", "'var0'", "'var1'", "'var2'", "'where'", 
		"'pred'", "'macro'", "'const'", "'include'", "'defaultwhere1'", "'defaultwhere2'", 
		"'allpos'", "'lastpos'", "'assert'", "'execute'", "'verify'", "'true'", 
		"'false'", "'empty'", "'min'", "'max'", "'in'", "'~'", "'restrict'", "'prefix'", 
		"'pconst'", "'import'", "'export'", "'('", "'{'", "';'", "'/*'",
	];
	private static readonly _SYMBOLIC_NAMES: Array<string | undefined> = [
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, "WS1S", "M2L_STR", "VAR0", 
		"VAR1", "VAR2", "WHERE", "PRED", "MACRO", "CONST", "INCLUDE", "DEFAULTWHERE1", 
		"DEFAULTWHERE2", "ALLPOS", "LASTPOS", "ASSERT", "EXECUTE", "VERIFY", "TRUE", 
		"FALSE", "EMPTY", "MIN", "MAX", "IN", "NOT", "RESTRICT", "PREFIX", "PCONST", 
		"IMPORT", "EXPORT", "OPEN", "OPEN_SET", "SEMICOLON", "OPEN_COMMENT", "TREE_MODE", 
		"QUANTIFIER", "LET", "OPERATOR", "STEP", "NUMBER", "NAME", "STRING", "STRAY",
	];
	public static readonly VOCABULARY: Vocabulary = new VocabularyImpl(MonaParser._LITERAL_NAMES, MonaParser._SYMBOLIC_NAMES, []);

	// @Override
	// @NotNull
	public get vocabulary(): Vocabulary {
		return MonaParser.VOCABULARY;
	}
	// tslint:enable:no-trailing-whitespace

	// @Override
	public get grammarFileName(): string { return "Mona.g4"; }

	// @Override
	public get ruleNames(): string[] { return MonaParser.ruleNames; }

	// @Override
	public get serializedATN(): string { return MonaParser._serializedATN; }

	protected createFailedPredicateException(predicate?: string, message?: string): FailedPredicateException {
		return new FailedPredicateException(this, predicate, message);
	}

	constructor(input: TokenStream) {
		super(input);
		let made;
		Object.defineProperty(this, "_interp", { get: () => (made ??= Object.assign(new ParserATNSimulator(MonaParser._ATN, this), { predictionMode: 0 })) });
	}
	// @RuleVersion(0)
	public file(): FileContext {
		let _localctx: FileContext = new FileContext(this._ctx, this.state);
		this.enterRule(_localctx, 0, MonaParser.RULE_file);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 39;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << MonaParser.T__5) | (1 << MonaParser.T__7) | (1 << MonaParser.WS1S) | (1 << MonaParser.M2L_STR) | (1 << MonaParser.VAR0) | (1 << MonaParser.VAR1) | (1 << MonaParser.VAR2) | (1 << MonaParser.PRED) | (1 << MonaParser.MACRO) | (1 << MonaParser.CONST) | (1 << MonaParser.INCLUDE) | (1 << MonaParser.DEFAULTWHERE1) | (1 << MonaParser.DEFAULTWHERE2) | (1 << MonaParser.ALLPOS) | (1 << MonaParser.LASTPOS) | (1 << MonaParser.ASSERT) | (1 << MonaParser.EXECUTE) | (1 << MonaParser.VERIFY) | (1 << MonaParser.TRUE) | (1 << MonaParser.FALSE) | (1 << MonaParser.EMPTY) | (1 << MonaParser.MIN))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (MonaParser.MAX - 32)) | (1 << (MonaParser.NOT - 32)) | (1 << (MonaParser.RESTRICT - 32)) | (1 << (MonaParser.PREFIX - 32)) | (1 << (MonaParser.PCONST - 32)) | (1 << (MonaParser.IMPORT - 32)) | (1 << (MonaParser.EXPORT - 32)) | (1 << (MonaParser.OPEN - 32)) | (1 << (MonaParser.OPEN_SET - 32)) | (1 << (MonaParser.TREE_MODE - 32)) | (1 << (MonaParser.QUANTIFIER - 32)) | (1 << (MonaParser.LET - 32)) | (1 << (MonaParser.NUMBER - 32)) | (1 << (MonaParser.NAME - 32)) | (1 << (MonaParser.STRING - 32)))) !== 0)) {
				{
				{
				this.state = 36;
				this.declaration();
				}
				}
				this.state = 41;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 42;
			this.match(MonaParser.EOF);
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
	public declaration(): DeclarationContext {
		let _localctx: DeclarationContext = new DeclarationContext(this._ctx, this.state);
		this.enterRule(_localctx, 2, MonaParser.RULE_declaration);
		let _la: number;
		try {
			this.state = 113;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case MonaParser.WS1S:
			case MonaParser.M2L_STR:
			case MonaParser.TREE_MODE:
				_localctx = new HeaderContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 44;
				(_localctx as HeaderContext)._logic = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === MonaParser.WS1S || _la === MonaParser.M2L_STR || _la === MonaParser.TREE_MODE)) {
					(_localctx as HeaderContext)._logic = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 45;
				this.match(MonaParser.SEMICOLON);
				}
				break;
			case MonaParser.VAR0:
			case MonaParser.VAR1:
			case MonaParser.VAR2:
				_localctx = new VariablesContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 46;
				(_localctx as VariablesContext)._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << MonaParser.VAR0) | (1 << MonaParser.VAR1) | (1 << MonaParser.VAR2))) !== 0))) {
					(_localctx as VariablesContext)._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 48;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === MonaParser.T__5) {
					{
					this.state = 47;
					(_localctx as VariablesContext)._scope = this.universes();
					}
				}

				this.state = 50;
				(_localctx as VariablesContext)._binder = this.binder();
				(_localctx as VariablesContext)._binders.push((_localctx as VariablesContext)._binder);
				this.state = 55;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === MonaParser.T__0) {
					{
					{
					this.state = 51;
					this.match(MonaParser.T__0);
					this.state = 52;
					(_localctx as VariablesContext)._binder = this.binder();
					(_localctx as VariablesContext)._binders.push((_localctx as VariablesContext)._binder);
					}
					}
					this.state = 57;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 58;
				this.match(MonaParser.SEMICOLON);
				}
				break;
			case MonaParser.PRED:
			case MonaParser.MACRO:
				_localctx = new PredicateContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 60;
				(_localctx as PredicateContext)._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === MonaParser.PRED || _la === MonaParser.MACRO)) {
					(_localctx as PredicateContext)._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 61;
				(_localctx as PredicateContext)._name = this.match(MonaParser.NAME);
				this.state = 74;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === MonaParser.OPEN) {
					{
					this.state = 62;
					this.match(MonaParser.OPEN);
					this.state = 71;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << MonaParser.VAR0) | (1 << MonaParser.VAR1) | (1 << MonaParser.VAR2))) !== 0) || _la === MonaParser.NAME) {
						{
						this.state = 63;
						(_localctx as PredicateContext)._parameter = this.parameter();
						(_localctx as PredicateContext)._parameters.push((_localctx as PredicateContext)._parameter);
						this.state = 68;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						while (_la === MonaParser.T__0) {
							{
							{
							this.state = 64;
							this.match(MonaParser.T__0);
							this.state = 65;
							(_localctx as PredicateContext)._parameter = this.parameter();
							(_localctx as PredicateContext)._parameters.push((_localctx as PredicateContext)._parameter);
							}
							}
							this.state = 70;
							this._errHandler.sync(this);
							_la = this._input.LA(1);
						}
						}
					}

					this.state = 73;
					this.match(MonaParser.T__1);
					}
				}

				this.state = 76;
				this.match(MonaParser.T__2);
				this.state = 77;
				(_localctx as PredicateContext)._body = this.expression();
				this.state = 78;
				this.match(MonaParser.SEMICOLON);
				}
				break;
			case MonaParser.CONST:
				_localctx = new ConstantContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 80;
				this.match(MonaParser.CONST);
				this.state = 81;
				(_localctx as ConstantContext)._name = this.match(MonaParser.NAME);
				this.state = 82;
				this.match(MonaParser.T__2);
				this.state = 83;
				(_localctx as ConstantContext)._body = this.expression();
				this.state = 84;
				this.match(MonaParser.SEMICOLON);
				}
				break;
			case MonaParser.DEFAULTWHERE1:
			case MonaParser.DEFAULTWHERE2:
				_localctx = new DefaultWhereContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 86;
				(_localctx as DefaultWhereContext)._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === MonaParser.DEFAULTWHERE1 || _la === MonaParser.DEFAULTWHERE2)) {
					(_localctx as DefaultWhereContext)._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 87;
				this.match(MonaParser.OPEN);
				this.state = 88;
				(_localctx as DefaultWhereContext)._name = this.match(MonaParser.NAME);
				this.state = 89;
				this.match(MonaParser.T__1);
				this.state = 90;
				this.match(MonaParser.T__2);
				this.state = 91;
				(_localctx as DefaultWhereContext)._body = this.expression();
				this.state = 92;
				this.match(MonaParser.SEMICOLON);
				}
				break;
			case MonaParser.ALLPOS:
			case MonaParser.LASTPOS:
				_localctx = new PositionsContext(_localctx);
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 94;
				(_localctx as PositionsContext)._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === MonaParser.ALLPOS || _la === MonaParser.LASTPOS)) {
					(_localctx as PositionsContext)._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 95;
				(_localctx as PositionsContext)._name = this.match(MonaParser.NAME);
				this.state = 96;
				this.match(MonaParser.SEMICOLON);
				}
				break;
			case MonaParser.INCLUDE:
				_localctx = new IncludeContext(_localctx);
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 97;
				this.match(MonaParser.INCLUDE);
				this.state = 98;
				(_localctx as IncludeContext)._path = this.match(MonaParser.STRING);
				this.state = 99;
				this.match(MonaParser.SEMICOLON);
				}
				break;
			case MonaParser.VERIFY:
				_localctx = new VerifyContext(_localctx);
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 100;
				this.match(MonaParser.VERIFY);
				this.state = 102;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 6, this._ctx) ) {
				case 1:
					{
					this.state = 101;
					(_localctx as VerifyContext)._title = this.match(MonaParser.STRING);
					}
					break;
				}
				this.state = 104;
				(_localctx as VerifyContext)._body = this.expression();
				this.state = 105;
				this.match(MonaParser.SEMICOLON);
				}
				break;
			case MonaParser.T__5:
			case MonaParser.T__7:
			case MonaParser.ASSERT:
			case MonaParser.EXECUTE:
			case MonaParser.TRUE:
			case MonaParser.FALSE:
			case MonaParser.EMPTY:
			case MonaParser.MIN:
			case MonaParser.MAX:
			case MonaParser.NOT:
			case MonaParser.RESTRICT:
			case MonaParser.PREFIX:
			case MonaParser.PCONST:
			case MonaParser.IMPORT:
			case MonaParser.EXPORT:
			case MonaParser.OPEN:
			case MonaParser.OPEN_SET:
			case MonaParser.QUANTIFIER:
			case MonaParser.LET:
			case MonaParser.NUMBER:
			case MonaParser.NAME:
			case MonaParser.STRING:
				_localctx = new FormulaContext(_localctx);
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 108;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === MonaParser.ASSERT || _la === MonaParser.EXECUTE) {
					{
					this.state = 107;
					(_localctx as FormulaContext)._keyword = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(_la === MonaParser.ASSERT || _la === MonaParser.EXECUTE)) {
						(_localctx as FormulaContext)._keyword = this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					}
				}

				this.state = 110;
				(_localctx as FormulaContext)._body = this.expression();
				this.state = 111;
				this.match(MonaParser.SEMICOLON);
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
	public guideDeclaration(): GuideDeclarationContext {
		let _localctx: GuideDeclarationContext = new GuideDeclarationContext(this._ctx, this.state);
		this.enterRule(_localctx, 4, MonaParser.RULE_guideDeclaration);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 115;
			this.match(MonaParser.NAME);
			this.state = 116;
			_localctx._guideRule = this.guideRule();
			_localctx._rules.push(_localctx._guideRule);
			this.state = 121;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === MonaParser.T__0) {
				{
				{
				this.state = 117;
				this.match(MonaParser.T__0);
				this.state = 118;
				_localctx._guideRule = this.guideRule();
				_localctx._rules.push(_localctx._guideRule);
				}
				}
				this.state = 123;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 124;
			this.match(MonaParser.SEMICOLON);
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
	public guideRule(): GuideRuleContext {
		let _localctx: GuideRuleContext = new GuideRuleContext(this._ctx, this.state);
		this.enterRule(_localctx, 6, MonaParser.RULE_guideRule);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 126;
			_localctx._name = this.match(MonaParser.NAME);
			this.state = 127;
			this.match(MonaParser.T__3);
			this.state = 128;
			this.match(MonaParser.OPEN);
			this.state = 129;
			_localctx._left = this.match(MonaParser.NAME);
			this.state = 130;
			this.match(MonaParser.T__0);
			this.state = 131;
			_localctx._right = this.match(MonaParser.NAME);
			this.state = 132;
			this.match(MonaParser.T__1);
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
	public universeDeclaration(): UniverseDeclarationContext {
		let _localctx: UniverseDeclarationContext = new UniverseDeclarationContext(this._ctx, this.state);
		this.enterRule(_localctx, 8, MonaParser.RULE_universeDeclaration);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 134;
			this.match(MonaParser.NAME);
			this.state = 135;
			_localctx._universe = this.universe();
			_localctx._declared.push(_localctx._universe);
			this.state = 140;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === MonaParser.T__0) {
				{
				{
				this.state = 136;
				this.match(MonaParser.T__0);
				this.state = 137;
				_localctx._universe = this.universe();
				_localctx._declared.push(_localctx._universe);
				}
				}
				this.state = 142;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 143;
			this.match(MonaParser.SEMICOLON);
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
	public universe(): UniverseContext {
		let _localctx: UniverseContext = new UniverseContext(this._ctx, this.state);
		this.enterRule(_localctx, 10, MonaParser.RULE_universe);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 145;
			_localctx._name = this.match(MonaParser.NAME);
			this.state = 148;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === MonaParser.T__4) {
				{
				this.state = 146;
				this.match(MonaParser.T__4);
				this.state = 147;
				_localctx._position = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === MonaParser.NUMBER || _la === MonaParser.NAME)) {
					_localctx._position = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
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
	public typeDeclaration(): TypeDeclarationContext {
		let _localctx: TypeDeclarationContext = new TypeDeclarationContext(this._ctx, this.state);
		this.enterRule(_localctx, 12, MonaParser.RULE_typeDeclaration);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 150;
			this.match(MonaParser.NAME);
			this.state = 151;
			_localctx._name = this.match(MonaParser.NAME);
			this.state = 152;
			this.match(MonaParser.T__2);
			this.state = 153;
			_localctx._variant = this.variant();
			_localctx._variants.push(_localctx._variant);
			this.state = 158;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === MonaParser.T__0) {
				{
				{
				this.state = 154;
				this.match(MonaParser.T__0);
				this.state = 155;
				_localctx._variant = this.variant();
				_localctx._variants.push(_localctx._variant);
				}
				}
				this.state = 160;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 161;
			this.match(MonaParser.SEMICOLON);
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
	public variant(): VariantContext {
		let _localctx: VariantContext = new VariantContext(this._ctx, this.state);
		this.enterRule(_localctx, 14, MonaParser.RULE_variant);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 163;
			_localctx._name = this.match(MonaParser.NAME);
			this.state = 176;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === MonaParser.OPEN) {
				{
				this.state = 164;
				this.match(MonaParser.OPEN);
				this.state = 173;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === MonaParser.NAME) {
					{
					this.state = 165;
					_localctx._component = this.component();
					_localctx._components.push(_localctx._component);
					this.state = 170;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === MonaParser.T__0) {
						{
						{
						this.state = 166;
						this.match(MonaParser.T__0);
						this.state = 167;
						_localctx._component = this.component();
						_localctx._components.push(_localctx._component);
						}
						}
						this.state = 172;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					}
				}

				this.state = 175;
				this.match(MonaParser.T__1);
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
	public component(): ComponentContext {
		let _localctx: ComponentContext = new ComponentContext(this._ctx, this.state);
		this.enterRule(_localctx, 16, MonaParser.RULE_component);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 178;
			_localctx._name = this.match(MonaParser.NAME);
			this.state = 179;
			this.match(MonaParser.T__4);
			this.state = 180;
			_localctx._type = this.match(MonaParser.NAME);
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
	public treeDeclaration(): TreeDeclarationContext {
		let _localctx: TreeDeclarationContext = new TreeDeclarationContext(this._ctx, this.state);
		this.enterRule(_localctx, 18, MonaParser.RULE_treeDeclaration);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 182;
			_localctx._keyword = this.match(MonaParser.NAME);
			this.state = 184;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === MonaParser.T__5) {
				{
				this.state = 183;
				_localctx._scope = this.universes();
				}
			}

			this.state = 186;
			_localctx._binder = this.binder();
			_localctx._binders.push(_localctx._binder);
			this.state = 191;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === MonaParser.T__0) {
				{
				{
				this.state = 187;
				this.match(MonaParser.T__0);
				this.state = 188;
				_localctx._binder = this.binder();
				_localctx._binders.push(_localctx._binder);
				}
				}
				this.state = 193;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 194;
			this.match(MonaParser.SEMICOLON);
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
	public universes(): UniversesContext {
		let _localctx: UniversesContext = new UniversesContext(this._ctx, this.state);
		this.enterRule(_localctx, 20, MonaParser.RULE_universes);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 196;
			this.match(MonaParser.T__5);
			this.state = 197;
			_localctx._NAME = this.match(MonaParser.NAME);
			_localctx._names.push(_localctx._NAME);
			this.state = 202;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === MonaParser.T__0) {
				{
				{
				this.state = 198;
				this.match(MonaParser.T__0);
				this.state = 199;
				_localctx._NAME = this.match(MonaParser.NAME);
				_localctx._names.push(_localctx._NAME);
				}
				}
				this.state = 204;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 205;
			this.match(MonaParser.T__6);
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
	public binder(): BinderContext {
		let _localctx: BinderContext = new BinderContext(this._ctx, this.state);
		this.enterRule(_localctx, 22, MonaParser.RULE_binder);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 207;
			_localctx._name = this.match(MonaParser.NAME);
			this.state = 210;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === MonaParser.WHERE) {
				{
				this.state = 208;
				this.match(MonaParser.WHERE);
				this.state = 209;
				_localctx._restriction = this.expression();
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
	public parameter(): ParameterContext {
		let _localctx: ParameterContext = new ParameterContext(this._ctx, this.state);
		this.enterRule(_localctx, 24, MonaParser.RULE_parameter);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 213;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << MonaParser.VAR0) | (1 << MonaParser.VAR1) | (1 << MonaParser.VAR2))) !== 0)) {
				{
				this.state = 212;
				_localctx._order = this._input.LT(1);
				_la = this._input.LA(1);
				if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << MonaParser.VAR0) | (1 << MonaParser.VAR1) | (1 << MonaParser.VAR2))) !== 0))) {
					_localctx._order = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
			}

			this.state = 215;
			_localctx._bound = this.binder();
			this.state = 217;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === MonaParser.NAME) {
				{
				this.state = 216;
				_localctx._second = this.match(MonaParser.NAME);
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
	public expression(): ExpressionContext {
		let _localctx: ExpressionContext = new ExpressionContext(this._ctx, this.state);
		this.enterRule(_localctx, 26, MonaParser.RULE_expression);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 219;
			_localctx._operand = this.operand();
			_localctx._operands.push(_localctx._operand);
			this.state = 224;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === MonaParser.T__2 || _la === MonaParser.T__7 || _la === MonaParser.IN || _la === MonaParser.OPERATOR) {
				{
				{
				this.state = 220;
				_localctx.__tset579 = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === MonaParser.T__2 || _la === MonaParser.T__7 || _la === MonaParser.IN || _la === MonaParser.OPERATOR)) {
					_localctx.__tset579 = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				_localctx._operators.push(_localctx.__tset579);
				this.state = 221;
				_localctx._operand = this.operand();
				_localctx._operands.push(_localctx._operand);
				}
				}
				this.state = 226;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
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
	public definition(): DefinitionContext {
		let _localctx: DefinitionContext = new DefinitionContext(this._ctx, this.state);
		this.enterRule(_localctx, 28, MonaParser.RULE_definition);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 227;
			_localctx._name = this.match(MonaParser.NAME);
			this.state = 228;
			this.match(MonaParser.T__2);
			this.state = 229;
			_localctx._operand = this.operand();
			_localctx._operands.push(_localctx._operand);
			this.state = 234;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === MonaParser.T__2 || _la === MonaParser.T__7 || _la === MonaParser.OPERATOR) {
				{
				{
				this.state = 230;
				_localctx.__tset621 = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === MonaParser.T__2 || _la === MonaParser.T__7 || _la === MonaParser.OPERATOR)) {
					_localctx.__tset621 = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				_localctx._operators.push(_localctx.__tset621);
				this.state = 231;
				_localctx._operand = this.operand();
				_localctx._operands.push(_localctx._operand);
				}
				}
				this.state = 236;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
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
	public prefix(): PrefixContext {
		let _localctx: PrefixContext = new PrefixContext(this._ctx, this.state);
		this.enterRule(_localctx, 30, MonaParser.RULE_prefix);
		let _la: number;
		try {
			this.state = 263;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case MonaParser.T__7:
			case MonaParser.MIN:
			case MonaParser.MAX:
			case MonaParser.NOT:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 237;
				_localctx._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 8)) & ~0x1F) === 0 && ((1 << (_la - 8)) & ((1 << (MonaParser.T__7 - 8)) | (1 << (MonaParser.MIN - 8)) | (1 << (MonaParser.MAX - 8)) | (1 << (MonaParser.NOT - 8)))) !== 0))) {
					_localctx._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
				break;
			case MonaParser.QUANTIFIER:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 238;
				_localctx._keyword = this.match(MonaParser.QUANTIFIER);
				this.state = 240;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === MonaParser.T__5) {
					{
					this.state = 239;
					_localctx._scope = this.universes();
					}
				}

				this.state = 242;
				_localctx._binder = this.binder();
				_localctx._binders.push(_localctx._binder);
				this.state = 247;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === MonaParser.T__0) {
					{
					{
					this.state = 243;
					this.match(MonaParser.T__0);
					this.state = 244;
					_localctx._binder = this.binder();
					_localctx._binders.push(_localctx._binder);
					}
					}
					this.state = 249;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 250;
				this.match(MonaParser.T__4);
				}
				break;
			case MonaParser.LET:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 252;
				_localctx._keyword = this.match(MonaParser.LET);
				this.state = 253;
				_localctx._definition = this.definition();
				_localctx._definitions.push(_localctx._definition);
				this.state = 258;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === MonaParser.T__0) {
					{
					{
					this.state = 254;
					this.match(MonaParser.T__0);
					this.state = 255;
					_localctx._definition = this.definition();
					_localctx._definitions.push(_localctx._definition);
					}
					}
					this.state = 260;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 261;
				this.match(MonaParser.IN);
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
	public operand(): OperandContext {
		let _localctx: OperandContext = new OperandContext(this._ctx, this.state);
		this.enterRule(_localctx, 32, MonaParser.RULE_operand);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 268;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === MonaParser.T__7 || _la === MonaParser.MIN || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (MonaParser.MAX - 32)) | (1 << (MonaParser.NOT - 32)) | (1 << (MonaParser.QUANTIFIER - 32)) | (1 << (MonaParser.LET - 32)))) !== 0)) {
				{
				{
				this.state = 265;
				_localctx._prefix = this.prefix();
				_localctx._prefixes.push(_localctx._prefix);
				}
				}
				this.state = 270;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 320;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case MonaParser.TRUE:
			case MonaParser.FALSE:
			case MonaParser.NUMBER:
			case MonaParser.STRING:
				{
				this.state = 271;
				_localctx._head = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 28)) & ~0x1F) === 0 && ((1 << (_la - 28)) & ((1 << (MonaParser.TRUE - 28)) | (1 << (MonaParser.FALSE - 28)) | (1 << (MonaParser.NUMBER - 28)) | (1 << (MonaParser.STRING - 28)))) !== 0))) {
					_localctx._head = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
				break;
			case MonaParser.EMPTY:
			case MonaParser.RESTRICT:
			case MonaParser.PREFIX:
			case MonaParser.PCONST:
			case MonaParser.EXPORT:
			case MonaParser.NAME:
				{
				this.state = 272;
				_localctx._head = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 30)) & ~0x1F) === 0 && ((1 << (_la - 30)) & ((1 << (MonaParser.EMPTY - 30)) | (1 << (MonaParser.RESTRICT - 30)) | (1 << (MonaParser.PREFIX - 30)) | (1 << (MonaParser.PCONST - 30)) | (1 << (MonaParser.EXPORT - 30)) | (1 << (MonaParser.NAME - 30)))) !== 0))) {
					_localctx._head = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 288;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === MonaParser.OPEN) {
					{
					this.state = 273;
					_localctx._open = this.match(MonaParser.OPEN);
					this.state = 285;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << MonaParser.T__5) | (1 << MonaParser.T__7) | (1 << MonaParser.TRUE) | (1 << MonaParser.FALSE) | (1 << MonaParser.EMPTY) | (1 << MonaParser.MIN))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (MonaParser.MAX - 32)) | (1 << (MonaParser.NOT - 32)) | (1 << (MonaParser.RESTRICT - 32)) | (1 << (MonaParser.PREFIX - 32)) | (1 << (MonaParser.PCONST - 32)) | (1 << (MonaParser.IMPORT - 32)) | (1 << (MonaParser.EXPORT - 32)) | (1 << (MonaParser.OPEN - 32)) | (1 << (MonaParser.OPEN_SET - 32)) | (1 << (MonaParser.QUANTIFIER - 32)) | (1 << (MonaParser.LET - 32)) | (1 << (MonaParser.NUMBER - 32)) | (1 << (MonaParser.NAME - 32)) | (1 << (MonaParser.STRING - 32)))) !== 0)) {
						{
						this.state = 274;
						_localctx._expression = this.expression();
						_localctx._parts.push(_localctx._expression);
						this.state = 282;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						while (_la === MonaParser.T__0 || _la === MonaParser.T__4) {
							{
							{
							this.state = 277;
							this._errHandler.sync(this);
							switch (this._input.LA(1)) {
							case MonaParser.T__0:
								{
								this.state = 275;
								this.match(MonaParser.T__0);
								}
								break;
							case MonaParser.T__4:
								{
								this.state = 276;
								_localctx._colon = this.match(MonaParser.T__4);
								}
								break;
							default:
								throw new NoViableAltException(this);
							}
							this.state = 279;
							_localctx._expression = this.expression();
							_localctx._parts.push(_localctx._expression);
							}
							}
							this.state = 284;
							this._errHandler.sync(this);
							_la = this._input.LA(1);
						}
						}
					}

					this.state = 287;
					this.match(MonaParser.T__1);
					}
				}

				}
				break;
			case MonaParser.OPEN:
				{
				this.state = 290;
				_localctx._head = this.match(MonaParser.OPEN);
				this.state = 291;
				_localctx._expression = this.expression();
				_localctx._parts.push(_localctx._expression);
				this.state = 292;
				this.match(MonaParser.T__1);
				}
				break;
			case MonaParser.OPEN_SET:
				{
				this.state = 294;
				_localctx._head = this.match(MonaParser.OPEN_SET);
				this.state = 303;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << MonaParser.T__5) | (1 << MonaParser.T__7) | (1 << MonaParser.T__9) | (1 << MonaParser.TRUE) | (1 << MonaParser.FALSE) | (1 << MonaParser.EMPTY) | (1 << MonaParser.MIN))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (MonaParser.MAX - 32)) | (1 << (MonaParser.NOT - 32)) | (1 << (MonaParser.RESTRICT - 32)) | (1 << (MonaParser.PREFIX - 32)) | (1 << (MonaParser.PCONST - 32)) | (1 << (MonaParser.IMPORT - 32)) | (1 << (MonaParser.EXPORT - 32)) | (1 << (MonaParser.OPEN - 32)) | (1 << (MonaParser.OPEN_SET - 32)) | (1 << (MonaParser.QUANTIFIER - 32)) | (1 << (MonaParser.LET - 32)) | (1 << (MonaParser.NUMBER - 32)) | (1 << (MonaParser.NAME - 32)) | (1 << (MonaParser.STRING - 32)))) !== 0)) {
					{
					this.state = 295;
					_localctx._element = this.element();
					_localctx._elements.push(_localctx._element);
					this.state = 300;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === MonaParser.T__0) {
						{
						{
						this.state = 296;
						this.match(MonaParser.T__0);
						this.state = 297;
						_localctx._element = this.element();
						_localctx._elements.push(_localctx._element);
						}
						}
						this.state = 302;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					}
				}

				this.state = 305;
				this.match(MonaParser.T__8);
				}
				break;
			case MonaParser.IMPORT:
				{
				this.state = 306;
				_localctx._head = this.match(MonaParser.IMPORT);
				this.state = 307;
				this.match(MonaParser.OPEN);
				this.state = 308;
				_localctx._path = this.match(MonaParser.STRING);
				this.state = 315;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === MonaParser.T__0) {
					{
					{
					this.state = 309;
					this.match(MonaParser.T__0);
					this.state = 310;
					_localctx._NAME = this.match(MonaParser.NAME);
					_localctx._names.push(_localctx._NAME);
					this.state = 311;
					this.match(MonaParser.T__3);
					this.state = 312;
					_localctx._NAME = this.match(MonaParser.NAME);
					_localctx._names.push(_localctx._NAME);
					}
					}
					this.state = 317;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 318;
				this.match(MonaParser.T__1);
				}
				break;
			case MonaParser.T__5:
				{
				this.state = 319;
				_localctx._scope = this.universes();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 325;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === MonaParser.STEP) {
				{
				{
				this.state = 322;
				_localctx._STEP = this.match(MonaParser.STEP);
				_localctx._steps.push(_localctx._STEP);
				}
				}
				this.state = 327;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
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
	public element(): ElementContext {
		let _localctx: ElementContext = new ElementContext(this._ctx, this.state);
		this.enterRule(_localctx, 34, MonaParser.RULE_element);
		try {
			this.state = 330;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case MonaParser.T__5:
			case MonaParser.T__7:
			case MonaParser.TRUE:
			case MonaParser.FALSE:
			case MonaParser.EMPTY:
			case MonaParser.MIN:
			case MonaParser.MAX:
			case MonaParser.NOT:
			case MonaParser.RESTRICT:
			case MonaParser.PREFIX:
			case MonaParser.PCONST:
			case MonaParser.IMPORT:
			case MonaParser.EXPORT:
			case MonaParser.OPEN:
			case MonaParser.OPEN_SET:
			case MonaParser.QUANTIFIER:
			case MonaParser.LET:
			case MonaParser.NUMBER:
			case MonaParser.NAME:
			case MonaParser.STRING:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 328;
				_localctx._value = this.expression();
				}
				break;
			case MonaParser.T__9:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 329;
				this.match(MonaParser.T__9);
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

	public static readonly _serializedATN: string =
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x036\u014F\x04\x02" +
		"\t\x02\x04\x03\t\x03\x04\x04\t\x04\x04\x05\t\x05\x04\x06\t\x06\x04\x07" +
		"\t\x07\x04\b\t\b\x04\t\t\t\x04\n\t\n\x04\v\t\v\x04\f\t\f\x04\r\t\r\x04" +
		"\x0E\t\x0E\x04\x0F\t\x0F\x04\x10\t\x10\x04\x11\t\x11\x04\x12\t\x12\x04" +
		"\x13\t\x13\x03\x02\x07\x02(\n\x02\f\x02\x0E\x02+\v\x02\x03\x02\x03\x02" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x05\x033\n\x03\x03\x03\x03\x03\x03\x03" +
		"\x07\x038\n\x03\f\x03\x0E\x03;\v\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x07\x03E\n\x03\f\x03\x0E\x03H\v\x03\x05\x03" +
		"J\n\x03\x03\x03\x05\x03M\n\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x05\x03i\n\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x05\x03o\n\x03\x03\x03\x03\x03\x03\x03\x05\x03t\n\x03\x03\x04\x03\x04" +
		"\x03\x04\x03\x04\x07\x04z\n\x04\f\x04\x0E\x04}\v\x04\x03\x04\x03\x04\x03" +
		"\x05\x03\x05\x03\x05\x03\x05\x03\x05\x03\x05\x03\x05\x03\x05\x03\x06\x03" +
		"\x06\x03\x06\x03\x06\x07\x06\x8D\n\x06\f\x06\x0E\x06\x90\v\x06\x03\x06" +
		"\x03\x06\x03\x07\x03\x07\x03\x07\x05\x07\x97\n\x07\x03\b\x03\b\x03\b\x03" +
		"\b\x03\b\x03\b\x07\b\x9F\n\b\f\b\x0E\b\xA2\v\b\x03\b\x03\b\x03\t\x03\t" +
		"\x03\t\x03\t\x03\t\x07\t\xAB\n\t\f\t\x0E\t\xAE\v\t\x05\t\xB0\n\t\x03\t" +
		"\x05\t\xB3\n\t\x03\n\x03\n\x03\n\x03\n\x03\v\x03\v\x05\v\xBB\n\v\x03\v" +
		"\x03\v\x03\v\x07\v\xC0\n\v\f\v\x0E\v\xC3\v\v\x03\v\x03\v\x03\f\x03\f\x03" +
		"\f\x03\f\x07\f\xCB\n\f\f\f\x0E\f\xCE\v\f\x03\f\x03\f\x03\r\x03\r\x03\r" +
		"\x05\r\xD5\n\r\x03\x0E\x05\x0E\xD8\n\x0E\x03\x0E\x03\x0E\x05\x0E\xDC\n" +
		"\x0E\x03\x0F\x03\x0F\x03\x0F\x07\x0F\xE1\n\x0F\f\x0F\x0E\x0F\xE4\v\x0F" +
		"\x03\x10\x03\x10\x03\x10\x03\x10\x03\x10\x07\x10\xEB\n\x10\f\x10\x0E\x10" +
		"\xEE\v\x10\x03\x11\x03\x11\x03\x11\x05\x11\xF3\n\x11\x03\x11\x03\x11\x03" +
		"\x11\x07\x11\xF8\n\x11\f\x11\x0E\x11\xFB\v\x11\x03\x11\x03\x11\x03\x11" +
		"\x03\x11\x03\x11\x03\x11\x07\x11\u0103\n\x11\f\x11\x0E\x11\u0106\v\x11" +
		"\x03\x11\x03\x11\x05\x11\u010A\n\x11\x03\x12\x07\x12\u010D\n\x12\f\x12" +
		"\x0E\x12\u0110\v\x12\x03\x12\x03\x12\x03\x12\x03\x12\x03\x12\x03\x12\x05" +
		"\x12\u0118\n\x12\x03\x12\x07\x12\u011B\n\x12\f\x12\x0E\x12\u011E\v\x12" +
		"\x05\x12\u0120\n\x12\x03\x12\x05\x12\u0123\n\x12\x03\x12\x03\x12\x03\x12" +
		"\x03\x12\x03\x12\x03\x12\x03\x12\x03\x12\x07\x12\u012D\n\x12\f\x12\x0E" +
		"\x12\u0130\v\x12\x05\x12\u0132\n\x12\x03\x12\x03\x12\x03\x12\x03\x12\x03" +
		"\x12\x03\x12\x03\x12\x03\x12\x07\x12\u013C\n\x12\f\x12\x0E\x12\u013F\v" +
		"\x12\x03\x12\x03\x12\x05\x12\u0143\n\x12\x03\x12\x07\x12\u0146\n\x12\f" +
		"\x12\x0E\x12\u0149\v\x12\x03\x13\x03\x13\x05\x13\u014D\n\x13\x03\x13\x02" +
		"\x02\x02\x14\x02\x02\x04\x02\x06\x02\b\x02\n\x02\f\x02\x0E\x02\x10\x02" +
		"\x12\x02\x14\x02\x16\x02\x18\x02\x1A\x02\x1C\x02\x1E\x02 \x02\"\x02$\x02" +
		"\x02\x0E\x04\x02\r\x0E..\x03\x02\x0F\x11\x03\x02\x13\x14\x03\x02\x17\x18" +
		"\x03\x02\x19\x1A\x03\x02\x1B\x1C\x03\x0234\x06\x02\x05\x05\n\n##11\x05" +
		"\x02\x05\x05\n\n11\x05\x02\n\n!\"$$\x05\x02\x1E\x1F3355\x06\x02  %\')" +
		")44\x02\u016F\x02)\x03\x02\x02\x02\x04s\x03\x02\x02\x02\x06u\x03\x02\x02" +
		"\x02\b\x80\x03\x02\x02\x02\n\x88\x03\x02\x02\x02\f\x93\x03\x02\x02\x02" +
		"\x0E\x98\x03\x02\x02\x02\x10\xA5\x03\x02\x02\x02\x12\xB4\x03\x02\x02\x02" +
		"\x14\xB8\x03\x02\x02\x02\x16\xC6\x03\x02\x02\x02\x18\xD1\x03\x02\x02\x02" +
		"\x1A\xD7\x03\x02\x02\x02\x1C\xDD\x03\x02\x02\x02\x1E\xE5\x03\x02\x02\x02" +
		" \u0109\x03\x02\x02\x02\"\u010E\x03\x02\x02\x02$\u014C\x03\x02\x02\x02" +
		"&(\x05\x04\x03\x02\'&\x03\x02\x02\x02(+\x03\x02\x02\x02)\'\x03\x02\x02" +
		"\x02)*\x03\x02\x02\x02*,\x03\x02\x02\x02+)\x03\x02\x02\x02,-\x07\x02\x02" +
		"\x03-\x03\x03\x02\x02\x02./\t\x02\x02\x02/t\x07,\x02\x0202\t\x03\x02\x02" +
		"13\x05\x16\f\x0221\x03\x02\x02\x0223\x03\x02\x02\x0234\x03\x02\x02\x02" +
		"49\x05\x18\r\x0256\x07\x03\x02\x0268\x05\x18\r\x0275\x03\x02\x02\x028" +
		";\x03\x02\x02\x0297\x03\x02\x02\x029:\x03\x02\x02\x02:<\x03\x02\x02\x02" +
		";9\x03\x02\x02\x02<=\x07,\x02\x02=t\x03\x02\x02\x02>?\t\x04\x02\x02?L" +
		"\x074\x02\x02@I\x07*\x02\x02AF\x05\x1A\x0E\x02BC\x07\x03\x02\x02CE\x05" +
		"\x1A\x0E\x02DB\x03\x02\x02\x02EH\x03\x02\x02\x02FD\x03\x02\x02\x02FG\x03" +
		"\x02\x02\x02GJ\x03\x02\x02\x02HF\x03\x02\x02\x02IA\x03\x02\x02\x02IJ\x03" +
		"\x02\x02\x02JK\x03\x02\x02\x02KM\x07\x04\x02\x02L@\x03\x02\x02\x02LM\x03" +
		"\x02\x02\x02MN\x03\x02\x02\x02NO\x07\x05\x02\x02OP\x05\x1C\x0F\x02PQ\x07" +
		",\x02\x02Qt\x03\x02\x02\x02RS\x07\x15\x02\x02ST\x074\x02\x02TU\x07\x05" +
		"\x02\x02UV\x05\x1C\x0F\x02VW\x07,\x02\x02Wt\x03\x02\x02\x02XY\t\x05\x02" +
		"\x02YZ\x07*\x02\x02Z[\x074\x02\x02[\\\x07\x04\x02\x02\\]\x07\x05\x02\x02" +
		"]^\x05\x1C\x0F\x02^_\x07,\x02\x02_t\x03\x02\x02\x02`a\t\x06\x02\x02ab" +
		"\x074\x02\x02bt\x07,\x02\x02cd\x07\x16\x02\x02de\x075\x02\x02et\x07,\x02" +
		"\x02fh\x07\x1D\x02\x02gi\x075\x02\x02hg\x03\x02\x02\x02hi\x03\x02\x02" +
		"\x02ij\x03\x02\x02\x02jk\x05\x1C\x0F\x02kl\x07,\x02\x02lt\x03\x02\x02" +
		"\x02mo\t\x07\x02\x02nm\x03\x02\x02\x02no\x03\x02\x02\x02op\x03\x02\x02" +
		"\x02pq\x05\x1C\x0F\x02qr\x07,\x02\x02rt\x03\x02\x02\x02s.\x03\x02\x02" +
		"\x02s0\x03\x02\x02\x02s>\x03\x02\x02\x02sR\x03\x02\x02\x02sX\x03\x02\x02" +
		"\x02s`\x03\x02\x02\x02sc\x03\x02\x02\x02sf\x03\x02\x02\x02sn\x03\x02\x02" +
		"\x02t\x05\x03\x02\x02\x02uv\x074\x02\x02v{\x05\b\x05\x02wx\x07\x03\x02" +
		"\x02xz\x05\b\x05\x02yw\x03\x02\x02\x02z}\x03\x02\x02\x02{y\x03\x02\x02" +
		"\x02{|\x03\x02\x02\x02|~\x03\x02\x02\x02}{\x03\x02\x02\x02~\x7F\x07,\x02" +
		"\x02\x7F\x07\x03\x02\x02\x02\x80\x81\x074\x02\x02\x81\x82\x07\x06\x02" +
		"\x02\x82\x83\x07*\x02\x02\x83\x84\x074\x02\x02\x84\x85\x07\x03\x02\x02" +
		"\x85\x86\x074\x02\x02\x86\x87\x07\x04\x02\x02\x87\t\x03\x02\x02\x02\x88" +
		"\x89\x074\x02\x02\x89\x8E\x05\f\x07\x02\x8A\x8B\x07\x03\x02\x02\x8B\x8D" +
		"\x05\f\x07\x02\x8C\x8A\x03\x02\x02\x02\x8D\x90\x03\x02\x02\x02\x8E\x8C" +
		"\x03\x02\x02\x02\x8E\x8F\x03\x02\x02\x02\x8F\x91\x03\x02\x02\x02\x90\x8E" +
		"\x03\x02\x02\x02\x91\x92\x07,\x02\x02\x92\v\x03\x02\x02\x02\x93\x96\x07" +
		"4\x02\x02\x94\x95\x07\x07\x02\x02\x95\x97\t\b\x02\x02\x96\x94\x03\x02" +
		"\x02\x02\x96\x97\x03\x02\x02\x02\x97\r\x03\x02\x02\x02\x98\x99\x074\x02" +
		"\x02\x99\x9A\x074\x02\x02\x9A\x9B\x07\x05\x02\x02\x9B\xA0\x05\x10\t\x02" +
		"\x9C\x9D\x07\x03\x02\x02\x9D\x9F\x05\x10\t\x02\x9E\x9C\x03\x02\x02\x02" +
		"\x9F\xA2\x03\x02\x02\x02\xA0\x9E\x03\x02\x02\x02\xA0\xA1\x03\x02\x02\x02" +
		"\xA1\xA3\x03\x02\x02\x02\xA2\xA0\x03\x02\x02\x02\xA3\xA4\x07,\x02\x02" +
		"\xA4\x0F\x03\x02\x02\x02\xA5\xB2\x074\x02\x02\xA6\xAF\x07*\x02\x02\xA7" +
		"\xAC\x05\x12\n\x02\xA8\xA9\x07\x03\x02\x02\xA9\xAB\x05\x12\n\x02\xAA\xA8" +
		"\x03\x02\x02\x02\xAB\xAE\x03\x02\x02\x02\xAC\xAA\x03\x02\x02\x02\xAC\xAD" +
		"\x03\x02\x02\x02\xAD\xB0\x03\x02\x02\x02\xAE\xAC\x03\x02\x02\x02\xAF\xA7" +
		"\x03\x02\x02\x02\xAF\xB0\x03\x02\x02\x02\xB0\xB1\x03\x02\x02\x02\xB1\xB3" +
		"\x07\x04\x02\x02\xB2\xA6\x03\x02\x02\x02\xB2\xB3\x03\x02\x02\x02\xB3\x11" +
		"\x03\x02\x02\x02\xB4\xB5\x074\x02\x02\xB5\xB6\x07\x07\x02\x02\xB6\xB7" +
		"\x074\x02\x02\xB7\x13\x03\x02\x02\x02\xB8\xBA\x074\x02\x02\xB9\xBB\x05" +
		"\x16\f\x02\xBA\xB9\x03\x02\x02\x02\xBA\xBB\x03\x02\x02\x02\xBB\xBC\x03" +
		"\x02\x02\x02\xBC\xC1\x05\x18\r\x02\xBD\xBE\x07\x03\x02\x02\xBE\xC0\x05" +
		"\x18\r\x02\xBF\xBD\x03\x02\x02\x02\xC0\xC3\x03\x02\x02\x02\xC1\xBF\x03" +
		"\x02\x02\x02\xC1\xC2\x03\x02\x02\x02\xC2\xC4\x03\x02\x02\x02\xC3\xC1\x03" +
		"\x02\x02\x02\xC4\xC5\x07,\x02\x02\xC5\x15\x03\x02\x02\x02\xC6\xC7\x07" +
		"\b\x02\x02\xC7\xCC\x074\x02\x02\xC8\xC9\x07\x03\x02\x02\xC9\xCB\x074\x02" +
		"\x02\xCA\xC8\x03\x02\x02\x02\xCB\xCE\x03\x02\x02\x02\xCC\xCA\x03\x02\x02" +
		"\x02\xCC\xCD\x03\x02\x02\x02\xCD\xCF\x03\x02\x02\x02\xCE\xCC\x03\x02\x02" +
		"\x02\xCF\xD0\x07\t\x02\x02\xD0\x17\x03\x02\x02\x02\xD1\xD4\x074\x02\x02" +
		"\xD2\xD3\x07\x12\x02\x02\xD3\xD5\x05\x1C\x0F\x02\xD4\xD2\x03\x02\x02\x02" +
		"\xD4\xD5\x03\x02\x02\x02\xD5\x19\x03\x02\x02\x02\xD6\xD8\t\x03\x02\x02" +
		"\xD7\xD6\x03\x02\x02\x02\xD7\xD8\x03\x02\x02\x02\xD8\xD9\x03\x02\x02\x02" +
		"\xD9\xDB\x05\x18\r\x02\xDA\xDC\x074\x02\x02\xDB\xDA\x03\x02\x02\x02\xDB" +
		"\xDC\x03\x02\x02\x02\xDC\x1B\x03\x02\x02\x02\xDD\xE2\x05\"\x12\x02\xDE" +
		"\xDF\t\t\x02\x02\xDF\xE1\x05\"\x12\x02\xE0\xDE\x03\x02\x02\x02\xE1\xE4" +
		"\x03\x02\x02\x02\xE2\xE0\x03\x02\x02\x02\xE2\xE3\x03\x02\x02\x02\xE3\x1D" +
		"\x03\x02\x02\x02\xE4\xE2\x03\x02\x02\x02\xE5\xE6\x074\x02\x02\xE6\xE7" +
		"\x07\x05\x02\x02\xE7\xEC\x05\"\x12\x02\xE8\xE9\t\n\x02\x02\xE9\xEB\x05" +
		"\"\x12\x02\xEA\xE8\x03\x02\x02\x02\xEB\xEE\x03\x02\x02\x02\xEC\xEA\x03" +
		"\x02\x02\x02\xEC\xED\x03\x02\x02\x02\xED\x1F\x03\x02\x02\x02\xEE\xEC\x03" +
		"\x02\x02\x02\xEF\u010A\t\v\x02\x02\xF0\xF2\x07/\x02\x02\xF1\xF3\x05\x16" +
		"\f\x02\xF2\xF1\x03\x02\x02\x02\xF2\xF3\x03\x02\x02\x02\xF3\xF4\x03\x02" +
		"\x02\x02\xF4\xF9\x05\x18\r\x02\xF5\xF6\x07\x03\x02\x02\xF6\xF8\x05\x18" +
		"\r\x02\xF7\xF5\x03\x02\x02\x02\xF8\xFB\x03\x02\x02\x02\xF9\xF7\x03\x02" +
		"\x02\x02\xF9\xFA\x03\x02\x02\x02\xFA\xFC\x03\x02\x02\x02\xFB\xF9\x03\x02" +
		"\x02\x02\xFC\xFD\x07\x07\x02\x02\xFD\u010A\x03\x02\x02\x02\xFE\xFF\x07" +
		"0\x02\x02\xFF\u0104\x05\x1E\x10\x02\u0100\u0101\x07\x03\x02\x02\u0101" +
		"\u0103\x05\x1E\x10\x02\u0102\u0100\x03\x02\x02\x02\u0103\u0106\x03\x02" +
		"\x02\x02\u0104\u0102\x03\x02\x02\x02\u0104\u0105\x03\x02\x02\x02\u0105" +
		"\u0107\x03\x02\x02\x02\u0106\u0104\x03\x02\x02\x02\u0107\u0108\x07#\x02" +
		"\x02\u0108\u010A\x03\x02\x02\x02\u0109\xEF\x03\x02\x02\x02\u0109\xF0\x03" +
		"\x02\x02\x02\u0109\xFE\x03\x02\x02\x02\u010A!\x03\x02\x02\x02\u010B\u010D" +
		"\x05 \x11\x02\u010C\u010B\x03\x02\x02\x02\u010D\u0110\x03\x02\x02\x02" +
		"\u010E\u010C\x03\x02\x02\x02\u010E\u010F\x03\x02\x02\x02\u010F\u0142\x03" +
		"\x02\x02\x02\u0110\u010E\x03\x02\x02\x02\u0111\u0143\t\f\x02\x02\u0112" +
		"\u0122\t\r\x02\x02\u0113\u011F\x07*\x02\x02\u0114\u011C\x05\x1C\x0F\x02" +
		"\u0115\u0118\x07\x03\x02\x02\u0116\u0118\x07\x07\x02\x02\u0117\u0115\x03" +
		"\x02\x02\x02\u0117\u0116\x03\x02\x02\x02\u0118\u0119\x03\x02\x02\x02\u0119" +
		"\u011B\x05\x1C\x0F\x02\u011A\u0117\x03\x02\x02\x02\u011B\u011E\x03\x02" +
		"\x02\x02\u011C\u011A\x03\x02\x02\x02\u011C\u011D\x03\x02\x02\x02\u011D" +
		"\u0120\x03\x02\x02\x02\u011E\u011C\x03\x02\x02\x02\u011F\u0114\x03\x02" +
		"\x02\x02\u011F\u0120\x03\x02\x02\x02\u0120\u0121\x03\x02\x02\x02\u0121" +
		"\u0123\x07\x04\x02\x02\u0122\u0113\x03\x02\x02\x02\u0122\u0123\x03\x02" +
		"\x02\x02\u0123\u0143\x03\x02\x02\x02\u0124\u0125\x07*\x02\x02\u0125\u0126" +
		"\x05\x1C\x0F\x02\u0126\u0127\x07\x04\x02\x02\u0127\u0143\x03\x02\x02\x02" +
		"\u0128\u0131\x07+\x02\x02\u0129\u012E\x05$\x13\x02\u012A\u012B\x07\x03" +
		"\x02\x02\u012B\u012D\x05$\x13\x02\u012C\u012A\x03\x02\x02\x02\u012D\u0130" +
		"\x03\x02\x02\x02\u012E\u012C\x03\x02\x02\x02\u012E\u012F\x03\x02\x02\x02" +
		"\u012F\u0132\x03\x02\x02\x02\u0130\u012E\x03\x02\x02\x02\u0131\u0129\x03" +
		"\x02\x02\x02\u0131\u0132\x03\x02\x02\x02\u0132\u0133\x03\x02\x02\x02\u0133" +
		"\u0143\x07\v\x02\x02\u0134\u0135\x07(\x02\x02\u0135\u0136\x07*\x02\x02" +
		"\u0136\u013D\x075\x02\x02\u0137\u0138\x07\x03\x02\x02\u0138\u0139\x07" +
		"4\x02\x02\u0139\u013A\x07\x06\x02\x02\u013A\u013C\x074\x02\x02\u013B\u0137" +
		"\x03\x02\x02\x02\u013C\u013F\x03\x02\x02\x02\u013D\u013B\x03\x02\x02\x02" +
		"\u013D\u013E\x03\x02\x02\x02\u013E\u0140\x03\x02\x02\x02\u013F\u013D\x03" +
		"\x02\x02\x02\u0140\u0143\x07\x04\x02\x02\u0141\u0143\x05\x16\f\x02\u0142" +
		"\u0111\x03\x02\x02\x02\u0142\u0112\x03\x02\x02\x02\u0142\u0124\x03\x02" +
		"\x02\x02\u0142\u0128\x03\x02\x02\x02\u0142\u0134\x03\x02\x02\x02\u0142" +
		"\u0141\x03\x02\x02\x02\u0143\u0147\x03\x02\x02\x02\u0144\u0146\x072\x02" +
		"\x02\u0145\u0144\x03\x02\x02\x02\u0146\u0149\x03\x02\x02\x02\u0147\u0145" +
		"\x03\x02\x02\x02\u0147\u0148\x03\x02\x02\x02\u0148#\x03\x02\x02\x02\u0149" +
		"\u0147\x03\x02\x02\x02\u014A\u014D\x05\x1C\x0F\x02\u014B\u014D\x07\f\x02" +
		"\x02\u014C\u014A\x03\x02\x02\x02\u014C\u014B\x03\x02\x02\x02\u014D%\x03" +
		"\x02\x02\x02))29FILhns{\x8E\x96\xA0\xAC\xAF\xB2\xBA\xC1\xCC\xD4\xD7\xDB" +
		"\xE2\xEC\xF2\xF9\u0104\u0109\u010E\u0117\u011C\u011F\u0122\u012E\u0131" +
		"\u013D\u0142\u0147\u014C";
	public static __ATN: ATN;
	public static get _ATN(): ATN {
		if (!MonaParser.__ATN) {
			MonaParser.__ATN = new ATNDeserializer().deserialize(Utils.toCharArray(MonaParser._serializedATN));
		}

		return MonaParser.__ATN;
	}

}

export class FileContext extends ParserRuleContext {
	public EOF(): TerminalNode { return this.getToken(MonaParser.EOF, 0); }
	public declaration(): DeclarationContext[];
	public declaration(i: number): DeclarationContext;
	public declaration(i?: number): DeclarationContext | DeclarationContext[] {
		if (i === undefined) {
			return this.getRuleContexts(DeclarationContext);
		} else {
			return this.getRuleContext(i, DeclarationContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_file; }
}


export class DeclarationContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_declaration; }
	public copyFrom(ctx: DeclarationContext): void {
		super.copyFrom(ctx);
	}
}
export class HeaderContext extends DeclarationContext {
	public _logic!: Token;
	public SEMICOLON(): TerminalNode { return this.getToken(MonaParser.SEMICOLON, 0); }
	public WS1S(): TerminalNode | undefined { return this.tryGetToken(MonaParser.WS1S, 0); }
	public M2L_STR(): TerminalNode | undefined { return this.tryGetToken(MonaParser.M2L_STR, 0); }
	public TREE_MODE(): TerminalNode | undefined { return this.tryGetToken(MonaParser.TREE_MODE, 0); }
	constructor(ctx: DeclarationContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class VariablesContext extends DeclarationContext {
	public _keyword!: Token;
	public _scope!: UniversesContext;
	public _binder!: BinderContext;
	public _binders: BinderContext[] = [];
	public SEMICOLON(): TerminalNode { return this.getToken(MonaParser.SEMICOLON, 0); }
	public binder(): BinderContext[];
	public binder(i: number): BinderContext;
	public binder(i?: number): BinderContext | BinderContext[] {
		if (i === undefined) {
			return this.getRuleContexts(BinderContext);
		} else {
			return this.getRuleContext(i, BinderContext);
		}
	}
	public VAR0(): TerminalNode | undefined { return this.tryGetToken(MonaParser.VAR0, 0); }
	public VAR1(): TerminalNode | undefined { return this.tryGetToken(MonaParser.VAR1, 0); }
	public VAR2(): TerminalNode | undefined { return this.tryGetToken(MonaParser.VAR2, 0); }
	public universes(): UniversesContext | undefined {
		return this.tryGetRuleContext(0, UniversesContext);
	}
	constructor(ctx: DeclarationContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class PredicateContext extends DeclarationContext {
	public _keyword!: Token;
	public _name!: Token;
	public _parameter!: ParameterContext;
	public _parameters: ParameterContext[] = [];
	public _body!: ExpressionContext;
	public SEMICOLON(): TerminalNode { return this.getToken(MonaParser.SEMICOLON, 0); }
	public NAME(): TerminalNode { return this.getToken(MonaParser.NAME, 0); }
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public PRED(): TerminalNode | undefined { return this.tryGetToken(MonaParser.PRED, 0); }
	public MACRO(): TerminalNode | undefined { return this.tryGetToken(MonaParser.MACRO, 0); }
	public OPEN(): TerminalNode | undefined { return this.tryGetToken(MonaParser.OPEN, 0); }
	public parameter(): ParameterContext[];
	public parameter(i: number): ParameterContext;
	public parameter(i?: number): ParameterContext | ParameterContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ParameterContext);
		} else {
			return this.getRuleContext(i, ParameterContext);
		}
	}
	constructor(ctx: DeclarationContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ConstantContext extends DeclarationContext {
	public _name!: Token;
	public _body!: ExpressionContext;
	public CONST(): TerminalNode { return this.getToken(MonaParser.CONST, 0); }
	public SEMICOLON(): TerminalNode { return this.getToken(MonaParser.SEMICOLON, 0); }
	public NAME(): TerminalNode { return this.getToken(MonaParser.NAME, 0); }
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	constructor(ctx: DeclarationContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class DefaultWhereContext extends DeclarationContext {
	public _keyword!: Token;
	public _name!: Token;
	public _body!: ExpressionContext;
	public OPEN(): TerminalNode { return this.getToken(MonaParser.OPEN, 0); }
	public SEMICOLON(): TerminalNode { return this.getToken(MonaParser.SEMICOLON, 0); }
	public NAME(): TerminalNode { return this.getToken(MonaParser.NAME, 0); }
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public DEFAULTWHERE1(): TerminalNode | undefined { return this.tryGetToken(MonaParser.DEFAULTWHERE1, 0); }
	public DEFAULTWHERE2(): TerminalNode | undefined { return this.tryGetToken(MonaParser.DEFAULTWHERE2, 0); }
	constructor(ctx: DeclarationContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class PositionsContext extends DeclarationContext {
	public _keyword!: Token;
	public _name!: Token;
	public SEMICOLON(): TerminalNode { return this.getToken(MonaParser.SEMICOLON, 0); }
	public NAME(): TerminalNode { return this.getToken(MonaParser.NAME, 0); }
	public ALLPOS(): TerminalNode | undefined { return this.tryGetToken(MonaParser.ALLPOS, 0); }
	public LASTPOS(): TerminalNode | undefined { return this.tryGetToken(MonaParser.LASTPOS, 0); }
	constructor(ctx: DeclarationContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class IncludeContext extends DeclarationContext {
	public _path!: Token;
	public INCLUDE(): TerminalNode { return this.getToken(MonaParser.INCLUDE, 0); }
	public SEMICOLON(): TerminalNode { return this.getToken(MonaParser.SEMICOLON, 0); }
	public STRING(): TerminalNode { return this.getToken(MonaParser.STRING, 0); }
	constructor(ctx: DeclarationContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class VerifyContext extends DeclarationContext {
	public _title!: Token;
	public _body!: ExpressionContext;
	public VERIFY(): TerminalNode { return this.getToken(MonaParser.VERIFY, 0); }
	public SEMICOLON(): TerminalNode { return this.getToken(MonaParser.SEMICOLON, 0); }
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public STRING(): TerminalNode | undefined { return this.tryGetToken(MonaParser.STRING, 0); }
	constructor(ctx: DeclarationContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class FormulaContext extends DeclarationContext {
	public _keyword!: Token;
	public _body!: ExpressionContext;
	public SEMICOLON(): TerminalNode { return this.getToken(MonaParser.SEMICOLON, 0); }
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public ASSERT(): TerminalNode | undefined { return this.tryGetToken(MonaParser.ASSERT, 0); }
	public EXECUTE(): TerminalNode | undefined { return this.tryGetToken(MonaParser.EXECUTE, 0); }
	constructor(ctx: DeclarationContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class GuideDeclarationContext extends ParserRuleContext {
	public _guideRule!: GuideRuleContext;
	public _rules: GuideRuleContext[] = [];
	public NAME(): TerminalNode { return this.getToken(MonaParser.NAME, 0); }
	public SEMICOLON(): TerminalNode { return this.getToken(MonaParser.SEMICOLON, 0); }
	public guideRule(): GuideRuleContext[];
	public guideRule(i: number): GuideRuleContext;
	public guideRule(i?: number): GuideRuleContext | GuideRuleContext[] {
		if (i === undefined) {
			return this.getRuleContexts(GuideRuleContext);
		} else {
			return this.getRuleContext(i, GuideRuleContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_guideDeclaration; }
}


export class GuideRuleContext extends ParserRuleContext {
	public _name!: Token;
	public _left!: Token;
	public _right!: Token;
	public OPEN(): TerminalNode { return this.getToken(MonaParser.OPEN, 0); }
	public NAME(): TerminalNode[];
	public NAME(i: number): TerminalNode;
	public NAME(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(MonaParser.NAME);
		} else {
			return this.getToken(MonaParser.NAME, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_guideRule; }
}


export class UniverseDeclarationContext extends ParserRuleContext {
	public _universe!: UniverseContext;
	public _declared: UniverseContext[] = [];
	public NAME(): TerminalNode { return this.getToken(MonaParser.NAME, 0); }
	public SEMICOLON(): TerminalNode { return this.getToken(MonaParser.SEMICOLON, 0); }
	public universe(): UniverseContext[];
	public universe(i: number): UniverseContext;
	public universe(i?: number): UniverseContext | UniverseContext[] {
		if (i === undefined) {
			return this.getRuleContexts(UniverseContext);
		} else {
			return this.getRuleContext(i, UniverseContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_universeDeclaration; }
}


export class UniverseContext extends ParserRuleContext {
	public _name!: Token;
	public _position!: Token;
	public NAME(): TerminalNode[];
	public NAME(i: number): TerminalNode;
	public NAME(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(MonaParser.NAME);
		} else {
			return this.getToken(MonaParser.NAME, i);
		}
	}
	public NUMBER(): TerminalNode | undefined { return this.tryGetToken(MonaParser.NUMBER, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_universe; }
}


export class TypeDeclarationContext extends ParserRuleContext {
	public _name!: Token;
	public _variant!: VariantContext;
	public _variants: VariantContext[] = [];
	public NAME(): TerminalNode[];
	public NAME(i: number): TerminalNode;
	public NAME(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(MonaParser.NAME);
		} else {
			return this.getToken(MonaParser.NAME, i);
		}
	}
	public SEMICOLON(): TerminalNode { return this.getToken(MonaParser.SEMICOLON, 0); }
	public variant(): VariantContext[];
	public variant(i: number): VariantContext;
	public variant(i?: number): VariantContext | VariantContext[] {
		if (i === undefined) {
			return this.getRuleContexts(VariantContext);
		} else {
			return this.getRuleContext(i, VariantContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_typeDeclaration; }
}


export class VariantContext extends ParserRuleContext {
	public _name!: Token;
	public _component!: ComponentContext;
	public _components: ComponentContext[] = [];
	public NAME(): TerminalNode { return this.getToken(MonaParser.NAME, 0); }
	public OPEN(): TerminalNode | undefined { return this.tryGetToken(MonaParser.OPEN, 0); }
	public component(): ComponentContext[];
	public component(i: number): ComponentContext;
	public component(i?: number): ComponentContext | ComponentContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ComponentContext);
		} else {
			return this.getRuleContext(i, ComponentContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_variant; }
}


export class ComponentContext extends ParserRuleContext {
	public _name!: Token;
	public _type!: Token;
	public NAME(): TerminalNode[];
	public NAME(i: number): TerminalNode;
	public NAME(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(MonaParser.NAME);
		} else {
			return this.getToken(MonaParser.NAME, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_component; }
}


export class TreeDeclarationContext extends ParserRuleContext {
	public _keyword!: Token;
	public _scope!: UniversesContext;
	public _binder!: BinderContext;
	public _binders: BinderContext[] = [];
	public SEMICOLON(): TerminalNode { return this.getToken(MonaParser.SEMICOLON, 0); }
	public NAME(): TerminalNode { return this.getToken(MonaParser.NAME, 0); }
	public binder(): BinderContext[];
	public binder(i: number): BinderContext;
	public binder(i?: number): BinderContext | BinderContext[] {
		if (i === undefined) {
			return this.getRuleContexts(BinderContext);
		} else {
			return this.getRuleContext(i, BinderContext);
		}
	}
	public universes(): UniversesContext | undefined {
		return this.tryGetRuleContext(0, UniversesContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_treeDeclaration; }
}


export class UniversesContext extends ParserRuleContext {
	public _NAME!: Token;
	public _names: Token[] = [];
	public NAME(): TerminalNode[];
	public NAME(i: number): TerminalNode;
	public NAME(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(MonaParser.NAME);
		} else {
			return this.getToken(MonaParser.NAME, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_universes; }
}


export class BinderContext extends ParserRuleContext {
	public _name!: Token;
	public _restriction!: ExpressionContext;
	public NAME(): TerminalNode { return this.getToken(MonaParser.NAME, 0); }
	public WHERE(): TerminalNode | undefined { return this.tryGetToken(MonaParser.WHERE, 0); }
	public expression(): ExpressionContext | undefined {
		return this.tryGetRuleContext(0, ExpressionContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_binder; }
}


export class ParameterContext extends ParserRuleContext {
	public _order!: Token;
	public _bound!: BinderContext;
	public _second!: Token;
	public binder(): BinderContext {
		return this.getRuleContext(0, BinderContext);
	}
	public NAME(): TerminalNode | undefined { return this.tryGetToken(MonaParser.NAME, 0); }
	public VAR0(): TerminalNode | undefined { return this.tryGetToken(MonaParser.VAR0, 0); }
	public VAR1(): TerminalNode | undefined { return this.tryGetToken(MonaParser.VAR1, 0); }
	public VAR2(): TerminalNode | undefined { return this.tryGetToken(MonaParser.VAR2, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_parameter; }
}


export class ExpressionContext extends ParserRuleContext {
	public _operand!: OperandContext;
	public _operands: OperandContext[] = [];
	public _IN!: Token;
	public _operators: Token[] = [];
	public _OPERATOR!: Token;
	public _s3!: Token;
	public _s8!: Token;
	public __tset579!: Token;
	public operand(): OperandContext[];
	public operand(i: number): OperandContext;
	public operand(i?: number): OperandContext | OperandContext[] {
		if (i === undefined) {
			return this.getRuleContexts(OperandContext);
		} else {
			return this.getRuleContext(i, OperandContext);
		}
	}
	public IN(): TerminalNode[];
	public IN(i: number): TerminalNode;
	public IN(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(MonaParser.IN);
		} else {
			return this.getToken(MonaParser.IN, i);
		}
	}
	public OPERATOR(): TerminalNode[];
	public OPERATOR(i: number): TerminalNode;
	public OPERATOR(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(MonaParser.OPERATOR);
		} else {
			return this.getToken(MonaParser.OPERATOR, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_expression; }
}


export class DefinitionContext extends ParserRuleContext {
	public _name!: Token;
	public _operand!: OperandContext;
	public _operands: OperandContext[] = [];
	public _OPERATOR!: Token;
	public _operators: Token[] = [];
	public _s3!: Token;
	public _s8!: Token;
	public __tset621!: Token;
	public NAME(): TerminalNode { return this.getToken(MonaParser.NAME, 0); }
	public operand(): OperandContext[];
	public operand(i: number): OperandContext;
	public operand(i?: number): OperandContext | OperandContext[] {
		if (i === undefined) {
			return this.getRuleContexts(OperandContext);
		} else {
			return this.getRuleContext(i, OperandContext);
		}
	}
	public OPERATOR(): TerminalNode[];
	public OPERATOR(i: number): TerminalNode;
	public OPERATOR(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(MonaParser.OPERATOR);
		} else {
			return this.getToken(MonaParser.OPERATOR, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_definition; }
}


export class PrefixContext extends ParserRuleContext {
	public _keyword!: Token;
	public _scope!: UniversesContext;
	public _binder!: BinderContext;
	public _binders: BinderContext[] = [];
	public _definition!: DefinitionContext;
	public _definitions: DefinitionContext[] = [];
	public NOT(): TerminalNode | undefined { return this.tryGetToken(MonaParser.NOT, 0); }
	public MIN(): TerminalNode | undefined { return this.tryGetToken(MonaParser.MIN, 0); }
	public MAX(): TerminalNode | undefined { return this.tryGetToken(MonaParser.MAX, 0); }
	public QUANTIFIER(): TerminalNode | undefined { return this.tryGetToken(MonaParser.QUANTIFIER, 0); }
	public binder(): BinderContext[];
	public binder(i: number): BinderContext;
	public binder(i?: number): BinderContext | BinderContext[] {
		if (i === undefined) {
			return this.getRuleContexts(BinderContext);
		} else {
			return this.getRuleContext(i, BinderContext);
		}
	}
	public universes(): UniversesContext | undefined {
		return this.tryGetRuleContext(0, UniversesContext);
	}
	public IN(): TerminalNode | undefined { return this.tryGetToken(MonaParser.IN, 0); }
	public LET(): TerminalNode | undefined { return this.tryGetToken(MonaParser.LET, 0); }
	public definition(): DefinitionContext[];
	public definition(i: number): DefinitionContext;
	public definition(i?: number): DefinitionContext | DefinitionContext[] {
		if (i === undefined) {
			return this.getRuleContexts(DefinitionContext);
		} else {
			return this.getRuleContext(i, DefinitionContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_prefix; }
}


export class OperandContext extends ParserRuleContext {
	public _prefix!: PrefixContext;
	public _prefixes: PrefixContext[] = [];
	public _head!: Token;
	public _open!: Token;
	public _expression!: ExpressionContext;
	public _parts: ExpressionContext[] = [];
	public _colon!: Token;
	public _element!: ElementContext;
	public _elements: ElementContext[] = [];
	public _path!: Token;
	public _NAME!: Token;
	public _names: Token[] = [];
	public _scope!: UniversesContext;
	public _STEP!: Token;
	public _steps: Token[] = [];
	public OPEN(): TerminalNode | undefined { return this.tryGetToken(MonaParser.OPEN, 0); }
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ExpressionContext);
		} else {
			return this.getRuleContext(i, ExpressionContext);
		}
	}
	public OPEN_SET(): TerminalNode | undefined { return this.tryGetToken(MonaParser.OPEN_SET, 0); }
	public IMPORT(): TerminalNode | undefined { return this.tryGetToken(MonaParser.IMPORT, 0); }
	public STRING(): TerminalNode | undefined { return this.tryGetToken(MonaParser.STRING, 0); }
	public universes(): UniversesContext | undefined {
		return this.tryGetRuleContext(0, UniversesContext);
	}
	public prefix(): PrefixContext[];
	public prefix(i: number): PrefixContext;
	public prefix(i?: number): PrefixContext | PrefixContext[] {
		if (i === undefined) {
			return this.getRuleContexts(PrefixContext);
		} else {
			return this.getRuleContext(i, PrefixContext);
		}
	}
	public NUMBER(): TerminalNode | undefined { return this.tryGetToken(MonaParser.NUMBER, 0); }
	public TRUE(): TerminalNode | undefined { return this.tryGetToken(MonaParser.TRUE, 0); }
	public FALSE(): TerminalNode | undefined { return this.tryGetToken(MonaParser.FALSE, 0); }
	public NAME(): TerminalNode[];
	public NAME(i: number): TerminalNode;
	public NAME(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(MonaParser.NAME);
		} else {
			return this.getToken(MonaParser.NAME, i);
		}
	}
	public EMPTY(): TerminalNode | undefined { return this.tryGetToken(MonaParser.EMPTY, 0); }
	public RESTRICT(): TerminalNode | undefined { return this.tryGetToken(MonaParser.RESTRICT, 0); }
	public PREFIX(): TerminalNode | undefined { return this.tryGetToken(MonaParser.PREFIX, 0); }
	public PCONST(): TerminalNode | undefined { return this.tryGetToken(MonaParser.PCONST, 0); }
	public EXPORT(): TerminalNode | undefined { return this.tryGetToken(MonaParser.EXPORT, 0); }
	public STEP(): TerminalNode[];
	public STEP(i: number): TerminalNode;
	public STEP(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(MonaParser.STEP);
		} else {
			return this.getToken(MonaParser.STEP, i);
		}
	}
	public element(): ElementContext[];
	public element(i: number): ElementContext;
	public element(i?: number): ElementContext | ElementContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ElementContext);
		} else {
			return this.getRuleContext(i, ElementContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_operand; }
}


export class ElementContext extends ParserRuleContext {
	public _value!: ExpressionContext;
	public expression(): ExpressionContext | undefined {
		return this.tryGetRuleContext(0, ExpressionContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return MonaParser.RULE_element; }
}


