// @ts-nocheck
// Generated from BlifParser.g4 by ANTLR 4.9.0-SNAPSHOT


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


export class BlifParser extends Parser {
	public static readonly MODEL = 1;
	public static readonly END = 2;
	public static readonly ROOT = 3;
	public static readonly INCLUDE = 4;
	public static readonly INPUTS = 5;
	public static readonly OUTPUTS = 6;
	public static readonly MV = 7;
	public static readonly NAMES = 8;
	public static readonly TABLE = 9;
	public static readonly RESET = 10;
	public static readonly LATCH = 11;
	public static readonly SUBCKT = 12;
	public static readonly CONN = 13;
	public static readonly PARAMETER = 14;
	public static readonly FOR = 15;
	public static readonly ENDFOR = 16;
	public static readonly DEFAULT = 17;
	public static readonly OTHER = 18;
	public static readonly ROW = 19;
	public static readonly IGNORED = 20;
	public static readonly WORD = 21;
	public static readonly LINE_END = 22;
	public static readonly BETWEEN = 23;
	public static readonly RULE_statement = 0;
	public static readonly RULE_file = 1;
	// tslint:disable:no-trailing-whitespace
	public static readonly ruleNames: string[] = [
		"statement", "file",
	];

	private static readonly _LITERAL_NAMES: Array<string | undefined> = [
		undefined, "'.model'", "'.end'", "'.root'", undefined, undefined, undefined, 
		"'.mv'", "'.names'", "'.table'", undefined, "'.latch'", "'.subckt'", undefined, 
		"'.parameter'", "'.for'", "'.endfor'",
	];
	private static readonly _SYMBOLIC_NAMES: Array<string | undefined> = [
		undefined, "MODEL", "END", "ROOT", "INCLUDE", "INPUTS", "OUTPUTS", "MV", 
		"NAMES", "TABLE", "RESET", "LATCH", "SUBCKT", "CONN", "PARAMETER", "FOR", 
		"ENDFOR", "DEFAULT", "OTHER", "ROW", "IGNORED", "WORD", "LINE_END", "BETWEEN",
	];
	public static readonly VOCABULARY: Vocabulary = new VocabularyImpl(BlifParser._LITERAL_NAMES, BlifParser._SYMBOLIC_NAMES, []);

	// @Override
	// @NotNull
	public get vocabulary(): Vocabulary {
		return BlifParser.VOCABULARY;
	}
	// tslint:enable:no-trailing-whitespace

	// @Override
	public get grammarFileName(): string { return "BlifParser.g4"; }

	// @Override
	public get ruleNames(): string[] { return BlifParser.ruleNames; }

	// @Override
	public get serializedATN(): string { return BlifParser._serializedATN; }

	protected createFailedPredicateException(predicate?: string, message?: string): FailedPredicateException {
		return new FailedPredicateException(this, predicate, message);
	}

