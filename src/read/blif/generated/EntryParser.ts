// @ts-nocheck
// Generated from Entry.g4 by ANTLR 4.9.0-SNAPSHOT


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


export class EntryParser extends Parser {
	public static readonly T__0 = 1;
	public static readonly T__1 = 2;
	public static readonly T__2 = 3;
	public static readonly T__3 = 4;
	public static readonly T__4 = 5;
	public static readonly T__5 = 6;
	public static readonly T__6 = 7;
	public static readonly T__7 = 8;
	public static readonly VALUE = 9;
	public static readonly SPACE = 10;
	public static readonly RULE_whole = 0;
	public static readonly RULE_entry = 1;
	// tslint:disable:no-trailing-whitespace
	public static readonly ruleNames: string[] = [
		"whole", "entry",
	];

	private static readonly _LITERAL_NAMES: Array<string | undefined> = [
		undefined, "'-'", "'='", "'!'", "'('", "'{'", "','", "')'", "'}'",
	];
	private static readonly _SYMBOLIC_NAMES: Array<string | undefined> = [
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, "VALUE", "SPACE",
	];
	public static readonly VOCABULARY: Vocabulary = new VocabularyImpl(EntryParser._LITERAL_NAMES, EntryParser._SYMBOLIC_NAMES, []);

	// @Override
	// @NotNull
	public get vocabulary(): Vocabulary {
		return EntryParser.VOCABULARY;
	}
	// tslint:enable:no-trailing-whitespace

	// @Override
	public get grammarFileName(): string { return "Entry.g4"; }

	// @Override
	public get ruleNames(): string[] { return EntryParser.ruleNames; }

	// @Override
	public get serializedATN(): string { return EntryParser._serializedATN; }

	protected createFailedPredicateException(predicate?: string, message?: string): FailedPredicateException {
		return new FailedPredicateException(this, predicate, message);
	}

	constructor(input: TokenStream) {
		super(input);
		let made;
		Object.defineProperty(this, "_interp", { get: () => (made ??= Object.assign(new ParserATNSimulator(EntryParser._ATN, this), { predictionMode: 0 })) });
	}
	// @RuleVersion(0)
	public whole(): WholeContext {
		let _localctx: WholeContext = new WholeContext(this._ctx, this.state);
		this.enterRule(_localctx, 0, EntryParser.RULE_whole);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 4;
			this.entry();
			this.state = 5;
			this.match(EntryParser.EOF);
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
	public entry(): EntryContext {
		let _localctx: EntryContext = new EntryContext(this._ctx, this.state);
		this.enterRule(_localctx, 2, EntryParser.RULE_entry);
		let _la: number;
		try {
			this.state = 24;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case EntryParser.VALUE:
				_localctx = new SingleContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 7;
				(_localctx as SingleContext)._value = this.match(EntryParser.VALUE);
				}
				break;
			case EntryParser.T__0:
				_localctx = new AnythingContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 8;
				this.match(EntryParser.T__0);
				}
				break;
			case EntryParser.T__1:
				_localctx = new EqualityContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 9;
				this.match(EntryParser.T__1);
				this.state = 10;
				(_localctx as EqualityContext)._signal = this.match(EntryParser.VALUE);
				}
				break;
			case EntryParser.T__2:
				_localctx = new ComplementContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 11;
				this.match(EntryParser.T__2);
				this.state = 12;
				this.entry();
				}
				break;
			case EntryParser.T__3:
			case EntryParser.T__4:
				_localctx = new ListContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 13;
				_la = this._input.LA(1);
				if (!(_la === EntryParser.T__3 || _la === EntryParser.T__4)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 14;
				this.entry();
				this.state = 19;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === EntryParser.T__5) {
					{
					{
					this.state = 15;
					this.match(EntryParser.T__5);
					this.state = 16;
					this.entry();
					}
					}
					this.state = 21;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 22;
				_la = this._input.LA(1);
				if (!(_la === EntryParser.T__6 || _la === EntryParser.T__7)) {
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

	public static readonly _serializedATN: string =
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x03\f\x1D\x04\x02" +
		"\t\x02\x04\x03\t\x03\x03\x02\x03\x02\x03\x02\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x07\x03\x14\n\x03" +
		"\f\x03\x0E\x03\x17\v\x03\x03\x03\x03\x03\x05\x03\x1B\n\x03\x03\x03\x02" +
		"\x02\x02\x04\x02\x02\x04\x02\x02\x04\x03\x02\x06\x07\x03\x02\t\n\x02\x1F" +
		"\x02\x06\x03\x02\x02\x02\x04\x1A\x03\x02\x02\x02\x06\x07\x05\x04\x03\x02" +
		"\x07\b\x07\x02\x02\x03\b\x03\x03\x02\x02\x02\t\x1B\x07\v\x02\x02\n\x1B" +
		"\x07\x03\x02\x02\v\f\x07\x04\x02\x02\f\x1B\x07\v\x02\x02\r\x0E\x07\x05" +
		"\x02\x02\x0E\x1B\x05\x04\x03\x02\x0F\x10\t\x02\x02\x02\x10\x15\x05\x04" +
		"\x03\x02\x11\x12\x07\b\x02\x02\x12\x14\x05\x04\x03\x02\x13\x11\x03\x02" +
		"\x02\x02\x14\x17\x03\x02\x02\x02\x15\x13\x03\x02\x02\x02\x15\x16\x03\x02" +
		"\x02\x02\x16\x18\x03\x02\x02\x02\x17\x15\x03\x02\x02\x02\x18\x19\t\x03" +
		"\x02\x02\x19\x1B\x03\x02\x02\x02\x1A\t\x03\x02\x02\x02\x1A\n\x03\x02\x02" +
		"\x02\x1A\v\x03\x02\x02\x02\x1A\r\x03\x02\x02\x02\x1A\x0F\x03\x02\x02\x02" +
		"\x1B\x05\x03\x02\x02\x02\x04\x15\x1A";
	public static __ATN: ATN;
	public static get _ATN(): ATN {
		if (!EntryParser.__ATN) {
			EntryParser.__ATN = new ATNDeserializer().deserialize(Utils.toCharArray(EntryParser._serializedATN));
		}

		return EntryParser.__ATN;
	}

}

export class WholeContext extends ParserRuleContext {
	public entry(): EntryContext {
		return this.getRuleContext(0, EntryContext);
	}
	public EOF(): TerminalNode { return this.getToken(EntryParser.EOF, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return EntryParser.RULE_whole; }
}


export class EntryContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return EntryParser.RULE_entry; }
	public copyFrom(ctx: EntryContext): void {
		super.copyFrom(ctx);
	}
}
export class SingleContext extends EntryContext {
	public _value!: Token;
	public VALUE(): TerminalNode { return this.getToken(EntryParser.VALUE, 0); }
	constructor(ctx: EntryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class AnythingContext extends EntryContext {
	constructor(ctx: EntryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class EqualityContext extends EntryContext {
	public _signal!: Token;
	public VALUE(): TerminalNode { return this.getToken(EntryParser.VALUE, 0); }
	constructor(ctx: EntryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ComplementContext extends EntryContext {
	public entry(): EntryContext {
		return this.getRuleContext(0, EntryContext);
	}
	constructor(ctx: EntryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ListContext extends EntryContext {
	public entry(): EntryContext[];
	public entry(i: number): EntryContext;
	public entry(i?: number): EntryContext | EntryContext[] {
		if (i === undefined) {
			return this.getRuleContexts(EntryContext);
		} else {
			return this.getRuleContext(i, EntryContext);
		}
	}
	constructor(ctx: EntryContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


