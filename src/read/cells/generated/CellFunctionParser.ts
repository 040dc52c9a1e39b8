// @ts-nocheck
// Generated from CellFunction.g4 by ANTLR 4.9.0-SNAPSHOT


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


export class CellFunctionParser extends Parser {
	public static readonly T__0 = 1;
	public static readonly T__1 = 2;
	public static readonly T__2 = 3;
	public static readonly T__3 = 4;
	public static readonly T__4 = 5;
	public static readonly T__5 = 6;
	public static readonly T__6 = 7;
	public static readonly T__7 = 8;
	public static readonly T__8 = 9;
	public static readonly NAME = 10;
	public static readonly SPACE = 11;
	public static readonly OTHER = 12;
	public static readonly RULE_whole = 0;
	public static readonly RULE_sum = 1;
	public static readonly RULE_product = 2;
	public static readonly RULE_parity = 3;
	public static readonly RULE_factor = 4;
	// tslint:disable:no-trailing-whitespace
	public static readonly ruleNames: string[] = [
		"whole", "sum", "product", "parity", "factor",
	];

	private static readonly _LITERAL_NAMES: Array<string | undefined> = [
		undefined, "'+'", "'|'", "'*'", "'&'", "'^'", "'!'", "'('", "')'", "'''",
	];
	private static readonly _SYMBOLIC_NAMES: Array<string | undefined> = [
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, "NAME", "SPACE", "OTHER",
	];
	public static readonly VOCABULARY: Vocabulary = new VocabularyImpl(CellFunctionParser._LITERAL_NAMES, CellFunctionParser._SYMBOLIC_NAMES, []);

	// @Override
	// @NotNull
	public get vocabulary(): Vocabulary {
		return CellFunctionParser.VOCABULARY;
	}
	// tslint:enable:no-trailing-whitespace

	// @Override
	public get grammarFileName(): string { return "CellFunction.g4"; }

	// @Override
	public get ruleNames(): string[] { return CellFunctionParser.ruleNames; }

	// @Override
	public get serializedATN(): string { return CellFunctionParser._serializedATN; }

	protected createFailedPredicateException(predicate?: string, message?: string): FailedPredicateException {
		return new FailedPredicateException(this, predicate, message);
	}