	constructor(input: TokenStream) {
		super(input);
		let made;
		Object.defineProperty(this, "_interp", { get: () => (made ??= Object.assign(new ParserATNSimulator(BlifParser._ATN, this), { predictionMode: 0 })) });
	}
	// @RuleVersion(0)
	public statement(): StatementContext {
		let _localctx: StatementContext = new StatementContext(this._ctx, this.state);
		this.enterRule(_localctx, 0, BlifParser.RULE_statement);
		let _la: number;
		try {
			this.state = 32;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case BlifParser.MODEL:
			case BlifParser.END:
			case BlifParser.ROOT:
			case BlifParser.INCLUDE:
			case BlifParser.INPUTS:
			case BlifParser.OUTPUTS:
			case BlifParser.MV:
			case BlifParser.LATCH:
			case BlifParser.SUBCKT:
			case BlifParser.CONN:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 4;
				_localctx._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << BlifParser.MODEL) | (1 << BlifParser.END) | (1 << BlifParser.ROOT) | (1 << BlifParser.INCLUDE) | (1 << BlifParser.INPUTS) | (1 << BlifParser.OUTPUTS) | (1 << BlifParser.MV) | (1 << BlifParser.LATCH) | (1 << BlifParser.SUBCKT) | (1 << BlifParser.CONN))) !== 0))) {
					_localctx._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 8;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === BlifParser.WORD) {
					{
					{
					this.state = 5;
					_localctx._WORD = this.match(BlifParser.WORD);
					_localctx._words.push(_localctx._WORD);
					}
					}
					this.state = 10;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				}
				break;
			case BlifParser.PARAMETER:
			case BlifParser.FOR:
			case BlifParser.ENDFOR:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 11;
				_localctx._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << BlifParser.PARAMETER) | (1 << BlifParser.FOR) | (1 << BlifParser.ENDFOR))) !== 0))) {
					_localctx._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 15;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === BlifParser.WORD) {
					{
					{
					this.state = 12;
					_localctx._WORD = this.match(BlifParser.WORD);
					_localctx._words.push(_localctx._WORD);
					}
					}
					this.state = 17;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				}
				break;
			case BlifParser.NAMES:
			case BlifParser.TABLE:
			case BlifParser.RESET:
			case BlifParser.OTHER:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 18;
				_localctx._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << BlifParser.NAMES) | (1 << BlifParser.TABLE) | (1 << BlifParser.RESET) | (1 << BlifParser.OTHER))) !== 0))) {
					_localctx._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 22;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === BlifParser.WORD) {
					{
					{
					this.state = 19;
					_localctx._WORD = this.match(BlifParser.WORD);
					_localctx._words.push(_localctx._WORD);
					}
					}
					this.state = 24;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 29;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === BlifParser.DEFAULT || _la === BlifParser.ROW) {
					{
					this.state = 27;
					this._errHandler.sync(this);
					switch (this._input.LA(1)) {
					case BlifParser.ROW:
						{
						this.state = 25;
						_localctx._ROW = this.match(BlifParser.ROW);
						_localctx._rows.push(_localctx._ROW);
						}
						break;
					case BlifParser.DEFAULT:
						{
						this.state = 26;
						_localctx._DEFAULT = this.match(BlifParser.DEFAULT);
						_localctx._rows.push(_localctx._DEFAULT);
						}
						break;
					default:
						throw new NoViableAltException(this);
					}
					}
					this.state = 31;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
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
	public file(): FileContext {
		let _localctx: FileContext = new FileContext(this._ctx, this.state);
		this.enterRule(_localctx, 2, BlifParser.RULE_file);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 37;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << BlifParser.MODEL) | (1 << BlifParser.END) | (1 << BlifParser.ROOT) | (1 << BlifParser.INCLUDE) | (1 << BlifParser.INPUTS) | (1 << BlifParser.OUTPUTS) | (1 << BlifParser.MV) | (1 << BlifParser.NAMES) | (1 << BlifParser.TABLE) | (1 << BlifParser.RESET) | (1 << BlifParser.LATCH) | (1 << BlifParser.SUBCKT) | (1 << BlifParser.CONN) | (1 << BlifParser.PARAMETER) | (1 << BlifParser.FOR) | (1 << BlifParser.ENDFOR) | (1 << BlifParser.OTHER))) !== 0)) {
				{
				{
				this.state = 34;
				this.statement();
				}
				}
				this.state = 39;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 40;
			this.match(BlifParser.EOF);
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
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x03\x19-\x04\x02" +
		"\t\x02\x04\x03\t\x03\x03\x02\x03\x02\x07\x02\t\n\x02\f\x02\x0E\x02\f\v" +
		"\x02\x03\x02\x03\x02\x07\x02\x10\n\x02\f\x02\x0E\x02\x13\v\x02\x03\x02" +
		"\x03\x02\x07\x02\x17\n\x02\f\x02\x0E\x02\x1A\v\x02\x03\x02\x03\x02\x07" +
		"\x02\x1E\n\x02\f\x02\x0E\x02!\v\x02\x05\x02#\n\x02\x03\x03\x07\x03&\n" +
		"\x03\f\x03\x0E\x03)\v\x03\x03\x03\x03\x03\x03\x03\x02\x02\x02\x04\x02" +
		"\x02\x04\x02\x02\x05\x04\x02\x03\t\r\x0F\x03\x02\x10\x12\x04\x02\n\f\x14" +
		"\x14\x022\x02\"\x03\x02\x02\x02\x04\'\x03\x02\x02\x02\x06\n\t\x02\x02" +
		"\x02\x07\t\x07\x17\x02\x02\b\x07\x03\x02\x02\x02\t\f\x03\x02\x02\x02\n" +
		"\b\x03\x02\x02\x02\n\v\x03\x02\x02\x02\v#\x03\x02\x02\x02\f\n\x03\x02" +
		"\x02\x02\r\x11\t\x03\x02\x02\x0E\x10\x07\x17\x02\x02\x0F\x0E\x03\x02\x02" +
		"\x02\x10\x13\x03\x02\x02\x02\x11\x0F\x03\x02\x02\x02\x11\x12\x03\x02\x02" +
		"\x02\x12#\x03\x02\x02\x02\x13\x11\x03\x02\x02\x02\x14\x18\t\x04\x02\x02" +
		"\x15\x17\x07\x17\x02\x02\x16\x15\x03\x02\x02\x02\x17\x1A\x03\x02\x02\x02" +
		"\x18\x16\x03\x02\x02\x02\x18\x19\x03\x02\x02\x02\x19\x1F\x03\x02\x02\x02" +
		"\x1A\x18\x03\x02\x02\x02\x1B\x1E\x07\x15\x02\x02\x1C\x1E\x07\x13\x02\x02" +
		"\x1D\x1B\x03\x02\x02\x02\x1D\x1C\x03\x02\x02\x02\x1E!\x03\x02\x02\x02" +
		"\x1F\x1D\x03\x02\x02\x02\x1F \x03\x02\x02\x02 #\x03\x02\x02\x02!\x1F\x03" +
		"\x02\x02\x02\"\x06\x03\x02\x02\x02\"\r\x03\x02\x02\x02\"\x14\x03\x02\x02" +
		"\x02#\x03\x03\x02\x02\x02$&\x05\x02\x02\x02%$\x03\x02\x02\x02&)\x03\x02" +
		"\x02\x02\'%\x03\x02\x02\x02\'(\x03\x02\x02\x02(*\x03\x02\x02\x02)\'\x03" +
		"\x02\x02\x02*+\x07\x02\x02\x03+\x05\x03\x02\x02\x02\t\n\x11\x18\x1D\x1F" +
		"\"\'";
	public static __ATN: ATN;
	public static get _ATN(): ATN {
		if (!BlifParser.__ATN) {
			BlifParser.__ATN = new ATNDeserializer().deserialize(Utils.toCharArray(BlifParser._serializedATN));
		}

		return BlifParser.__ATN;
	}

}

