// @ts-nocheck
// Generated from Liberty.g4 by ANTLR 4.9.0-SNAPSHOT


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


export class LibertyLexer extends Lexer {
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

	// tslint:disable:no-trailing-whitespace
	public static readonly channelNames: string[] = [
		"DEFAULT_TOKEN_CHANNEL", "HIDDEN",
	];

	// tslint:disable:no-trailing-whitespace
	public static readonly modeNames: string[] = [
		"DEFAULT_MODE",
	];

	public static readonly ruleNames: string[] = [
		"T__0", "T__1", "T__2", "T__3", "T__4", "T__5", "T__6", "COMMENT", "SPACE", 
		"STRING", "OPERATOR", "WORD", "OTHER",
	];

	private static readonly _LITERAL_NAMES: Array<string | undefined> = [
		undefined, "':'", "'('", "','", "')'", "'{'", "'}'", "';'",
	];
	private static readonly _SYMBOLIC_NAMES: Array<string | undefined> = [
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, "COMMENT", "SPACE", "STRING", "OPERATOR", "WORD", "OTHER",
	];
	public static readonly VOCABULARY: Vocabulary = new VocabularyImpl(LibertyLexer._LITERAL_NAMES, LibertyLexer._SYMBOLIC_NAMES, []);

	// @Override
	// @NotNull
	public get vocabulary(): Vocabulary {
		return LibertyLexer.VOCABULARY;
	}
	// tslint:enable:no-trailing-whitespace


	constructor(input: CharStream) {
		super(input);
		this._interp = new LexerATNSimulator(LibertyLexer._ATN, this);
	}

	// @Override
	public get grammarFileName(): string { return "Liberty.g4"; }

	// @Override
	public get ruleNames(): string[] { return LibertyLexer.ruleNames; }

	// @Override
	public get serializedATN(): string { return LibertyLexer._serializedATN; }

	// @Override
	public get channelNames(): string[] { return LibertyLexer.channelNames; }

	// @Override
	public get modeNames(): string[] { return LibertyLexer.modeNames; }