	constructor(input: TokenStream) {
		super(input);
		let made;
		Object.defineProperty(this, "_interp", { get: () => (made ??= Object.assign(new ParserATNSimulator(CellFunctionParser._ATN, this), { predictionMode: 0 })) });
	}
	// @RuleVersion(0)
	public whole(): WholeContext {
		let _localctx: WholeContext = new WholeContext(this._ctx, this.state);
		this.enterRule(_localctx, 0, CellFunctionParser.RULE_whole);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 10;
			_localctx._value = this.sum();
			this.state = 11;
			this.match(CellFunctionParser.EOF);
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
	public sum(): SumContext {
		let _localctx: SumContext = new SumContext(this._ctx, this.state);
		this.enterRule(_localctx, 2, CellFunctionParser.RULE_sum);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 13;
			_localctx._product = this.product();
			_localctx._operands.push(_localctx._product);
			this.state = 18;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === CellFunctionParser.T__0 || _la === CellFunctionParser.T__1) {
				{
				{
				this.state = 14;
				_la = this._input.LA(1);
				if (!(_la === CellFunctionParser.T__0 || _la === CellFunctionParser.T__1)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 15;
				_localctx._product = this.product();
				_localctx._operands.push(_localctx._product);
				}
				}
				this.state = 20;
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
	public product(): ProductContext {
		let _localctx: ProductContext = new ProductContext(this._ctx, this.state);
		this.enterRule(_localctx, 4, CellFunctionParser.RULE_product);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 21;
			_localctx._parity = this.parity();
			_localctx._operands.push(_localctx._parity);
			this.state = 28;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << CellFunctionParser.T__2) | (1 << CellFunctionParser.T__3) | (1 << CellFunctionParser.T__5) | (1 << CellFunctionParser.T__6) | (1 << CellFunctionParser.NAME))) !== 0)) {
				{
				{
				this.state = 23;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === CellFunctionParser.T__2 || _la === CellFunctionParser.T__3) {
					{
					this.state = 22;
					_la = this._input.LA(1);
					if (!(_la === CellFunctionParser.T__2 || _la === CellFunctionParser.T__3)) {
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

				this.state = 25;
				_localctx._parity = this.parity();
				_localctx._operands.push(_localctx._parity);
				}
				}
				this.state = 30;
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
	public parity(): ParityContext {
		let _localctx: ParityContext = new ParityContext(this._ctx, this.state);
		this.enterRule(_localctx, 6, CellFunctionParser.RULE_parity);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 31;
			_localctx._factor = this.factor();
			_localctx._operands.push(_localctx._factor);
			this.state = 36;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === CellFunctionParser.T__4) {
				{
				{
				this.state = 32;
				this.match(CellFunctionParser.T__4);
				this.state = 33;
				_localctx._factor = this.factor();
				_localctx._operands.push(_localctx._factor);
				}
				}
				this.state = 38;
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
	public factor(): FactorContext {
		let _localctx: FactorContext = new FactorContext(this._ctx, this.state);
		this.enterRule(_localctx, 8, CellFunctionParser.RULE_factor);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 42;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === CellFunctionParser.T__5) {
				{
				{
				this.state = 39;
				_localctx._s6 = this.match(CellFunctionParser.T__5);
				_localctx._negations.push(_localctx._s6);
				}
				}
				this.state = 44;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 50;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case CellFunctionParser.NAME:
				{
				this.state = 45;
				_localctx._name = this.match(CellFunctionParser.NAME);
				}
				break;
			case CellFunctionParser.T__6:
				{
				this.state = 46;
				this.match(CellFunctionParser.T__6);
				this.state = 47;
				_localctx._inner = this.sum();
				this.state = 48;
				this.match(CellFunctionParser.T__7);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 55;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === CellFunctionParser.T__8) {
				{
				{
				this.state = 52;
				_localctx._s9 = this.match(CellFunctionParser.T__8);
				_localctx._negations.push(_localctx._s9);
				}
				}
				this.state = 57;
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
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x03\x0E=\x04\x02" +
		"\t\x02\x04\x03\t\x03\x04\x04\t\x04\x04\x05\t\x05\x04\x06\t\x06\x03\x02" +
		"\x03\x02\x03\x02\x03\x03\x03\x03\x03\x03\x07\x03\x13\n\x03\f\x03\x0E\x03" +
		"\x16\v\x03\x03\x04\x03\x04\x05\x04\x1A\n\x04\x03\x04\x07\x04\x1D\n\x04" +
		"\f\x04\x0E\x04 \v\x04\x03\x05\x03\x05\x03\x05\x07\x05%\n\x05\f\x05\x0E" +
		"\x05(\v\x05\x03\x06\x07\x06+\n\x06\f\x06\x0E\x06.\v\x06\x03\x06\x03\x06" +
		"\x03\x06\x03\x06\x03\x06\x05\x065\n\x06\x03\x06\x07\x068\n\x06\f\x06\x0E" +
		"\x06;\v\x06\x03\x06\x02\x02\x02\x07\x02\x02\x04\x02\x06\x02\b\x02\n\x02" +
		"\x02\x04\x03\x02\x03\x04\x03\x02\x05\x06\x02>\x02\f\x03\x02\x02\x02\x04" +
		"\x0F\x03\x02\x02\x02\x06\x17\x03\x02\x02\x02\b!\x03\x02\x02\x02\n,\x03" +
		"\x02\x02\x02\f\r\x05\x04\x03\x02\r\x0E\x07\x02\x02\x03\x0E\x03\x03\x02" +
		"\x02\x02\x0F\x14\x05\x06\x04\x02\x10\x11\t\x02\x02\x02\x11\x13\x05\x06" +
		"\x04\x02\x12\x10\x03\x02\x02\x02\x13\x16\x03\x02\x02\x02\x14\x12\x03\x02" +
		"\x02\x02\x14\x15\x03\x02\x02\x02\x15\x05\x03\x02\x02\x02\x16\x14\x03\x02" +
		"\x02\x02\x17\x1E\x05\b\x05\x02\x18\x1A\t\x03\x02\x02\x19\x18\x03\x02\x02" +
		"\x02\x19\x1A\x03\x02\x02\x02\x1A\x1B\x03\x02\x02\x02\x1B\x1D\x05\b\x05" +
		"\x02\x1C\x19\x03\x02\x02\x02\x1D \x03\x02\x02\x02\x1E\x1C\x03\x02\x02" +
		"\x02\x1E\x1F\x03\x02\x02\x02\x1F\x07\x03\x02\x02\x02 \x1E\x03\x02\x02" +
		"\x02!&\x05\n\x06\x02\"#\x07\x07\x02\x02#%\x05\n\x06\x02$\"\x03\x02\x02" +
		"\x02%(\x03\x02\x02\x02&$\x03\x02\x02\x02&\'\x03\x02\x02\x02\'\t\x03\x02" +
		"\x02\x02(&\x03\x02\x02\x02)+\x07\b\x02\x02*)\x03\x02\x02\x02+.\x03\x02" +
		"\x02\x02,*\x03\x02\x02\x02,-\x03\x02\x02\x02-4\x03\x02\x02\x02.,\x03\x02" +
		"\x02\x02/5\x07\f\x02\x0201\x07\t\x02\x0212\x05\x04\x03\x0223\x07\n\x02" +
		"\x0235\x03\x02\x02\x024/\x03\x02\x02\x0240\x03\x02\x02\x0259\x03\x02\x02" +
		"\x0268\x07\v\x02\x0276\x03\x02\x02\x028;\x03\x02\x02\x0297\x03\x02\x02" +
		"\x029:\x03\x02\x02\x02:\v\x03\x02\x02\x02;9\x03\x02\x02\x02\t\x14\x19" +
		"\x1E&,49";
	public static __ATN: ATN;
	public static get _ATN(): ATN {
		if (!CellFunctionParser.__ATN) {
			CellFunctionParser.__ATN = new ATNDeserializer().deserialize(Utils.toCharArray(CellFunctionParser._serializedATN));
		}

		return CellFunctionParser.__ATN;
	}

}

export class WholeContext extends ParserRuleContext {
	public _value!: SumContext;
	public EOF(): TerminalNode { return this.getToken(CellFunctionParser.EOF, 0); }
	public sum(): SumContext {
		return this.getRuleContext(0, SumContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return CellFunctionParser.RULE_whole; }
}


export class SumContext extends ParserRuleContext {
	public _product!: ProductContext;
	public _operands: ProductContext[] = [];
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
	public get ruleIndex(): number { return CellFunctionParser.RULE_sum; }
}


export class ProductContext extends ParserRuleContext {
	public _parity!: ParityContext;
	public _operands: ParityContext[] = [];
	public parity(): ParityContext[];
	public parity(i: number): ParityContext;
	public parity(i?: number): ParityContext | ParityContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ParityContext);
		} else {
			return this.getRuleContext(i, ParityContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return CellFunctionParser.RULE_product; }
}


export class ParityContext extends ParserRuleContext {
	public _factor!: FactorContext;
	public _operands: FactorContext[] = [];
	public factor(): FactorContext[];
	public factor(i: number): FactorContext;
	public factor(i?: number): FactorContext | FactorContext[] {
		if (i === undefined) {
			return this.getRuleContexts(FactorContext);
		} else {
			return this.getRuleContext(i, FactorContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return CellFunctionParser.RULE_parity; }
}


export class FactorContext extends ParserRuleContext {
	public _s6!: Token;
	public _negations: Token[] = [];
	public _name!: Token;
	public _inner!: SumContext;
	public _s9!: Token;
	public NAME(): TerminalNode | undefined { return this.tryGetToken(CellFunctionParser.NAME, 0); }
	public sum(): SumContext | undefined {
		return this.tryGetRuleContext(0, SumContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return CellFunctionParser.RULE_factor; }
}


