// @ts-nocheck
// Generated from CellFunction.g4 by ANTLR 4.9.0-SNAPSHOT


import { ATN } from "antlr4ts/atn/ATN.js";
import { ATNDeserializer } from "antlr4ts/atn/ATNDeserializer.js";
import { CharStream } from "antlr4ts/CharStream.js";
import { Lexer } from "antlr4ts/Lexer.js";
import { LexerATNSimulator } from "antlr4ts/atn/LexerATNSimulator.js";
import { NotNull } from "antlr4ts/Decorators.js";
import { Override } from "antlr4ts/Decorators.js";
import { RuleContext } from "antlr4ts/RuleContext.js";
import { Vocabulary } from "antlr4ts/Vocabulary.js";
import { VocabularyImpl } from "antlr4ts/VocabularyImpl.js";

import * as Utils from "antlr4ts/misc/Utils.js";


export class CellFunctionLexer extends Lexer {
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

	// tslint:disable:no-trailing-whitespace
	public static readonly channelNames: string[] = [
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	];

	// tslint:disable:no-trailing-whitespace
	public static readonly modeNames: string[] = [
		"DEFAULT_MODE",
	];

	public static readonly ruleNames: string[] = [
		"T__0", "T__1", "T__2", "T__3", "T__4", "T__5", "T__6", "T__7", "T__8", 
		"NAME", "SPACE", "OTHER",
	];

	private static readonly _LITERAL_NAMES: Array<string | undefined> = [
		undefined, "'+'", "'|'", "'*'", "'&'", "'^'", "'!'", "'('", "')'", "'''",
	];
	private static readonly _SYMBOLIC_NAMES: Array<string | undefined> = [
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, "NAME", "SPACE", "OTHER",
	];
	public static readonly VOCABULARY: Vocabulary = new VocabularyImpl(CellFunctionLexer._LITERAL_NAMES, CellFunctionLexer._SYMBOLIC_NAMES, []);

	// @Override
	// @NotNull
	public get vocabulary(): Vocabulary {
		return CellFunctionLexer.VOCABULARY;
	}
	// tslint:enable:no-trailing-whitespace


	constructor(input: CharStream) {
		super(input);
		this._interp = new LexerATNSimulator(CellFunctionLexer._ATN, this);
	}

	// @Override
	public get grammarFileName(): string { return "CellFunction.g4"; }

	// @Override
	public get ruleNames(): string[] { return CellFunctionLexer.ruleNames; }

	// @Override
	public get serializedATN(): string { return CellFunctionLexer._serializedATN; }

	// @Override
	public get channelNames(): string[] { return CellFunctionLexer.channelNames; }

	// @Override
	public get modeNames(): string[] { return CellFunctionLexer.modeNames; }

	public static readonly _serializedATN: string =
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x02\x0E;\b\x01\x04" +
		"\x02\t\x02\x04\x03\t\x03\x04\x04\t\x04\x04\x05\t\x05\x04\x06\t\x06\x04" +
		"\x07\t\x07\x04\b\t\b\x04\t\t\t\x04\n\t\n\x04\v\t\v\x04\f\t\f\x04\r\t\r" +
		"\x03\x02\x03\x02\x03\x03\x03\x03\x03\x04\x03\x04\x03\x05\x03\x05\x03\x06" +
		"\x03\x06\x03\x07\x03\x07\x03\b\x03\b\x03\t\x03\t\x03\n\x03\n\x03\v\x06" +
		"\v/\n\v\r\v\x0E\v0\x03\f\x06\f4\n\f\r\f\x0E\f5\x03\f\x03\f\x03\r\x03\r" +
		"\x02\x02\x02\x0E\x03\x02\x03\x05\x02\x04\x07\x02\x05\t\x02\x06\v\x02\x07" +
		"\r\x02\b\x0F\x02\t\x11\x02\n\x13\x02\v\x15\x02\f\x17\x02\r\x19\x02\x0E" +
		"\x03\x02\x04\v\x02&&002;>>@@C]__aac|\x07\x02\v\f\x0F\x0F\"\"^^\xA2\xA2" +
		"\x02<\x02\x03\x03\x02\x02\x02\x02\x05\x03\x02\x02\x02\x02\x07\x03\x02" +
		"\x02\x02\x02\t\x03\x02\x02\x02\x02\v\x03\x02\x02\x02\x02\r\x03\x02\x02" +
		"\x02\x02\x0F\x03\x02\x02\x02\x02\x11\x03\x02\x02\x02\x02\x13\x03\x02\x02" +
		"\x02\x02\x15\x03\x02\x02\x02\x02\x17\x03\x02\x02\x02\x02\x19\x03\x02\x02" +
		"\x02\x03\x1B\x03\x02\x02\x02\x05\x1D\x03\x02\x02\x02\x07\x1F\x03\x02\x02" +
		"\x02\t!\x03\x02\x02\x02\v#\x03\x02\x02\x02\r%\x03\x02\x02\x02\x0F\'\x03" +
		"\x02\x02\x02\x11)\x03\x02\x02\x02\x13+\x03\x02\x02\x02\x15.\x03\x02\x02" +
		"\x02\x173\x03\x02\x02\x02\x199\x03\x02\x02\x02\x1B\x1C\x07-\x02\x02\x1C" +
		"\x04\x03\x02\x02\x02\x1D\x1E\x07~\x02\x02\x1E\x06\x03\x02\x02\x02\x1F" +
		" \x07,\x02\x02 \b\x03\x02\x02\x02!\"\x07(\x02\x02\"\n\x03\x02\x02\x02" +
		"#$\x07`\x02\x02$\f\x03\x02\x02\x02%&\x07#\x02\x02&\x0E\x03\x02\x02\x02" +
		"\'(\x07*\x02\x02(\x10\x03\x02\x02\x02)*\x07+\x02\x02*\x12\x03\x02\x02" +
		"\x02+,\x07)\x02\x02,\x14\x03\x02\x02\x02-/\t\x02\x02\x02.-\x03\x02\x02" +
		"\x02/0\x03\x02\x02\x020.\x03\x02\x02\x0201\x03\x02\x02\x021\x16\x03\x02" +
		"\x02\x0224\t\x03\x02\x0232\x03\x02\x02\x0245\x03\x02\x02\x0253\x03\x02" +
		"\x02\x0256\x03\x02\x02\x0267\x03\x02\x02\x0278\b\f\x02\x028\x18\x03\x02" +
		"\x02\x029:\v\x02\x02\x02:\x1A\x03\x02\x02\x02\x05\x0205\x03\b\x02\x02";
	public static __ATN: ATN;
	public static get _ATN(): ATN {
		if (!CellFunctionLexer.__ATN) {
			CellFunctionLexer.__ATN = new ATNDeserializer().deserialize(Utils.toCharArray(CellFunctionLexer._serializedATN));
		}

		return CellFunctionLexer.__ATN;
	}

}

