// @ts-nocheck
// Generated from Liberty.g4 by ANTLR 4.9.0-SNAPSHOT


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


export class LibertyParser extends Parser {
	public static readonly T__0 = 1;
	public static readonly T__1 = 2;
	public static readonly T__2 = 3;
	public static readonly T__3 = 4;
	public static readonly T__4 = 5;
	public static readonly T__5 = 6;
	public static readonly T__6 = 7;
	public static readonly COMMENT = 8;
	public static readonly SPACE = 9;
	public static readonly STRING = 10;
	public static readonly OPERATOR = 11;
	public static readonly WORD = 12;
	public static readonly OTHER = 13;
	public static readonly RULE_whole = 0;
	public static readonly RULE_statement = 1;
	// tslint:disable:no-trailing-whitespace
	public static readonly ruleNames: string[] = [
		"whole", "statement",
	];

	private static readonly _LITERAL_NAMES: Array<string | undefined> = [
		undefined, "':'", "'('", "','", "')'", "'{'", "'}'", "';'",
	];
	private static readonly _SYMBOLIC_NAMES: Array<string | undefined> = [
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, "COMMENT", "SPACE", "STRING", "OPERATOR", "WORD", "OTHER",
	];
	public static readonly VOCABULARY: Vocabulary = new VocabularyImpl(LibertyParser._LITERAL_NAMES, LibertyParser._SYMBOLIC_NAMES, []);

	// @Override
	// @NotNull
	public get vocabulary(): Vocabulary {
		return LibertyParser.VOCABULARY;
	}
	// tslint:enable:no-trailing-whitespace

	// @Override
	public get grammarFileName(): string { return "Liberty.g4"; }

	// @Override
	public get ruleNames(): string[] { return LibertyParser.ruleNames; }

	// @Override
	public get serializedATN(): string { return LibertyParser._serializedATN; }

	protected createFailedPredicateException(predicate?: string, message?: string): FailedPredicateException {
		return new FailedPredicateException(this, predicate, message);
	}