export class StatementContext extends ParserRuleContext {
	public _keyword!: Token;
	public _WORD!: Token;
	public _words: Token[] = [];
	public _ROW!: Token;
	public _rows: Token[] = [];
	public _DEFAULT!: Token;
	public MODEL(): TerminalNode | undefined { return this.tryGetToken(BlifParser.MODEL, 0); }
	public END(): TerminalNode | undefined { return this.tryGetToken(BlifParser.END, 0); }
	public ROOT(): TerminalNode | undefined { return this.tryGetToken(BlifParser.ROOT, 0); }
	public INCLUDE(): TerminalNode | undefined { return this.tryGetToken(BlifParser.INCLUDE, 0); }
	public INPUTS(): TerminalNode | undefined { return this.tryGetToken(BlifParser.INPUTS, 0); }
	public OUTPUTS(): TerminalNode | undefined { return this.tryGetToken(BlifParser.OUTPUTS, 0); }
	public MV(): TerminalNode | undefined { return this.tryGetToken(BlifParser.MV, 0); }
	public LATCH(): TerminalNode | undefined { return this.tryGetToken(BlifParser.LATCH, 0); }
	public SUBCKT(): TerminalNode | undefined { return this.tryGetToken(BlifParser.SUBCKT, 0); }
	public CONN(): TerminalNode | undefined { return this.tryGetToken(BlifParser.CONN, 0); }
	public WORD(): TerminalNode[];
	public WORD(i: number): TerminalNode;
	public WORD(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(BlifParser.WORD);
		} else {
			return this.getToken(BlifParser.WORD, i);
		}
	}
	public PARAMETER(): TerminalNode | undefined { return this.tryGetToken(BlifParser.PARAMETER, 0); }
	public FOR(): TerminalNode | undefined { return this.tryGetToken(BlifParser.FOR, 0); }
	public ENDFOR(): TerminalNode | undefined { return this.tryGetToken(BlifParser.ENDFOR, 0); }
	public NAMES(): TerminalNode | undefined { return this.tryGetToken(BlifParser.NAMES, 0); }
	public TABLE(): TerminalNode | undefined { return this.tryGetToken(BlifParser.TABLE, 0); }
	public RESET(): TerminalNode | undefined { return this.tryGetToken(BlifParser.RESET, 0); }
	public OTHER(): TerminalNode | undefined { return this.tryGetToken(BlifParser.OTHER, 0); }
	public ROW(): TerminalNode[];
	public ROW(i: number): TerminalNode;
	public ROW(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(BlifParser.ROW);
		} else {
			return this.getToken(BlifParser.ROW, i);
		}
	}
	public DEFAULT(): TerminalNode[];
	public DEFAULT(i: number): TerminalNode;
	public DEFAULT(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(BlifParser.DEFAULT);
		} else {
			return this.getToken(BlifParser.DEFAULT, i);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return BlifParser.RULE_statement; }
}


export class FileContext extends ParserRuleContext {
	public EOF(): TerminalNode { return this.getToken(BlifParser.EOF, 0); }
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
	public get ruleIndex(): number { return BlifParser.RULE_file; }
}