	public static readonly _serializedATN: string =
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x02\x0Ff\b\x01\x04" +
		"\x02\t\x02\x04\x03\t\x03\x04\x04\t\x04\x04\x05\t\x05\x04\x06\t\x06\x04" +
		"\x07\t\x07\x04\b\t\b\x04\t\t\t\x04\n\t\n\x04\v\t\v\x04\f\t\f\x04\r\t\r" +
		"\x04\x0E\t\x0E\x03\x02\x03\x02\x03\x03\x03\x03\x03\x04\x03\x04\x03\x05" +
		"\x03\x05\x03\x06\x03\x06\x03\x07\x03\x07\x03\b\x03\b\x03\t\x03\t\x03\t" +
		"\x03\t\x07\t0\n\t\f\t\x0E\t3\v\t\x03\t\x03\t\x03\t\x03\t\x03\t\x03\t\x07" +
		"\t;\n\t\f\t\x0E\t>\v\t\x05\t@\n\t\x03\t\x03\t\x03\n\x06\nE\n\n\r\n\x0E" +
		"\nF\x03\n\x03\n\x03\v\x03\v\x03\v\x03\v\x07\vO\n\v\f\v\x0E\vR\v\v\x03" +
		"\v\x03\v\x03\f\x03\f\x03\r\x03\r\x03\r\x07\r[\n\r\f\r\x0E\r^\v\r\x03\r" +
		"\x06\ra\n\r\r\r\x0E\rb\x03\x0E\x03\x0E\x031\x02\x02\x0F\x03\x02\x03\x05" +
		"\x02\x04\x07\x02\x05\t\x02\x06\v\x02\x07\r\x02\b\x0F\x02\t\x11\x02\n\x13" +
		"\x02\v\x15\x02\f\x17\x02\r\x19\x02\x0E\x1B\x02\x0F\x03\x02\b\x04\x02\f" +
		"\f\x0F\x0F\x07\x02\v\f\x0E\x0F\"\"^^\xA2\xA2\x04\x02$$^^\b\x02((,-//1" +
		"1``~~\x0E\x02\v\f\x0E\x0F\"\"$$*+..11<=]^}}\x7F\x7F\xA2\xA2\x03\x022<" +
		"\x02n\x02\x03\x03\x02\x02\x02\x02\x05\x03\x02\x02\x02\x02\x07\x03\x02" +
		"\x02\x02\x02\t\x03\x02\x02\x02\x02\v\x03\x02\x02\x02\x02\r\x03\x02\x02" +
		"\x02\x02\x0F\x03\x02\x02\x02\x02\x11\x03\x02\x02\x02\x02\x13\x03\x02\x02" +
		"\x02\x02\x15\x03\x02\x02\x02\x02\x17\x03\x02\x02\x02\x02\x19\x03\x02\x02" +
		"\x02\x02\x1B\x03\x02\x02\x02\x03\x1D\x03\x02\x02\x02\x05\x1F\x03\x02\x02" +
		"\x02\x07!\x03\x02\x02\x02\t#\x03\x02\x02\x02\v%\x03\x02\x02\x02\r\'\x03" +
		"\x02\x02\x02\x0F)\x03\x02\x02\x02\x11?\x03\x02\x02\x02\x13D\x03\x02\x02" +
		"\x02\x15J\x03\x02\x02\x02\x17U\x03\x02\x02\x02\x19`\x03\x02\x02\x02\x1B" +
		"d\x03\x02\x02\x02\x1D\x1E\x07<\x02\x02\x1E\x04\x03\x02\x02\x02\x1F \x07" +
		"*\x02\x02 \x06\x03\x02\x02\x02!\"\x07.\x02\x02\"\b\x03\x02\x02\x02#$\x07" +
		"+\x02\x02$\n\x03\x02\x02\x02%&\x07}\x02\x02&\f\x03\x02\x02\x02\'(\x07" +
		"\x7F\x02\x02(\x0E\x03\x02\x02\x02)*\x07=\x02\x02*\x10\x03\x02\x02\x02" +
		"+,\x071\x02\x02,-\x07,\x02\x02-1\x03\x02\x02\x02.0\v\x02\x02\x02/.\x03" +
		"\x02\x02\x0203\x03\x02\x02\x0212\x03\x02\x02\x021/\x03\x02\x02\x0224\x03" +
		"\x02\x02\x0231\x03\x02\x02\x0245\x07,\x02\x025@\x071\x02\x0267\x071\x02" +
		"\x0278\x071\x02\x028<\x03\x02\x02\x029;\n\x02\x02\x02:9\x03\x02\x02\x02" +
		";>\x03\x02\x02\x02<:\x03\x02\x02\x02<=\x03\x02\x02\x02=@\x03\x02\x02\x02" +
		"><\x03\x02\x02\x02?+\x03\x02\x02\x02?6\x03\x02\x02\x02@A\x03\x02\x02\x02" +
		"AB\b\t\x02\x02B\x12\x03\x02\x02\x02CE\t\x03\x02\x02DC\x03\x02\x02\x02" +
		"EF\x03\x02\x02\x02FD\x03\x02\x02\x02FG\x03\x02\x02\x02GH\x03\x02\x02\x02" +
		"HI\b\n\x02\x02I\x14\x03\x02\x02\x02JP\x07$\x02\x02KO\n\x04\x02\x02LM\x07" +
		"^\x02\x02MO\v\x02\x02\x02NK\x03\x02\x02\x02NL\x03\x02\x02\x02OR\x03\x02" +
		"\x02\x02PN\x03\x02\x02\x02PQ\x03\x02\x02\x02QS\x03\x02\x02\x02RP\x03\x02" +
		"\x02\x02ST\x07$\x02\x02T\x16\x03\x02\x02\x02UV\t\x05\x02\x02V\x18\x03" +
		"\x02\x02\x02Wa\n\x06\x02\x02X\\\x07]\x02\x02Y[\t\x07\x02\x02ZY\x03\x02" +
		"\x02\x02[^\x03\x02\x02\x02\\Z\x03\x02\x02\x02\\]\x03\x02\x02\x02]_\x03" +
		"\x02\x02\x02^\\\x03\x02\x02\x02_a\x07_\x02\x02`W\x03\x02\x02\x02`X\x03" +
		"\x02\x02\x02ab\x03\x02\x02\x02b`\x03\x02\x02\x02bc\x03\x02\x02\x02c\x1A" +
		"\x03\x02\x02\x02de\v\x02\x02\x02e\x1C\x03\x02\x02\x02\f\x021<?FNP\\`b" +
		"\x03\b\x02\x02";
	public static __ATN: ATN;
	public static get _ATN(): ATN {
		if (!LibertyLexer.__ATN) {
			LibertyLexer.__ATN = new ATNDeserializer().deserialize(Utils.toCharArray(LibertyLexer._serializedATN));
		}

		return LibertyLexer.__ATN;
	}

}