	constructor(input: TokenStream) {
		super(input);
		let made;
		Object.defineProperty(this, "_interp", { get: () => (made ??= Object.assign(new ParserATNSimulator(LibertyParser._ATN, this), { predictionMode: 0 })) });
	}
	// @RuleVersion(0)
	public whole(): WholeContext {
		let _localctx: WholeContext = new WholeContext(this._ctx, this.state);
		this.enterRule(_localctx, 0, LibertyParser.RULE_whole);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 4;
			_localctx._cell = this.statement();
			this.state = 5;
			this.match(LibertyParser.EOF);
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
		this.enterRule(_localctx, 2, LibertyParser.RULE_statement);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 7;
			_localctx._name = this.match(LibertyParser.WORD);
			this.state = 38;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case LibertyParser.T__0:
				{
				this.state = 8;
				this.match(LibertyParser.T__0);
				this.state = 9;
				_localctx.__tset32 = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === LibertyParser.STRING || _la === LibertyParser.WORD)) {
					_localctx.__tset32 = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				_localctx._values.push(_localctx.__tset32);
				this.state = 14;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === LibertyParser.OPERATOR) {
					{
					{
					this.state = 10;
					this.match(LibertyParser.OPERATOR);
					this.state = 11;
					_localctx.__tset45 = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(_la === LibertyParser.STRING || _la === LibertyParser.WORD)) {
						_localctx.__tset45 = this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					_localctx._values.push(_localctx.__tset45);
					}
					}
					this.state = 16;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				}
				break;
			case LibertyParser.T__1:
				{
				this.state = 17;
				this.match(LibertyParser.T__1);
				this.state = 24;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << LibertyParser.T__0) | (1 << LibertyParser.T__2) | (1 << LibertyParser.STRING) | (1 << LibertyParser.OPERATOR) | (1 << LibertyParser.WORD))) !== 0)) {
					{
					this.state = 22;
					this._errHandler.sync(this);
					switch (this._input.LA(1)) {
					case LibertyParser.STRING:
					case LibertyParser.WORD:
						{
						this.state = 18;
						_localctx.__tset62 = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(_la === LibertyParser.STRING || _la === LibertyParser.WORD)) {
							_localctx.__tset62 = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						_localctx._values.push(_localctx.__tset62);
						}
						break;
					case LibertyParser.T__2:
						{
						this.state = 19;
						this.match(LibertyParser.T__2);
						}
						break;
					case LibertyParser.T__0:
						{
						this.state = 20;
						this.match(LibertyParser.T__0);
						}
						break;
					case LibertyParser.OPERATOR:
						{
						this.state = 21;
						this.match(LibertyParser.OPERATOR);
						}
						break;
					default:
						throw new NoViableAltException(this);
					}
					}
					this.state = 26;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 27;
				this.match(LibertyParser.T__3);
				this.state = 36;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === LibertyParser.T__4) {
					{
					this.state = 28;
					this.match(LibertyParser.T__4);
					this.state = 32;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === LibertyParser.WORD) {
						{
						{
						this.state = 29;
						_localctx._statement = this.statement();
						_localctx._members.push(_localctx._statement);
						}
						}
						this.state = 34;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					this.state = 35;
					this.match(LibertyParser.T__5);
					}
				}

				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 43;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === LibertyParser.T__6) {
				{
				{
				this.state = 40;
				this.match(LibertyParser.T__6);
				}
				}
				this.state = 45;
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

	public static readonly _serializedATN: string =
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x03\x0F1\x04\x02" +
		"\t\x02\x04\x03\t\x03\x03\x02\x03\x02\x03\x02\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x07\x03\x0F\n\x03\f\x03\x0E\x03\x12\v\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x07\x03\x19\n\x03\f\x03\x0E\x03\x1C\v\x03\x03" +
		"\x03\x03\x03\x03\x03\x07\x03!\n\x03\f\x03\x0E\x03$\v\x03\x03\x03\x05\x03" +
		"\'\n\x03\x05\x03)\n\x03\x03\x03\x07\x03,\n\x03\f\x03\x0E\x03/\v\x03\x03" +
		"\x03\x02\x02\x02\x04\x02\x02\x04\x02\x02\x03\x04\x02\f\f\x0E\x0E\x027" +
		"\x02\x06\x03\x02\x02\x02\x04\t\x03\x02\x02\x02\x06\x07\x05\x04\x03\x02" +
		"\x07\b\x07\x02\x02\x03\b\x03\x03\x02\x02\x02\t(\x07\x0E\x02\x02\n\v\x07" +
		"\x03\x02\x02\v\x10\t\x02\x02\x02\f\r\x07\r\x02\x02\r\x0F\t\x02\x02\x02" +
		"\x0E\f\x03\x02\x02\x02\x0F\x12\x03\x02\x02\x02\x10\x0E\x03\x02\x02\x02" +
		"\x10\x11\x03\x02\x02\x02\x11)\x03\x02\x02\x02\x12\x10\x03\x02\x02\x02" +
		"\x13\x1A\x07\x04\x02\x02\x14\x19\t\x02\x02\x02\x15\x19\x07\x05\x02\x02" +
		"\x16\x19\x07\x03\x02\x02\x17\x19\x07\r\x02\x02\x18\x14\x03\x02\x02\x02" +
		"\x18\x15\x03\x02\x02\x02\x18\x16\x03\x02\x02\x02\x18\x17\x03\x02\x02\x02" +
		"\x19\x1C\x03\x02\x02\x02\x1A\x18\x03\x02\x02\x02\x1A\x1B\x03\x02\x02\x02" +
		"\x1B\x1D\x03\x02\x02\x02\x1C\x1A\x03\x02\x02\x02\x1D&\x07\x06\x02\x02" +
		"\x1E\"\x07\x07\x02\x02\x1F!\x05\x04\x03\x02 \x1F\x03\x02\x02\x02!$\x03" +
		"\x02\x02\x02\" \x03\x02\x02\x02\"#\x03\x02\x02\x02#%\x03\x02\x02\x02$" +
		"\"\x03\x02\x02\x02%\'\x07\b\x02\x02&\x1E\x03\x02\x02\x02&\'\x03\x02\x02" +
		"\x02\')\x03\x02\x02\x02(\n\x03\x02\x02\x02(\x13\x03\x02\x02\x02)-\x03" +
		"\x02\x02\x02*,\x07\t\x02\x02+*\x03\x02\x02\x02,/\x03\x02\x02\x02-+\x03" +
		"\x02\x02\x02-.\x03\x02\x02\x02.\x05\x03\x02\x02\x02/-\x03\x02\x02\x02" +
		"\t\x10\x18\x1A\"&(-";
	public static __ATN: ATN;
	public static get _ATN(): ATN {
		if (!LibertyParser.__ATN) {
			LibertyParser.__ATN = new ATNDeserializer().deserialize(Utils.toCharArray(LibertyParser._serializedATN));
		}

		return LibertyParser.__ATN;
	}

}

export class WholeContext extends ParserRuleContext {
	public _cell!: StatementContext;
	public EOF(): TerminalNode { return this.getToken(LibertyParser.EOF, 0); }
	public statement(): StatementContext {
		return this.getRuleContext(0, StatementContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return LibertyParser.RULE_whole; }
}


export class StatementContext extends ParserRuleContext {
	public _name!: Token;
	public _WORD!: Token;
	public _values: Token[] = [];
	public _STRING!: Token;
	public __tset32!: Token;
	public __tset45!: Token;
	public __tset62!: Token;
	public _statement!: StatementContext;
	public _members: StatementContext[] = [];
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(LibertyParser.WORD);
		} else {
			return this.getToken(LibertyParser.WORD, i);
		}
	}
	public STRING(): TerminalNode[];
	public STRING(i: number): TerminalNode;
	public STRING(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(LibertyParser.STRING);
		} else {
			return this.getToken(LibertyParser.STRING, i);
		}
	}
	public OPERATOR(): TerminalNode[];
	public OPERATOR(i: number): TerminalNode;
	public OPERATOR(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(LibertyParser.OPERATOR);
		} else {
			return this.getToken(LibertyParser.OPERATOR, i);
		}
	}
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
	public get ruleIndex(): number { return LibertyParser.RULE_statement; }
}


