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
	public static readonly T__94 = 95;
	public static readonly T__95 = 96;
	public static readonly T__96 = 97;
	public static readonly T__97 = 98;
	public static readonly T__98 = 99;
	public static readonly T__99 = 100;
	public static readonly T__100 = 101;
	public static readonly T__101 = 102;
	public static readonly T__102 = 103;
	public static readonly T__103 = 104;
	public static readonly T__104 = 105;
	public static readonly T__105 = 106;
	public static readonly T__106 = 107;
	public static readonly T__107 = 108;
	public static readonly T__108 = 109;
	public static readonly T__109 = 110;
	public static readonly T__110 = 111;
	public static readonly T__111 = 112;
	public static readonly T__112 = 113;
	public static readonly T__113 = 114;
	public static readonly T__114 = 115;
	public static readonly T__115 = 116;
	public static readonly T__116 = 117;
	public static readonly T__117 = 118;
	public static readonly T__118 = 119;
	public static readonly T__119 = 120;
	public static readonly T__120 = 121;
	public static readonly T__121 = 122;
	public static readonly T__122 = 123;
	public static readonly T__123 = 124;
	public static readonly T__124 = 125;
	public static readonly T__125 = 126;
	public static readonly T__126 = 127;
	public static readonly T__127 = 128;
	public static readonly T__128 = 129;
	public static readonly T__129 = 130;
	public static readonly T__130 = 131;
	public static readonly T__131 = 132;
	public static readonly T__132 = 133;
	public static readonly T__133 = 134;
	public static readonly T__134 = 135;
	public static readonly T__135 = 136;
	public static readonly T__136 = 137;
	public static readonly T__137 = 138;
	public static readonly T__138 = 139;
	public static readonly T__139 = 140;
	public static readonly T__140 = 141;
	public static readonly T__141 = 142;
	public static readonly T__142 = 143;
	public static readonly T__143 = 144;
	public static readonly T__144 = 145;
	public static readonly T__145 = 146;
	public static readonly T__146 = 147;
	public static readonly T__147 = 148;
	public static readonly T__148 = 149;
	public static readonly T__149 = 150;
	public static readonly T__150 = 151;
	public static readonly T__151 = 152;
	public static readonly T__152 = 153;
	public static readonly T__153 = 154;
	public static readonly T__154 = 155;
	public static readonly T__155 = 156;
	public static readonly T__156 = 157;
	public static readonly T__157 = 158;
	public static readonly T__158 = 159;
	public static readonly T__159 = 160;
	public static readonly T__160 = 161;
	public static readonly T__161 = 162;
	public static readonly T__162 = 163;
	public static readonly NAME = 164;
	public static readonly SYSTEM_NAME = 165;
	public static readonly NUMBER = 166;
	public static readonly STRING = 167;
	public static readonly OTHER = 168;
	public static readonly RULE_unit = 0;
	public static readonly RULE_item = 1;
	public static readonly RULE_generateArm = 2;
	public static readonly RULE_lifetime = 3;
	public static readonly RULE_importing = 4;
	public static readonly RULE_imported = 5;
	public static readonly RULE_eventTerm = 6;
	public static readonly RULE_delayControl = 7;
	public static readonly RULE_instance = 8;
	public static readonly RULE_connection = 9;
	public static readonly RULE_declaration = 10;
	public static readonly RULE_parameterPort = 11;
	public static readonly RULE_port = 12;
	public static readonly RULE_declarator = 13;
	public static readonly RULE_dimension = 14;
	public static readonly RULE_netWord = 15;
	public static readonly RULE_dataType = 16;
	public static readonly RULE_namedType = 17;
	public static readonly RULE_statement = 18;
	public static readonly RULE_claim = 19;
	public static readonly RULE_promiseWord = 20;
	public static readonly RULE_caseArm = 21;
	public static readonly RULE_loopHeader = 22;
	public static readonly RULE_assignment = 23;
	public static readonly RULE_target = 24;
	public static readonly RULE_selector = 25;
	public static readonly RULE_wholeExpression = 26;
	public static readonly RULE_expression = 27;
	public static readonly RULE_scopedName = 28;
	public static readonly RULE_actual = 29;
	public static readonly RULE_patternItem = 30;
	public static readonly RULE_valueRange = 31;
	public static readonly RULE_typeWord = 32;
	public static readonly RULE_bounds = 33;
	public static readonly RULE_cycleDelay = 34;
	public static readonly RULE_clockingEvent = 35;
	// tslint:disable:no-trailing-whitespace
	public static readonly ruleNames: string[] = [
		"unit", "item", "generateArm", "lifetime", "importing", "imported", "eventTerm", 
		"delayControl", "instance", "connection", "declaration", "parameterPort", 
		"port", "declarator", "dimension", "netWord", "dataType", "namedType", 
		"statement", "claim", "promiseWord", "caseArm", "loopHeader", "assignment", 
		"target", "selector", "wholeExpression", "expression", "scopedName", "actual", 
		"patternItem", "valueRange", "typeWord", "bounds", "cycleDelay", "clockingEvent",
	];

	private static readonly _LITERAL_NAMES: Array<string | undefined> = [
		undefined, "'module'", "'macromodule'", "'#'", "'('", "','", "')'", "';'", 
		"'endmodule'", "'package'", "'endpackage'", "':'", "'assign'", "'always'", 
		"'always_ff'", "'always_comb'", "'always_latch'", "'initial'", "'@'", 
		"'*'", "'or'", "'function'", "'endfunction'", "'generate'", "'endgenerate'", 
		"'begin'", "'end'", "'if'", "'else'", "'case'", "'endcase'", "'and'", 
		"'nand'", "'nor'", "'xor'", "'xnor'", "'not'", "'buf'", "'default'", "'automatic'", 
		"'static'", "'import'", "'::'", "'posedge'", "'negedge'", "'.*'", "'.'", 
		"'parameter'", "'localparam'", "'typedef'", "'genvar'", "'input'", "'output'", 
		"'inout'", "'='", "'['", "']'", "'wire'", "'tri'", "'uwire'", "'var'", 
		"'signed'", "'unsigned'", "'bit'", "'logic'", "'reg'", "'byte'", "'shortint'", 
		"'int'", "'longint'", "'integer'", "'string'", "'enum'", "'{'", "'}'", 
		"'casez'", "'casex'", "'while'", "'return'", "'assert'", "'assume'", "'restrict'", 
		"'cover'", "'property'", "'unique'", "'unique0'", "'priority'", "'for'", 
		"'<='", "'+='", "'-='", "'*='", "'/='", "'%='", "'&='", "'|='", "'^='", 
		"'<<='", "'>>='", "'<<<='", "'>>>='", "'++'", "'--'", "'+:'", "'-:'", 
		"'$'", "'<<'", "'>>'", "'''", "'+'", "'-'", "'!'", "'~'", "'&'", "'~&'", 
		"'|'", "'~|'", "'^'", "'~^'", "'^~'", "'**'", "'/'", "'%'", "'<<<'", "'>>>'", 
		"'<'", "'>'", "'>='", "'inside'", "'=='", "'!='", "'==='", "'!=='", "'==?'", 
		"'!=?'", "'&&'", "'||'", "'?'", "'->'", "'<->'", "'##'", "'throughout'", 
		"'within'", "'intersect'", "'strong'", "'weak'", "'first_match'", "'nexttime'", 
		"'s_nexttime'", "'iff'", "'until'", "'s_until'", "'until_with'", "'s_until_with'", 
		"'implies'", "'|->'", "'|=>'", "'#-#'", "'#=#'", "'s_always'", "'eventually'", 
		"'s_eventually'", "'disable'", "'edge'",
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
		undefined, undefined, undefined, "NAME", "SYSTEM_NAME", "NUMBER", "STRING", 
		"OTHER",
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
	public unit(): UnitContext {
		let _localctx: UnitContext = new UnitContext(this._ctx, this.state);
		this.enterRule(_localctx, 0, VerilogParser.RULE_unit);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 75;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__0) | (1 << VerilogParser.T__1) | (1 << VerilogParser.T__6) | (1 << VerilogParser.T__8) | (1 << VerilogParser.T__11) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__14) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__19) | (1 << VerilogParser.T__20) | (1 << VerilogParser.T__22) | (1 << VerilogParser.T__24) | (1 << VerilogParser.T__26) | (1 << VerilogParser.T__28) | (1 << VerilogParser.T__30))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (VerilogParser.T__31 - 32)) | (1 << (VerilogParser.T__32 - 32)) | (1 << (VerilogParser.T__33 - 32)) | (1 << (VerilogParser.T__34 - 32)) | (1 << (VerilogParser.T__35 - 32)) | (1 << (VerilogParser.T__36 - 32)) | (1 << (VerilogParser.T__38 - 32)) | (1 << (VerilogParser.T__39 - 32)) | (1 << (VerilogParser.T__40 - 32)) | (1 << (VerilogParser.T__46 - 32)) | (1 << (VerilogParser.T__47 - 32)) | (1 << (VerilogParser.T__48 - 32)) | (1 << (VerilogParser.T__49 - 32)) | (1 << (VerilogParser.T__50 - 32)) | (1 << (VerilogParser.T__51 - 32)) | (1 << (VerilogParser.T__52 - 32)) | (1 << (VerilogParser.T__56 - 32)) | (1 << (VerilogParser.T__57 - 32)) | (1 << (VerilogParser.T__58 - 32)) | (1 << (VerilogParser.T__59 - 32)) | (1 << (VerilogParser.T__62 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (VerilogParser.T__63 - 64)) | (1 << (VerilogParser.T__64 - 64)) | (1 << (VerilogParser.T__65 - 64)) | (1 << (VerilogParser.T__66 - 64)) | (1 << (VerilogParser.T__67 - 64)) | (1 << (VerilogParser.T__68 - 64)) | (1 << (VerilogParser.T__69 - 64)) | (1 << (VerilogParser.T__70 - 64)) | (1 << (VerilogParser.T__71 - 64)) | (1 << (VerilogParser.T__78 - 64)) | (1 << (VerilogParser.T__79 - 64)) | (1 << (VerilogParser.T__80 - 64)) | (1 << (VerilogParser.T__81 - 64)) | (1 << (VerilogParser.T__86 - 64)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
				{
				{
				this.state = 72;
				_localctx._item = this.item();
				_localctx._items.push(_localctx._item);
				}
				}
				this.state = 77;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 78;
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
	// @RuleVersion(0)
	public item(): ItemContext {
		let _localctx: ItemContext = new ItemContext(this._ctx, this.state);
		this.enterRule(_localctx, 2, VerilogParser.RULE_item);
		let _la: number;
		try {
			this.state = 325;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 39, this._ctx) ) {
			case 1:
				_localctx = new ModuleContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 80;
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__0 || _la === VerilogParser.T__1)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 82;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__38 || _la === VerilogParser.T__39) {
					{
					this.state = 81;
					this.lifetime();
					}
				}

				this.state = 84;
				(_localctx as ModuleContext)._name = this.match(VerilogParser.NAME);
				this.state = 88;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__40) {
					{
					{
					this.state = 85;
					(_localctx as ModuleContext)._importing = this.importing();
					(_localctx as ModuleContext)._imports.push((_localctx as ModuleContext)._importing);
					}
					}
					this.state = 90;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 104;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__2) {
					{
					this.state = 91;
					this.match(VerilogParser.T__2);
					this.state = 92;
					this.match(VerilogParser.T__3);
					this.state = 101;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					if (((((_la - 47)) & ~0x1F) === 0 && ((1 << (_la - 47)) & ((1 << (VerilogParser.T__46 - 47)) | (1 << (VerilogParser.T__47 - 47)) | (1 << (VerilogParser.T__54 - 47)) | (1 << (VerilogParser.T__60 - 47)) | (1 << (VerilogParser.T__61 - 47)) | (1 << (VerilogParser.T__62 - 47)) | (1 << (VerilogParser.T__63 - 47)) | (1 << (VerilogParser.T__64 - 47)) | (1 << (VerilogParser.T__65 - 47)) | (1 << (VerilogParser.T__66 - 47)) | (1 << (VerilogParser.T__67 - 47)) | (1 << (VerilogParser.T__68 - 47)) | (1 << (VerilogParser.T__69 - 47)) | (1 << (VerilogParser.T__70 - 47)) | (1 << (VerilogParser.T__71 - 47)) | (1 << (VerilogParser.T__72 - 47)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
						{
						this.state = 93;
						(_localctx as ModuleContext)._parameterPort = this.parameterPort();
						(_localctx as ModuleContext)._parameters.push((_localctx as ModuleContext)._parameterPort);
						this.state = 98;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						while (_la === VerilogParser.T__4) {
							{
							{
							this.state = 94;
							this.match(VerilogParser.T__4);
							this.state = 95;
							(_localctx as ModuleContext)._parameterPort = this.parameterPort();
							(_localctx as ModuleContext)._parameters.push((_localctx as ModuleContext)._parameterPort);
							}
							}
							this.state = 100;
							this._errHandler.sync(this);
							_la = this._input.LA(1);
						}
						}
					}

					this.state = 103;
					this.match(VerilogParser.T__5);
					}
				}

				this.state = 118;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__3) {
					{
					this.state = 106;
					this.match(VerilogParser.T__3);
					this.state = 115;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					if (((((_la - 51)) & ~0x1F) === 0 && ((1 << (_la - 51)) & ((1 << (VerilogParser.T__50 - 51)) | (1 << (VerilogParser.T__51 - 51)) | (1 << (VerilogParser.T__52 - 51)) | (1 << (VerilogParser.T__54 - 51)) | (1 << (VerilogParser.T__56 - 51)) | (1 << (VerilogParser.T__57 - 51)) | (1 << (VerilogParser.T__58 - 51)) | (1 << (VerilogParser.T__59 - 51)) | (1 << (VerilogParser.T__60 - 51)) | (1 << (VerilogParser.T__61 - 51)) | (1 << (VerilogParser.T__62 - 51)) | (1 << (VerilogParser.T__63 - 51)) | (1 << (VerilogParser.T__64 - 51)) | (1 << (VerilogParser.T__65 - 51)) | (1 << (VerilogParser.T__66 - 51)) | (1 << (VerilogParser.T__67 - 51)) | (1 << (VerilogParser.T__68 - 51)) | (1 << (VerilogParser.T__69 - 51)) | (1 << (VerilogParser.T__70 - 51)) | (1 << (VerilogParser.T__71 - 51)) | (1 << (VerilogParser.T__72 - 51)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
						{
						this.state = 107;
						(_localctx as ModuleContext)._port = this.port();
						(_localctx as ModuleContext)._ports.push((_localctx as ModuleContext)._port);
						this.state = 112;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						while (_la === VerilogParser.T__4) {
							{
							{
							this.state = 108;
							this.match(VerilogParser.T__4);
							this.state = 109;
							(_localctx as ModuleContext)._port = this.port();
							(_localctx as ModuleContext)._ports.push((_localctx as ModuleContext)._port);
							}
							}
							this.state = 114;
							this._errHandler.sync(this);
							_la = this._input.LA(1);
						}
						}
					}

					this.state = 117;
					this.match(VerilogParser.T__5);
					}
				}

				this.state = 120;
				this.match(VerilogParser.T__6);
				this.state = 124;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__0) | (1 << VerilogParser.T__1) | (1 << VerilogParser.T__6) | (1 << VerilogParser.T__8) | (1 << VerilogParser.T__11) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__14) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__19) | (1 << VerilogParser.T__20) | (1 << VerilogParser.T__22) | (1 << VerilogParser.T__24) | (1 << VerilogParser.T__26) | (1 << VerilogParser.T__28) | (1 << VerilogParser.T__30))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (VerilogParser.T__31 - 32)) | (1 << (VerilogParser.T__32 - 32)) | (1 << (VerilogParser.T__33 - 32)) | (1 << (VerilogParser.T__34 - 32)) | (1 << (VerilogParser.T__35 - 32)) | (1 << (VerilogParser.T__36 - 32)) | (1 << (VerilogParser.T__38 - 32)) | (1 << (VerilogParser.T__39 - 32)) | (1 << (VerilogParser.T__40 - 32)) | (1 << (VerilogParser.T__46 - 32)) | (1 << (VerilogParser.T__47 - 32)) | (1 << (VerilogParser.T__48 - 32)) | (1 << (VerilogParser.T__49 - 32)) | (1 << (VerilogParser.T__50 - 32)) | (1 << (VerilogParser.T__51 - 32)) | (1 << (VerilogParser.T__52 - 32)) | (1 << (VerilogParser.T__56 - 32)) | (1 << (VerilogParser.T__57 - 32)) | (1 << (VerilogParser.T__58 - 32)) | (1 << (VerilogParser.T__59 - 32)) | (1 << (VerilogParser.T__62 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (VerilogParser.T__63 - 64)) | (1 << (VerilogParser.T__64 - 64)) | (1 << (VerilogParser.T__65 - 64)) | (1 << (VerilogParser.T__66 - 64)) | (1 << (VerilogParser.T__67 - 64)) | (1 << (VerilogParser.T__68 - 64)) | (1 << (VerilogParser.T__69 - 64)) | (1 << (VerilogParser.T__70 - 64)) | (1 << (VerilogParser.T__71 - 64)) | (1 << (VerilogParser.T__78 - 64)) | (1 << (VerilogParser.T__79 - 64)) | (1 << (VerilogParser.T__80 - 64)) | (1 << (VerilogParser.T__81 - 64)) | (1 << (VerilogParser.T__86 - 64)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
					{
					{
					this.state = 121;
					(_localctx as ModuleContext)._item = this.item();
					(_localctx as ModuleContext)._items.push((_localctx as ModuleContext)._item);
					}
					}
					this.state = 126;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 127;
				this.match(VerilogParser.T__7);
				}
				break;

			case 2:
				_localctx = new PackageContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 128;
				this.match(VerilogParser.T__8);
				this.state = 130;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__38 || _la === VerilogParser.T__39) {
					{
					this.state = 129;
					this.lifetime();
					}
				}

				this.state = 132;
				(_localctx as PackageContext)._name = this.match(VerilogParser.NAME);
				this.state = 133;
				this.match(VerilogParser.T__6);
				this.state = 137;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__0) | (1 << VerilogParser.T__1) | (1 << VerilogParser.T__6) | (1 << VerilogParser.T__8) | (1 << VerilogParser.T__11) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__14) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__19) | (1 << VerilogParser.T__20) | (1 << VerilogParser.T__22) | (1 << VerilogParser.T__24) | (1 << VerilogParser.T__26) | (1 << VerilogParser.T__28) | (1 << VerilogParser.T__30))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (VerilogParser.T__31 - 32)) | (1 << (VerilogParser.T__32 - 32)) | (1 << (VerilogParser.T__33 - 32)) | (1 << (VerilogParser.T__34 - 32)) | (1 << (VerilogParser.T__35 - 32)) | (1 << (VerilogParser.T__36 - 32)) | (1 << (VerilogParser.T__38 - 32)) | (1 << (VerilogParser.T__39 - 32)) | (1 << (VerilogParser.T__40 - 32)) | (1 << (VerilogParser.T__46 - 32)) | (1 << (VerilogParser.T__47 - 32)) | (1 << (VerilogParser.T__48 - 32)) | (1 << (VerilogParser.T__49 - 32)) | (1 << (VerilogParser.T__50 - 32)) | (1 << (VerilogParser.T__51 - 32)) | (1 << (VerilogParser.T__52 - 32)) | (1 << (VerilogParser.T__56 - 32)) | (1 << (VerilogParser.T__57 - 32)) | (1 << (VerilogParser.T__58 - 32)) | (1 << (VerilogParser.T__59 - 32)) | (1 << (VerilogParser.T__62 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (VerilogParser.T__63 - 64)) | (1 << (VerilogParser.T__64 - 64)) | (1 << (VerilogParser.T__65 - 64)) | (1 << (VerilogParser.T__66 - 64)) | (1 << (VerilogParser.T__67 - 64)) | (1 << (VerilogParser.T__68 - 64)) | (1 << (VerilogParser.T__69 - 64)) | (1 << (VerilogParser.T__70 - 64)) | (1 << (VerilogParser.T__71 - 64)) | (1 << (VerilogParser.T__78 - 64)) | (1 << (VerilogParser.T__79 - 64)) | (1 << (VerilogParser.T__80 - 64)) | (1 << (VerilogParser.T__81 - 64)) | (1 << (VerilogParser.T__86 - 64)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
					{
					{
					this.state = 134;
					(_localctx as PackageContext)._item = this.item();
					(_localctx as PackageContext)._items.push((_localctx as PackageContext)._item);
					}
					}
					this.state = 139;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 140;
				this.match(VerilogParser.T__9);
				this.state = 143;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 141;
					this.match(VerilogParser.T__10);
					this.state = 142;
					this.match(VerilogParser.NAME);
					}
				}

				}
				break;

			case 3:
				_localctx = new DeclaredContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 145;
				(_localctx as DeclaredContext)._inner = this.declaration();
				}
				break;

			case 4:
				_localctx = new ContinuousContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 146;
				this.match(VerilogParser.T__11);
				this.state = 148;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__2) {
					{
					this.state = 147;
					this.delayControl();
					}
				}

				this.state = 150;
				(_localctx as ContinuousContext)._assignment = this.assignment();
				(_localctx as ContinuousContext)._assignments.push((_localctx as ContinuousContext)._assignment);
				this.state = 155;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 151;
					this.match(VerilogParser.T__4);
					this.state = 152;
					(_localctx as ContinuousContext)._assignment = this.assignment();
					(_localctx as ContinuousContext)._assignments.push((_localctx as ContinuousContext)._assignment);
					}
					}
					this.state = 157;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 158;
				this.match(VerilogParser.T__6);
				}
				break;

			case 5:
				_localctx = new ProcessContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 160;
				(_localctx as ProcessContext)._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__12) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__14) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16))) !== 0))) {
					(_localctx as ProcessContext)._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 179;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__17) {
					{
					this.state = 161;
					this.match(VerilogParser.T__17);
					this.state = 177;
					this._errHandler.sync(this);
					switch ( this.interpreter.adaptivePredict(this._input, 16, this._ctx) ) {
					case 1:
						{
						this.state = 162;
						this.match(VerilogParser.T__18);
						}
						break;

					case 2:
						{
						this.state = 163;
						this.match(VerilogParser.T__3);
						this.state = 164;
						this.match(VerilogParser.T__18);
						this.state = 165;
						this.match(VerilogParser.T__5);
						}
						break;

					case 3:
						{
						this.state = 166;
						this.match(VerilogParser.T__3);
						this.state = 167;
						(_localctx as ProcessContext)._eventTerm = this.eventTerm();
						(_localctx as ProcessContext)._events.push((_localctx as ProcessContext)._eventTerm);
						this.state = 172;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						while (_la === VerilogParser.T__4 || _la === VerilogParser.T__19) {
							{
							{
							this.state = 168;
							_la = this._input.LA(1);
							if (!(_la === VerilogParser.T__4 || _la === VerilogParser.T__19)) {
							this._errHandler.recoverInline(this);
							} else {
								if (this._input.LA(1) === Token.EOF) {
									this.matchedEOF = true;
								}

								this._errHandler.reportMatch(this);
								this.consume();
							}
							this.state = 169;
							(_localctx as ProcessContext)._eventTerm = this.eventTerm();
							(_localctx as ProcessContext)._events.push((_localctx as ProcessContext)._eventTerm);
							}
							}
							this.state = 174;
							this._errHandler.sync(this);
							_la = this._input.LA(1);
						}
						this.state = 175;
						this.match(VerilogParser.T__5);
						}
						break;
					}
					}
				}

				this.state = 181;
				(_localctx as ProcessContext)._body = this.statement();
				}
				break;

			case 6:
				_localctx = new FunctionContext(_localctx);
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 182;
				this.match(VerilogParser.T__20);
				this.state = 184;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__38 || _la === VerilogParser.T__39) {
					{
					this.state = 183;
					this.lifetime();
					}
				}

				this.state = 186;
				(_localctx as FunctionContext)._type = this.dataType();
				this.state = 187;
				(_localctx as FunctionContext)._name = this.match(VerilogParser.NAME);
				this.state = 200;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__3) {
					{
					this.state = 188;
					this.match(VerilogParser.T__3);
					this.state = 197;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					if (((((_la - 51)) & ~0x1F) === 0 && ((1 << (_la - 51)) & ((1 << (VerilogParser.T__50 - 51)) | (1 << (VerilogParser.T__51 - 51)) | (1 << (VerilogParser.T__52 - 51)) | (1 << (VerilogParser.T__54 - 51)) | (1 << (VerilogParser.T__56 - 51)) | (1 << (VerilogParser.T__57 - 51)) | (1 << (VerilogParser.T__58 - 51)) | (1 << (VerilogParser.T__59 - 51)) | (1 << (VerilogParser.T__60 - 51)) | (1 << (VerilogParser.T__61 - 51)) | (1 << (VerilogParser.T__62 - 51)) | (1 << (VerilogParser.T__63 - 51)) | (1 << (VerilogParser.T__64 - 51)) | (1 << (VerilogParser.T__65 - 51)) | (1 << (VerilogParser.T__66 - 51)) | (1 << (VerilogParser.T__67 - 51)) | (1 << (VerilogParser.T__68 - 51)) | (1 << (VerilogParser.T__69 - 51)) | (1 << (VerilogParser.T__70 - 51)) | (1 << (VerilogParser.T__71 - 51)) | (1 << (VerilogParser.T__72 - 51)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
						{
						this.state = 189;
						(_localctx as FunctionContext)._port = this.port();
						(_localctx as FunctionContext)._ports.push((_localctx as FunctionContext)._port);
						this.state = 194;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						while (_la === VerilogParser.T__4) {
							{
							{
							this.state = 190;
							this.match(VerilogParser.T__4);
							this.state = 191;
							(_localctx as FunctionContext)._port = this.port();
							(_localctx as FunctionContext)._ports.push((_localctx as FunctionContext)._port);
							}
							}
							this.state = 196;
							this._errHandler.sync(this);
							_la = this._input.LA(1);
						}
						}
					}

					this.state = 199;
					this.match(VerilogParser.T__5);
					}
				}

				this.state = 202;
				this.match(VerilogParser.T__6);
				this.state = 206;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__6) | (1 << VerilogParser.T__24) | (1 << VerilogParser.T__26) | (1 << VerilogParser.T__28))) !== 0) || ((((_la - 39)) & ~0x1F) === 0 && ((1 << (_la - 39)) & ((1 << (VerilogParser.T__38 - 39)) | (1 << (VerilogParser.T__39 - 39)) | (1 << (VerilogParser.T__40 - 39)) | (1 << (VerilogParser.T__46 - 39)) | (1 << (VerilogParser.T__47 - 39)) | (1 << (VerilogParser.T__48 - 39)) | (1 << (VerilogParser.T__49 - 39)) | (1 << (VerilogParser.T__50 - 39)) | (1 << (VerilogParser.T__51 - 39)) | (1 << (VerilogParser.T__52 - 39)) | (1 << (VerilogParser.T__56 - 39)) | (1 << (VerilogParser.T__57 - 39)) | (1 << (VerilogParser.T__58 - 39)) | (1 << (VerilogParser.T__59 - 39)) | (1 << (VerilogParser.T__62 - 39)) | (1 << (VerilogParser.T__63 - 39)) | (1 << (VerilogParser.T__64 - 39)) | (1 << (VerilogParser.T__65 - 39)) | (1 << (VerilogParser.T__66 - 39)) | (1 << (VerilogParser.T__67 - 39)) | (1 << (VerilogParser.T__68 - 39)) | (1 << (VerilogParser.T__69 - 39)))) !== 0) || ((((_la - 71)) & ~0x1F) === 0 && ((1 << (_la - 71)) & ((1 << (VerilogParser.T__70 - 71)) | (1 << (VerilogParser.T__71 - 71)) | (1 << (VerilogParser.T__72 - 71)) | (1 << (VerilogParser.T__74 - 71)) | (1 << (VerilogParser.T__75 - 71)) | (1 << (VerilogParser.T__76 - 71)) | (1 << (VerilogParser.T__77 - 71)) | (1 << (VerilogParser.T__78 - 71)) | (1 << (VerilogParser.T__79 - 71)) | (1 << (VerilogParser.T__80 - 71)) | (1 << (VerilogParser.T__81 - 71)) | (1 << (VerilogParser.T__83 - 71)) | (1 << (VerilogParser.T__84 - 71)) | (1 << (VerilogParser.T__85 - 71)) | (1 << (VerilogParser.T__86 - 71)) | (1 << (VerilogParser.T__100 - 71)) | (1 << (VerilogParser.T__101 - 71)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
					{
					{
					this.state = 203;
					(_localctx as FunctionContext)._statement = this.statement();
					(_localctx as FunctionContext)._body.push((_localctx as FunctionContext)._statement);
					}
					}
					this.state = 208;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 209;
				this.match(VerilogParser.T__21);
				this.state = 212;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 210;
					this.match(VerilogParser.T__10);
					this.state = 211;
					this.match(VerilogParser.NAME);
					}
				}

				}
				break;

			case 7:
				_localctx = new RegionContext(_localctx);
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 214;
				this.match(VerilogParser.T__22);
				this.state = 218;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__0) | (1 << VerilogParser.T__1) | (1 << VerilogParser.T__6) | (1 << VerilogParser.T__8) | (1 << VerilogParser.T__11) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__14) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__19) | (1 << VerilogParser.T__20) | (1 << VerilogParser.T__22) | (1 << VerilogParser.T__24) | (1 << VerilogParser.T__26) | (1 << VerilogParser.T__28) | (1 << VerilogParser.T__30))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (VerilogParser.T__31 - 32)) | (1 << (VerilogParser.T__32 - 32)) | (1 << (VerilogParser.T__33 - 32)) | (1 << (VerilogParser.T__34 - 32)) | (1 << (VerilogParser.T__35 - 32)) | (1 << (VerilogParser.T__36 - 32)) | (1 << (VerilogParser.T__38 - 32)) | (1 << (VerilogParser.T__39 - 32)) | (1 << (VerilogParser.T__40 - 32)) | (1 << (VerilogParser.T__46 - 32)) | (1 << (VerilogParser.T__47 - 32)) | (1 << (VerilogParser.T__48 - 32)) | (1 << (VerilogParser.T__49 - 32)) | (1 << (VerilogParser.T__50 - 32)) | (1 << (VerilogParser.T__51 - 32)) | (1 << (VerilogParser.T__52 - 32)) | (1 << (VerilogParser.T__56 - 32)) | (1 << (VerilogParser.T__57 - 32)) | (1 << (VerilogParser.T__58 - 32)) | (1 << (VerilogParser.T__59 - 32)) | (1 << (VerilogParser.T__62 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (VerilogParser.T__63 - 64)) | (1 << (VerilogParser.T__64 - 64)) | (1 << (VerilogParser.T__65 - 64)) | (1 << (VerilogParser.T__66 - 64)) | (1 << (VerilogParser.T__67 - 64)) | (1 << (VerilogParser.T__68 - 64)) | (1 << (VerilogParser.T__69 - 64)) | (1 << (VerilogParser.T__70 - 64)) | (1 << (VerilogParser.T__71 - 64)) | (1 << (VerilogParser.T__78 - 64)) | (1 << (VerilogParser.T__79 - 64)) | (1 << (VerilogParser.T__80 - 64)) | (1 << (VerilogParser.T__81 - 64)) | (1 << (VerilogParser.T__86 - 64)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
					{
					{
					this.state = 215;
					(_localctx as RegionContext)._item = this.item();
					(_localctx as RegionContext)._items.push((_localctx as RegionContext)._item);
					}
					}
					this.state = 220;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 221;
				this.match(VerilogParser.T__23);
				}
				break;

			case 8:
				_localctx = new GenerateBlockContext(_localctx);
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 224;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.NAME) {
					{
					this.state = 222;
					(_localctx as GenerateBlockContext)._label = this.match(VerilogParser.NAME);
					this.state = 223;
					this.match(VerilogParser.T__10);
					}
				}

				this.state = 226;
				this.match(VerilogParser.T__24);
				this.state = 229;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 227;
					this.match(VerilogParser.T__10);
					this.state = 228;
					(_localctx as GenerateBlockContext)._label = this.match(VerilogParser.NAME);
					}
				}

				this.state = 234;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__0) | (1 << VerilogParser.T__1) | (1 << VerilogParser.T__6) | (1 << VerilogParser.T__8) | (1 << VerilogParser.T__11) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__14) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__19) | (1 << VerilogParser.T__20) | (1 << VerilogParser.T__22) | (1 << VerilogParser.T__24) | (1 << VerilogParser.T__26) | (1 << VerilogParser.T__28) | (1 << VerilogParser.T__30))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (VerilogParser.T__31 - 32)) | (1 << (VerilogParser.T__32 - 32)) | (1 << (VerilogParser.T__33 - 32)) | (1 << (VerilogParser.T__34 - 32)) | (1 << (VerilogParser.T__35 - 32)) | (1 << (VerilogParser.T__36 - 32)) | (1 << (VerilogParser.T__38 - 32)) | (1 << (VerilogParser.T__39 - 32)) | (1 << (VerilogParser.T__40 - 32)) | (1 << (VerilogParser.T__46 - 32)) | (1 << (VerilogParser.T__47 - 32)) | (1 << (VerilogParser.T__48 - 32)) | (1 << (VerilogParser.T__49 - 32)) | (1 << (VerilogParser.T__50 - 32)) | (1 << (VerilogParser.T__51 - 32)) | (1 << (VerilogParser.T__52 - 32)) | (1 << (VerilogParser.T__56 - 32)) | (1 << (VerilogParser.T__57 - 32)) | (1 << (VerilogParser.T__58 - 32)) | (1 << (VerilogParser.T__59 - 32)) | (1 << (VerilogParser.T__62 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (VerilogParser.T__63 - 64)) | (1 << (VerilogParser.T__64 - 64)) | (1 << (VerilogParser.T__65 - 64)) | (1 << (VerilogParser.T__66 - 64)) | (1 << (VerilogParser.T__67 - 64)) | (1 << (VerilogParser.T__68 - 64)) | (1 << (VerilogParser.T__69 - 64)) | (1 << (VerilogParser.T__70 - 64)) | (1 << (VerilogParser.T__71 - 64)) | (1 << (VerilogParser.T__78 - 64)) | (1 << (VerilogParser.T__79 - 64)) | (1 << (VerilogParser.T__80 - 64)) | (1 << (VerilogParser.T__81 - 64)) | (1 << (VerilogParser.T__86 - 64)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
					{
					{
					this.state = 231;
					(_localctx as GenerateBlockContext)._item = this.item();
					(_localctx as GenerateBlockContext)._items.push((_localctx as GenerateBlockContext)._item);
					}
					}
					this.state = 236;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 237;
				this.match(VerilogParser.T__25);
				this.state = 240;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 238;
					this.match(VerilogParser.T__10);
					this.state = 239;
					this.match(VerilogParser.NAME);
					}
				}

				}
				break;

			case 9:
				_localctx = new GenerateIfContext(_localctx);
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 242;
				this.match(VerilogParser.T__26);
				this.state = 243;
				this.match(VerilogParser.T__3);
				this.state = 244;
				(_localctx as GenerateIfContext)._condition = this.expression(0);
				this.state = 245;
				this.match(VerilogParser.T__5);
				this.state = 246;
				(_localctx as GenerateIfContext)._whenTrue = this.item();
				this.state = 249;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 29, this._ctx) ) {
				case 1:
					{
					this.state = 247;
					this.match(VerilogParser.T__27);
					this.state = 248;
					(_localctx as GenerateIfContext)._whenFalse = this.item();
					}
					break;
				}
				}
				break;

			case 10:
				_localctx = new GenerateCaseContext(_localctx);
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 251;
				this.match(VerilogParser.T__28);
				this.state = 252;
				this.match(VerilogParser.T__3);
				this.state = 253;
				(_localctx as GenerateCaseContext)._subject = this.expression(0);
				this.state = 254;
				this.match(VerilogParser.T__5);
				this.state = 258;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__3) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__26))) !== 0) || ((((_la - 36)) & ~0x1F) === 0 && ((1 << (_la - 36)) & ((1 << (VerilogParser.T__35 - 36)) | (1 << (VerilogParser.T__37 - 36)) | (1 << (VerilogParser.T__60 - 36)) | (1 << (VerilogParser.T__61 - 36)) | (1 << (VerilogParser.T__62 - 36)) | (1 << (VerilogParser.T__63 - 36)) | (1 << (VerilogParser.T__64 - 36)) | (1 << (VerilogParser.T__65 - 36)) | (1 << (VerilogParser.T__66 - 36)))) !== 0) || ((((_la - 68)) & ~0x1F) === 0 && ((1 << (_la - 68)) & ((1 << (VerilogParser.T__67 - 68)) | (1 << (VerilogParser.T__68 - 68)) | (1 << (VerilogParser.T__69 - 68)) | (1 << (VerilogParser.T__72 - 68)))) !== 0) || ((((_la - 105)) & ~0x1F) === 0 && ((1 << (_la - 105)) & ((1 << (VerilogParser.T__104 - 105)) | (1 << (VerilogParser.T__107 - 105)) | (1 << (VerilogParser.T__108 - 105)) | (1 << (VerilogParser.T__109 - 105)) | (1 << (VerilogParser.T__110 - 105)) | (1 << (VerilogParser.T__111 - 105)) | (1 << (VerilogParser.T__112 - 105)) | (1 << (VerilogParser.T__113 - 105)) | (1 << (VerilogParser.T__114 - 105)) | (1 << (VerilogParser.T__115 - 105)) | (1 << (VerilogParser.T__116 - 105)) | (1 << (VerilogParser.T__117 - 105)) | (1 << (VerilogParser.T__118 - 105)))) !== 0) || ((((_la - 140)) & ~0x1F) === 0 && ((1 << (_la - 140)) & ((1 << (VerilogParser.T__139 - 140)) | (1 << (VerilogParser.T__143 - 140)) | (1 << (VerilogParser.T__144 - 140)) | (1 << (VerilogParser.T__145 - 140)) | (1 << (VerilogParser.T__146 - 140)) | (1 << (VerilogParser.T__147 - 140)) | (1 << (VerilogParser.T__158 - 140)) | (1 << (VerilogParser.T__159 - 140)) | (1 << (VerilogParser.T__160 - 140)) | (1 << (VerilogParser.T__161 - 140)) | (1 << (VerilogParser.NAME - 140)) | (1 << (VerilogParser.SYSTEM_NAME - 140)) | (1 << (VerilogParser.NUMBER - 140)) | (1 << (VerilogParser.STRING - 140)))) !== 0)) {
					{
					{
					this.state = 255;
					(_localctx as GenerateCaseContext)._generateArm = this.generateArm();
					(_localctx as GenerateCaseContext)._arms.push((_localctx as GenerateCaseContext)._generateArm);
					}
					}
					this.state = 260;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 261;
				this.match(VerilogParser.T__29);
				}
				break;

			case 11:
				_localctx = new GenerateForContext(_localctx);
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 263;
				(_localctx as GenerateForContext)._header = this.loopHeader();
				this.state = 264;
				(_localctx as GenerateForContext)._body = this.item();
				}
				break;

			case 12:
				_localctx = new GatesContext(_localctx);
				this.enterOuterAlt(_localctx, 12);
				{
				this.state = 266;
				(_localctx as GatesContext)._gate = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 20)) & ~0x1F) === 0 && ((1 << (_la - 20)) & ((1 << (VerilogParser.T__19 - 20)) | (1 << (VerilogParser.T__30 - 20)) | (1 << (VerilogParser.T__31 - 20)) | (1 << (VerilogParser.T__32 - 20)) | (1 << (VerilogParser.T__33 - 20)) | (1 << (VerilogParser.T__34 - 20)) | (1 << (VerilogParser.T__35 - 20)) | (1 << (VerilogParser.T__36 - 20)))) !== 0))) {
					(_localctx as GatesContext)._gate = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 268;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__2) {
					{
					this.state = 267;
					this.delayControl();
					}
				}

				this.state = 270;
				(_localctx as GatesContext)._instance = this.instance();
				(_localctx as GatesContext)._instances.push((_localctx as GatesContext)._instance);
				this.state = 275;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 271;
					this.match(VerilogParser.T__4);
					this.state = 272;
					(_localctx as GatesContext)._instance = this.instance();
					(_localctx as GatesContext)._instances.push((_localctx as GatesContext)._instance);
					}
					}
					this.state = 277;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 278;
				this.match(VerilogParser.T__6);
				}
				break;

			case 13:
				_localctx = new InstantiationContext(_localctx);
				this.enterOuterAlt(_localctx, 13);
				{
				this.state = 280;
				(_localctx as InstantiationContext)._definition = this.match(VerilogParser.NAME);
				this.state = 296;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__2) {
					{
					this.state = 281;
					this.match(VerilogParser.T__2);
					this.state = 294;
					this._errHandler.sync(this);
					switch (this._input.LA(1)) {
					case VerilogParser.T__3:
						{
						this.state = 282;
						this.match(VerilogParser.T__3);
						this.state = 283;
						(_localctx as InstantiationContext)._actual = this.actual();
						(_localctx as InstantiationContext)._overrides.push((_localctx as InstantiationContext)._actual);
						this.state = 288;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						while (_la === VerilogParser.T__4) {
							{
							{
							this.state = 284;
							this.match(VerilogParser.T__4);
							this.state = 285;
							(_localctx as InstantiationContext)._actual = this.actual();
							(_localctx as InstantiationContext)._overrides.push((_localctx as InstantiationContext)._actual);
							}
							}
							this.state = 290;
							this._errHandler.sync(this);
							_la = this._input.LA(1);
						}
						this.state = 291;
						this.match(VerilogParser.T__5);
						}
						break;
					case VerilogParser.NUMBER:
						{
						this.state = 293;
						(_localctx as InstantiationContext)._single = this.match(VerilogParser.NUMBER);
						}
						break;
					default:
						throw new NoViableAltException(this);
					}
					}
				}

				this.state = 298;
				(_localctx as InstantiationContext)._instance = this.instance();
				(_localctx as InstantiationContext)._instances.push((_localctx as InstantiationContext)._instance);
				this.state = 303;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 299;
					this.match(VerilogParser.T__4);
					this.state = 300;
					(_localctx as InstantiationContext)._instance = this.instance();
					(_localctx as InstantiationContext)._instances.push((_localctx as InstantiationContext)._instance);
					}
					}
					this.state = 305;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 306;
				this.match(VerilogParser.T__6);
				}
				break;

			case 14:
				_localctx = new ClaimedContext(_localctx);
				this.enterOuterAlt(_localctx, 14);
				{
				this.state = 308;
				(_localctx as ClaimedContext)._inner = this.claim();
				}
				break;

			case 15:
				_localctx = new ElaborationTaskContext(_localctx);
				this.enterOuterAlt(_localctx, 15);
				{
				this.state = 309;
				(_localctx as ElaborationTaskContext)._callee = this.match(VerilogParser.SYSTEM_NAME);
				this.state = 321;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__3) {
					{
					this.state = 310;
					this.match(VerilogParser.T__3);
					this.state = 311;
					this.actual();
					this.state = 316;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === VerilogParser.T__4) {
						{
						{
						this.state = 312;
						this.match(VerilogParser.T__4);
						this.state = 313;
						this.actual();
						}
						}
						this.state = 318;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					this.state = 319;
					this.match(VerilogParser.T__5);
					}
				}

				this.state = 323;
				this.match(VerilogParser.T__6);
				}
				break;

			case 16:
				_localctx = new EmptyItemContext(_localctx);
				this.enterOuterAlt(_localctx, 16);
				{
				this.state = 324;
				this.match(VerilogParser.T__6);
				}
				break;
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
	public generateArm(): GenerateArmContext {
		let _localctx: GenerateArmContext = new GenerateArmContext(this._ctx, this.state);
		this.enterRule(_localctx, 4, VerilogParser.RULE_generateArm);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 341;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__37:
				{
				this.state = 327;
				this.match(VerilogParser.T__37);
				this.state = 329;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 328;
					this.match(VerilogParser.T__10);
					}
				}

				}
				break;
			case VerilogParser.T__3:
			case VerilogParser.T__12:
			case VerilogParser.T__17:
			case VerilogParser.T__26:
			case VerilogParser.T__35:
			case VerilogParser.T__60:
			case VerilogParser.T__61:
			case VerilogParser.T__62:
			case VerilogParser.T__63:
			case VerilogParser.T__64:
			case VerilogParser.T__65:
			case VerilogParser.T__66:
			case VerilogParser.T__67:
			case VerilogParser.T__68:
			case VerilogParser.T__69:
			case VerilogParser.T__72:
			case VerilogParser.T__104:
			case VerilogParser.T__107:
			case VerilogParser.T__108:
			case VerilogParser.T__109:
			case VerilogParser.T__110:
			case VerilogParser.T__111:
			case VerilogParser.T__112:
			case VerilogParser.T__113:
			case VerilogParser.T__114:
			case VerilogParser.T__115:
			case VerilogParser.T__116:
			case VerilogParser.T__117:
			case VerilogParser.T__118:
			case VerilogParser.T__139:
			case VerilogParser.T__143:
			case VerilogParser.T__144:
			case VerilogParser.T__145:
			case VerilogParser.T__146:
			case VerilogParser.T__147:
			case VerilogParser.T__158:
			case VerilogParser.T__159:
			case VerilogParser.T__160:
			case VerilogParser.T__161:
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
			case VerilogParser.NUMBER:
			case VerilogParser.STRING:
				{
				this.state = 331;
				_localctx._expression = this.expression(0);
				_localctx._values.push(_localctx._expression);
				this.state = 336;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 332;
					this.match(VerilogParser.T__4);
					this.state = 333;
					_localctx._expression = this.expression(0);
					_localctx._values.push(_localctx._expression);
					}
					}
					this.state = 338;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 339;
				this.match(VerilogParser.T__10);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 343;
			_localctx._body = this.item();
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
	public lifetime(): LifetimeContext {
		let _localctx: LifetimeContext = new LifetimeContext(this._ctx, this.state);
		this.enterRule(_localctx, 6, VerilogParser.RULE_lifetime);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 345;
			_la = this._input.LA(1);
			if (!(_la === VerilogParser.T__38 || _la === VerilogParser.T__39)) {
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
	public importing(): ImportingContext {
		let _localctx: ImportingContext = new ImportingContext(this._ctx, this.state);
		this.enterRule(_localctx, 8, VerilogParser.RULE_importing);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 347;
			this.match(VerilogParser.T__40);
			this.state = 348;
			_localctx._imported = this.imported();
			_localctx._imports.push(_localctx._imported);
			this.state = 353;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === VerilogParser.T__4) {
				{
				{
				this.state = 349;
				this.match(VerilogParser.T__4);
				this.state = 350;
				_localctx._imported = this.imported();
				_localctx._imports.push(_localctx._imported);
				}
				}
				this.state = 355;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 356;
			this.match(VerilogParser.T__6);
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
	public imported(): ImportedContext {
		let _localctx: ImportedContext = new ImportedContext(this._ctx, this.state);
		this.enterRule(_localctx, 10, VerilogParser.RULE_imported);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 358;
			_localctx._scope = this.match(VerilogParser.NAME);
			this.state = 359;
			this.match(VerilogParser.T__41);
			this.state = 362;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.NAME:
				{
				this.state = 360;
				_localctx._name = this.match(VerilogParser.NAME);
				}
				break;
			case VerilogParser.T__18:
				{
				this.state = 361;
				this.match(VerilogParser.T__18);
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
	public eventTerm(): EventTermContext {
		let _localctx: EventTermContext = new EventTermContext(this._ctx, this.state);
		this.enterRule(_localctx, 12, VerilogParser.RULE_eventTerm);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 365;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__42 || _la === VerilogParser.T__43) {
				{
				this.state = 364;
				_localctx._edge = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__42 || _la === VerilogParser.T__43)) {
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

			this.state = 372;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__72:
			case VerilogParser.NAME:
				{
				this.state = 367;
				_localctx._signal = this.target();
				}
				break;
			case VerilogParser.T__3:
				{
				this.state = 368;
				this.match(VerilogParser.T__3);
				this.state = 369;
				_localctx._signal = this.target();
				this.state = 370;
				this.match(VerilogParser.T__5);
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
	public delayControl(): DelayControlContext {
		let _localctx: DelayControlContext = new DelayControlContext(this._ctx, this.state);
		this.enterRule(_localctx, 14, VerilogParser.RULE_delayControl);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 374;
			this.match(VerilogParser.T__2);
			this.state = 388;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.NUMBER:
				{
				this.state = 375;
				this.match(VerilogParser.NUMBER);
				}
				break;
			case VerilogParser.NAME:
				{
				this.state = 376;
				this.match(VerilogParser.NAME);
				}
				break;
			case VerilogParser.T__3:
				{
				this.state = 377;
				this.match(VerilogParser.T__3);
				this.state = 378;
				this.expression(0);
				this.state = 383;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 379;
					this.match(VerilogParser.T__4);
					this.state = 380;
					this.expression(0);
					}
					}
					this.state = 385;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 386;
				this.match(VerilogParser.T__5);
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
	public instance(): InstanceContext {
		let _localctx: InstanceContext = new InstanceContext(this._ctx, this.state);
		this.enterRule(_localctx, 16, VerilogParser.RULE_instance);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 394;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.NAME) {
				{
				this.state = 390;
				_localctx._name = this.match(VerilogParser.NAME);
				this.state = 392;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__54) {
					{
					this.state = 391;
					_localctx._range = this.dimension();
					}
				}

				}
			}

			this.state = 396;
			this.match(VerilogParser.T__3);
			this.state = 397;
			_localctx._connection = this.connection();
			_localctx._connections.push(_localctx._connection);
			this.state = 402;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === VerilogParser.T__4) {
				{
				{
				this.state = 398;
				this.match(VerilogParser.T__4);
				this.state = 399;
				_localctx._connection = this.connection();
				_localctx._connections.push(_localctx._connection);
				}
				}
				this.state = 404;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 405;
			this.match(VerilogParser.T__5);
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
	public connection(): ConnectionContext {
		let _localctx: ConnectionContext = new ConnectionContext(this._ctx, this.state);
		this.enterRule(_localctx, 18, VerilogParser.RULE_connection);
		let _la: number;
		try {
			this.state = 420;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__44:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 407;
				_localctx._wildcard = this.match(VerilogParser.T__44);
				}
				break;
			case VerilogParser.T__45:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 408;
				this.match(VerilogParser.T__45);
				this.state = 409;
				_localctx._formal = this.match(VerilogParser.NAME);
				this.state = 415;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__3) {
					{
					this.state = 410;
					_localctx._opening = this.match(VerilogParser.T__3);
					this.state = 412;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__3) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__26))) !== 0) || ((((_la - 36)) & ~0x1F) === 0 && ((1 << (_la - 36)) & ((1 << (VerilogParser.T__35 - 36)) | (1 << (VerilogParser.T__60 - 36)) | (1 << (VerilogParser.T__61 - 36)) | (1 << (VerilogParser.T__62 - 36)) | (1 << (VerilogParser.T__63 - 36)) | (1 << (VerilogParser.T__64 - 36)) | (1 << (VerilogParser.T__65 - 36)) | (1 << (VerilogParser.T__66 - 36)))) !== 0) || ((((_la - 68)) & ~0x1F) === 0 && ((1 << (_la - 68)) & ((1 << (VerilogParser.T__67 - 68)) | (1 << (VerilogParser.T__68 - 68)) | (1 << (VerilogParser.T__69 - 68)) | (1 << (VerilogParser.T__72 - 68)))) !== 0) || ((((_la - 105)) & ~0x1F) === 0 && ((1 << (_la - 105)) & ((1 << (VerilogParser.T__104 - 105)) | (1 << (VerilogParser.T__107 - 105)) | (1 << (VerilogParser.T__108 - 105)) | (1 << (VerilogParser.T__109 - 105)) | (1 << (VerilogParser.T__110 - 105)) | (1 << (VerilogParser.T__111 - 105)) | (1 << (VerilogParser.T__112 - 105)) | (1 << (VerilogParser.T__113 - 105)) | (1 << (VerilogParser.T__114 - 105)) | (1 << (VerilogParser.T__115 - 105)) | (1 << (VerilogParser.T__116 - 105)) | (1 << (VerilogParser.T__117 - 105)) | (1 << (VerilogParser.T__118 - 105)))) !== 0) || ((((_la - 140)) & ~0x1F) === 0 && ((1 << (_la - 140)) & ((1 << (VerilogParser.T__139 - 140)) | (1 << (VerilogParser.T__143 - 140)) | (1 << (VerilogParser.T__144 - 140)) | (1 << (VerilogParser.T__145 - 140)) | (1 << (VerilogParser.T__146 - 140)) | (1 << (VerilogParser.T__147 - 140)) | (1 << (VerilogParser.T__158 - 140)) | (1 << (VerilogParser.T__159 - 140)) | (1 << (VerilogParser.T__160 - 140)) | (1 << (VerilogParser.T__161 - 140)) | (1 << (VerilogParser.NAME - 140)) | (1 << (VerilogParser.SYSTEM_NAME - 140)) | (1 << (VerilogParser.NUMBER - 140)) | (1 << (VerilogParser.STRING - 140)))) !== 0)) {
						{
						this.state = 411;
						_localctx._value = this.expression(0);
						}
					}

					this.state = 414;
					this.match(VerilogParser.T__5);
					}
				}

				}
				break;
			case VerilogParser.T__3:
			case VerilogParser.T__4:
			case VerilogParser.T__5:
			case VerilogParser.T__12:
			case VerilogParser.T__17:
			case VerilogParser.T__26:
			case VerilogParser.T__35:
			case VerilogParser.T__60:
			case VerilogParser.T__61:
			case VerilogParser.T__62:
			case VerilogParser.T__63:
			case VerilogParser.T__64:
			case VerilogParser.T__65:
			case VerilogParser.T__66:
			case VerilogParser.T__67:
			case VerilogParser.T__68:
			case VerilogParser.T__69:
			case VerilogParser.T__72:
			case VerilogParser.T__104:
			case VerilogParser.T__107:
			case VerilogParser.T__108:
			case VerilogParser.T__109:
			case VerilogParser.T__110:
			case VerilogParser.T__111:
			case VerilogParser.T__112:
			case VerilogParser.T__113:
			case VerilogParser.T__114:
			case VerilogParser.T__115:
			case VerilogParser.T__116:
			case VerilogParser.T__117:
			case VerilogParser.T__118:
			case VerilogParser.T__139:
			case VerilogParser.T__143:
			case VerilogParser.T__144:
			case VerilogParser.T__145:
			case VerilogParser.T__146:
			case VerilogParser.T__147:
			case VerilogParser.T__158:
			case VerilogParser.T__159:
			case VerilogParser.T__160:
			case VerilogParser.T__161:
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
			case VerilogParser.NUMBER:
			case VerilogParser.STRING:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 418;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__3) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__26))) !== 0) || ((((_la - 36)) & ~0x1F) === 0 && ((1 << (_la - 36)) & ((1 << (VerilogParser.T__35 - 36)) | (1 << (VerilogParser.T__60 - 36)) | (1 << (VerilogParser.T__61 - 36)) | (1 << (VerilogParser.T__62 - 36)) | (1 << (VerilogParser.T__63 - 36)) | (1 << (VerilogParser.T__64 - 36)) | (1 << (VerilogParser.T__65 - 36)) | (1 << (VerilogParser.T__66 - 36)))) !== 0) || ((((_la - 68)) & ~0x1F) === 0 && ((1 << (_la - 68)) & ((1 << (VerilogParser.T__67 - 68)) | (1 << (VerilogParser.T__68 - 68)) | (1 << (VerilogParser.T__69 - 68)) | (1 << (VerilogParser.T__72 - 68)))) !== 0) || ((((_la - 105)) & ~0x1F) === 0 && ((1 << (_la - 105)) & ((1 << (VerilogParser.T__104 - 105)) | (1 << (VerilogParser.T__107 - 105)) | (1 << (VerilogParser.T__108 - 105)) | (1 << (VerilogParser.T__109 - 105)) | (1 << (VerilogParser.T__110 - 105)) | (1 << (VerilogParser.T__111 - 105)) | (1 << (VerilogParser.T__112 - 105)) | (1 << (VerilogParser.T__113 - 105)) | (1 << (VerilogParser.T__114 - 105)) | (1 << (VerilogParser.T__115 - 105)) | (1 << (VerilogParser.T__116 - 105)) | (1 << (VerilogParser.T__117 - 105)) | (1 << (VerilogParser.T__118 - 105)))) !== 0) || ((((_la - 140)) & ~0x1F) === 0 && ((1 << (_la - 140)) & ((1 << (VerilogParser.T__139 - 140)) | (1 << (VerilogParser.T__143 - 140)) | (1 << (VerilogParser.T__144 - 140)) | (1 << (VerilogParser.T__145 - 140)) | (1 << (VerilogParser.T__146 - 140)) | (1 << (VerilogParser.T__147 - 140)) | (1 << (VerilogParser.T__158 - 140)) | (1 << (VerilogParser.T__159 - 140)) | (1 << (VerilogParser.T__160 - 140)) | (1 << (VerilogParser.T__161 - 140)) | (1 << (VerilogParser.NAME - 140)) | (1 << (VerilogParser.SYSTEM_NAME - 140)) | (1 << (VerilogParser.NUMBER - 140)) | (1 << (VerilogParser.STRING - 140)))) !== 0)) {
					{
					this.state = 417;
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
	public declaration(): DeclarationContext {
		let _localctx: DeclarationContext = new DeclarationContext(this._ctx, this.state);
		this.enterRule(_localctx, 20, VerilogParser.RULE_declaration);
		let _la: number;
		try {
			this.state = 492;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__46:
			case VerilogParser.T__47:
				_localctx = new ParametersContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 422;
				(_localctx as ParametersContext)._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__46 || _la === VerilogParser.T__47)) {
					(_localctx as ParametersContext)._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 423;
				(_localctx as ParametersContext)._type = this.dataType();
				this.state = 424;
				(_localctx as ParametersContext)._declarator = this.declarator();
				(_localctx as ParametersContext)._names.push((_localctx as ParametersContext)._declarator);
				this.state = 429;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 425;
					this.match(VerilogParser.T__4);
					this.state = 426;
					(_localctx as ParametersContext)._declarator = this.declarator();
					(_localctx as ParametersContext)._names.push((_localctx as ParametersContext)._declarator);
					}
					}
					this.state = 431;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 432;
				this.match(VerilogParser.T__6);
				}
				break;
			case VerilogParser.T__48:
				_localctx = new TypedefContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 434;
				this.match(VerilogParser.T__48);
				this.state = 435;
				(_localctx as TypedefContext)._type = this.dataType();
				this.state = 436;
				(_localctx as TypedefContext)._name = this.declarator();
				this.state = 437;
				this.match(VerilogParser.T__6);
				}
				break;
			case VerilogParser.T__40:
				_localctx = new ImportDeclarationContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 439;
				(_localctx as ImportDeclarationContext)._inner = this.importing();
				}
				break;
			case VerilogParser.T__49:
				_localctx = new GenvarsContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 440;
				this.match(VerilogParser.T__49);
				this.state = 441;
				(_localctx as GenvarsContext)._declarator = this.declarator();
				(_localctx as GenvarsContext)._names.push((_localctx as GenvarsContext)._declarator);
				this.state = 446;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 442;
					this.match(VerilogParser.T__4);
					this.state = 443;
					(_localctx as GenvarsContext)._declarator = this.declarator();
					(_localctx as GenvarsContext)._names.push((_localctx as GenvarsContext)._declarator);
					}
					}
					this.state = 448;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 449;
				this.match(VerilogParser.T__6);
				}
				break;
			case VerilogParser.T__50:
			case VerilogParser.T__51:
			case VerilogParser.T__52:
				_localctx = new VariablesContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 451;
				(_localctx as VariablesContext)._direction = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 51)) & ~0x1F) === 0 && ((1 << (_la - 51)) & ((1 << (VerilogParser.T__50 - 51)) | (1 << (VerilogParser.T__51 - 51)) | (1 << (VerilogParser.T__52 - 51)))) !== 0))) {
					(_localctx as VariablesContext)._direction = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 453;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (((((_la - 57)) & ~0x1F) === 0 && ((1 << (_la - 57)) & ((1 << (VerilogParser.T__56 - 57)) | (1 << (VerilogParser.T__57 - 57)) | (1 << (VerilogParser.T__58 - 57)) | (1 << (VerilogParser.T__59 - 57)))) !== 0)) {
					{
					this.state = 452;
					(_localctx as VariablesContext)._net = this.netWord();
					}
				}

				this.state = 455;
				(_localctx as VariablesContext)._type = this.dataType();
				this.state = 456;
				(_localctx as VariablesContext)._declarator = this.declarator();
				(_localctx as VariablesContext)._names.push((_localctx as VariablesContext)._declarator);
				this.state = 461;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 457;
					this.match(VerilogParser.T__4);
					this.state = 458;
					(_localctx as VariablesContext)._declarator = this.declarator();
					(_localctx as VariablesContext)._names.push((_localctx as VariablesContext)._declarator);
					}
					}
					this.state = 463;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 464;
				this.match(VerilogParser.T__6);
				}
				break;
			case VerilogParser.T__38:
			case VerilogParser.T__39:
			case VerilogParser.T__56:
			case VerilogParser.T__57:
			case VerilogParser.T__58:
			case VerilogParser.T__59:
				_localctx = new VariablesContext(_localctx);
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 468;
				this._errHandler.sync(this);
				switch (this._input.LA(1)) {
				case VerilogParser.T__56:
				case VerilogParser.T__57:
				case VerilogParser.T__58:
				case VerilogParser.T__59:
					{
					this.state = 466;
					(_localctx as VariablesContext)._net = this.netWord();
					}
					break;
				case VerilogParser.T__38:
				case VerilogParser.T__39:
					{
					this.state = 467;
					this.lifetime();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 470;
				(_localctx as VariablesContext)._type = this.dataType();
				this.state = 471;
				(_localctx as VariablesContext)._declarator = this.declarator();
				(_localctx as VariablesContext)._names.push((_localctx as VariablesContext)._declarator);
				this.state = 476;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 472;
					this.match(VerilogParser.T__4);
					this.state = 473;
					(_localctx as VariablesContext)._declarator = this.declarator();
					(_localctx as VariablesContext)._names.push((_localctx as VariablesContext)._declarator);
					}
					}
					this.state = 478;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 479;
				this.match(VerilogParser.T__6);
				}
				break;
			case VerilogParser.T__62:
			case VerilogParser.T__63:
			case VerilogParser.T__64:
			case VerilogParser.T__65:
			case VerilogParser.T__66:
			case VerilogParser.T__67:
			case VerilogParser.T__68:
			case VerilogParser.T__69:
			case VerilogParser.T__70:
			case VerilogParser.T__71:
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
				_localctx = new VariablesContext(_localctx);
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 481;
				(_localctx as VariablesContext)._named = this.namedType();
				this.state = 482;
				(_localctx as VariablesContext)._declarator = this.declarator();
				(_localctx as VariablesContext)._names.push((_localctx as VariablesContext)._declarator);
				this.state = 487;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 483;
					this.match(VerilogParser.T__4);
					this.state = 484;
					(_localctx as VariablesContext)._declarator = this.declarator();
					(_localctx as VariablesContext)._names.push((_localctx as VariablesContext)._declarator);
					}
					}
					this.state = 489;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 490;
				this.match(VerilogParser.T__6);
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
	public parameterPort(): ParameterPortContext {
		let _localctx: ParameterPortContext = new ParameterPortContext(this._ctx, this.state);
		this.enterRule(_localctx, 22, VerilogParser.RULE_parameterPort);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 495;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__46 || _la === VerilogParser.T__47) {
				{
				this.state = 494;
				_localctx._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__46 || _la === VerilogParser.T__47)) {
					_localctx._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
			}

			this.state = 497;
			_localctx._type = this.dataType();
			this.state = 498;
			_localctx._name = this.declarator();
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
	public port(): PortContext {
		let _localctx: PortContext = new PortContext(this._ctx, this.state);
		this.enterRule(_localctx, 24, VerilogParser.RULE_port);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 501;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (((((_la - 51)) & ~0x1F) === 0 && ((1 << (_la - 51)) & ((1 << (VerilogParser.T__50 - 51)) | (1 << (VerilogParser.T__51 - 51)) | (1 << (VerilogParser.T__52 - 51)))) !== 0)) {
				{
				this.state = 500;
				_localctx._direction = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 51)) & ~0x1F) === 0 && ((1 << (_la - 51)) & ((1 << (VerilogParser.T__50 - 51)) | (1 << (VerilogParser.T__51 - 51)) | (1 << (VerilogParser.T__52 - 51)))) !== 0))) {
					_localctx._direction = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				}
			}

			this.state = 504;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (((((_la - 57)) & ~0x1F) === 0 && ((1 << (_la - 57)) & ((1 << (VerilogParser.T__56 - 57)) | (1 << (VerilogParser.T__57 - 57)) | (1 << (VerilogParser.T__58 - 57)) | (1 << (VerilogParser.T__59 - 57)))) !== 0)) {
				{
				this.state = 503;
				_localctx._net = this.netWord();
				}
			}

			this.state = 506;
			_localctx._type = this.dataType();
			this.state = 507;
			_localctx._name = this.declarator();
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
	public declarator(): DeclaratorContext {
		let _localctx: DeclaratorContext = new DeclaratorContext(this._ctx, this.state);
		this.enterRule(_localctx, 26, VerilogParser.RULE_declarator);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 509;
			_localctx._name = this.match(VerilogParser.NAME);
			this.state = 513;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === VerilogParser.T__54) {
				{
				{
				this.state = 510;
				_localctx._dimension = this.dimension();
				_localctx._dimensions.push(_localctx._dimension);
				}
				}
				this.state = 515;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 518;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__53) {
				{
				this.state = 516;
				this.match(VerilogParser.T__53);
				this.state = 517;
				_localctx._value = this.expression(0);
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
	public dimension(): DimensionContext {
		let _localctx: DimensionContext = new DimensionContext(this._ctx, this.state);
		this.enterRule(_localctx, 28, VerilogParser.RULE_dimension);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 520;
			this.match(VerilogParser.T__54);
			this.state = 521;
			_localctx._left = this.expression(0);
			this.state = 524;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__10) {
				{
				this.state = 522;
				this.match(VerilogParser.T__10);
				this.state = 523;
				_localctx._right = this.expression(0);
				}
			}

			this.state = 526;
			this.match(VerilogParser.T__55);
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
	public netWord(): NetWordContext {
		let _localctx: NetWordContext = new NetWordContext(this._ctx, this.state);
		this.enterRule(_localctx, 30, VerilogParser.RULE_netWord);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 528;
			_la = this._input.LA(1);
			if (!(((((_la - 57)) & ~0x1F) === 0 && ((1 << (_la - 57)) & ((1 << (VerilogParser.T__56 - 57)) | (1 << (VerilogParser.T__57 - 57)) | (1 << (VerilogParser.T__58 - 57)) | (1 << (VerilogParser.T__59 - 57)))) !== 0))) {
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
	public dataType(): DataTypeContext {
		let _localctx: DataTypeContext = new DataTypeContext(this._ctx, this.state);
		this.enterRule(_localctx, 32, VerilogParser.RULE_dataType);
		let _la: number;
		try {
			this.state = 540;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 72, this._ctx) ) {
			case 1:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 530;
				_localctx._named = this.namedType();
				}
				break;

			case 2:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 532;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__60 || _la === VerilogParser.T__61) {
					{
					this.state = 531;
					_localctx._sign = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(_la === VerilogParser.T__60 || _la === VerilogParser.T__61)) {
						_localctx._sign = this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					}
				}

				this.state = 537;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__54) {
					{
					{
					this.state = 534;
					_localctx._dimension = this.dimension();
					_localctx._dimensions.push(_localctx._dimension);
					}
					}
					this.state = 539;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				}
				break;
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
	public namedType(): NamedTypeContext {
		let _localctx: NamedTypeContext = new NamedTypeContext(this._ctx, this.state);
		this.enterRule(_localctx, 34, VerilogParser.RULE_namedType);
		let _la: number;
		try {
			this.state = 577;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__62:
			case VerilogParser.T__63:
			case VerilogParser.T__64:
			case VerilogParser.T__65:
			case VerilogParser.T__66:
			case VerilogParser.T__67:
			case VerilogParser.T__68:
			case VerilogParser.T__69:
			case VerilogParser.T__70:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 542;
				_localctx._word = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 63)) & ~0x1F) === 0 && ((1 << (_la - 63)) & ((1 << (VerilogParser.T__62 - 63)) | (1 << (VerilogParser.T__63 - 63)) | (1 << (VerilogParser.T__64 - 63)) | (1 << (VerilogParser.T__65 - 63)) | (1 << (VerilogParser.T__66 - 63)) | (1 << (VerilogParser.T__67 - 63)) | (1 << (VerilogParser.T__68 - 63)) | (1 << (VerilogParser.T__69 - 63)) | (1 << (VerilogParser.T__70 - 63)))) !== 0))) {
					_localctx._word = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 544;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__60 || _la === VerilogParser.T__61) {
					{
					this.state = 543;
					_localctx._sign = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(_la === VerilogParser.T__60 || _la === VerilogParser.T__61)) {
						_localctx._sign = this._errHandler.recoverInline(this);
					} else {
						if (this._input.LA(1) === Token.EOF) {
							this.matchedEOF = true;
						}

						this._errHandler.reportMatch(this);
						this.consume();
					}
					}
				}

				this.state = 549;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__54) {
					{
					{
					this.state = 546;
					_localctx._dimension = this.dimension();
					_localctx._dimensions.push(_localctx._dimension);
					}
					}
					this.state = 551;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				}
				break;
			case VerilogParser.T__71:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 552;
				this.match(VerilogParser.T__71);
				this.state = 553;
				_localctx._base = this.dataType();
				this.state = 554;
				this.match(VerilogParser.T__72);
				this.state = 555;
				_localctx._declarator = this.declarator();
				_localctx._members.push(_localctx._declarator);
				this.state = 560;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 556;
					this.match(VerilogParser.T__4);
					this.state = 557;
					_localctx._declarator = this.declarator();
					_localctx._members.push(_localctx._declarator);
					}
					}
					this.state = 562;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 563;
				this.match(VerilogParser.T__73);
				this.state = 567;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__54) {
					{
					{
					this.state = 564;
					_localctx._dimension = this.dimension();
					_localctx._dimensions.push(_localctx._dimension);
					}
					}
					this.state = 569;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				}
				break;
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 570;
				_localctx._alias = this.scopedName();
				this.state = 574;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__54) {
					{
					{
					this.state = 571;
					_localctx._dimension = this.dimension();
					_localctx._dimensions.push(_localctx._dimension);
					}
					}
					this.state = 576;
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
	public statement(): StatementContext {
		let _localctx: StatementContext = new StatementContext(this._ctx, this.state);
		this.enterRule(_localctx, 36, VerilogParser.RULE_statement);
		let _la: number;
		try {
			this.state = 656;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 88, this._ctx) ) {
			case 1:
				_localctx = new BlockContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 579;
				this.match(VerilogParser.T__24);
				this.state = 582;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 580;
					this.match(VerilogParser.T__10);
					this.state = 581;
					(_localctx as BlockContext)._label = this.match(VerilogParser.NAME);
					}
				}

				this.state = 587;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__6) | (1 << VerilogParser.T__24) | (1 << VerilogParser.T__26) | (1 << VerilogParser.T__28))) !== 0) || ((((_la - 39)) & ~0x1F) === 0 && ((1 << (_la - 39)) & ((1 << (VerilogParser.T__38 - 39)) | (1 << (VerilogParser.T__39 - 39)) | (1 << (VerilogParser.T__40 - 39)) | (1 << (VerilogParser.T__46 - 39)) | (1 << (VerilogParser.T__47 - 39)) | (1 << (VerilogParser.T__48 - 39)) | (1 << (VerilogParser.T__49 - 39)) | (1 << (VerilogParser.T__50 - 39)) | (1 << (VerilogParser.T__51 - 39)) | (1 << (VerilogParser.T__52 - 39)) | (1 << (VerilogParser.T__56 - 39)) | (1 << (VerilogParser.T__57 - 39)) | (1 << (VerilogParser.T__58 - 39)) | (1 << (VerilogParser.T__59 - 39)) | (1 << (VerilogParser.T__62 - 39)) | (1 << (VerilogParser.T__63 - 39)) | (1 << (VerilogParser.T__64 - 39)) | (1 << (VerilogParser.T__65 - 39)) | (1 << (VerilogParser.T__66 - 39)) | (1 << (VerilogParser.T__67 - 39)) | (1 << (VerilogParser.T__68 - 39)) | (1 << (VerilogParser.T__69 - 39)))) !== 0) || ((((_la - 71)) & ~0x1F) === 0 && ((1 << (_la - 71)) & ((1 << (VerilogParser.T__70 - 71)) | (1 << (VerilogParser.T__71 - 71)) | (1 << (VerilogParser.T__72 - 71)) | (1 << (VerilogParser.T__74 - 71)) | (1 << (VerilogParser.T__75 - 71)) | (1 << (VerilogParser.T__76 - 71)) | (1 << (VerilogParser.T__77 - 71)) | (1 << (VerilogParser.T__78 - 71)) | (1 << (VerilogParser.T__79 - 71)) | (1 << (VerilogParser.T__80 - 71)) | (1 << (VerilogParser.T__81 - 71)) | (1 << (VerilogParser.T__83 - 71)) | (1 << (VerilogParser.T__84 - 71)) | (1 << (VerilogParser.T__85 - 71)) | (1 << (VerilogParser.T__86 - 71)) | (1 << (VerilogParser.T__100 - 71)) | (1 << (VerilogParser.T__101 - 71)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
					{
					{
					this.state = 584;
					(_localctx as BlockContext)._statement = this.statement();
					(_localctx as BlockContext)._body.push((_localctx as BlockContext)._statement);
					}
					}
					this.state = 589;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 590;
				this.match(VerilogParser.T__25);
				this.state = 593;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 591;
					this.match(VerilogParser.T__10);
					this.state = 592;
					this.match(VerilogParser.NAME);
					}
				}

				}
				break;

			case 2:
				_localctx = new IfStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 596;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (((((_la - 84)) & ~0x1F) === 0 && ((1 << (_la - 84)) & ((1 << (VerilogParser.T__83 - 84)) | (1 << (VerilogParser.T__84 - 84)) | (1 << (VerilogParser.T__85 - 84)))) !== 0)) {
					{
					this.state = 595;
					(_localctx as IfStatementContext)._promise = this.promiseWord();
					}
				}

				this.state = 598;
				this.match(VerilogParser.T__26);
				this.state = 599;
				this.match(VerilogParser.T__3);
				this.state = 600;
				(_localctx as IfStatementContext)._condition = this.expression(0);
				this.state = 601;
				this.match(VerilogParser.T__5);
				this.state = 602;
				(_localctx as IfStatementContext)._whenTrue = this.statement();
				this.state = 605;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 83, this._ctx) ) {
				case 1:
					{
					this.state = 603;
					this.match(VerilogParser.T__27);
					this.state = 604;
					(_localctx as IfStatementContext)._whenFalse = this.statement();
					}
					break;
				}
				}
				break;

			case 3:
				_localctx = new CaseStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 608;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (((((_la - 84)) & ~0x1F) === 0 && ((1 << (_la - 84)) & ((1 << (VerilogParser.T__83 - 84)) | (1 << (VerilogParser.T__84 - 84)) | (1 << (VerilogParser.T__85 - 84)))) !== 0)) {
					{
					this.state = 607;
					(_localctx as CaseStatementContext)._promise = this.promiseWord();
					}
				}

				this.state = 610;
				(_localctx as CaseStatementContext)._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__28 || _la === VerilogParser.T__74 || _la === VerilogParser.T__75)) {
					(_localctx as CaseStatementContext)._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 611;
				this.match(VerilogParser.T__3);
				this.state = 612;
				(_localctx as CaseStatementContext)._subject = this.expression(0);
				this.state = 613;
				this.match(VerilogParser.T__5);
				this.state = 617;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__3) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__26))) !== 0) || ((((_la - 36)) & ~0x1F) === 0 && ((1 << (_la - 36)) & ((1 << (VerilogParser.T__35 - 36)) | (1 << (VerilogParser.T__37 - 36)) | (1 << (VerilogParser.T__60 - 36)) | (1 << (VerilogParser.T__61 - 36)) | (1 << (VerilogParser.T__62 - 36)) | (1 << (VerilogParser.T__63 - 36)) | (1 << (VerilogParser.T__64 - 36)) | (1 << (VerilogParser.T__65 - 36)) | (1 << (VerilogParser.T__66 - 36)))) !== 0) || ((((_la - 68)) & ~0x1F) === 0 && ((1 << (_la - 68)) & ((1 << (VerilogParser.T__67 - 68)) | (1 << (VerilogParser.T__68 - 68)) | (1 << (VerilogParser.T__69 - 68)) | (1 << (VerilogParser.T__72 - 68)))) !== 0) || ((((_la - 105)) & ~0x1F) === 0 && ((1 << (_la - 105)) & ((1 << (VerilogParser.T__104 - 105)) | (1 << (VerilogParser.T__107 - 105)) | (1 << (VerilogParser.T__108 - 105)) | (1 << (VerilogParser.T__109 - 105)) | (1 << (VerilogParser.T__110 - 105)) | (1 << (VerilogParser.T__111 - 105)) | (1 << (VerilogParser.T__112 - 105)) | (1 << (VerilogParser.T__113 - 105)) | (1 << (VerilogParser.T__114 - 105)) | (1 << (VerilogParser.T__115 - 105)) | (1 << (VerilogParser.T__116 - 105)) | (1 << (VerilogParser.T__117 - 105)) | (1 << (VerilogParser.T__118 - 105)))) !== 0) || ((((_la - 140)) & ~0x1F) === 0 && ((1 << (_la - 140)) & ((1 << (VerilogParser.T__139 - 140)) | (1 << (VerilogParser.T__143 - 140)) | (1 << (VerilogParser.T__144 - 140)) | (1 << (VerilogParser.T__145 - 140)) | (1 << (VerilogParser.T__146 - 140)) | (1 << (VerilogParser.T__147 - 140)) | (1 << (VerilogParser.T__158 - 140)) | (1 << (VerilogParser.T__159 - 140)) | (1 << (VerilogParser.T__160 - 140)) | (1 << (VerilogParser.T__161 - 140)) | (1 << (VerilogParser.NAME - 140)) | (1 << (VerilogParser.SYSTEM_NAME - 140)) | (1 << (VerilogParser.NUMBER - 140)) | (1 << (VerilogParser.STRING - 140)))) !== 0)) {
					{
					{
					this.state = 614;
					(_localctx as CaseStatementContext)._caseArm = this.caseArm();
					(_localctx as CaseStatementContext)._arms.push((_localctx as CaseStatementContext)._caseArm);
					}
					}
					this.state = 619;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 620;
				this.match(VerilogParser.T__29);
				}
				break;

			case 4:
				_localctx = new ForStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 622;
				(_localctx as ForStatementContext)._header = this.loopHeader();
				this.state = 623;
				(_localctx as ForStatementContext)._body = this.statement();
				}
				break;

			case 5:
				_localctx = new WhileStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 625;
				this.match(VerilogParser.T__76);
				this.state = 626;
				this.match(VerilogParser.T__3);
				this.state = 627;
				(_localctx as WhileStatementContext)._condition = this.expression(0);
				this.state = 628;
				this.match(VerilogParser.T__5);
				this.state = 629;
				(_localctx as WhileStatementContext)._body = this.statement();
				}
				break;

			case 6:
				_localctx = new AssertionContext(_localctx);
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 631;
				(_localctx as AssertionContext)._inner = this.claim();
				}
				break;

			case 7:
				_localctx = new ReturnStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 632;
				this.match(VerilogParser.T__77);
				this.state = 633;
				(_localctx as ReturnStatementContext)._value = this.expression(0);
				this.state = 634;
				this.match(VerilogParser.T__6);
				}
				break;

			case 8:
				_localctx = new TaskContext(_localctx);
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 636;
				(_localctx as TaskContext)._callee = this.match(VerilogParser.SYSTEM_NAME);
				this.state = 648;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__3) {
					{
					this.state = 637;
					this.match(VerilogParser.T__3);
					this.state = 638;
					this.actual();
					this.state = 643;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === VerilogParser.T__4) {
						{
						{
						this.state = 639;
						this.match(VerilogParser.T__4);
						this.state = 640;
						this.actual();
						}
						}
						this.state = 645;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					this.state = 646;
					this.match(VerilogParser.T__5);
					}
				}

				this.state = 650;
				this.match(VerilogParser.T__6);
				}
				break;

			case 9:
				_localctx = new AssigningContext(_localctx);
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 651;
				(_localctx as AssigningContext)._inner = this.assignment();
				this.state = 652;
				this.match(VerilogParser.T__6);
				}
				break;

			case 10:
				_localctx = new LocalContext(_localctx);
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 654;
				(_localctx as LocalContext)._inner = this.declaration();
				}
				break;

			case 11:
				_localctx = new EmptyStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 655;
				this.match(VerilogParser.T__6);
				}
				break;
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
		this.enterRule(_localctx, 38, VerilogParser.RULE_claim);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 660;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.NAME) {
				{
				this.state = 658;
				_localctx._label = this.match(VerilogParser.NAME);
				this.state = 659;
				this.match(VerilogParser.T__10);
				}
			}

			this.state = 662;
			_localctx._keyword = this._input.LT(1);
			_la = this._input.LA(1);
			if (!(((((_la - 79)) & ~0x1F) === 0 && ((1 << (_la - 79)) & ((1 << (VerilogParser.T__78 - 79)) | (1 << (VerilogParser.T__79 - 79)) | (1 << (VerilogParser.T__80 - 79)) | (1 << (VerilogParser.T__81 - 79)))) !== 0))) {
				_localctx._keyword = this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 664;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__82) {
				{
				this.state = 663;
				this.match(VerilogParser.T__82);
				}
			}

			this.state = 666;
			this.match(VerilogParser.T__3);
			this.state = 667;
			_localctx._condition = this.expression(0);
			this.state = 668;
			this.match(VerilogParser.T__5);
			this.state = 669;
			this.match(VerilogParser.T__6);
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
	public promiseWord(): PromiseWordContext {
		let _localctx: PromiseWordContext = new PromiseWordContext(this._ctx, this.state);
		this.enterRule(_localctx, 40, VerilogParser.RULE_promiseWord);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 671;
			_la = this._input.LA(1);
			if (!(((((_la - 84)) & ~0x1F) === 0 && ((1 << (_la - 84)) & ((1 << (VerilogParser.T__83 - 84)) | (1 << (VerilogParser.T__84 - 84)) | (1 << (VerilogParser.T__85 - 84)))) !== 0))) {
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
	public caseArm(): CaseArmContext {
		let _localctx: CaseArmContext = new CaseArmContext(this._ctx, this.state);
		this.enterRule(_localctx, 42, VerilogParser.RULE_caseArm);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 687;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__37:
				{
				this.state = 673;
				this.match(VerilogParser.T__37);
				this.state = 675;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 674;
					this.match(VerilogParser.T__10);
					}
				}

				}
				break;
			case VerilogParser.T__3:
			case VerilogParser.T__12:
			case VerilogParser.T__17:
			case VerilogParser.T__26:
			case VerilogParser.T__35:
			case VerilogParser.T__60:
			case VerilogParser.T__61:
			case VerilogParser.T__62:
			case VerilogParser.T__63:
			case VerilogParser.T__64:
			case VerilogParser.T__65:
			case VerilogParser.T__66:
			case VerilogParser.T__67:
			case VerilogParser.T__68:
			case VerilogParser.T__69:
			case VerilogParser.T__72:
			case VerilogParser.T__104:
			case VerilogParser.T__107:
			case VerilogParser.T__108:
			case VerilogParser.T__109:
			case VerilogParser.T__110:
			case VerilogParser.T__111:
			case VerilogParser.T__112:
			case VerilogParser.T__113:
			case VerilogParser.T__114:
			case VerilogParser.T__115:
			case VerilogParser.T__116:
			case VerilogParser.T__117:
			case VerilogParser.T__118:
			case VerilogParser.T__139:
			case VerilogParser.T__143:
			case VerilogParser.T__144:
			case VerilogParser.T__145:
			case VerilogParser.T__146:
			case VerilogParser.T__147:
			case VerilogParser.T__158:
			case VerilogParser.T__159:
			case VerilogParser.T__160:
			case VerilogParser.T__161:
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
			case VerilogParser.NUMBER:
			case VerilogParser.STRING:
				{
				this.state = 677;
				_localctx._expression = this.expression(0);
				_localctx._values.push(_localctx._expression);
				this.state = 682;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 678;
					this.match(VerilogParser.T__4);
					this.state = 679;
					_localctx._expression = this.expression(0);
					_localctx._values.push(_localctx._expression);
					}
					}
					this.state = 684;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 685;
				this.match(VerilogParser.T__10);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 689;
			_localctx._body = this.statement();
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
	public loopHeader(): LoopHeaderContext {
		let _localctx: LoopHeaderContext = new LoopHeaderContext(this._ctx, this.state);
		this.enterRule(_localctx, 44, VerilogParser.RULE_loopHeader);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 691;
			this.match(VerilogParser.T__86);
			this.state = 692;
			this.match(VerilogParser.T__3);
			this.state = 695;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 94, this._ctx) ) {
			case 1:
				{
				this.state = 693;
				_localctx._declares = this.match(VerilogParser.T__49);
				}
				break;

			case 2:
				{
				this.state = 694;
				_localctx._type = this.namedType();
				}
				break;
			}
			this.state = 697;
			_localctx._counter = this.match(VerilogParser.NAME);
			this.state = 698;
			this.match(VerilogParser.T__53);
			this.state = 699;
			_localctx._first = this.expression(0);
			this.state = 700;
			this.match(VerilogParser.T__6);
			this.state = 701;
			_localctx._condition = this.expression(0);
			this.state = 702;
			this.match(VerilogParser.T__6);
			this.state = 703;
			_localctx._step = this.assignment();
			this.state = 704;
			this.match(VerilogParser.T__5);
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
	public assignment(): AssignmentContext {
		let _localctx: AssignmentContext = new AssignmentContext(this._ctx, this.state);
		this.enterRule(_localctx, 46, VerilogParser.RULE_assignment);
		let _la: number;
		try {
			this.state = 718;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 96, this._ctx) ) {
			case 1:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 706;
				_localctx._left = this.target();
				this.state = 707;
				_localctx._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__53 || ((((_la - 88)) & ~0x1F) === 0 && ((1 << (_la - 88)) & ((1 << (VerilogParser.T__87 - 88)) | (1 << (VerilogParser.T__88 - 88)) | (1 << (VerilogParser.T__89 - 88)) | (1 << (VerilogParser.T__90 - 88)) | (1 << (VerilogParser.T__91 - 88)) | (1 << (VerilogParser.T__92 - 88)) | (1 << (VerilogParser.T__93 - 88)) | (1 << (VerilogParser.T__94 - 88)) | (1 << (VerilogParser.T__95 - 88)) | (1 << (VerilogParser.T__96 - 88)) | (1 << (VerilogParser.T__97 - 88)) | (1 << (VerilogParser.T__98 - 88)) | (1 << (VerilogParser.T__99 - 88)))) !== 0))) {
					_localctx._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 709;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__2) {
					{
					this.state = 708;
					this.delayControl();
					}
				}

				this.state = 711;
				_localctx._right = this.expression(0);
				}
				break;

			case 2:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 713;
				_localctx._left = this.target();
				this.state = 714;
				_localctx._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__100 || _la === VerilogParser.T__101)) {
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

			case 3:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 716;
				_localctx._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__100 || _la === VerilogParser.T__101)) {
					_localctx._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 717;
				_localctx._left = this.target();
				}
				break;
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
	public target(): TargetContext {
		let _localctx: TargetContext = new TargetContext(this._ctx, this.state);
		this.enterRule(_localctx, 48, VerilogParser.RULE_target);
		let _la: number;
		try {
			this.state = 738;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.NAME:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 720;
				_localctx._name = this.match(VerilogParser.NAME);
				this.state = 724;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__54) {
					{
					{
					this.state = 721;
					_localctx._selector = this.selector();
					_localctx._selects.push(_localctx._selector);
					}
					}
					this.state = 726;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				}
				break;
			case VerilogParser.T__72:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 727;
				this.match(VerilogParser.T__72);
				this.state = 728;
				_localctx._target = this.target();
				_localctx._parts.push(_localctx._target);
				this.state = 733;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 729;
					this.match(VerilogParser.T__4);
					this.state = 730;
					_localctx._target = this.target();
					_localctx._parts.push(_localctx._target);
					}
					}
					this.state = 735;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 736;
				this.match(VerilogParser.T__73);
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
	public selector(): SelectorContext {
		let _localctx: SelectorContext = new SelectorContext(this._ctx, this.state);
		this.enterRule(_localctx, 50, VerilogParser.RULE_selector);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 740;
			this.match(VerilogParser.T__54);
			this.state = 741;
			_localctx._left = this.expression(0);
			this.state = 744;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__10 || _la === VerilogParser.T__102 || _la === VerilogParser.T__103) {
				{
				this.state = 742;
				_localctx._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__10 || _la === VerilogParser.T__102 || _la === VerilogParser.T__103)) {
					_localctx._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 743;
				_localctx._right = this.expression(0);
				}
			}

			this.state = 746;
			this.match(VerilogParser.T__55);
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
	public wholeExpression(): WholeExpressionContext {
		let _localctx: WholeExpressionContext = new WholeExpressionContext(this._ctx, this.state);
		this.enterRule(_localctx, 52, VerilogParser.RULE_wholeExpression);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 748;
			_localctx._value = this.expression(0);
			this.state = 749;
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
		let _startState: number = 54;
		this.enterRecursionRule(_localctx, 54, VerilogParser.RULE_expression, _p);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 893;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 112, this._ctx) ) {
			case 1:
				{
				_localctx = new NumberContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;

				this.state = 752;
				(_localctx as NumberContext)._value = this.match(VerilogParser.NUMBER);
				}
				break;

			case 2:
				{
				_localctx = new StringContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 753;
				(_localctx as StringContext)._value = this.match(VerilogParser.STRING);
				}
				break;

			case 3:
				{
				_localctx = new UnboundedContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 754;
				this.match(VerilogParser.T__104);
				}
				break;

			case 4:
				{
				_localctx = new CallContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 755;
				(_localctx as CallContext)._callee = this.scopedName();
				this.state = 756;
				this.match(VerilogParser.T__3);
				this.state = 757;
				(_localctx as CallContext)._actual = this.actual();
				(_localctx as CallContext)._actuals.push((_localctx as CallContext)._actual);
				this.state = 762;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 758;
					this.match(VerilogParser.T__4);
					this.state = 759;
					(_localctx as CallContext)._actual = this.actual();
					(_localctx as CallContext)._actuals.push((_localctx as CallContext)._actual);
					}
					}
					this.state = 764;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 765;
				this.match(VerilogParser.T__5);
				}
				break;

			case 5:
				{
				_localctx = new SystemCallContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 767;
				(_localctx as SystemCallContext)._callee = this.match(VerilogParser.SYSTEM_NAME);
				this.state = 779;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 103, this._ctx) ) {
				case 1:
					{
					this.state = 768;
					this.match(VerilogParser.T__3);
					this.state = 769;
					(_localctx as SystemCallContext)._actual = this.actual();
					(_localctx as SystemCallContext)._actuals.push((_localctx as SystemCallContext)._actual);
					this.state = 774;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === VerilogParser.T__4) {
						{
						{
						this.state = 770;
						this.match(VerilogParser.T__4);
						this.state = 771;
						(_localctx as SystemCallContext)._actual = this.actual();
						(_localctx as SystemCallContext)._actuals.push((_localctx as SystemCallContext)._actual);
						}
						}
						this.state = 776;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					this.state = 777;
					this.match(VerilogParser.T__5);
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
				this.state = 781;
				(_localctx as ReferenceContext)._name = this.scopedName();
				}
				break;

			case 7:
				{
				_localctx = new GroupContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 782;
				this.match(VerilogParser.T__3);
				this.state = 783;
				(_localctx as GroupContext)._inner = this.expression(0);
				this.state = 784;
				this.match(VerilogParser.T__5);
				}
				break;

			case 8:
				{
				_localctx = new ReplicationContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 786;
				this.match(VerilogParser.T__72);
				this.state = 787;
				(_localctx as ReplicationContext)._count = this.expression(0);
				this.state = 788;
				this.match(VerilogParser.T__72);
				this.state = 789;
				(_localctx as ReplicationContext)._expression = this.expression(0);
				(_localctx as ReplicationContext)._parts.push((_localctx as ReplicationContext)._expression);
				this.state = 794;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 790;
					this.match(VerilogParser.T__4);
					this.state = 791;
					(_localctx as ReplicationContext)._expression = this.expression(0);
					(_localctx as ReplicationContext)._parts.push((_localctx as ReplicationContext)._expression);
					}
					}
					this.state = 796;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 797;
				this.match(VerilogParser.T__73);
				this.state = 798;
				this.match(VerilogParser.T__73);
				}
				break;

			case 9:
				{
				_localctx = new ConcatenationContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 800;
				this.match(VerilogParser.T__72);
				this.state = 801;
				(_localctx as ConcatenationContext)._expression = this.expression(0);
				(_localctx as ConcatenationContext)._parts.push((_localctx as ConcatenationContext)._expression);
				this.state = 806;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 802;
					this.match(VerilogParser.T__4);
					this.state = 803;
					(_localctx as ConcatenationContext)._expression = this.expression(0);
					(_localctx as ConcatenationContext)._parts.push((_localctx as ConcatenationContext)._expression);
					}
					}
					this.state = 808;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 809;
				this.match(VerilogParser.T__73);
				}
				break;

			case 10:
				{
				_localctx = new StreamContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 811;
				this.match(VerilogParser.T__72);
				this.state = 812;
				(_localctx as StreamContext)._direction = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__105 || _la === VerilogParser.T__106)) {
					(_localctx as StreamContext)._direction = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 814;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 106, this._ctx) ) {
				case 1:
					{
					this.state = 813;
					(_localctx as StreamContext)._size = this.expression(0);
					}
					break;
				}
				this.state = 816;
				this.match(VerilogParser.T__72);
				this.state = 817;
				(_localctx as StreamContext)._expression = this.expression(0);
				(_localctx as StreamContext)._parts.push((_localctx as StreamContext)._expression);
				this.state = 822;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 818;
					this.match(VerilogParser.T__4);
					this.state = 819;
					(_localctx as StreamContext)._expression = this.expression(0);
					(_localctx as StreamContext)._parts.push((_localctx as StreamContext)._expression);
					}
					}
					this.state = 824;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 825;
				this.match(VerilogParser.T__73);
				this.state = 826;
				this.match(VerilogParser.T__73);
				}
				break;

			case 11:
				{
				_localctx = new PatternContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 828;
				this.match(VerilogParser.T__107);
				this.state = 829;
				this.match(VerilogParser.T__72);
				this.state = 830;
				(_localctx as PatternContext)._patternItem = this.patternItem();
				(_localctx as PatternContext)._items.push((_localctx as PatternContext)._patternItem);
				this.state = 835;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 831;
					this.match(VerilogParser.T__4);
					this.state = 832;
					(_localctx as PatternContext)._patternItem = this.patternItem();
					(_localctx as PatternContext)._items.push((_localctx as PatternContext)._patternItem);
					}
					}
					this.state = 837;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 838;
				this.match(VerilogParser.T__73);
				}
				break;

			case 12:
				{
				_localctx = new TypeCastContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 840;
				(_localctx as TypeCastContext)._type = this.typeWord();
				this.state = 841;
				this.match(VerilogParser.T__107);
				this.state = 842;
				this.match(VerilogParser.T__3);
				this.state = 843;
				(_localctx as TypeCastContext)._operand = this.expression(0);
				this.state = 844;
				this.match(VerilogParser.T__5);
				}
				break;

			case 13:
				{
				_localctx = new UnaryContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 846;
				(_localctx as UnaryContext)._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 109)) & ~0x1F) === 0 && ((1 << (_la - 109)) & ((1 << (VerilogParser.T__108 - 109)) | (1 << (VerilogParser.T__109 - 109)) | (1 << (VerilogParser.T__110 - 109)) | (1 << (VerilogParser.T__111 - 109)) | (1 << (VerilogParser.T__112 - 109)) | (1 << (VerilogParser.T__113 - 109)) | (1 << (VerilogParser.T__114 - 109)) | (1 << (VerilogParser.T__115 - 109)) | (1 << (VerilogParser.T__116 - 109)) | (1 << (VerilogParser.T__117 - 109)) | (1 << (VerilogParser.T__118 - 109)))) !== 0))) {
					(_localctx as UnaryContext)._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 847;
				(_localctx as UnaryContext)._operand = this.expression(32);
				}
				break;

			case 14:
				{
				_localctx = new DelayedContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 848;
				this.match(VerilogParser.T__139);
				this.state = 849;
				(_localctx as DelayedContext)._delay = this.cycleDelay();
				this.state = 850;
				(_localctx as DelayedContext)._right = this.expression(16);
				}
				break;

			case 15:
				{
				_localctx = new TemporalUnaryContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 852;
				(_localctx as TemporalUnaryContext)._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 144)) & ~0x1F) === 0 && ((1 << (_la - 144)) & ((1 << (VerilogParser.T__143 - 144)) | (1 << (VerilogParser.T__144 - 144)) | (1 << (VerilogParser.T__145 - 144)))) !== 0))) {
					(_localctx as TemporalUnaryContext)._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 853;
				this.match(VerilogParser.T__3);
				this.state = 854;
				(_localctx as TemporalUnaryContext)._operand = this.expression(0);
				this.state = 855;
				this.match(VerilogParser.T__5);
				}
				break;

			case 16:
				{
				_localctx = new TemporalUnaryContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 857;
				(_localctx as TemporalUnaryContext)._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__35 || _la === VerilogParser.T__146 || _la === VerilogParser.T__147)) {
					(_localctx as TemporalUnaryContext)._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 862;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__54) {
					{
					this.state = 858;
					this.match(VerilogParser.T__54);
					this.state = 859;
					(_localctx as TemporalUnaryContext)._count = this.bounds();
					this.state = 860;
					this.match(VerilogParser.T__55);
					}
				}

				this.state = 864;
				(_localctx as TemporalUnaryContext)._operand = this.expression(10);
				}
				break;

			case 17:
				{
				_localctx = new TemporalUnaryContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 865;
				(_localctx as TemporalUnaryContext)._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__12 || ((((_la - 159)) & ~0x1F) === 0 && ((1 << (_la - 159)) & ((1 << (VerilogParser.T__158 - 159)) | (1 << (VerilogParser.T__159 - 159)) | (1 << (VerilogParser.T__160 - 159)))) !== 0))) {
					(_localctx as TemporalUnaryContext)._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 870;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__54) {
					{
					this.state = 866;
					this.match(VerilogParser.T__54);
					this.state = 867;
					(_localctx as TemporalUnaryContext)._count = this.bounds();
					this.state = 868;
					this.match(VerilogParser.T__55);
					}
				}

				this.state = 872;
				(_localctx as TemporalUnaryContext)._operand = this.expression(4);
				}
				break;

			case 18:
				{
				_localctx = new TemporalIfContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 873;
				this.match(VerilogParser.T__26);
				this.state = 874;
				this.match(VerilogParser.T__3);
				this.state = 875;
				(_localctx as TemporalIfContext)._condition = this.expression(0);
				this.state = 876;
				this.match(VerilogParser.T__5);
				this.state = 877;
				(_localctx as TemporalIfContext)._whenTrue = this.expression(0);
				this.state = 880;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 111, this._ctx) ) {
				case 1:
					{
					this.state = 878;
					this.match(VerilogParser.T__27);
					this.state = 879;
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
				this.state = 882;
				this.match(VerilogParser.T__161);
				this.state = 883;
				this.match(VerilogParser.T__148);
				this.state = 884;
				this.match(VerilogParser.T__3);
				this.state = 885;
				(_localctx as DisabledContext)._condition = this.expression(0);
				this.state = 886;
				this.match(VerilogParser.T__5);
				this.state = 887;
				(_localctx as DisabledContext)._operand = this.expression(2);
				}
				break;

			case 20:
				{
				_localctx = new ClockedContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 889;
				this.match(VerilogParser.T__17);
				this.state = 890;
				(_localctx as ClockedContext)._event = this.clockingEvent();
				this.state = 891;
				(_localctx as ClockedContext)._operand = this.expression(1);
				}
				break;
			}
			this._ctx._stop = this._input.tryLT(-1);
			this.state = 1010;
			this._errHandler.sync(this);
			_alt = this.interpreter.adaptivePredict(this._input, 116, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					if (this._parseListeners != null) {
						this.triggerExitRuleEvent();
					}
					_prevctx = _localctx;
					{
					this.state = 1008;
					this._errHandler.sync(this);
					switch ( this.interpreter.adaptivePredict(this._input, 115, this._ctx) ) {
					case 1:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 895;
						if (!(this.precpred(this._ctx, 31))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 31)");
						}
						this.state = 896;
						(_localctx as BinaryContext)._operator = this.match(VerilogParser.T__119);
						this.state = 897;
						(_localctx as BinaryContext)._right = this.expression(32);
						}
						break;

					case 2:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 898;
						if (!(this.precpred(this._ctx, 30))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 30)");
						}
						this.state = 899;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(_la === VerilogParser.T__18 || _la === VerilogParser.T__120 || _la === VerilogParser.T__121)) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 900;
						(_localctx as BinaryContext)._right = this.expression(31);
						}
						break;

					case 3:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 901;
						if (!(this.precpred(this._ctx, 29))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 29)");
						}
						this.state = 902;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(_la === VerilogParser.T__108 || _la === VerilogParser.T__109)) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 903;
						(_localctx as BinaryContext)._right = this.expression(30);
						}
						break;

					case 4:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 904;
						if (!(this.precpred(this._ctx, 28))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 28)");
						}
						this.state = 905;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(((((_la - 106)) & ~0x1F) === 0 && ((1 << (_la - 106)) & ((1 << (VerilogParser.T__105 - 106)) | (1 << (VerilogParser.T__106 - 106)) | (1 << (VerilogParser.T__122 - 106)) | (1 << (VerilogParser.T__123 - 106)))) !== 0))) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 906;
						(_localctx as BinaryContext)._right = this.expression(29);
						}
						break;

					case 5:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 907;
						if (!(this.precpred(this._ctx, 27))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 27)");
						}
						this.state = 908;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(_la === VerilogParser.T__87 || ((((_la - 125)) & ~0x1F) === 0 && ((1 << (_la - 125)) & ((1 << (VerilogParser.T__124 - 125)) | (1 << (VerilogParser.T__125 - 125)) | (1 << (VerilogParser.T__126 - 125)))) !== 0))) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 909;
						(_localctx as BinaryContext)._right = this.expression(28);
						}
						break;

					case 6:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 910;
						if (!(this.precpred(this._ctx, 25))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 25)");
						}
						this.state = 911;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(((((_la - 129)) & ~0x1F) === 0 && ((1 << (_la - 129)) & ((1 << (VerilogParser.T__128 - 129)) | (1 << (VerilogParser.T__129 - 129)) | (1 << (VerilogParser.T__130 - 129)) | (1 << (VerilogParser.T__131 - 129)) | (1 << (VerilogParser.T__132 - 129)) | (1 << (VerilogParser.T__133 - 129)))) !== 0))) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 912;
						(_localctx as BinaryContext)._right = this.expression(26);
						}
						break;

					case 7:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 913;
						if (!(this.precpred(this._ctx, 24))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 24)");
						}
						this.state = 914;
						(_localctx as BinaryContext)._operator = this.match(VerilogParser.T__112);
						this.state = 915;
						(_localctx as BinaryContext)._right = this.expression(25);
						}
						break;

					case 8:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 916;
						if (!(this.precpred(this._ctx, 23))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 23)");
						}
						this.state = 917;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(((((_la - 117)) & ~0x1F) === 0 && ((1 << (_la - 117)) & ((1 << (VerilogParser.T__116 - 117)) | (1 << (VerilogParser.T__117 - 117)) | (1 << (VerilogParser.T__118 - 117)))) !== 0))) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 918;
						(_localctx as BinaryContext)._right = this.expression(24);
						}
						break;

					case 9:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 919;
						if (!(this.precpred(this._ctx, 22))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 22)");
						}
						this.state = 920;
						(_localctx as BinaryContext)._operator = this.match(VerilogParser.T__114);
						this.state = 921;
						(_localctx as BinaryContext)._right = this.expression(23);
						}
						break;

					case 10:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 922;
						if (!(this.precpred(this._ctx, 21))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 21)");
						}
						this.state = 923;
						(_localctx as BinaryContext)._operator = this.match(VerilogParser.T__134);
						this.state = 924;
						(_localctx as BinaryContext)._right = this.expression(22);
						}
						break;

					case 11:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 925;
						if (!(this.precpred(this._ctx, 20))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 20)");
						}
						this.state = 926;
						(_localctx as BinaryContext)._operator = this.match(VerilogParser.T__135);
						this.state = 927;
						(_localctx as BinaryContext)._right = this.expression(21);
						}
						break;

					case 12:
						{
						_localctx = new ConditionalContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as ConditionalContext)._condition = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 928;
						if (!(this.precpred(this._ctx, 19))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 19)");
						}
						this.state = 929;
						this.match(VerilogParser.T__136);
						this.state = 930;
						(_localctx as ConditionalContext)._whenTrue = this.expression(0);
						this.state = 931;
						this.match(VerilogParser.T__10);
						this.state = 932;
						(_localctx as ConditionalContext)._whenFalse = this.expression(19);
						}
						break;

					case 13:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 934;
						if (!(this.precpred(this._ctx, 18))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 18)");
						}
						this.state = 935;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(_la === VerilogParser.T__137 || _la === VerilogParser.T__138)) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 936;
						(_localctx as BinaryContext)._right = this.expression(18);
						}
						break;

					case 14:
						{
						_localctx = new DelayedContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as DelayedContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 937;
						if (!(this.precpred(this._ctx, 15))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 15)");
						}
						this.state = 938;
						this.match(VerilogParser.T__139);
						this.state = 939;
						(_localctx as DelayedContext)._delay = this.cycleDelay();
						this.state = 940;
						(_localctx as DelayedContext)._right = this.expression(16);
						}
						break;

					case 15:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 942;
						if (!(this.precpred(this._ctx, 14))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 14)");
						}
						this.state = 943;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__140);
						this.state = 944;
						(_localctx as TemporalBinaryContext)._right = this.expression(14);
						}
						break;

					case 16:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 945;
						if (!(this.precpred(this._ctx, 13))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 13)");
						}
						this.state = 946;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__141);
						this.state = 947;
						(_localctx as TemporalBinaryContext)._right = this.expression(14);
						}
						break;

					case 17:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 948;
						if (!(this.precpred(this._ctx, 12))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 12)");
						}
						this.state = 949;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__142);
						this.state = 950;
						(_localctx as TemporalBinaryContext)._right = this.expression(13);
						}
						break;

					case 18:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 951;
						if (!(this.precpred(this._ctx, 9))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 9)");
						}
						this.state = 952;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__30);
						this.state = 953;
						(_localctx as TemporalBinaryContext)._right = this.expression(10);
						}
						break;

					case 19:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 954;
						if (!(this.precpred(this._ctx, 8))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 8)");
						}
						this.state = 955;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__19);
						this.state = 956;
						(_localctx as TemporalBinaryContext)._right = this.expression(9);
						}
						break;

					case 20:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 957;
						if (!(this.precpred(this._ctx, 7))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 7)");
						}
						this.state = 958;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__148);
						this.state = 959;
						(_localctx as TemporalBinaryContext)._right = this.expression(7);
						}
						break;

					case 21:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 960;
						if (!(this.precpred(this._ctx, 6))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 6)");
						}
						this.state = 961;
						(_localctx as TemporalBinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(((((_la - 150)) & ~0x1F) === 0 && ((1 << (_la - 150)) & ((1 << (VerilogParser.T__149 - 150)) | (1 << (VerilogParser.T__150 - 150)) | (1 << (VerilogParser.T__151 - 150)) | (1 << (VerilogParser.T__152 - 150)) | (1 << (VerilogParser.T__153 - 150)))) !== 0))) {
							(_localctx as TemporalBinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 962;
						(_localctx as TemporalBinaryContext)._right = this.expression(6);
						}
						break;

					case 22:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 963;
						if (!(this.precpred(this._ctx, 5))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 5)");
						}
						this.state = 964;
						(_localctx as TemporalBinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(((((_la - 155)) & ~0x1F) === 0 && ((1 << (_la - 155)) & ((1 << (VerilogParser.T__154 - 155)) | (1 << (VerilogParser.T__155 - 155)) | (1 << (VerilogParser.T__156 - 155)) | (1 << (VerilogParser.T__157 - 155)))) !== 0))) {
							(_localctx as TemporalBinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 965;
						(_localctx as TemporalBinaryContext)._right = this.expression(5);
						}
						break;

					case 23:
						{
						_localctx = new CastContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as CastContext)._size = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 966;
						if (!(this.precpred(this._ctx, 36))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 36)");
						}
						this.state = 967;
						this.match(VerilogParser.T__107);
						this.state = 968;
						this.match(VerilogParser.T__3);
						this.state = 969;
						(_localctx as CastContext)._operand = this.expression(0);
						this.state = 970;
						this.match(VerilogParser.T__5);
						}
						break;

					case 24:
						{
						_localctx = new SelectContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as SelectContext)._base = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 972;
						if (!(this.precpred(this._ctx, 35))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 35)");
						}
						this.state = 973;
						this.match(VerilogParser.T__54);
						this.state = 974;
						(_localctx as SelectContext)._index = this.expression(0);
						this.state = 975;
						this.match(VerilogParser.T__55);
						}
						break;

					case 25:
						{
						_localctx = new PartSelectContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as PartSelectContext)._base = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 977;
						if (!(this.precpred(this._ctx, 34))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 34)");
						}
						this.state = 978;
						this.match(VerilogParser.T__54);
						this.state = 979;
						(_localctx as PartSelectContext)._left = this.expression(0);
						this.state = 980;
						(_localctx as PartSelectContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(_la === VerilogParser.T__10 || _la === VerilogParser.T__102 || _la === VerilogParser.T__103)) {
							(_localctx as PartSelectContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 981;
						(_localctx as PartSelectContext)._right = this.expression(0);
						this.state = 982;
						this.match(VerilogParser.T__55);
						}
						break;

					case 26:
						{
						_localctx = new MemberContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as MemberContext)._base = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 984;
						if (!(this.precpred(this._ctx, 33))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 33)");
						}
						this.state = 985;
						this.match(VerilogParser.T__45);
						this.state = 986;
						(_localctx as MemberContext)._member = this.match(VerilogParser.NAME);
						}
						break;

					case 27:
						{
						_localctx = new InsideContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as InsideContext)._operand = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 987;
						if (!(this.precpred(this._ctx, 26))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 26)");
						}
						this.state = 988;
						this.match(VerilogParser.T__127);
						this.state = 989;
						this.match(VerilogParser.T__72);
						this.state = 990;
						(_localctx as InsideContext)._valueRange = this.valueRange();
						(_localctx as InsideContext)._members.push((_localctx as InsideContext)._valueRange);
						this.state = 995;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						while (_la === VerilogParser.T__4) {
							{
							{
							this.state = 991;
							this.match(VerilogParser.T__4);
							this.state = 992;
							(_localctx as InsideContext)._valueRange = this.valueRange();
							(_localctx as InsideContext)._members.push((_localctx as InsideContext)._valueRange);
							}
							}
							this.state = 997;
							this._errHandler.sync(this);
							_la = this._input.LA(1);
						}
						this.state = 998;
						this.match(VerilogParser.T__73);
						}
						break;

					case 28:
						{
						_localctx = new RepetitionContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as RepetitionContext)._operand = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1000;
						if (!(this.precpred(this._ctx, 17))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 17)");
						}
						this.state = 1001;
						this.match(VerilogParser.T__54);
						this.state = 1005;
						this._errHandler.sync(this);
						switch ( this.interpreter.adaptivePredict(this._input, 114, this._ctx) ) {
						case 1:
							{
							this.state = 1002;
							(_localctx as RepetitionContext)._operator = this._input.LT(1);
							_la = this._input.LA(1);
							if (!(_la === VerilogParser.T__18 || _la === VerilogParser.T__53 || _la === VerilogParser.T__137)) {
								(_localctx as RepetitionContext)._operator = this._errHandler.recoverInline(this);
							} else {
								if (this._input.LA(1) === Token.EOF) {
									this.matchedEOF = true;
								}

								this._errHandler.reportMatch(this);
								this.consume();
							}
							this.state = 1003;
							(_localctx as RepetitionContext)._count = this.bounds();
							}
							break;

						case 2:
							{
							this.state = 1004;
							(_localctx as RepetitionContext)._operator = this._input.LT(1);
							_la = this._input.LA(1);
							if (!(_la === VerilogParser.T__18 || _la === VerilogParser.T__108)) {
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
						this.state = 1007;
						this.match(VerilogParser.T__55);
						}
						break;
					}
					}
				}
				this.state = 1012;
				this._errHandler.sync(this);
				_alt = this.interpreter.adaptivePredict(this._input, 116, this._ctx);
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
		this.enterRule(_localctx, 56, VerilogParser.RULE_scopedName);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1015;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 117, this._ctx) ) {
			case 1:
				{
				this.state = 1013;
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
				this.state = 1014;
				this.match(VerilogParser.T__41);
				}
				break;
			}
			this.state = 1017;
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
		this.enterRule(_localctx, 58, VerilogParser.RULE_actual);
		let _la: number;
		try {
			this.state = 1029;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__45:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1019;
				this.match(VerilogParser.T__45);
				this.state = 1020;
				_localctx._formal = this.match(VerilogParser.NAME);
				this.state = 1021;
				this.match(VerilogParser.T__3);
				this.state = 1023;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__3) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__26))) !== 0) || ((((_la - 36)) & ~0x1F) === 0 && ((1 << (_la - 36)) & ((1 << (VerilogParser.T__35 - 36)) | (1 << (VerilogParser.T__60 - 36)) | (1 << (VerilogParser.T__61 - 36)) | (1 << (VerilogParser.T__62 - 36)) | (1 << (VerilogParser.T__63 - 36)) | (1 << (VerilogParser.T__64 - 36)) | (1 << (VerilogParser.T__65 - 36)) | (1 << (VerilogParser.T__66 - 36)))) !== 0) || ((((_la - 68)) & ~0x1F) === 0 && ((1 << (_la - 68)) & ((1 << (VerilogParser.T__67 - 68)) | (1 << (VerilogParser.T__68 - 68)) | (1 << (VerilogParser.T__69 - 68)) | (1 << (VerilogParser.T__72 - 68)))) !== 0) || ((((_la - 105)) & ~0x1F) === 0 && ((1 << (_la - 105)) & ((1 << (VerilogParser.T__104 - 105)) | (1 << (VerilogParser.T__107 - 105)) | (1 << (VerilogParser.T__108 - 105)) | (1 << (VerilogParser.T__109 - 105)) | (1 << (VerilogParser.T__110 - 105)) | (1 << (VerilogParser.T__111 - 105)) | (1 << (VerilogParser.T__112 - 105)) | (1 << (VerilogParser.T__113 - 105)) | (1 << (VerilogParser.T__114 - 105)) | (1 << (VerilogParser.T__115 - 105)) | (1 << (VerilogParser.T__116 - 105)) | (1 << (VerilogParser.T__117 - 105)) | (1 << (VerilogParser.T__118 - 105)))) !== 0) || ((((_la - 140)) & ~0x1F) === 0 && ((1 << (_la - 140)) & ((1 << (VerilogParser.T__139 - 140)) | (1 << (VerilogParser.T__143 - 140)) | (1 << (VerilogParser.T__144 - 140)) | (1 << (VerilogParser.T__145 - 140)) | (1 << (VerilogParser.T__146 - 140)) | (1 << (VerilogParser.T__147 - 140)) | (1 << (VerilogParser.T__158 - 140)) | (1 << (VerilogParser.T__159 - 140)) | (1 << (VerilogParser.T__160 - 140)) | (1 << (VerilogParser.T__161 - 140)) | (1 << (VerilogParser.NAME - 140)) | (1 << (VerilogParser.SYSTEM_NAME - 140)) | (1 << (VerilogParser.NUMBER - 140)) | (1 << (VerilogParser.STRING - 140)))) !== 0)) {
					{
					this.state = 1022;
					_localctx._value = this.expression(0);
					}
				}

				this.state = 1025;
				this.match(VerilogParser.T__5);
				}
				break;
			case VerilogParser.T__3:
			case VerilogParser.T__4:
			case VerilogParser.T__5:
			case VerilogParser.T__12:
			case VerilogParser.T__17:
			case VerilogParser.T__26:
			case VerilogParser.T__35:
			case VerilogParser.T__60:
			case VerilogParser.T__61:
			case VerilogParser.T__62:
			case VerilogParser.T__63:
			case VerilogParser.T__64:
			case VerilogParser.T__65:
			case VerilogParser.T__66:
			case VerilogParser.T__67:
			case VerilogParser.T__68:
			case VerilogParser.T__69:
			case VerilogParser.T__72:
			case VerilogParser.T__104:
			case VerilogParser.T__107:
			case VerilogParser.T__108:
			case VerilogParser.T__109:
			case VerilogParser.T__110:
			case VerilogParser.T__111:
			case VerilogParser.T__112:
			case VerilogParser.T__113:
			case VerilogParser.T__114:
			case VerilogParser.T__115:
			case VerilogParser.T__116:
			case VerilogParser.T__117:
			case VerilogParser.T__118:
			case VerilogParser.T__139:
			case VerilogParser.T__143:
			case VerilogParser.T__144:
			case VerilogParser.T__145:
			case VerilogParser.T__146:
			case VerilogParser.T__147:
			case VerilogParser.T__158:
			case VerilogParser.T__159:
			case VerilogParser.T__160:
			case VerilogParser.T__161:
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
			case VerilogParser.NUMBER:
			case VerilogParser.STRING:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1027;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__3) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__26))) !== 0) || ((((_la - 36)) & ~0x1F) === 0 && ((1 << (_la - 36)) & ((1 << (VerilogParser.T__35 - 36)) | (1 << (VerilogParser.T__60 - 36)) | (1 << (VerilogParser.T__61 - 36)) | (1 << (VerilogParser.T__62 - 36)) | (1 << (VerilogParser.T__63 - 36)) | (1 << (VerilogParser.T__64 - 36)) | (1 << (VerilogParser.T__65 - 36)) | (1 << (VerilogParser.T__66 - 36)))) !== 0) || ((((_la - 68)) & ~0x1F) === 0 && ((1 << (_la - 68)) & ((1 << (VerilogParser.T__67 - 68)) | (1 << (VerilogParser.T__68 - 68)) | (1 << (VerilogParser.T__69 - 68)) | (1 << (VerilogParser.T__72 - 68)))) !== 0) || ((((_la - 105)) & ~0x1F) === 0 && ((1 << (_la - 105)) & ((1 << (VerilogParser.T__104 - 105)) | (1 << (VerilogParser.T__107 - 105)) | (1 << (VerilogParser.T__108 - 105)) | (1 << (VerilogParser.T__109 - 105)) | (1 << (VerilogParser.T__110 - 105)) | (1 << (VerilogParser.T__111 - 105)) | (1 << (VerilogParser.T__112 - 105)) | (1 << (VerilogParser.T__113 - 105)) | (1 << (VerilogParser.T__114 - 105)) | (1 << (VerilogParser.T__115 - 105)) | (1 << (VerilogParser.T__116 - 105)) | (1 << (VerilogParser.T__117 - 105)) | (1 << (VerilogParser.T__118 - 105)))) !== 0) || ((((_la - 140)) & ~0x1F) === 0 && ((1 << (_la - 140)) & ((1 << (VerilogParser.T__139 - 140)) | (1 << (VerilogParser.T__143 - 140)) | (1 << (VerilogParser.T__144 - 140)) | (1 << (VerilogParser.T__145 - 140)) | (1 << (VerilogParser.T__146 - 140)) | (1 << (VerilogParser.T__147 - 140)) | (1 << (VerilogParser.T__158 - 140)) | (1 << (VerilogParser.T__159 - 140)) | (1 << (VerilogParser.T__160 - 140)) | (1 << (VerilogParser.T__161 - 140)) | (1 << (VerilogParser.NAME - 140)) | (1 << (VerilogParser.SYSTEM_NAME - 140)) | (1 << (VerilogParser.NUMBER - 140)) | (1 << (VerilogParser.STRING - 140)))) !== 0)) {
					{
					this.state = 1026;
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
		this.enterRule(_localctx, 60, VerilogParser.RULE_patternItem);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1036;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 122, this._ctx) ) {
			case 1:
				{
				this.state = 1033;
				this._errHandler.sync(this);
				switch (this._input.LA(1)) {
				case VerilogParser.T__3:
				case VerilogParser.T__12:
				case VerilogParser.T__17:
				case VerilogParser.T__26:
				case VerilogParser.T__35:
				case VerilogParser.T__60:
				case VerilogParser.T__61:
				case VerilogParser.T__62:
				case VerilogParser.T__63:
				case VerilogParser.T__64:
				case VerilogParser.T__65:
				case VerilogParser.T__66:
				case VerilogParser.T__67:
				case VerilogParser.T__68:
				case VerilogParser.T__69:
				case VerilogParser.T__72:
				case VerilogParser.T__104:
				case VerilogParser.T__107:
				case VerilogParser.T__108:
				case VerilogParser.T__109:
				case VerilogParser.T__110:
				case VerilogParser.T__111:
				case VerilogParser.T__112:
				case VerilogParser.T__113:
				case VerilogParser.T__114:
				case VerilogParser.T__115:
				case VerilogParser.T__116:
				case VerilogParser.T__117:
				case VerilogParser.T__118:
				case VerilogParser.T__139:
				case VerilogParser.T__143:
				case VerilogParser.T__144:
				case VerilogParser.T__145:
				case VerilogParser.T__146:
				case VerilogParser.T__147:
				case VerilogParser.T__158:
				case VerilogParser.T__159:
				case VerilogParser.T__160:
				case VerilogParser.T__161:
				case VerilogParser.NAME:
				case VerilogParser.SYSTEM_NAME:
				case VerilogParser.NUMBER:
				case VerilogParser.STRING:
					{
					this.state = 1031;
					_localctx._key = this.expression(0);
					}
					break;
				case VerilogParser.T__37:
					{
					this.state = 1032;
					this.match(VerilogParser.T__37);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1035;
				this.match(VerilogParser.T__10);
				}
				break;
			}
			this.state = 1038;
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
		this.enterRule(_localctx, 62, VerilogParser.RULE_valueRange);
		try {
			this.state = 1047;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__3:
			case VerilogParser.T__12:
			case VerilogParser.T__17:
			case VerilogParser.T__26:
			case VerilogParser.T__35:
			case VerilogParser.T__60:
			case VerilogParser.T__61:
			case VerilogParser.T__62:
			case VerilogParser.T__63:
			case VerilogParser.T__64:
			case VerilogParser.T__65:
			case VerilogParser.T__66:
			case VerilogParser.T__67:
			case VerilogParser.T__68:
			case VerilogParser.T__69:
			case VerilogParser.T__72:
			case VerilogParser.T__104:
			case VerilogParser.T__107:
			case VerilogParser.T__108:
			case VerilogParser.T__109:
			case VerilogParser.T__110:
			case VerilogParser.T__111:
			case VerilogParser.T__112:
			case VerilogParser.T__113:
			case VerilogParser.T__114:
			case VerilogParser.T__115:
			case VerilogParser.T__116:
			case VerilogParser.T__117:
			case VerilogParser.T__118:
			case VerilogParser.T__139:
			case VerilogParser.T__143:
			case VerilogParser.T__144:
			case VerilogParser.T__145:
			case VerilogParser.T__146:
			case VerilogParser.T__147:
			case VerilogParser.T__158:
			case VerilogParser.T__159:
			case VerilogParser.T__160:
			case VerilogParser.T__161:
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
			case VerilogParser.NUMBER:
			case VerilogParser.STRING:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1040;
				_localctx._low = this.expression(0);
				}
				break;
			case VerilogParser.T__54:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1041;
				this.match(VerilogParser.T__54);
				this.state = 1042;
				_localctx._low = this.expression(0);
				this.state = 1043;
				this.match(VerilogParser.T__10);
				this.state = 1044;
				_localctx._high = this.expression(0);
				this.state = 1045;
				this.match(VerilogParser.T__55);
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
		this.enterRule(_localctx, 64, VerilogParser.RULE_typeWord);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1049;
			_la = this._input.LA(1);
			if (!(((((_la - 61)) & ~0x1F) === 0 && ((1 << (_la - 61)) & ((1 << (VerilogParser.T__60 - 61)) | (1 << (VerilogParser.T__61 - 61)) | (1 << (VerilogParser.T__62 - 61)) | (1 << (VerilogParser.T__63 - 61)) | (1 << (VerilogParser.T__64 - 61)) | (1 << (VerilogParser.T__65 - 61)) | (1 << (VerilogParser.T__66 - 61)) | (1 << (VerilogParser.T__67 - 61)) | (1 << (VerilogParser.T__68 - 61)) | (1 << (VerilogParser.T__69 - 61)))) !== 0))) {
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
		this.enterRule(_localctx, 66, VerilogParser.RULE_bounds);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1051;
			_localctx._low = this.expression(0);
			this.state = 1054;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__10) {
				{
				this.state = 1052;
				this.match(VerilogParser.T__10);
				this.state = 1053;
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
		this.enterRule(_localctx, 68, VerilogParser.RULE_cycleDelay);
		let _la: number;
		try {
			this.state = 1068;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.NUMBER:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1056;
				this.match(VerilogParser.NUMBER);
				}
				break;
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1057;
				this.scopedName();
				}
				break;
			case VerilogParser.T__3:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1058;
				this.match(VerilogParser.T__3);
				this.state = 1059;
				this.expression(0);
				this.state = 1060;
				this.match(VerilogParser.T__5);
				}
				break;
			case VerilogParser.T__54:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1062;
				this.match(VerilogParser.T__54);
				this.state = 1065;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 125, this._ctx) ) {
				case 1:
					{
					this.state = 1063;
					_localctx._count = this.bounds();
					}
					break;

				case 2:
					{
					this.state = 1064;
					_localctx._operator = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(_la === VerilogParser.T__18 || _la === VerilogParser.T__108)) {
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
				this.state = 1067;
				this.match(VerilogParser.T__55);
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
		this.enterRule(_localctx, 70, VerilogParser.RULE_clockingEvent);
		let _la: number;
		try {
			this.state = 1078;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__3:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1070;
				this.match(VerilogParser.T__3);
				this.state = 1072;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__42 || _la === VerilogParser.T__43 || _la === VerilogParser.T__162) {
					{
					this.state = 1071;
					_localctx._edge = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(_la === VerilogParser.T__42 || _la === VerilogParser.T__43 || _la === VerilogParser.T__162)) {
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

				this.state = 1074;
				_localctx._signal = this.expression(0);
				this.state = 1075;
				this.match(VerilogParser.T__5);
				}
				break;
			case VerilogParser.NAME:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1077;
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
		case 27:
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

	private static readonly _serializedATNSegments: number = 3;
	private static readonly _serializedATNSegment0: string =
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x03\xAA\u043B\x04" +
		"\x02\t\x02\x04\x03\t\x03\x04\x04\t\x04\x04\x05\t\x05\x04\x06\t\x06\x04" +
		"\x07\t\x07\x04\b\t\b\x04\t\t\t\x04\n\t\n\x04\v\t\v\x04\f\t\f\x04\r\t\r" +
		"\x04\x0E\t\x0E\x04\x0F\t\x0F\x04\x10\t\x10\x04\x11\t\x11\x04\x12\t\x12" +
		"\x04\x13\t\x13\x04\x14\t\x14\x04\x15\t\x15\x04\x16\t\x16\x04\x17\t\x17" +
		"\x04\x18\t\x18\x04\x19\t\x19\x04\x1A\t\x1A\x04\x1B\t\x1B\x04\x1C\t\x1C" +
		"\x04\x1D\t\x1D\x04\x1E\t\x1E\x04\x1F\t\x1F\x04 \t \x04!\t!\x04\"\t\"\x04" +
		"#\t#\x04$\t$\x04%\t%\x03\x02\x07\x02L\n\x02\f\x02\x0E\x02O\v\x02\x03\x02" +
		"\x03\x02\x03\x03\x03\x03\x05\x03U\n\x03\x03\x03\x03\x03\x07\x03Y\n\x03" +
		"\f\x03\x0E\x03\\\v\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x07\x03" +
		"c\n\x03\f\x03\x0E\x03f\v\x03\x05\x03h\n\x03\x03\x03\x05\x03k\n\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x07\x03q\n\x03\f\x03\x0E\x03t\v\x03\x05\x03" +
		"v\n\x03\x03\x03\x05\x03y\n\x03\x03\x03\x03\x03\x07\x03}\n\x03\f\x03\x0E" +
		"\x03\x80\v\x03\x03\x03\x03\x03\x03\x03\x05\x03\x85\n\x03\x03\x03\x03\x03" +
		"\x03\x03\x07\x03\x8A\n\x03\f\x03\x0E\x03\x8D\v\x03\x03\x03\x03\x03\x03" +
		"\x03\x05\x03\x92\n\x03\x03\x03\x03\x03\x03\x03\x05\x03\x97\n\x03\x03\x03" +
		"\x03\x03\x03\x03\x07\x03\x9C\n\x03\f\x03\x0E\x03\x9F\v\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x07\x03\xAD\n\x03\f\x03\x0E\x03\xB0\v\x03\x03\x03\x03\x03" +
		"\x05\x03\xB4\n\x03\x05\x03\xB6\n\x03\x03\x03\x03\x03\x03\x03\x05\x03\xBB" +
		"\n\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x07\x03\xC3\n\x03" +
		"\f\x03\x0E\x03\xC6\v\x03\x05\x03\xC8\n\x03\x03\x03\x05\x03\xCB\n\x03\x03" +
		"\x03\x03\x03\x07\x03\xCF\n\x03\f\x03\x0E\x03\xD2\v\x03\x03\x03\x03\x03" +
		"\x03\x03\x05\x03\xD7\n\x03\x03\x03\x03\x03\x07\x03\xDB\n\x03\f\x03\x0E" +
		"\x03\xDE\v\x03\x03\x03\x03\x03\x03\x03\x05\x03\xE3\n\x03\x03\x03\x03\x03" +
		"\x03\x03\x05\x03\xE8\n\x03\x03\x03\x07\x03\xEB\n\x03\f\x03\x0E\x03\xEE" +
		"\v\x03\x03\x03\x03\x03\x03\x03\x05\x03\xF3\n\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x05\x03\xFC\n\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x07\x03\u0103\n\x03\f\x03\x0E\x03\u0106\v\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x05\x03\u010F\n\x03" +
		"\x03\x03\x03\x03\x03\x03\x07\x03\u0114\n\x03\f\x03\x0E\x03\u0117\v\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x07\x03" +
		"\u0121\n\x03\f\x03\x0E\x03\u0124\v\x03\x03\x03\x03\x03\x03\x03\x05\x03" +
		"\u0129\n\x03\x05\x03\u012B\n\x03\x03\x03\x03\x03\x03\x03\x07\x03\u0130" +
		"\n\x03\f\x03\x0E\x03\u0133\v\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x07\x03\u013D\n\x03\f\x03\x0E\x03\u0140\v\x03" +
		"\x03\x03\x03\x03\x05\x03\u0144\n\x03\x03\x03\x03\x03\x05\x03\u0148\n\x03" +
		"\x03\x04\x03\x04\x05\x04\u014C\n\x04\x03\x04\x03\x04\x03\x04\x07\x04\u0151" +
		"\n\x04\f\x04\x0E\x04\u0154\v\x04\x03\x04\x03\x04\x05\x04\u0158\n\x04\x03" +
		"\x04\x03\x04\x03\x05\x03\x05\x03\x06\x03\x06\x03\x06\x03\x06\x07\x06\u0162" +
		"\n\x06\f\x06\x0E\x06\u0165\v\x06\x03\x06\x03\x06\x03\x07\x03\x07\x03\x07" +
		"\x03\x07\x05\x07\u016D\n\x07\x03\b\x05\b\u0170\n\b\x03\b\x03\b\x03\b\x03" +
		"\b\x03\b\x05\b\u0177\n\b\x03\t\x03\t\x03\t\x03\t\x03\t\x03\t\x03\t\x07" +
		"\t\u0180\n\t\f\t\x0E\t\u0183\v\t\x03\t\x03\t\x05\t\u0187\n\t\x03\n\x03" +
		"\n\x05\n\u018B\n\n\x05\n\u018D\n\n\x03\n\x03\n\x03\n\x03\n\x07\n\u0193" +
		"\n\n\f\n\x0E\n\u0196\v\n\x03\n\x03\n\x03\v\x03\v\x03\v\x03\v\x03\v\x05" +
		"\v\u019F\n\v\x03\v\x05\v\u01A2\n\v\x03\v\x05\v\u01A5\n\v\x05\v\u01A7\n" +
		"\v\x03\f\x03\f\x03\f\x03\f\x03\f\x07\f\u01AE\n\f\f\f\x0E\f\u01B1\v\f\x03" +
		"\f\x03\f\x03\f\x03\f\x03\f\x03\f\x03\f\x03\f\x03\f\x03\f\x03\f\x03\f\x07" +
		"\f\u01BF\n\f\f\f\x0E\f\u01C2\v\f\x03\f\x03\f\x03\f\x03\f\x05\f\u01C8\n" +
		"\f\x03\f\x03\f\x03\f\x03\f\x07\f\u01CE\n\f\f\f\x0E\f\u01D1\v\f\x03\f\x03" +
		"\f\x03\f\x03\f\x05\f\u01D7\n\f\x03\f\x03\f\x03\f\x03\f\x07\f\u01DD\n\f" +
		"\f\f\x0E\f\u01E0\v\f\x03\f\x03\f\x03\f\x03\f\x03\f\x03\f\x07\f\u01E8\n" +
		"\f\f\f\x0E\f\u01EB\v\f\x03\f\x03\f\x05\f\u01EF\n\f\x03\r\x05\r\u01F2\n" +
		"\r\x03\r\x03\r\x03\r\x03\x0E\x05\x0E\u01F8\n\x0E\x03\x0E\x05\x0E\u01FB" +
		"\n\x0E\x03\x0E\x03\x0E\x03\x0E\x03\x0F\x03\x0F\x07\x0F\u0202\n\x0F\f\x0F" +
		"\x0E\x0F\u0205\v\x0F\x03\x0F\x03\x0F\x05\x0F\u0209\n\x0F\x03\x10\x03\x10" +
		"\x03\x10\x03\x10\x05\x10\u020F\n\x10\x03\x10\x03\x10\x03\x11\x03\x11\x03" +
		"\x12\x03\x12\x05\x12\u0217\n\x12\x03\x12\x07\x12\u021A\n\x12\f\x12\x0E" +
		"\x12\u021D\v\x12\x05\x12\u021F\n\x12\x03\x13\x03\x13\x05\x13\u0223\n\x13" +
		"\x03\x13\x07\x13\u0226\n\x13\f\x13\x0E\x13\u0229\v\x13\x03\x13\x03\x13" +
		"\x03\x13\x03\x13\x03\x13\x03\x13\x07\x13\u0231\n\x13\f\x13\x0E\x13\u0234" +
		"\v\x13\x03\x13\x03\x13\x07\x13\u0238\n\x13\f\x13\x0E\x13\u023B\v\x13\x03" +
		"\x13\x03\x13\x07\x13\u023F\n\x13\f\x13\x0E\x13\u0242\v\x13\x05\x13\u0244" +
		"\n\x13\x03\x14\x03\x14\x03\x14\x05\x14\u0249\n\x14\x03\x14\x07\x14\u024C" +
		"\n\x14\f\x14\x0E\x14\u024F\v\x14\x03\x14\x03\x14\x03\x14\x05\x14\u0254" +
		"\n\x14\x03\x14\x05\x14\u0257\n\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03" +
		"\x14\x03\x14\x03\x14\x05\x14\u0260\n\x14\x03\x14\x05\x14\u0263\n\x14\x03" +
		"\x14\x03\x14\x03\x14\x03\x14\x03\x14\x07\x14\u026A\n\x14\f\x14\x0E\x14" +
		"\u026D\v\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03" +
		"\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03\x14\x03" +
		"\x14\x03\x14\x03\x14\x03\x14\x03\x14\x07\x14\u0284\n\x14\f\x14\x0E\x14" +
		"\u0287\v\x14\x03\x14\x03\x14\x05\x14\u028B\n\x14\x03\x14\x03\x14\x03\x14" +
		"\x03\x14\x03\x14\x03\x14\x05\x14\u0293\n\x14\x03\x15\x03\x15\x05\x15\u0297" +
		"\n\x15\x03\x15\x03\x15\x05\x15\u029B\n\x15\x03\x15\x03\x15\x03\x15\x03" +
		"\x15\x03\x15\x03\x16\x03\x16\x03\x17\x03\x17\x05\x17\u02A6\n\x17\x03\x17" +
		"\x03\x17\x03\x17\x07\x17\u02AB\n\x17\f\x17\x0E\x17\u02AE\v\x17\x03\x17" +
		"\x03\x17\x05\x17\u02B2\n\x17\x03\x17\x03\x17\x03\x18\x03\x18\x03\x18\x03" +
		"\x18\x05\x18\u02BA\n\x18\x03\x18\x03\x18\x03\x18\x03\x18\x03\x18\x03\x18" +
		"\x03\x18\x03\x18\x03\x18\x03\x19\x03\x19\x03\x19\x05\x19\u02C8\n\x19\x03" +
		"\x19\x03\x19\x03\x19\x03\x19\x03\x19\x03\x19\x03\x19\x05\x19\u02D1\n\x19" +
		"\x03\x1A\x03\x1A\x07\x1A\u02D5\n\x1A\f\x1A\x0E\x1A\u02D8\v\x1A\x03\x1A" +
		"\x03\x1A\x03\x1A\x03\x1A\x07\x1A\u02DE\n\x1A\f\x1A\x0E\x1A\u02E1\v\x1A" +
		"\x03\x1A\x03\x1A\x05\x1A\u02E5\n\x1A\x03\x1B\x03\x1B\x03\x1B\x03\x1B\x05" +
		"\x1B\u02EB\n\x1B\x03\x1B\x03\x1B\x03\x1C\x03\x1C\x03\x1C\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x07\x1D\u02FB" +
		"\n\x1D\f\x1D\x0E\x1D\u02FE\v\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x07\x1D\u0307\n\x1D\f\x1D\x0E\x1D\u030A\v\x1D\x03\x1D" +
		"\x03\x1D\x05\x1D\u030E\n\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03" +
		"\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x07\x1D\u031B\n\x1D\f\x1D" +
		"\x0E\x1D\u031E\v\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03" +
		"\x1D\x07\x1D\u0327\n\x1D\f\x1D\x0E\x1D\u032A\v\x1D\x03\x1D\x03\x1D\x03" +
		"\x1D\x03\x1D\x03\x1D\x05\x1D\u0331\n\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x07\x1D\u0337\n\x1D\f\x1D\x0E\x1D\u033A\v\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x07\x1D\u0344\n\x1D\f\x1D\x0E" +
		"\x1D\u0347\v\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x05\x1D" +
		"\u0361\n\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x05\x1D\u0369" +
		"\n\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x05\x1D\u0373\n\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03" +
		"\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x05\x1D\u0380\n\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x07\x1D\u03E4\n\x1D\f" +
		"\x1D\x0E\x1D\u03E7\v\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D" +
		"\x03\x1D\x05\x1D\u03F0\n\x1D\x03\x1D\x07\x1D\u03F3\n\x1D\f\x1D\x0E\x1D" +
		"\u03F6\v\x1D\x03\x1E\x03\x1E\x05\x1E\u03FA\n\x1E\x03\x1E\x03\x1E\x03\x1F" +
		"\x03\x1F\x03\x1F\x03\x1F\x05\x1F\u0402\n\x1F\x03\x1F\x03\x1F\x05\x1F\u0406" +
		"\n\x1F\x05\x1F\u0408\n\x1F\x03 \x03 \x05 \u040C\n \x03 \x05 \u040F\n " +
		"\x03 \x03 \x03!\x03!\x03!\x03!\x03!\x03!\x03!\x05!\u041A\n!\x03\"\x03" +
		"\"\x03#\x03#\x03#\x05#\u0421\n#\x03$\x03$\x03$\x03$\x03$\x03$\x03$\x03" +
		"$\x03$\x05$\u042C\n$\x03$\x05$\u042F\n$\x03%\x03%\x05%\u0433\n%\x03%\x03" +
		"%\x03%\x03%\x05%\u0439\n%\x03%\x02\x02\x038&\x02\x02\x04\x02\x06\x02\b" +
		"\x02\n\x02\f\x02\x0E\x02\x10\x02\x12\x02\x14\x02\x16\x02\x18\x02\x1A\x02" +
		"\x1C\x02\x1E\x02 \x02\"\x02$\x02&\x02(\x02*\x02,\x02.\x020\x022\x024\x02" +
		"6\x028\x02:\x02<\x02>\x02@\x02B\x02D\x02F\x02H\x02\x02&\x03\x02\x03\x04" +
		"\x03\x02\x0F\x13\x04\x02\x07\x07\x16\x16\x04\x02\x16\x16!\'\x03\x02)*" +
		"\x03\x02-.\x03\x0212\x03\x0257\x03\x02;>\x03\x02?@\x03\x02AI\x04\x02\x1F" +
		"\x1FMN\x03\x02QT\x03\x02VX\x04\x0288Zf\x03\x02gh\x04\x02\r\rij\x03\x02" +
		"lm\x03\x02oy\x03\x02\x92\x94\x04\x02&&\x95\x96\x04\x02\x0F\x0F\xA1\xA3" +
		"\x04\x02\x15\x15{|\x03\x02op\x04\x02lm}~\x04\x02ZZ\x7F\x81\x03\x02\x83" +
		"\x88\x03\x02wy\x03\x02\x8C\x8D\x03\x02\x98\x9C\x03\x02\x9D\xA0\x05\x02" +
		"\x15\x1588\x8C\x8C\x04\x02\x15\x15oo\x03\x02\xA6\xA7\x03\x02?H\x04\x02" +
		"-.\xA5\xA5\x02\u04E7\x02M\x03\x02\x02\x02\x04\u0147\x03\x02\x02\x02\x06" +
		"\u0157\x03\x02\x02\x02\b\u015B\x03\x02\x02\x02\n\u015D\x03\x02\x02\x02" +
		"\f\u0168\x03\x02\x02\x02\x0E\u016F\x03\x02\x02\x02\x10\u0178\x03\x02\x02" +
		"\x02\x12\u018C\x03\x02\x02\x02\x14\u01A6\x03\x02\x02\x02\x16\u01EE\x03" +
		"\x02\x02\x02\x18\u01F1\x03\x02\x02\x02\x1A\u01F7\x03\x02\x02\x02\x1C\u01FF" +
		"\x03\x02\x02\x02\x1E\u020A\x03\x02\x02\x02 \u0212\x03\x02\x02\x02\"\u021E" +
		"\x03\x02\x02\x02$\u0243\x03\x02\x02\x02&\u0292\x03\x02\x02\x02(\u0296" +
		"\x03\x02\x02\x02*\u02A1\x03\x02\x02\x02,\u02B1\x03\x02\x02\x02.\u02B5" +
		"\x03\x02\x02\x020\u02D0\x03\x02\x02\x022\u02E4\x03\x02\x02\x024\u02E6" +
		"\x03\x02\x02\x026\u02EE\x03\x02\x02\x028\u037F\x03\x02\x02\x02:\u03F9" +
		"\x03\x02\x02\x02<\u0407\x03\x02\x02\x02>\u040E\x03\x02\x02\x02@\u0419" +
		"\x03\x02\x02\x02B\u041B\x03\x02\x02\x02D\u041D\x03\x02\x02\x02F\u042E" +
		"\x03\x02\x02\x02H\u0438\x03\x02\x02\x02JL\x05\x04\x03\x02KJ\x03\x02\x02" +
		"\x02LO\x03\x02\x02\x02MK\x03\x02\x02\x02MN\x03\x02\x02\x02NP\x03\x02\x02" +
		"\x02OM\x03\x02\x02\x02PQ\x07\x02\x02\x03Q\x03\x03\x02\x02\x02RT\t\x02" +
		"\x02\x02SU\x05\b\x05\x02TS\x03\x02\x02\x02TU\x03\x02\x02\x02UV\x03\x02" +
		"\x02\x02VZ\x07\xA6\x02\x02WY\x05\n\x06\x02XW\x03\x02\x02\x02Y\\\x03\x02" +
		"\x02\x02ZX\x03\x02\x02\x02Z[\x03\x02\x02\x02[j\x03\x02\x02\x02\\Z\x03" +
		"\x02\x02\x02]^\x07\x05\x02\x02^g\x07\x06\x02\x02_d\x05\x18\r\x02`a\x07" +
		"\x07\x02\x02ac\x05\x18\r\x02b`\x03\x02\x02\x02cf\x03\x02\x02\x02db\x03" +
		"\x02\x02\x02de\x03\x02\x02\x02eh\x03\x02\x02\x02fd\x03\x02\x02\x02g_\x03" +
		"\x02\x02\x02gh\x03\x02\x02\x02hi\x03\x02\x02\x02ik\x07\b\x02\x02j]\x03" +
		"\x02\x02\x02jk\x03\x02\x02\x02kx\x03\x02\x02\x02lu\x07\x06\x02\x02mr\x05" +
		"\x1A\x0E\x02no\x07\x07\x02\x02oq\x05\x1A\x0E\x02pn\x03\x02\x02\x02qt\x03" +
		"\x02\x02\x02rp\x03\x02\x02\x02rs\x03\x02\x02\x02sv\x03\x02\x02\x02tr\x03" +
		"\x02\x02\x02um\x03\x02\x02\x02uv\x03\x02\x02\x02vw\x03\x02\x02\x02wy\x07" +
		"\b\x02\x02xl\x03\x02\x02\x02xy\x03\x02\x02\x02yz\x03\x02\x02\x02z~\x07" +
		"\t\x02\x02{}\x05\x04\x03\x02|{\x03\x02\x02\x02}\x80\x03\x02\x02\x02~|" +
		"\x03\x02\x02\x02~\x7F\x03\x02\x02\x02\x7F\x81\x03\x02\x02\x02\x80~\x03" +
		"\x02\x02\x02\x81\u0148\x07\n\x02\x02\x82\x84\x07\v\x02\x02\x83\x85\x05" +
		"\b\x05\x02\x84\x83\x03\x02\x02\x02\x84\x85\x03\x02\x02\x02\x85\x86\x03" +
		"\x02\x02\x02\x86\x87\x07\xA6\x02\x02\x87\x8B\x07\t\x02\x02\x88\x8A\x05" +
		"\x04\x03\x02\x89\x88\x03\x02\x02\x02\x8A\x8D\x03\x02\x02\x02\x8B\x89\x03" +
		"\x02\x02\x02\x8B\x8C\x03\x02\x02\x02\x8C\x8E\x03\x02\x02\x02\x8D\x8B\x03" +
		"\x02\x02\x02\x8E\x91\x07\f\x02\x02\x8F\x90\x07\r\x02\x02\x90\x92\x07\xA6" +
		"\x02\x02\x91\x8F\x03\x02\x02\x02\x91\x92\x03\x02\x02\x02\x92\u0148\x03" +
		"\x02\x02\x02\x93\u0148\x05\x16\f\x02\x94\x96\x07\x0E\x02\x02\x95\x97\x05" +
		"\x10\t\x02\x96\x95\x03\x02\x02\x02\x96\x97\x03\x02\x02\x02\x97\x98\x03" +
		"\x02\x02\x02\x98\x9D\x050\x19\x02\x99\x9A\x07\x07\x02\x02\x9A\x9C\x05" +
		"0\x19\x02\x9B\x99\x03\x02\x02\x02\x9C\x9F\x03\x02\x02\x02\x9D\x9B\x03" +
		"\x02\x02\x02\x9D\x9E\x03\x02\x02\x02\x9E\xA0\x03\x02\x02\x02\x9F\x9D\x03" +
		"\x02\x02\x02\xA0\xA1\x07\t\x02\x02\xA1\u0148\x03\x02\x02\x02\xA2\xB5\t" +
		"\x03\x02\x02\xA3\xB3\x07\x14\x02\x02\xA4\xB4\x07\x15\x02\x02\xA5\xA6\x07" +
		"\x06\x02\x02\xA6\xA7\x07\x15\x02\x02\xA7\xB4\x07\b\x02\x02\xA8\xA9\x07" +
		"\x06\x02\x02\xA9\xAE\x05\x0E\b\x02\xAA\xAB\t\x04\x02\x02\xAB\xAD\x05\x0E" +
		"\b\x02\xAC\xAA\x03\x02\x02\x02\xAD\xB0\x03\x02\x02\x02\xAE\xAC\x03\x02" +
		"\x02\x02\xAE\xAF\x03\x02\x02\x02\xAF\xB1\x03\x02\x02\x02\xB0\xAE\x03\x02" +
		"\x02\x02\xB1\xB2\x07\b\x02\x02\xB2\xB4\x03\x02\x02\x02\xB3\xA4\x03\x02" +
		"\x02\x02\xB3\xA5\x03\x02\x02\x02\xB3\xA8\x03\x02\x02\x02\xB4\xB6\x03\x02" +
		"\x02\x02\xB5\xA3\x03\x02\x02\x02\xB5\xB6\x03\x02\x02\x02\xB6\xB7\x03\x02" +
		"\x02\x02\xB7\u0148\x05&\x14\x02\xB8\xBA\x07\x17\x02\x02\xB9\xBB\x05\b" +
		"\x05\x02\xBA\xB9\x03\x02\x02\x02\xBA\xBB\x03\x02\x02\x02\xBB\xBC\x03\x02" +
		"\x02\x02\xBC\xBD\x05\"\x12\x02\xBD\xCA\x07\xA6\x02\x02\xBE\xC7\x07\x06" +
		"\x02\x02\xBF\xC4\x05\x1A\x0E\x02\xC0\xC1\x07\x07\x02\x02\xC1\xC3\x05\x1A" +
		"\x0E\x02\xC2\xC0\x03\x02\x02\x02\xC3\xC6\x03\x02\x02\x02\xC4\xC2\x03\x02" +
		"\x02\x02\xC4\xC5\x03\x02\x02\x02\xC5\xC8\x03\x02\x02\x02\xC6\xC4\x03\x02" +
		"\x02\x02\xC7\xBF\x03\x02\x02\x02\xC7\xC8\x03\x02\x02\x02\xC8\xC9\x03\x02" +
		"\x02\x02\xC9\xCB\x07\b\x02\x02\xCA\xBE\x03\x02\x02\x02\xCA\xCB\x03\x02" +
		"\x02\x02\xCB\xCC\x03\x02\x02\x02\xCC\xD0\x07\t\x02\x02\xCD\xCF\x05&\x14" +
		"\x02\xCE\xCD\x03\x02\x02\x02\xCF\xD2\x03\x02\x02\x02\xD0\xCE\x03\x02\x02" +
		"\x02\xD0\xD1\x03\x02\x02\x02\xD1\xD3\x03\x02\x02\x02\xD2\xD0\x03\x02\x02" +
		"\x02\xD3\xD6\x07\x18\x02\x02\xD4\xD5\x07\r\x02\x02\xD5\xD7\x07\xA6\x02" +
		"\x02\xD6\xD4\x03\x02\x02\x02\xD6\xD7\x03\x02\x02\x02\xD7\u0148\x03\x02" +
		"\x02\x02\xD8\xDC\x07\x19\x02\x02\xD9\xDB\x05\x04\x03\x02\xDA\xD9\x03\x02" +
		"\x02\x02\xDB\xDE\x03\x02\x02\x02\xDC\xDA\x03\x02\x02\x02\xDC\xDD\x03\x02" +
		"\x02\x02\xDD\xDF\x03\x02\x02\x02\xDE\xDC\x03\x02\x02\x02\xDF\u0148\x07" +
		"\x1A\x02\x02\xE0\xE1\x07\xA6\x02\x02\xE1\xE3\x07\r\x02\x02\xE2\xE0\x03" +
		"\x02\x02\x02\xE2\xE3\x03\x02\x02\x02\xE3\xE4\x03\x02\x02\x02\xE4\xE7\x07" +
		"\x1B\x02\x02\xE5\xE6\x07\r\x02\x02\xE6\xE8\x07\xA6\x02\x02\xE7\xE5\x03" +
		"\x02\x02\x02\xE7\xE8\x03\x02\x02\x02\xE8\xEC\x03\x02\x02\x02\xE9\xEB\x05" +
		"\x04\x03\x02\xEA\xE9\x03\x02\x02\x02\xEB\xEE\x03\x02\x02\x02\xEC\xEA\x03" +
		"\x02\x02\x02\xEC\xED\x03\x02\x02\x02\xED\xEF\x03\x02\x02\x02\xEE\xEC\x03" +
		"\x02\x02\x02\xEF\xF2\x07\x1C\x02\x02\xF0\xF1\x07\r\x02\x02\xF1\xF3\x07" +
		"\xA6\x02\x02\xF2\xF0\x03\x02\x02\x02\xF2\xF3\x03\x02\x02\x02\xF3\u0148" +
		"\x03\x02\x02\x02\xF4\xF5\x07\x1D\x02\x02\xF5\xF6\x07\x06\x02\x02\xF6\xF7" +
		"\x058\x1D\x02\xF7\xF8\x07\b\x02\x02\xF8\xFB\x05\x04\x03\x02\xF9\xFA\x07" +
		"\x1E\x02\x02\xFA\xFC\x05\x04\x03\x02\xFB\xF9\x03\x02\x02\x02\xFB\xFC\x03" +
		"\x02\x02\x02\xFC\u0148\x03\x02\x02\x02\xFD\xFE\x07\x1F\x02\x02\xFE\xFF" +
		"\x07\x06\x02\x02\xFF\u0100\x058\x1D\x02\u0100\u0104\x07\b\x02\x02\u0101" +
		"\u0103\x05\x06\x04\x02\u0102\u0101\x03\x02\x02\x02\u0103\u0106\x03\x02" +
		"\x02\x02\u0104\u0102\x03\x02\x02\x02\u0104\u0105\x03\x02\x02\x02\u0105" +
		"\u0107\x03\x02\x02\x02\u0106\u0104\x03\x02\x02\x02\u0107\u0108\x07 \x02" +
		"\x02\u0108\u0148\x03\x02\x02\x02\u0109\u010A\x05.\x18\x02\u010A\u010B" +
		"\x05\x04\x03\x02\u010B\u0148\x03\x02\x02\x02\u010C\u010E\t\x05\x02\x02" +
		"\u010D\u010F\x05\x10\t\x02\u010E\u010D\x03\x02\x02\x02\u010E\u010F\x03" +
		"\x02\x02\x02\u010F\u0110\x03\x02\x02\x02\u0110\u0115\x05\x12\n\x02\u0111" +
		"\u0112\x07\x07\x02\x02\u0112\u0114\x05\x12\n\x02\u0113\u0111\x03\x02\x02" +
		"\x02\u0114\u0117\x03\x02\x02\x02\u0115\u0113\x03\x02\x02\x02\u0115\u0116" +
		"\x03\x02\x02\x02\u0116\u0118\x03\x02\x02\x02\u0117\u0115\x03\x02\x02\x02" +
		"\u0118\u0119\x07\t\x02\x02\u0119\u0148\x03\x02\x02\x02\u011A\u012A\x07" +
		"\xA6\x02\x02\u011B\u0128\x07\x05\x02\x02\u011C\u011D\x07\x06\x02\x02\u011D" +
		"\u0122\x05<\x1F\x02\u011E\u011F\x07\x07\x02\x02\u011F\u0121\x05<\x1F\x02" +
		"\u0120\u011E\x03\x02\x02\x02\u0121\u0124\x03\x02\x02\x02\u0122\u0120\x03" +
		"\x02\x02\x02\u0122\u0123\x03\x02\x02\x02\u0123\u0125\x03\x02\x02\x02\u0124" +
		"\u0122\x03\x02\x02\x02\u0125\u0126\x07\b\x02\x02\u0126\u0129\x03\x02\x02" +
		"\x02\u0127\u0129\x07\xA8\x02\x02\u0128\u011C\x03\x02\x02\x02\u0128\u0127" +
		"\x03\x02\x02\x02\u0129\u012B\x03\x02\x02\x02\u012A\u011B\x03\x02\x02\x02" +
		"\u012A\u012B\x03\x02\x02\x02\u012B\u012C\x03\x02\x02\x02\u012C\u0131\x05" +
		"\x12\n\x02\u012D\u012E\x07\x07\x02\x02\u012E\u0130\x05\x12\n\x02\u012F" +
		"\u012D\x03\x02\x02\x02\u0130\u0133\x03\x02\x02\x02\u0131\u012F\x03\x02" +
		"\x02\x02\u0131\u0132\x03\x02\x02\x02\u0132\u0134\x03\x02\x02\x02\u0133" +
		"\u0131\x03\x02\x02\x02\u0134\u0135\x07\t\x02\x02\u0135\u0148\x03\x02\x02" +
		"\x02\u0136\u0148\x05(\x15\x02\u0137\u0143\x07\xA7\x02\x02\u0138\u0139" +
		"\x07\x06\x02\x02\u0139\u013E\x05<\x1F\x02\u013A\u013B\x07\x07\x02\x02" +
		"\u013B\u013D\x05<\x1F\x02\u013C\u013A\x03\x02\x02\x02\u013D\u0140\x03" +
		"\x02\x02\x02\u013E\u013C\x03\x02\x02\x02\u013E\u013F\x03\x02\x02\x02\u013F" +
		"\u0141\x03\x02\x02\x02\u0140\u013E\x03\x02\x02\x02\u0141\u0142\x07\b\x02" +
		"\x02\u0142\u0144\x03\x02\x02\x02\u0143\u0138\x03\x02\x02\x02\u0143\u0144" +
		"\x03\x02\x02\x02\u0144\u0145\x03\x02\x02\x02\u0145\u0148\x07\t\x02\x02" +
		"\u0146\u0148\x07\t\x02\x02\u0147R\x03\x02\x02\x02\u0147\x82\x03\x02\x02" +
		"\x02\u0147\x93\x03\x02\x02\x02\u0147\x94\x03\x02\x02\x02\u0147\xA2\x03" +
		"\x02\x02\x02\u0147\xB8\x03\x02\x02\x02\u0147\xD8\x03\x02\x02\x02\u0147" +
		"\xE2\x03\x02\x02\x02\u0147\xF4\x03\x02\x02\x02\u0147\xFD\x03\x02\x02\x02" +
		"\u0147\u0109\x03\x02\x02\x02\u0147\u010C\x03\x02\x02\x02\u0147\u011A\x03" +
		"\x02\x02\x02\u0147\u0136\x03\x02\x02\x02\u0147\u0137\x03\x02\x02\x02\u0147" +
		"\u0146\x03\x02\x02\x02\u0148\x05\x03\x02\x02\x02\u0149\u014B\x07(\x02" +
		"\x02\u014A\u014C\x07\r\x02\x02\u014B\u014A\x03\x02\x02\x02\u014B\u014C" +
		"\x03\x02\x02\x02\u014C\u0158\x03\x02\x02\x02\u014D\u0152\x058\x1D\x02" +
		"\u014E\u014F\x07\x07\x02\x02\u014F\u0151\x058\x1D\x02\u0150\u014E\x03" +
		"\x02\x02\x02\u0151\u0154\x03\x02\x02\x02\u0152\u0150\x03\x02\x02\x02\u0152" +
		"\u0153\x03\x02\x02\x02\u0153\u0155\x03\x02\x02\x02\u0154\u0152\x03\x02" +
		"\x02\x02\u0155\u0156\x07\r\x02\x02\u0156\u0158\x03\x02\x02\x02\u0157\u0149" +
		"\x03\x02\x02\x02\u0157\u014D\x03\x02\x02\x02\u0158\u0159\x03\x02\x02\x02" +
		"\u0159\u015A\x05\x04\x03\x02\u015A\x07\x03\x02\x02\x02\u015B\u015C\t\x06" +
		"\x02\x02\u015C\t\x03\x02\x02\x02\u015D\u015E\x07+\x02\x02\u015E\u0163" +
		"\x05\f\x07\x02\u015F\u0160\x07\x07\x02\x02\u0160\u0162\x05\f\x07\x02\u0161" +
		"\u015F\x03\x02\x02\x02\u0162\u0165\x03\x02\x02\x02\u0163\u0161\x03\x02" +
		"\x02\x02\u0163\u0164\x03\x02\x02\x02\u0164\u0166\x03\x02\x02\x02\u0165" +
		"\u0163\x03\x02\x02\x02\u0166\u0167\x07\t\x02\x02\u0167\v\x03\x02\x02\x02" +
		"\u0168\u0169\x07\xA6\x02\x02\u0169\u016C\x07,\x02\x02\u016A\u016D\x07" +
		"\xA6\x02\x02\u016B\u016D\x07\x15\x02\x02\u016C\u016A\x03\x02\x02\x02\u016C" +
		"\u016B\x03\x02\x02\x02\u016D\r\x03\x02\x02\x02\u016E\u0170\t\x07\x02\x02" +
		"\u016F\u016E\x03\x02\x02\x02\u016F\u0170\x03\x02\x02\x02\u0170\u0176\x03" +
		"\x02\x02\x02\u0171\u0177\x052\x1A\x02\u0172\u0173\x07\x06\x02\x02\u0173" +
		"\u0174\x052\x1A\x02\u0174\u0175\x07\b\x02\x02\u0175\u0177\x03\x02\x02" +
		"\x02\u0176\u0171\x03\x02\x02\x02\u0176\u0172\x03\x02\x02\x02\u0177\x0F" +
		"\x03\x02\x02";
	private static readonly _serializedATNSegment1: string =
		"\x02\u0178\u0186\x07\x05\x02\x02\u0179\u0187\x07\xA8\x02\x02\u017A\u0187" +
		"\x07\xA6\x02\x02\u017B\u017C\x07\x06\x02\x02\u017C\u0181\x058\x1D\x02" +
		"\u017D\u017E\x07\x07\x02\x02\u017E\u0180\x058\x1D\x02\u017F\u017D\x03" +
		"\x02\x02\x02\u0180\u0183\x03\x02\x02\x02\u0181\u017F\x03\x02\x02\x02\u0181" +
		"\u0182\x03\x02\x02\x02\u0182\u0184\x03\x02\x02\x02\u0183\u0181\x03\x02" +
		"\x02\x02\u0184\u0185\x07\b\x02\x02\u0185\u0187\x03\x02\x02\x02\u0186\u0179" +
		"\x03\x02\x02\x02\u0186\u017A\x03\x02\x02\x02\u0186\u017B\x03\x02\x02\x02" +
		"\u0187\x11\x03\x02\x02\x02\u0188\u018A\x07\xA6\x02\x02\u0189\u018B\x05" +
		"\x1E\x10\x02\u018A\u0189\x03\x02\x02\x02\u018A\u018B\x03\x02\x02\x02\u018B" +
		"\u018D\x03\x02\x02\x02\u018C\u0188\x03\x02\x02\x02\u018C\u018D\x03\x02" +
		"\x02\x02\u018D\u018E\x03\x02\x02\x02\u018E\u018F\x07\x06\x02\x02\u018F" +
		"\u0194\x05\x14\v\x02\u0190\u0191\x07\x07\x02\x02\u0191\u0193\x05\x14\v" +
		"\x02\u0192\u0190\x03\x02\x02\x02\u0193\u0196\x03\x02\x02\x02\u0194\u0192" +
		"\x03\x02\x02\x02\u0194\u0195\x03\x02\x02\x02\u0195\u0197\x03\x02\x02\x02" +
		"\u0196\u0194\x03\x02\x02\x02\u0197\u0198\x07\b\x02\x02\u0198\x13\x03\x02" +
		"\x02\x02\u0199\u01A7\x07/\x02\x02\u019A\u019B\x070\x02\x02\u019B\u01A1" +
		"\x07\xA6\x02\x02\u019C\u019E\x07\x06\x02\x02\u019D\u019F\x058\x1D\x02" +
		"\u019E\u019D\x03\x02\x02\x02\u019E\u019F\x03\x02\x02\x02\u019F\u01A0\x03" +
		"\x02\x02\x02\u01A0\u01A2\x07\b\x02\x02\u01A1\u019C\x03\x02\x02\x02\u01A1" +
		"\u01A2\x03\x02\x02\x02\u01A2\u01A7\x03\x02\x02\x02\u01A3\u01A5\x058\x1D" +
		"\x02\u01A4\u01A3\x03\x02\x02\x02\u01A4\u01A5\x03\x02\x02\x02\u01A5\u01A7" +
		"\x03\x02\x02\x02\u01A6\u0199\x03\x02\x02\x02\u01A6\u019A\x03\x02\x02\x02" +
		"\u01A6\u01A4\x03\x02\x02\x02\u01A7\x15\x03\x02\x02\x02\u01A8\u01A9\t\b" +
		"\x02\x02\u01A9\u01AA\x05\"\x12\x02\u01AA\u01AF\x05\x1C\x0F\x02\u01AB\u01AC" +
		"\x07\x07\x02\x02\u01AC\u01AE\x05\x1C\x0F\x02\u01AD\u01AB\x03\x02\x02\x02" +
		"\u01AE\u01B1\x03\x02\x02\x02\u01AF\u01AD\x03\x02\x02\x02\u01AF\u01B0\x03" +
		"\x02\x02\x02\u01B0\u01B2\x03\x02\x02\x02\u01B1\u01AF\x03\x02\x02\x02\u01B2" +
		"\u01B3\x07\t\x02\x02\u01B3\u01EF\x03\x02\x02\x02\u01B4\u01B5\x073\x02" +
		"\x02\u01B5\u01B6\x05\"\x12\x02\u01B6\u01B7\x05\x1C\x0F\x02\u01B7\u01B8" +
		"\x07\t\x02\x02\u01B8\u01EF\x03\x02\x02\x02\u01B9\u01EF\x05\n\x06\x02\u01BA" +
		"\u01BB\x074\x02\x02\u01BB\u01C0\x05\x1C\x0F\x02\u01BC\u01BD\x07\x07\x02" +
		"\x02\u01BD\u01BF\x05\x1C\x0F\x02\u01BE\u01BC\x03\x02\x02\x02\u01BF\u01C2" +
		"\x03\x02\x02\x02\u01C0\u01BE\x03\x02\x02\x02\u01C0\u01C1\x03\x02\x02\x02" +
		"\u01C1\u01C3\x03\x02\x02\x02\u01C2\u01C0\x03\x02\x02\x02\u01C3\u01C4\x07" +
		"\t\x02\x02\u01C4\u01EF\x03\x02\x02\x02\u01C5\u01C7\t\t\x02\x02\u01C6\u01C8" +
		"\x05 \x11\x02\u01C7\u01C6\x03\x02\x02\x02\u01C7\u01C8\x03\x02\x02\x02" +
		"\u01C8\u01C9\x03\x02\x02\x02\u01C9\u01CA\x05\"\x12\x02\u01CA\u01CF\x05" +
		"\x1C\x0F\x02\u01CB\u01CC\x07\x07\x02\x02\u01CC\u01CE\x05\x1C\x0F\x02\u01CD" +
		"\u01CB\x03\x02\x02\x02\u01CE\u01D1\x03\x02\x02\x02\u01CF\u01CD\x03\x02" +
		"\x02\x02\u01CF\u01D0\x03\x02\x02\x02\u01D0\u01D2\x03\x02\x02\x02\u01D1" +
		"\u01CF\x03\x02\x02\x02\u01D2\u01D3\x07\t\x02\x02\u01D3\u01EF\x03\x02\x02" +
		"\x02\u01D4\u01D7\x05 \x11\x02\u01D5\u01D7\x05\b\x05\x02\u01D6\u01D4\x03" +
		"\x02\x02\x02\u01D6\u01D5\x03\x02\x02\x02\u01D7\u01D8\x03\x02\x02\x02\u01D8" +
		"\u01D9\x05\"\x12\x02\u01D9\u01DE\x05\x1C\x0F\x02\u01DA\u01DB\x07\x07\x02" +
		"\x02\u01DB\u01DD\x05\x1C\x0F\x02\u01DC\u01DA\x03\x02\x02\x02\u01DD\u01E0" +
		"\x03\x02\x02\x02\u01DE\u01DC\x03\x02\x02\x02\u01DE\u01DF\x03\x02\x02\x02" +
		"\u01DF\u01E1\x03\x02\x02\x02\u01E0\u01DE\x03\x02\x02\x02\u01E1\u01E2\x07" +
		"\t\x02\x02\u01E2\u01EF\x03\x02\x02\x02\u01E3\u01E4\x05$\x13\x02\u01E4" +
		"\u01E9\x05\x1C\x0F\x02\u01E5\u01E6\x07\x07\x02\x02\u01E6\u01E8\x05\x1C" +
		"\x0F\x02\u01E7\u01E5\x03\x02\x02\x02\u01E8\u01EB\x03\x02\x02\x02\u01E9" +
		"\u01E7\x03\x02\x02\x02\u01E9\u01EA\x03\x02\x02\x02\u01EA\u01EC\x03\x02" +
		"\x02\x02\u01EB\u01E9\x03\x02\x02\x02\u01EC\u01ED\x07\t\x02\x02\u01ED\u01EF" +
		"\x03\x02\x02\x02\u01EE\u01A8\x03\x02\x02\x02\u01EE\u01B4\x03\x02\x02\x02" +
		"\u01EE\u01B9\x03\x02\x02\x02\u01EE\u01BA\x03\x02\x02\x02\u01EE\u01C5\x03" +
		"\x02\x02\x02\u01EE\u01D6\x03\x02\x02\x02\u01EE\u01E3\x03\x02\x02\x02\u01EF" +
		"\x17\x03\x02\x02\x02\u01F0\u01F2\t\b\x02\x02\u01F1\u01F0\x03\x02\x02\x02" +
		"\u01F1\u01F2\x03\x02\x02\x02\u01F2\u01F3\x03\x02\x02\x02\u01F3\u01F4\x05" +
		"\"\x12\x02\u01F4\u01F5\x05\x1C\x0F\x02\u01F5\x19\x03\x02\x02\x02\u01F6" +
		"\u01F8\t\t\x02\x02\u01F7\u01F6\x03\x02\x02\x02\u01F7\u01F8\x03\x02\x02" +
		"\x02\u01F8\u01FA\x03\x02\x02\x02\u01F9\u01FB\x05 \x11\x02\u01FA\u01F9" +
		"\x03\x02\x02\x02\u01FA\u01FB\x03\x02\x02\x02\u01FB\u01FC\x03\x02\x02\x02" +
		"\u01FC\u01FD\x05\"\x12\x02\u01FD\u01FE\x05\x1C\x0F\x02\u01FE\x1B\x03\x02" +
		"\x02\x02\u01FF\u0203\x07\xA6\x02\x02\u0200\u0202\x05\x1E\x10\x02\u0201" +
		"\u0200\x03\x02\x02\x02\u0202\u0205\x03\x02\x02\x02\u0203\u0201\x03\x02" +
		"\x02\x02\u0203\u0204\x03\x02\x02\x02\u0204\u0208\x03\x02\x02\x02\u0205" +
		"\u0203\x03\x02\x02\x02\u0206\u0207\x078\x02\x02\u0207\u0209\x058\x1D\x02" +
		"\u0208\u0206\x03\x02\x02\x02\u0208\u0209\x03\x02\x02\x02\u0209\x1D\x03" +
		"\x02\x02\x02\u020A\u020B\x079\x02\x02\u020B\u020E\x058\x1D\x02\u020C\u020D" +
		"\x07\r\x02\x02\u020D\u020F\x058\x1D\x02\u020E\u020C\x03\x02\x02\x02\u020E" +
		"\u020F\x03\x02\x02\x02\u020F\u0210\x03\x02\x02\x02\u0210\u0211\x07:\x02" +
		"\x02\u0211\x1F\x03\x02\x02\x02\u0212\u0213\t\n\x02\x02\u0213!\x03\x02" +
		"\x02\x02\u0214\u021F\x05$\x13\x02\u0215\u0217\t\v\x02\x02\u0216\u0215" +
		"\x03\x02\x02\x02\u0216\u0217\x03\x02\x02\x02\u0217\u021B\x03\x02\x02\x02" +
		"\u0218\u021A\x05\x1E\x10\x02\u0219\u0218\x03\x02\x02\x02\u021A\u021D\x03" +
		"\x02\x02\x02\u021B\u0219\x03\x02\x02\x02\u021B\u021C\x03\x02\x02\x02\u021C" +
		"\u021F\x03\x02\x02\x02\u021D\u021B\x03\x02\x02\x02\u021E\u0214\x03\x02" +
		"\x02\x02\u021E\u0216\x03\x02\x02\x02\u021F#\x03\x02\x02\x02\u0220\u0222" +
		"\t\f\x02\x02\u0221\u0223\t\v\x02\x02\u0222\u0221\x03\x02\x02\x02\u0222" +
		"\u0223\x03\x02\x02\x02\u0223\u0227\x03\x02\x02\x02\u0224\u0226\x05\x1E" +
		"\x10\x02\u0225\u0224\x03\x02\x02\x02\u0226\u0229\x03\x02\x02\x02\u0227" +
		"\u0225\x03\x02\x02\x02\u0227\u0228\x03\x02\x02\x02\u0228\u0244\x03\x02" +
		"\x02\x02\u0229\u0227\x03\x02\x02\x02\u022A\u022B\x07J\x02\x02\u022B\u022C" +
		"\x05\"\x12\x02\u022C\u022D\x07K\x02\x02\u022D\u0232\x05\x1C\x0F\x02\u022E" +
		"\u022F\x07\x07\x02\x02\u022F\u0231\x05\x1C\x0F\x02\u0230\u022E\x03\x02" +
		"\x02\x02\u0231\u0234\x03\x02\x02\x02\u0232\u0230\x03\x02\x02\x02\u0232" +
		"\u0233\x03\x02\x02\x02\u0233\u0235\x03\x02\x02\x02\u0234\u0232\x03\x02" +
		"\x02\x02\u0235\u0239\x07L\x02\x02\u0236\u0238\x05\x1E\x10\x02\u0237\u0236" +
		"\x03\x02\x02\x02\u0238\u023B\x03\x02\x02\x02\u0239\u0237\x03\x02\x02\x02" +
		"\u0239\u023A\x03\x02\x02\x02\u023A\u0244\x03\x02\x02\x02\u023B\u0239\x03" +
		"\x02\x02\x02\u023C\u0240\x05:\x1E\x02\u023D\u023F\x05\x1E\x10\x02\u023E" +
		"\u023D\x03\x02\x02\x02\u023F\u0242\x03\x02\x02\x02\u0240\u023E\x03\x02" +
		"\x02\x02\u0240\u0241\x03\x02\x02\x02\u0241\u0244\x03\x02\x02\x02\u0242" +
		"\u0240\x03\x02\x02\x02\u0243\u0220\x03\x02\x02\x02\u0243\u022A\x03\x02" +
		"\x02\x02\u0243\u023C\x03\x02\x02\x02\u0244%\x03\x02\x02\x02\u0245\u0248" +
		"\x07\x1B\x02\x02\u0246\u0247\x07\r\x02\x02\u0247\u0249\x07\xA6\x02\x02" +
		"\u0248\u0246\x03\x02\x02\x02\u0248\u0249\x03\x02\x02\x02\u0249\u024D\x03" +
		"\x02\x02\x02\u024A\u024C\x05&\x14\x02\u024B\u024A\x03\x02\x02\x02\u024C" +
		"\u024F\x03\x02\x02\x02\u024D\u024B\x03\x02\x02\x02\u024D\u024E\x03\x02" +
		"\x02\x02\u024E\u0250\x03\x02\x02\x02\u024F\u024D\x03\x02\x02\x02\u0250" +
		"\u0253\x07\x1C\x02\x02\u0251\u0252\x07\r\x02\x02\u0252\u0254\x07\xA6\x02" +
		"\x02\u0253\u0251\x03\x02\x02\x02\u0253\u0254\x03\x02\x02\x02\u0254\u0293" +
		"\x03\x02\x02\x02\u0255\u0257\x05*\x16\x02\u0256\u0255\x03\x02\x02\x02" +
		"\u0256\u0257\x03\x02\x02\x02\u0257\u0258\x03\x02\x02\x02\u0258\u0259\x07" +
		"\x1D\x02\x02\u0259\u025A\x07\x06\x02\x02\u025A\u025B\x058\x1D\x02\u025B" +
		"\u025C\x07\b\x02\x02\u025C\u025F\x05&\x14\x02\u025D\u025E\x07\x1E\x02" +
		"\x02\u025E\u0260\x05&\x14\x02\u025F\u025D\x03\x02\x02\x02\u025F\u0260" +
		"\x03\x02\x02\x02\u0260\u0293\x03\x02\x02\x02\u0261\u0263\x05*\x16\x02" +
		"\u0262\u0261\x03\x02\x02\x02\u0262\u0263\x03\x02\x02\x02\u0263\u0264\x03" +
		"\x02\x02\x02\u0264\u0265\t\r\x02\x02\u0265\u0266\x07\x06\x02\x02\u0266" +
		"\u0267\x058\x1D\x02\u0267\u026B\x07\b\x02\x02\u0268\u026A\x05,\x17\x02" +
		"\u0269\u0268\x03\x02\x02\x02\u026A\u026D\x03\x02\x02\x02\u026B\u0269\x03" +
		"\x02\x02\x02\u026B\u026C\x03\x02\x02\x02\u026C\u026E\x03\x02\x02\x02\u026D" +
		"\u026B\x03\x02\x02\x02\u026E\u026F\x07 \x02\x02\u026F\u0293\x03\x02\x02" +
		"\x02\u0270\u0271\x05.\x18\x02\u0271\u0272\x05&\x14\x02\u0272\u0293\x03" +
		"\x02\x02\x02\u0273\u0274\x07O\x02\x02\u0274\u0275\x07\x06\x02\x02\u0275" +
		"\u0276\x058\x1D\x02\u0276\u0277\x07\b\x02\x02\u0277\u0278\x05&\x14\x02" +
		"\u0278\u0293\x03\x02\x02\x02\u0279\u0293\x05(\x15\x02\u027A\u027B\x07" +
		"P\x02\x02\u027B\u027C\x058\x1D\x02\u027C\u027D\x07\t\x02\x02\u027D\u0293" +
		"\x03\x02\x02\x02\u027E\u028A\x07\xA7\x02\x02\u027F\u0280\x07\x06\x02\x02" +
		"\u0280\u0285\x05<\x1F\x02\u0281\u0282\x07\x07\x02\x02\u0282\u0284\x05" +
		"<\x1F\x02\u0283\u0281\x03\x02\x02\x02\u0284\u0287\x03\x02\x02\x02\u0285" +
		"\u0283\x03\x02\x02\x02\u0285\u0286\x03\x02\x02\x02\u0286\u0288\x03\x02" +
		"\x02\x02\u0287\u0285\x03\x02\x02\x02\u0288\u0289\x07\b\x02\x02\u0289\u028B" +
		"\x03\x02\x02\x02\u028A\u027F\x03\x02\x02\x02\u028A\u028B\x03\x02\x02\x02" +
		"\u028B\u028C\x03\x02\x02\x02\u028C\u0293\x07\t\x02\x02\u028D\u028E\x05" +
		"0\x19\x02\u028E\u028F\x07\t\x02\x02\u028F\u0293\x03\x02\x02\x02\u0290" +
		"\u0293\x05\x16\f\x02\u0291\u0293\x07\t\x02\x02\u0292\u0245\x03\x02\x02" +
		"\x02\u0292\u0256\x03\x02\x02\x02\u0292\u0262\x03\x02\x02\x02\u0292\u0270" +
		"\x03\x02\x02\x02\u0292\u0273\x03\x02\x02\x02\u0292\u0279\x03\x02\x02\x02" +
		"\u0292\u027A\x03\x02\x02\x02\u0292\u027E\x03\x02\x02\x02\u0292\u028D\x03" +
		"\x02\x02\x02\u0292\u0290\x03\x02\x02\x02\u0292\u0291\x03\x02\x02\x02\u0293" +
		"\'\x03\x02\x02\x02\u0294\u0295\x07\xA6\x02\x02\u0295\u0297\x07\r\x02\x02" +
		"\u0296\u0294\x03\x02\x02\x02\u0296\u0297\x03\x02\x02\x02\u0297\u0298\x03" +
		"\x02\x02\x02\u0298\u029A\t\x0E\x02\x02\u0299\u029B\x07U\x02\x02\u029A" +
		"\u0299\x03\x02\x02\x02\u029A\u029B\x03\x02\x02\x02\u029B\u029C\x03\x02" +
		"\x02\x02\u029C\u029D\x07\x06\x02\x02\u029D\u029E\x058\x1D\x02\u029E\u029F" +
		"\x07\b\x02\x02\u029F\u02A0\x07\t\x02\x02\u02A0)\x03\x02\x02\x02\u02A1" +
		"\u02A2\t\x0F\x02\x02\u02A2+\x03\x02\x02\x02\u02A3\u02A5\x07(\x02\x02\u02A4" +
		"\u02A6\x07\r\x02\x02\u02A5\u02A4\x03\x02\x02\x02\u02A5\u02A6\x03\x02\x02" +
		"\x02\u02A6\u02B2\x03\x02\x02\x02\u02A7\u02AC\x058\x1D\x02\u02A8\u02A9" +
		"\x07\x07\x02\x02\u02A9\u02AB\x058\x1D\x02\u02AA\u02A8\x03\x02\x02\x02" +
		"\u02AB\u02AE\x03\x02\x02\x02\u02AC\u02AA\x03\x02\x02\x02\u02AC\u02AD\x03" +
		"\x02\x02\x02\u02AD\u02AF\x03\x02\x02\x02\u02AE\u02AC\x03\x02\x02\x02\u02AF" +
		"\u02B0\x07\r\x02\x02\u02B0\u02B2\x03\x02\x02\x02\u02B1\u02A3\x03\x02\x02" +
		"\x02\u02B1\u02A7\x03\x02\x02\x02\u02B2\u02B3\x03\x02\x02\x02\u02B3\u02B4" +
		"\x05&\x14\x02\u02B4-\x03\x02\x02\x02\u02B5\u02B6\x07Y\x02\x02\u02B6\u02B9" +
		"\x07\x06\x02\x02\u02B7\u02BA\x074\x02\x02\u02B8\u02BA\x05$\x13\x02\u02B9" +
		"\u02B7\x03\x02\x02\x02\u02B9\u02B8\x03\x02\x02\x02\u02B9\u02BA\x03\x02" +
		"\x02\x02\u02BA\u02BB\x03\x02\x02\x02\u02BB\u02BC\x07\xA6\x02\x02\u02BC" +
		"\u02BD\x078\x02\x02\u02BD\u02BE\x058\x1D\x02\u02BE\u02BF\x07\t\x02\x02" +
		"\u02BF\u02C0\x058\x1D\x02\u02C0\u02C1\x07\t\x02\x02\u02C1\u02C2\x050\x19" +
		"\x02\u02C2\u02C3\x07\b\x02\x02\u02C3/\x03\x02\x02\x02\u02C4\u02C5\x05" +
		"2\x1A\x02\u02C5\u02C7\t\x10\x02\x02\u02C6\u02C8\x05\x10\t\x02\u02C7\u02C6" +
		"\x03\x02\x02\x02\u02C7\u02C8\x03\x02\x02\x02\u02C8\u02C9\x03\x02\x02\x02" +
		"\u02C9\u02CA\x058\x1D\x02\u02CA\u02D1\x03\x02\x02\x02\u02CB\u02CC\x05" +
		"2\x1A\x02\u02CC\u02CD\t\x11\x02\x02\u02CD\u02D1\x03\x02\x02\x02\u02CE" +
		"\u02CF\t\x11\x02\x02\u02CF\u02D1\x052\x1A\x02\u02D0\u02C4\x03\x02\x02" +
		"\x02\u02D0\u02CB\x03\x02\x02\x02\u02D0\u02CE\x03\x02\x02\x02\u02D11\x03" +
		"\x02\x02\x02\u02D2\u02D6\x07\xA6\x02\x02\u02D3\u02D5\x054\x1B\x02\u02D4" +
		"\u02D3\x03\x02\x02\x02\u02D5\u02D8\x03\x02\x02\x02\u02D6\u02D4\x03\x02" +
		"\x02\x02\u02D6\u02D7\x03\x02\x02\x02\u02D7\u02E5\x03\x02\x02\x02\u02D8" +
		"\u02D6\x03\x02\x02\x02\u02D9\u02DA\x07K\x02\x02\u02DA\u02DF\x052\x1A\x02" +
		"\u02DB\u02DC\x07\x07\x02\x02\u02DC\u02DE\x052\x1A\x02\u02DD\u02DB\x03" +
		"\x02\x02\x02\u02DE\u02E1\x03\x02\x02\x02\u02DF\u02DD\x03\x02\x02\x02\u02DF" +
		"\u02E0\x03\x02\x02\x02\u02E0\u02E2\x03\x02\x02\x02\u02E1\u02DF\x03\x02" +
		"\x02\x02\u02E2\u02E3\x07L\x02\x02\u02E3\u02E5\x03\x02\x02\x02\u02E4\u02D2" +
		"\x03\x02\x02\x02\u02E4\u02D9\x03\x02\x02\x02\u02E53\x03\x02\x02\x02\u02E6" +
		"\u02E7\x079\x02\x02\u02E7\u02EA\x058\x1D\x02\u02E8\u02E9\t\x12\x02\x02" +
		"\u02E9\u02EB\x058\x1D\x02\u02EA\u02E8\x03\x02\x02\x02\u02EA\u02EB\x03" +
		"\x02\x02\x02\u02EB\u02EC\x03\x02\x02\x02\u02EC\u02ED\x07:\x02\x02\u02ED" +
		"5\x03\x02\x02\x02\u02EE\u02EF\x058\x1D\x02\u02EF\u02F0\x07\x02\x02\x03" +
		"\u02F07\x03\x02\x02\x02\u02F1\u02F2\b\x1D\x01\x02\u02F2\u0380\x07\xA8" +
		"\x02\x02\u02F3\u0380\x07\xA9\x02\x02\u02F4\u0380\x07k\x02\x02\u02F5\u02F6" +
		"\x05:\x1E\x02\u02F6\u02F7\x07\x06\x02\x02\u02F7\u02FC\x05<\x1F\x02\u02F8" +
		"\u02F9\x07\x07\x02\x02\u02F9\u02FB\x05<\x1F\x02\u02FA\u02F8\x03\x02\x02" +
		"\x02\u02FB\u02FE\x03\x02\x02\x02\u02FC\u02FA\x03\x02\x02\x02\u02FC\u02FD" +
		"\x03\x02\x02\x02\u02FD\u02FF\x03\x02\x02\x02\u02FE\u02FC\x03\x02\x02\x02" +
		"\u02FF\u0300\x07\b\x02\x02\u0300\u0380\x03\x02\x02\x02\u0301\u030D\x07" +
		"\xA7\x02\x02\u0302\u0303\x07\x06\x02\x02\u0303\u0308\x05<\x1F\x02\u0304" +
		"\u0305\x07\x07\x02\x02\u0305\u0307\x05<\x1F\x02\u0306\u0304\x03\x02\x02" +
		"\x02\u0307\u030A\x03\x02\x02\x02\u0308\u0306\x03\x02\x02\x02\u0308\u0309" +
		"\x03\x02\x02\x02\u0309\u030B\x03\x02\x02\x02\u030A\u0308\x03\x02\x02\x02" +
		"\u030B\u030C\x07\b\x02\x02\u030C\u030E\x03\x02\x02\x02\u030D\u0302\x03" +
		"\x02\x02\x02\u030D\u030E\x03\x02\x02\x02\u030E\u0380\x03\x02\x02\x02\u030F" +
		"\u0380\x05:\x1E\x02\u0310\u0311\x07\x06\x02\x02\u0311\u0312\x058\x1D\x02" +
		"\u0312\u0313\x07\b\x02\x02\u0313\u0380\x03\x02\x02\x02\u0314\u0315\x07" +
		"K\x02\x02\u0315\u0316\x058\x1D\x02\u0316\u0317\x07K\x02\x02\u0317\u031C" +
		"\x058\x1D\x02\u0318\u0319\x07\x07\x02\x02\u0319\u031B\x058\x1D\x02\u031A" +
		"\u0318\x03\x02\x02\x02\u031B\u031E\x03\x02\x02\x02\u031C\u031A\x03\x02" +
		"\x02\x02\u031C\u031D\x03\x02\x02\x02\u031D\u031F\x03\x02\x02\x02\u031E" +
		"\u031C\x03\x02\x02\x02\u031F\u0320\x07L\x02\x02\u0320\u0321\x07L\x02\x02" +
		"\u0321\u0380\x03\x02\x02\x02\u0322\u0323\x07K\x02\x02\u0323\u0328\x05" +
		"8\x1D\x02\u0324\u0325\x07\x07\x02\x02\u0325\u0327\x058\x1D\x02\u0326\u0324" +
		"\x03\x02\x02\x02\u0327\u032A\x03\x02\x02\x02\u0328\u0326\x03\x02\x02\x02" +
		"\u0328\u0329\x03\x02\x02\x02\u0329\u032B\x03\x02\x02\x02\u032A\u0328\x03" +
		"\x02\x02\x02\u032B\u032C\x07L\x02\x02\u032C\u0380\x03\x02\x02\x02\u032D" +
		"\u032E\x07K\x02\x02\u032E\u0330\t\x13\x02\x02\u032F\u0331\x058\x1D\x02" +
		"\u0330\u032F\x03\x02\x02\x02\u0330\u0331\x03\x02\x02\x02\u0331\u0332\x03" +
		"\x02\x02\x02\u0332\u0333\x07K\x02\x02\u0333\u0338\x058\x1D\x02\u0334\u0335" +
		"\x07\x07\x02\x02\u0335\u0337\x058\x1D\x02\u0336\u0334\x03\x02\x02\x02" +
		"\u0337\u033A\x03\x02\x02\x02\u0338\u0336\x03\x02\x02\x02\u0338\u0339\x03" +
		"\x02\x02\x02\u0339\u033B\x03\x02\x02\x02\u033A\u0338\x03\x02\x02\x02\u033B" +
		"\u033C\x07L\x02\x02\u033C\u033D\x07L\x02\x02\u033D\u0380\x03\x02\x02\x02" +
		"\u033E\u033F\x07n\x02\x02\u033F\u0340\x07K\x02\x02\u0340\u0345\x05> \x02" +
		"\u0341\u0342\x07\x07\x02\x02\u0342\u0344\x05> \x02\u0343\u0341\x03\x02" +
		"\x02\x02\u0344\u0347\x03\x02\x02\x02\u0345\u0343\x03\x02\x02\x02\u0345" +
		"\u0346\x03\x02\x02\x02\u0346\u0348\x03\x02\x02\x02\u0347\u0345\x03\x02" +
		"\x02\x02\u0348\u0349\x07L\x02\x02\u0349\u0380\x03\x02\x02\x02\u034A\u034B" +
		"\x05B\"\x02\u034B\u034C\x07n\x02\x02\u034C\u034D\x07\x06\x02\x02\u034D" +
		"\u034E\x058\x1D\x02\u034E\u034F\x07\b\x02\x02\u034F\u0380\x03\x02\x02" +
		"\x02\u0350\u0351\t\x14\x02\x02\u0351\u0380\x058\x1D\"\u0352\u0353\x07" +
		"\x8E\x02\x02\u0353\u0354\x05F$\x02\u0354\u0355\x058\x1D\x12\u0355\u0380" +
		"\x03\x02\x02\x02\u0356\u0357\t\x15\x02\x02\u0357\u0358\x07\x06\x02\x02" +
		"\u0358\u0359\x058\x1D\x02\u0359\u035A\x07\b\x02\x02\u035A\u0380\x03\x02" +
		"\x02\x02\u035B\u0360\t\x16\x02\x02\u035C\u035D\x079\x02\x02\u035D\u035E" +
		"\x05D#\x02\u035E\u035F\x07:\x02\x02\u035F\u0361\x03\x02\x02\x02\u0360" +
		"\u035C\x03\x02\x02\x02\u0360\u0361\x03\x02\x02\x02\u0361\u0362\x03\x02" +
		"\x02\x02\u0362\u0380\x058\x1D\f\u0363\u0368\t\x17\x02\x02\u0364\u0365" +
		"\x079\x02\x02\u0365\u0366\x05D#\x02\u0366\u0367\x07:\x02\x02\u0367\u0369" +
		"\x03\x02\x02\x02\u0368\u0364\x03\x02\x02\x02\u0368\u0369\x03\x02\x02\x02" +
		"\u0369\u036A\x03\x02\x02\x02\u036A\u0380\x058\x1D\x06\u036B\u036C\x07" +
		"\x1D\x02\x02\u036C\u036D\x07\x06\x02\x02\u036D\u036E\x058\x1D\x02\u036E" +
		"\u036F\x07\b\x02\x02\u036F\u0372\x058\x1D\x02\u0370\u0371\x07\x1E\x02" +
		"\x02\u0371\u0373\x058\x1D\x02\u0372\u0370\x03\x02\x02\x02\u0372\u0373" +
		"\x03\x02\x02\x02\u0373\u0380\x03\x02\x02\x02\u0374\u0375\x07\xA4\x02\x02" +
		"\u0375\u0376\x07\x97\x02\x02\u0376\u0377\x07\x06\x02\x02\u0377\u0378\x05" +
		"8\x1D\x02\u0378\u0379\x07\b\x02\x02\u0379\u037A\x058\x1D\x04\u037A\u0380" +
		"\x03\x02\x02\x02\u037B\u037C\x07\x14\x02\x02\u037C\u037D\x05H%\x02\u037D" +
		"\u037E\x058\x1D\x03\u037E\u0380\x03\x02\x02\x02\u037F\u02F1\x03\x02\x02" +
		"\x02\u037F\u02F3\x03\x02\x02\x02\u037F\u02F4\x03\x02\x02\x02\u037F\u02F5" +
		"\x03\x02\x02\x02\u037F\u0301\x03\x02\x02\x02\u037F\u030F\x03\x02\x02\x02" +
		"\u037F\u0310\x03\x02\x02\x02\u037F\u0314\x03\x02\x02\x02\u037F\u0322\x03" +
		"\x02\x02\x02\u037F\u032D\x03\x02\x02\x02\u037F\u033E\x03\x02\x02\x02\u037F" +
		"\u034A\x03\x02\x02\x02\u037F\u0350\x03\x02\x02\x02\u037F\u0352\x03\x02" +
		"\x02\x02\u037F\u0356\x03\x02\x02\x02\u037F\u035B\x03\x02\x02\x02\u037F" +
		"\u0363\x03\x02\x02\x02\u037F\u036B\x03\x02\x02\x02\u037F\u0374\x03\x02" +
		"\x02\x02\u037F\u037B\x03\x02\x02\x02\u0380\u03F4\x03\x02\x02\x02\u0381" +
		"\u0382\f!\x02\x02\u0382\u0383\x07z\x02\x02\u0383\u03F3\x058\x1D\"\u0384" +
		"\u0385\f \x02\x02\u0385\u0386\t\x18\x02\x02\u0386\u03F3\x058\x1D!\u0387" +
		"\u0388\f\x1F\x02\x02\u0388\u0389\t\x19\x02\x02\u0389\u03F3\x058\x1D \u038A" +
		"\u038B\f\x1E\x02\x02\u038B\u038C\t\x1A\x02\x02\u038C\u03F3\x058\x1D\x1F" +
		"\u038D\u038E\f\x1D\x02\x02\u038E\u038F\t\x1B\x02\x02\u038F\u03F3\x058" +
		"\x1D\x1E\u0390\u0391\f\x1B\x02\x02\u0391\u0392\t\x1C\x02\x02\u0392\u03F3" +
		"\x058\x1D\x1C\u0393\u0394\f\x1A\x02\x02\u0394\u0395\x07s\x02\x02\u0395" +
		"\u03F3\x058\x1D\x1B\u0396\u0397\f\x19\x02\x02\u0397\u0398\t\x1D\x02\x02" +
		"\u0398\u03F3\x058\x1D\x1A\u0399\u039A\f\x18\x02\x02\u039A\u039B\x07u\x02" +
		"\x02\u039B\u03F3\x058\x1D\x19\u039C\u039D\f\x17\x02\x02\u039D\u039E\x07" +
		"\x89\x02\x02\u039E\u03F3\x058\x1D\x18\u039F\u03A0\f\x16\x02\x02\u03A0" +
		"\u03A1\x07\x8A\x02\x02\u03A1\u03F3\x058\x1D\x17\u03A2\u03A3\f\x15\x02" +
		"\x02\u03A3\u03A4\x07\x8B\x02\x02\u03A4\u03A5\x058\x1D\x02\u03A5\u03A6" +
		"\x07\r\x02\x02\u03A6\u03A7\x058\x1D\x15\u03A7\u03F3\x03\x02\x02\x02\u03A8" +
		"\u03A9\f\x14\x02\x02\u03A9\u03AA\t\x1E\x02\x02\u03AA\u03F3\x058\x1D\x14" +
		"\u03AB\u03AC\f\x11\x02\x02\u03AC\u03AD\x07\x8E\x02\x02\u03AD\u03AE\x05" +
		"F$\x02\u03AE\u03AF\x058\x1D\x12\u03AF\u03F3\x03\x02\x02\x02\u03B0\u03B1" +
		"\f\x10\x02\x02\u03B1\u03B2\x07\x8F\x02\x02\u03B2\u03F3\x058\x1D\x10\u03B3" +
		"\u03B4\f\x0F\x02\x02\u03B4\u03B5\x07\x90\x02\x02\u03B5\u03F3\x058\x1D" +
		"\x10\u03B6\u03B7\f\x0E\x02\x02\u03B7\u03B8\x07\x91\x02\x02\u03B8\u03F3" +
		"\x058\x1D\x0F\u03B9\u03BA\f\v\x02\x02\u03BA\u03BB\x07!\x02\x02\u03BB\u03F3" +
		"\x058\x1D\f\u03BC\u03BD\f\n\x02\x02\u03BD\u03BE\x07\x16\x02\x02\u03BE" +
		"\u03F3\x058\x1D\v\u03BF\u03C0\f\t\x02\x02\u03C0\u03C1\x07\x97\x02\x02" +
		"\u03C1\u03F3\x058\x1D\t\u03C2\u03C3\f\b\x02\x02\u03C3\u03C4\t\x1F\x02" +
		"\x02\u03C4\u03F3\x058\x1D\b\u03C5\u03C6\f\x07\x02\x02\u03C6\u03C7\t \x02" +
		"\x02\u03C7\u03F3\x058\x1D\x07\u03C8\u03C9\f&\x02\x02\u03C9\u03CA\x07n" +
		"\x02\x02\u03CA\u03CB\x07\x06\x02\x02\u03CB\u03CC\x058\x1D\x02\u03CC\u03CD" +
		"\x07\b\x02\x02\u03CD\u03F3\x03\x02\x02\x02\u03CE\u03CF\f%\x02\x02\u03CF" +
		"\u03D0\x079\x02\x02\u03D0\u03D1\x058\x1D\x02\u03D1\u03D2\x07:\x02\x02" +
		"\u03D2\u03F3\x03\x02\x02\x02\u03D3\u03D4\f$\x02\x02\u03D4\u03D5\x079\x02" +
		"\x02\u03D5\u03D6\x058\x1D\x02\u03D6\u03D7\t\x12\x02\x02\u03D7\u03D8\x05" +
		"8\x1D\x02\u03D8\u03D9\x07:\x02\x02\u03D9\u03F3\x03\x02\x02\x02\u03DA\u03DB" +
		"\f#\x02\x02\u03DB\u03DC\x070\x02\x02\u03DC\u03F3\x07\xA6\x02\x02\u03DD" +
		"\u03DE\f\x1C\x02\x02\u03DE\u03DF\x07\x82\x02\x02\u03DF\u03E0\x07K\x02" +
		"\x02\u03E0\u03E5\x05@!\x02\u03E1\u03E2\x07\x07\x02\x02\u03E2\u03E4\x05" +
		"@!\x02\u03E3\u03E1\x03\x02\x02\x02\u03E4\u03E7\x03\x02\x02\x02\u03E5\u03E3" +
		"\x03\x02\x02\x02\u03E5\u03E6\x03\x02\x02\x02\u03E6\u03E8\x03\x02\x02\x02" +
		"\u03E7\u03E5\x03\x02\x02\x02\u03E8\u03E9\x07L\x02\x02\u03E9\u03F3\x03" +
		"\x02\x02\x02\u03EA\u03EB\f\x13\x02\x02\u03EB\u03EF\x079\x02\x02\u03EC" +
		"\u03ED\t!\x02\x02\u03ED\u03F0\x05D#\x02\u03EE\u03F0\t\"\x02\x02\u03EF" +
		"\u03EC\x03\x02\x02\x02\u03EF\u03EE\x03\x02\x02\x02\u03F0\u03F1\x03\x02" +
		"\x02\x02\u03F1\u03F3\x07:\x02\x02\u03F2\u0381\x03\x02\x02\x02\u03F2\u0384" +
		"\x03\x02\x02\x02\u03F2\u0387\x03\x02\x02\x02\u03F2\u038A\x03\x02\x02\x02" +
		"\u03F2\u038D\x03\x02\x02\x02\u03F2\u0390\x03\x02\x02\x02\u03F2\u0393\x03" +
		"\x02\x02\x02\u03F2\u0396\x03\x02\x02\x02\u03F2\u0399\x03\x02\x02\x02\u03F2" +
		"\u039C\x03\x02\x02\x02\u03F2\u039F\x03\x02\x02\x02\u03F2\u03A2\x03\x02" +
		"\x02\x02\u03F2\u03A8\x03\x02\x02\x02\u03F2\u03AB\x03\x02\x02\x02\u03F2" +
		"\u03B0\x03\x02\x02\x02\u03F2\u03B3\x03\x02\x02\x02\u03F2\u03B6\x03\x02" +
		"\x02\x02\u03F2\u03B9\x03\x02\x02\x02\u03F2\u03BC\x03\x02\x02\x02\u03F2" +
		"\u03BF\x03\x02\x02\x02\u03F2\u03C2\x03\x02\x02\x02\u03F2\u03C5\x03\x02" +
		"\x02\x02\u03F2\u03C8\x03\x02\x02\x02\u03F2\u03CE\x03\x02\x02\x02\u03F2" +
		"\u03D3\x03\x02\x02\x02\u03F2\u03DA\x03\x02\x02\x02\u03F2\u03DD\x03\x02" +
		"\x02\x02\u03F2\u03EA\x03\x02\x02\x02\u03F3\u03F6\x03\x02\x02\x02\u03F4" +
		"\u03F2\x03\x02\x02\x02\u03F4\u03F5\x03\x02\x02\x02\u03F59\x03\x02\x02" +
		"\x02\u03F6\u03F4\x03\x02\x02\x02\u03F7\u03F8\t#\x02\x02\u03F8\u03FA\x07" +
		",\x02\x02\u03F9\u03F7\x03\x02\x02\x02\u03F9\u03FA\x03\x02\x02\x02\u03FA" +
		"\u03FB\x03\x02\x02\x02\u03FB\u03FC\x07\xA6\x02\x02\u03FC;\x03\x02\x02" +
		"\x02\u03FD\u03FE\x070\x02\x02\u03FE\u03FF\x07\xA6\x02\x02\u03FF\u0401" +
		"\x07\x06\x02\x02\u0400\u0402\x058\x1D\x02\u0401\u0400\x03\x02\x02\x02" +
		"\u0401\u0402\x03\x02\x02\x02\u0402\u0403\x03\x02\x02\x02\u0403\u0408\x07" +
		"\b\x02\x02\u0404\u0406\x058\x1D\x02\u0405\u0404\x03\x02\x02\x02\u0405" +
		"\u0406\x03\x02\x02\x02\u0406\u0408\x03\x02\x02\x02\u0407\u03FD\x03\x02" +
		"\x02\x02\u0407\u0405\x03\x02\x02\x02\u0408=\x03\x02\x02\x02\u0409\u040C" +
		"\x058\x1D\x02\u040A\u040C\x07(\x02\x02\u040B\u0409\x03\x02\x02\x02\u040B" +
		"\u040A\x03\x02\x02\x02\u040C\u040D\x03\x02\x02\x02\u040D\u040F\x07\r\x02" +
		"\x02\u040E\u040B\x03\x02\x02\x02\u040E\u040F\x03\x02\x02\x02\u040F\u0410" +
		"\x03\x02\x02\x02\u0410\u0411\x058\x1D\x02\u0411?\x03\x02\x02\x02\u0412" +
		"\u041A\x058\x1D\x02\u0413\u0414\x079\x02\x02\u0414\u0415\x058\x1D\x02" +
		"\u0415\u0416\x07\r\x02\x02\u0416\u0417\x058\x1D\x02\u0417\u0418\x07:\x02" +
		"\x02\u0418\u041A\x03\x02\x02\x02\u0419\u0412\x03\x02\x02\x02\u0419\u0413" +
		"\x03\x02\x02\x02\u041AA\x03\x02\x02\x02\u041B\u041C\t$\x02\x02\u041CC" +
		"\x03\x02\x02\x02\u041D\u0420\x058\x1D\x02\u041E\u041F\x07\r\x02\x02\u041F" +
		"\u0421\x058\x1D\x02\u0420\u041E\x03\x02\x02\x02\u0420\u0421\x03\x02\x02" +
		"\x02\u0421E\x03\x02\x02\x02\u0422\u042F\x07\xA8\x02\x02\u0423\u042F\x05" +
		":\x1E\x02\u0424\u0425\x07\x06\x02\x02\u0425\u0426\x058\x1D\x02\u0426\u0427" +
		"\x07\b\x02\x02\u0427\u042F\x03\x02\x02\x02\u0428\u042B\x079\x02\x02\u0429" +
		"\u042C\x05D#\x02\u042A\u042C\t\"\x02\x02\u042B\u0429\x03\x02\x02\x02\u042B";
	private static readonly _serializedATNSegment2: string =
		"\u042A\x03\x02\x02\x02\u042C\u042D\x03\x02\x02\x02\u042D\u042F\x07:\x02" +
		"\x02\u042E\u0422\x03\x02\x02\x02\u042E\u0423\x03\x02\x02\x02\u042E\u0424" +
		"\x03\x02\x02\x02\u042E\u0428\x03\x02\x02\x02\u042FG\x03\x02\x02\x02\u0430" +
		"\u0432\x07\x06\x02\x02\u0431\u0433\t%\x02\x02\u0432\u0431\x03\x02\x02" +
		"\x02\u0432\u0433\x03\x02\x02\x02\u0433\u0434\x03\x02\x02\x02\u0434\u0435" +
		"\x058\x1D\x02\u0435\u0436\x07\b\x02\x02\u0436\u0439\x03\x02\x02\x02\u0437" +
		"\u0439\x07\xA6\x02\x02\u0438\u0430\x03\x02\x02\x02\u0438\u0437\x03\x02" +
		"\x02\x02\u0439I\x03\x02\x02\x02\x83MTZdgjrux~\x84\x8B\x91\x96\x9D\xAE" +
		"\xB3\xB5\xBA\xC4\xC7\xCA\xD0\xD6\xDC\xE2\xE7\xEC\xF2\xFB\u0104\u010E\u0115" +
		"\u0122\u0128\u012A\u0131\u013E\u0143\u0147\u014B\u0152\u0157\u0163\u016C" +
		"\u016F\u0176\u0181\u0186\u018A\u018C\u0194\u019E\u01A1\u01A4\u01A6\u01AF" +
		"\u01C0\u01C7\u01CF\u01D6\u01DE\u01E9\u01EE\u01F1\u01F7\u01FA\u0203\u0208" +
		"\u020E\u0216\u021B\u021E\u0222\u0227\u0232\u0239\u0240\u0243\u0248\u024D" +
		"\u0253\u0256\u025F\u0262\u026B\u0285\u028A\u0292\u0296\u029A\u02A5\u02AC" +
		"\u02B1\u02B9\u02C7\u02D0\u02D6\u02DF\u02E4\u02EA\u02FC\u0308\u030D\u031C" +
		"\u0328\u0330\u0338\u0345\u0360\u0368\u0372\u037F\u03E5\u03EF\u03F2\u03F4" +
		"\u03F9\u0401\u0405\u0407\u040B\u040E\u0419\u0420\u042B\u042E\u0432\u0438";
	public static readonly _serializedATN: string = Utils.join(
		[
			VerilogParser._serializedATNSegment0,
			VerilogParser._serializedATNSegment1,
			VerilogParser._serializedATNSegment2,
		],
		"",
	);
	public static __ATN: ATN;
	public static get _ATN(): ATN {
		if (!VerilogParser.__ATN) {
			VerilogParser.__ATN = new ATNDeserializer().deserialize(Utils.toCharArray(VerilogParser._serializedATN));
		}

		return VerilogParser.__ATN;
	}

}

export class UnitContext extends ParserRuleContext {
	public _item!: ItemContext;
	public _items: ItemContext[] = [];
	public EOF(): TerminalNode { return this.getToken(VerilogParser.EOF, 0); }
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
	public get ruleIndex(): number { return VerilogParser.RULE_unit; }
}


export class ItemContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_item; }
	public copyFrom(ctx: ItemContext): void {
		super.copyFrom(ctx);
	}
}
export class ModuleContext extends ItemContext {
	public _name!: Token;
	public _importing!: ImportingContext;
	public _imports: ImportingContext[] = [];
	public _parameterPort!: ParameterPortContext;
	public _parameters: ParameterPortContext[] = [];
	public _port!: PortContext;
	public _ports: PortContext[] = [];
	public _item!: ItemContext;
	public _items: ItemContext[] = [];
	public NAME(): TerminalNode { return this.getToken(VerilogParser.NAME, 0); }
	public lifetime(): LifetimeContext | undefined {
		return this.tryGetRuleContext(0, LifetimeContext);
	}
	public importing(): ImportingContext[];
	public importing(i: number): ImportingContext;
	public importing(i?: number): ImportingContext | ImportingContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ImportingContext);
		} else {
			return this.getRuleContext(i, ImportingContext);
		}
	}
	public item(): ItemContext[];
	public item(i: number): ItemContext;
	public item(i?: number): ItemContext | ItemContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ItemContext);
		} else {
			return this.getRuleContext(i, ItemContext);
		}
	}
	public parameterPort(): ParameterPortContext[];
	public parameterPort(i: number): ParameterPortContext;
	public parameterPort(i?: number): ParameterPortContext | ParameterPortContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ParameterPortContext);
		} else {
			return this.getRuleContext(i, ParameterPortContext);
		}
	}
	public port(): PortContext[];
	public port(i: number): PortContext;
	public port(i?: number): PortContext | PortContext[] {
		if (i === undefined) {
			return this.getRuleContexts(PortContext);
		} else {
			return this.getRuleContext(i, PortContext);
		}
	}
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class PackageContext extends ItemContext {
	public _name!: Token;
	public _item!: ItemContext;
	public _items: ItemContext[] = [];
	public NAME(): TerminalNode[];
	public NAME(i: number): TerminalNode;
	public NAME(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(VerilogParser.NAME);
		} else {
			return this.getToken(VerilogParser.NAME, i);
		}
	}
	public lifetime(): LifetimeContext | undefined {
		return this.tryGetRuleContext(0, LifetimeContext);
	}
	public item(): ItemContext[];
	public item(i: number): ItemContext;
	public item(i?: number): ItemContext | ItemContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ItemContext);
		} else {
			return this.getRuleContext(i, ItemContext);
		}
	}
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class DeclaredContext extends ItemContext {
	public _inner!: DeclarationContext;
	public declaration(): DeclarationContext {
		return this.getRuleContext(0, DeclarationContext);
	}
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ContinuousContext extends ItemContext {
	public _assignment!: AssignmentContext;
	public _assignments: AssignmentContext[] = [];
	public assignment(): AssignmentContext[];
	public assignment(i: number): AssignmentContext;
	public assignment(i?: number): AssignmentContext | AssignmentContext[] {
		if (i === undefined) {
			return this.getRuleContexts(AssignmentContext);
		} else {
			return this.getRuleContext(i, AssignmentContext);
		}
	}
	public delayControl(): DelayControlContext | undefined {
		return this.tryGetRuleContext(0, DelayControlContext);
	}
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ProcessContext extends ItemContext {
	public _keyword!: Token;
	public _eventTerm!: EventTermContext;
	public _events: EventTermContext[] = [];
	public _body!: StatementContext;
	public statement(): StatementContext {
		return this.getRuleContext(0, StatementContext);
	}
	public eventTerm(): EventTermContext[];
	public eventTerm(i: number): EventTermContext;
	public eventTerm(i?: number): EventTermContext | EventTermContext[] {
		if (i === undefined) {
			return this.getRuleContexts(EventTermContext);
		} else {
			return this.getRuleContext(i, EventTermContext);
		}
	}
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class FunctionContext extends ItemContext {
	public _type!: DataTypeContext;
	public _name!: Token;
	public _port!: PortContext;
	public _ports: PortContext[] = [];
	public _statement!: StatementContext;
	public _body: StatementContext[] = [];
	public dataType(): DataTypeContext {
		return this.getRuleContext(0, DataTypeContext);
	}
	public NAME(): TerminalNode[];
	public NAME(i: number): TerminalNode;
	public NAME(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(VerilogParser.NAME);
		} else {
			return this.getToken(VerilogParser.NAME, i);
		}
	}
	public lifetime(): LifetimeContext | undefined {
		return this.tryGetRuleContext(0, LifetimeContext);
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
	public port(): PortContext[];
	public port(i: number): PortContext;
	public port(i?: number): PortContext | PortContext[] {
		if (i === undefined) {
			return this.getRuleContexts(PortContext);
		} else {
			return this.getRuleContext(i, PortContext);
		}
	}
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class RegionContext extends ItemContext {
	public _item!: ItemContext;
	public _items: ItemContext[] = [];
	public item(): ItemContext[];
	public item(i: number): ItemContext;
	public item(i?: number): ItemContext | ItemContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ItemContext);
		} else {
			return this.getRuleContext(i, ItemContext);
		}
	}
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class GenerateBlockContext extends ItemContext {
	public _label!: Token;
	public _item!: ItemContext;
	public _items: ItemContext[] = [];
	public NAME(): TerminalNode[];
	public NAME(i: number): TerminalNode;
	public NAME(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(VerilogParser.NAME);
		} else {
			return this.getToken(VerilogParser.NAME, i);
		}
	}
	public item(): ItemContext[];
	public item(i: number): ItemContext;
	public item(i?: number): ItemContext | ItemContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ItemContext);
		} else {
			return this.getRuleContext(i, ItemContext);
		}
	}
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class GenerateIfContext extends ItemContext {
	public _condition!: ExpressionContext;
	public _whenTrue!: ItemContext;
	public _whenFalse!: ItemContext;
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public item(): ItemContext[];
	public item(i: number): ItemContext;
	public item(i?: number): ItemContext | ItemContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ItemContext);
		} else {
			return this.getRuleContext(i, ItemContext);
		}
	}
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class GenerateCaseContext extends ItemContext {
	public _subject!: ExpressionContext;
	public _generateArm!: GenerateArmContext;
	public _arms: GenerateArmContext[] = [];
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public generateArm(): GenerateArmContext[];
	public generateArm(i: number): GenerateArmContext;
	public generateArm(i?: number): GenerateArmContext | GenerateArmContext[] {
		if (i === undefined) {
			return this.getRuleContexts(GenerateArmContext);
		} else {
			return this.getRuleContext(i, GenerateArmContext);
		}
	}
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class GenerateForContext extends ItemContext {
	public _header!: LoopHeaderContext;
	public _body!: ItemContext;
	public loopHeader(): LoopHeaderContext {
		return this.getRuleContext(0, LoopHeaderContext);
	}
	public item(): ItemContext {
		return this.getRuleContext(0, ItemContext);
	}
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class GatesContext extends ItemContext {
	public _gate!: Token;
	public _instance!: InstanceContext;
	public _instances: InstanceContext[] = [];
	public instance(): InstanceContext[];
	public instance(i: number): InstanceContext;
	public instance(i?: number): InstanceContext | InstanceContext[] {
		if (i === undefined) {
			return this.getRuleContexts(InstanceContext);
		} else {
			return this.getRuleContext(i, InstanceContext);
		}
	}
	public delayControl(): DelayControlContext | undefined {
		return this.tryGetRuleContext(0, DelayControlContext);
	}
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class InstantiationContext extends ItemContext {
	public _definition!: Token;
	public _actual!: ActualContext;
	public _overrides: ActualContext[] = [];
	public _single!: Token;
	public _instance!: InstanceContext;
	public _instances: InstanceContext[] = [];
	public NAME(): TerminalNode { return this.getToken(VerilogParser.NAME, 0); }
	public instance(): InstanceContext[];
	public instance(i: number): InstanceContext;
	public instance(i?: number): InstanceContext | InstanceContext[] {
		if (i === undefined) {
			return this.getRuleContexts(InstanceContext);
		} else {
			return this.getRuleContext(i, InstanceContext);
		}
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
	public NUMBER(): TerminalNode | undefined { return this.tryGetToken(VerilogParser.NUMBER, 0); }
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ClaimedContext extends ItemContext {
	public _inner!: ClaimContext;
	public claim(): ClaimContext {
		return this.getRuleContext(0, ClaimContext);
	}
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ElaborationTaskContext extends ItemContext {
	public _callee!: Token;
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
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class EmptyItemContext extends ItemContext {
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class GenerateArmContext extends ParserRuleContext {
	public _expression!: ExpressionContext;
	public _values: ExpressionContext[] = [];
	public _body!: ItemContext;
	public item(): ItemContext {
		return this.getRuleContext(0, ItemContext);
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
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_generateArm; }
}


export class LifetimeContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_lifetime; }
}


export class ImportingContext extends ParserRuleContext {
	public _imported!: ImportedContext;
	public _imports: ImportedContext[] = [];
	public imported(): ImportedContext[];
	public imported(i: number): ImportedContext;
	public imported(i?: number): ImportedContext | ImportedContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ImportedContext);
		} else {
			return this.getRuleContext(i, ImportedContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_importing; }
}


export class ImportedContext extends ParserRuleContext {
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
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_imported; }
}


export class EventTermContext extends ParserRuleContext {
	public _edge!: Token;
	public _signal!: TargetContext;
	public target(): TargetContext | undefined {
		return this.tryGetRuleContext(0, TargetContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_eventTerm; }
}


export class DelayControlContext extends ParserRuleContext {
	public NUMBER(): TerminalNode | undefined { return this.tryGetToken(VerilogParser.NUMBER, 0); }
	public NAME(): TerminalNode | undefined { return this.tryGetToken(VerilogParser.NAME, 0); }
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
	public get ruleIndex(): number { return VerilogParser.RULE_delayControl; }
}


export class InstanceContext extends ParserRuleContext {
	public _name!: Token;
	public _range!: DimensionContext;
	public _connection!: ConnectionContext;
	public _connections: ConnectionContext[] = [];
	public connection(): ConnectionContext[];
	public connection(i: number): ConnectionContext;
	public connection(i?: number): ConnectionContext | ConnectionContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ConnectionContext);
		} else {
			return this.getRuleContext(i, ConnectionContext);
		}
	}
	public NAME(): TerminalNode | undefined { return this.tryGetToken(VerilogParser.NAME, 0); }
	public dimension(): DimensionContext | undefined {
		return this.tryGetRuleContext(0, DimensionContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_instance; }
}


export class ConnectionContext extends ParserRuleContext {
	public _wildcard!: Token;
	public _formal!: Token;
	public _opening!: Token;
	public _value!: ExpressionContext;
	public NAME(): TerminalNode | undefined { return this.tryGetToken(VerilogParser.NAME, 0); }
	public expression(): ExpressionContext | undefined {
		return this.tryGetRuleContext(0, ExpressionContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_connection; }
}


export class DeclarationContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_declaration; }
	public copyFrom(ctx: DeclarationContext): void {
		super.copyFrom(ctx);
	}
}
export class ParametersContext extends DeclarationContext {
	public _keyword!: Token;
	public _type!: DataTypeContext;
	public _declarator!: DeclaratorContext;
	public _names: DeclaratorContext[] = [];
	public dataType(): DataTypeContext {
		return this.getRuleContext(0, DataTypeContext);
	}
	public declarator(): DeclaratorContext[];
	public declarator(i: number): DeclaratorContext;
	public declarator(i?: number): DeclaratorContext | DeclaratorContext[] {
		if (i === undefined) {
			return this.getRuleContexts(DeclaratorContext);
		} else {
			return this.getRuleContext(i, DeclaratorContext);
		}
	}
	constructor(ctx: DeclarationContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class TypedefContext extends DeclarationContext {
	public _type!: DataTypeContext;
	public _name!: DeclaratorContext;
	public dataType(): DataTypeContext {
		return this.getRuleContext(0, DataTypeContext);
	}
	public declarator(): DeclaratorContext {
		return this.getRuleContext(0, DeclaratorContext);
	}
	constructor(ctx: DeclarationContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ImportDeclarationContext extends DeclarationContext {
	public _inner!: ImportingContext;
	public importing(): ImportingContext {
		return this.getRuleContext(0, ImportingContext);
	}
	constructor(ctx: DeclarationContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class GenvarsContext extends DeclarationContext {
	public _declarator!: DeclaratorContext;
	public _names: DeclaratorContext[] = [];
	public declarator(): DeclaratorContext[];
	public declarator(i: number): DeclaratorContext;
	public declarator(i?: number): DeclaratorContext | DeclaratorContext[] {
		if (i === undefined) {
			return this.getRuleContexts(DeclaratorContext);
		} else {
			return this.getRuleContext(i, DeclaratorContext);
		}
	}
	constructor(ctx: DeclarationContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class VariablesContext extends DeclarationContext {
	public _direction!: Token;
	public _net!: NetWordContext;
	public _type!: DataTypeContext;
	public _declarator!: DeclaratorContext;
	public _names: DeclaratorContext[] = [];
	public _named!: NamedTypeContext;
	public dataType(): DataTypeContext | undefined {
		return this.tryGetRuleContext(0, DataTypeContext);
	}
	public declarator(): DeclaratorContext[];
	public declarator(i: number): DeclaratorContext;
	public declarator(i?: number): DeclaratorContext | DeclaratorContext[] {
		if (i === undefined) {
			return this.getRuleContexts(DeclaratorContext);
		} else {
			return this.getRuleContext(i, DeclaratorContext);
		}
	}
	public netWord(): NetWordContext | undefined {
		return this.tryGetRuleContext(0, NetWordContext);
	}
	public lifetime(): LifetimeContext | undefined {
		return this.tryGetRuleContext(0, LifetimeContext);
	}
	public namedType(): NamedTypeContext | undefined {
		return this.tryGetRuleContext(0, NamedTypeContext);
	}
	constructor(ctx: DeclarationContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class ParameterPortContext extends ParserRuleContext {
	public _keyword!: Token;
	public _type!: DataTypeContext;
	public _name!: DeclaratorContext;
	public dataType(): DataTypeContext {
		return this.getRuleContext(0, DataTypeContext);
	}
	public declarator(): DeclaratorContext {
		return this.getRuleContext(0, DeclaratorContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_parameterPort; }
}


export class PortContext extends ParserRuleContext {
	public _direction!: Token;
	public _net!: NetWordContext;
	public _type!: DataTypeContext;
	public _name!: DeclaratorContext;
	public dataType(): DataTypeContext {
		return this.getRuleContext(0, DataTypeContext);
	}
	public declarator(): DeclaratorContext {
		return this.getRuleContext(0, DeclaratorContext);
	}
	public netWord(): NetWordContext | undefined {
		return this.tryGetRuleContext(0, NetWordContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_port; }
}


export class DeclaratorContext extends ParserRuleContext {
	public _name!: Token;
	public _dimension!: DimensionContext;
	public _dimensions: DimensionContext[] = [];
	public _value!: ExpressionContext;
	public NAME(): TerminalNode { return this.getToken(VerilogParser.NAME, 0); }
	public dimension(): DimensionContext[];
	public dimension(i: number): DimensionContext;
	public dimension(i?: number): DimensionContext | DimensionContext[] {
		if (i === undefined) {
			return this.getRuleContexts(DimensionContext);
		} else {
			return this.getRuleContext(i, DimensionContext);
		}
	}
	public expression(): ExpressionContext | undefined {
		return this.tryGetRuleContext(0, ExpressionContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_declarator; }
}


export class DimensionContext extends ParserRuleContext {
	public _left!: ExpressionContext;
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
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_dimension; }
}


export class NetWordContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_netWord; }
}


export class DataTypeContext extends ParserRuleContext {
	public _named!: NamedTypeContext;
	public _sign!: Token;
	public _dimension!: DimensionContext;
	public _dimensions: DimensionContext[] = [];
	public namedType(): NamedTypeContext | undefined {
		return this.tryGetRuleContext(0, NamedTypeContext);
	}
	public dimension(): DimensionContext[];
	public dimension(i: number): DimensionContext;
	public dimension(i?: number): DimensionContext | DimensionContext[] {
		if (i === undefined) {
			return this.getRuleContexts(DimensionContext);
		} else {
			return this.getRuleContext(i, DimensionContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_dataType; }
}


export class NamedTypeContext extends ParserRuleContext {
	public _word!: Token;
	public _sign!: Token;
	public _dimension!: DimensionContext;
	public _dimensions: DimensionContext[] = [];
	public _base!: DataTypeContext;
	public _declarator!: DeclaratorContext;
	public _members: DeclaratorContext[] = [];
	public _alias!: ScopedNameContext;
	public dimension(): DimensionContext[];
	public dimension(i: number): DimensionContext;
	public dimension(i?: number): DimensionContext | DimensionContext[] {
		if (i === undefined) {
			return this.getRuleContexts(DimensionContext);
		} else {
			return this.getRuleContext(i, DimensionContext);
		}
	}
	public dataType(): DataTypeContext | undefined {
		return this.tryGetRuleContext(0, DataTypeContext);
	}
	public declarator(): DeclaratorContext[];
	public declarator(i: number): DeclaratorContext;
	public declarator(i?: number): DeclaratorContext | DeclaratorContext[] {
		if (i === undefined) {
			return this.getRuleContexts(DeclaratorContext);
		} else {
			return this.getRuleContext(i, DeclaratorContext);
		}
	}
	public scopedName(): ScopedNameContext | undefined {
		return this.tryGetRuleContext(0, ScopedNameContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_namedType; }
}


export class StatementContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_statement; }
	public copyFrom(ctx: StatementContext): void {
		super.copyFrom(ctx);
	}
}
export class BlockContext extends StatementContext {
	public _label!: Token;
	public _statement!: StatementContext;
	public _body: StatementContext[] = [];
	public NAME(): TerminalNode[];
	public NAME(i: number): TerminalNode;
	public NAME(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(VerilogParser.NAME);
		} else {
			return this.getToken(VerilogParser.NAME, i);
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
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class IfStatementContext extends StatementContext {
	public _promise!: PromiseWordContext;
	public _condition!: ExpressionContext;
	public _whenTrue!: StatementContext;
	public _whenFalse!: StatementContext;
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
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
	public promiseWord(): PromiseWordContext | undefined {
		return this.tryGetRuleContext(0, PromiseWordContext);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class CaseStatementContext extends StatementContext {
	public _promise!: PromiseWordContext;
	public _keyword!: Token;
	public _subject!: ExpressionContext;
	public _caseArm!: CaseArmContext;
	public _arms: CaseArmContext[] = [];
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public promiseWord(): PromiseWordContext | undefined {
		return this.tryGetRuleContext(0, PromiseWordContext);
	}
	public caseArm(): CaseArmContext[];
	public caseArm(i: number): CaseArmContext;
	public caseArm(i?: number): CaseArmContext | CaseArmContext[] {
		if (i === undefined) {
			return this.getRuleContexts(CaseArmContext);
		} else {
			return this.getRuleContext(i, CaseArmContext);
		}
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ForStatementContext extends StatementContext {
	public _header!: LoopHeaderContext;
	public _body!: StatementContext;
	public loopHeader(): LoopHeaderContext {
		return this.getRuleContext(0, LoopHeaderContext);
	}
	public statement(): StatementContext {
		return this.getRuleContext(0, StatementContext);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class WhileStatementContext extends StatementContext {
	public _condition!: ExpressionContext;
	public _body!: StatementContext;
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public statement(): StatementContext {
		return this.getRuleContext(0, StatementContext);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class AssertionContext extends StatementContext {
	public _inner!: ClaimContext;
	public claim(): ClaimContext {
		return this.getRuleContext(0, ClaimContext);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ReturnStatementContext extends StatementContext {
	public _value!: ExpressionContext;
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class TaskContext extends StatementContext {
	public _callee!: Token;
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
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class AssigningContext extends StatementContext {
	public _inner!: AssignmentContext;
	public assignment(): AssignmentContext {
		return this.getRuleContext(0, AssignmentContext);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class LocalContext extends StatementContext {
	public _inner!: DeclarationContext;
	public declaration(): DeclarationContext {
		return this.getRuleContext(0, DeclarationContext);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class EmptyStatementContext extends StatementContext {
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}


export class ClaimContext extends ParserRuleContext {
	public _label!: Token;
	public _keyword!: Token;
	public _condition!: ExpressionContext;
	public expression(): ExpressionContext {
		return this.getRuleContext(0, ExpressionContext);
	}
	public NAME(): TerminalNode | undefined { return this.tryGetToken(VerilogParser.NAME, 0); }
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_claim; }
}


export class PromiseWordContext extends ParserRuleContext {
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_promiseWord; }
}


export class CaseArmContext extends ParserRuleContext {
	public _expression!: ExpressionContext;
	public _values: ExpressionContext[] = [];
	public _body!: StatementContext;
	public statement(): StatementContext {
		return this.getRuleContext(0, StatementContext);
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
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_caseArm; }
}


export class LoopHeaderContext extends ParserRuleContext {
	public _declares!: Token;
	public _type!: NamedTypeContext;
	public _counter!: Token;
	public _first!: ExpressionContext;
	public _condition!: ExpressionContext;
	public _step!: AssignmentContext;
	public NAME(): TerminalNode { return this.getToken(VerilogParser.NAME, 0); }
	public expression(): ExpressionContext[];
	public expression(i: number): ExpressionContext;
	public expression(i?: number): ExpressionContext | ExpressionContext[] {
		if (i === undefined) {
			return this.getRuleContexts(ExpressionContext);
		} else {
			return this.getRuleContext(i, ExpressionContext);
		}
	}
	public assignment(): AssignmentContext {
		return this.getRuleContext(0, AssignmentContext);
	}
	public namedType(): NamedTypeContext | undefined {
		return this.tryGetRuleContext(0, NamedTypeContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_loopHeader; }
}


export class AssignmentContext extends ParserRuleContext {
	public _left!: TargetContext;
	public _operator!: Token;
	public _right!: ExpressionContext;
	public target(): TargetContext {
		return this.getRuleContext(0, TargetContext);
	}
	public expression(): ExpressionContext | undefined {
		return this.tryGetRuleContext(0, ExpressionContext);
	}
	public delayControl(): DelayControlContext | undefined {
		return this.tryGetRuleContext(0, DelayControlContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_assignment; }
}


export class TargetContext extends ParserRuleContext {
	public _name!: Token;
	public _selector!: SelectorContext;
	public _selects: SelectorContext[] = [];
	public _target!: TargetContext;
	public _parts: TargetContext[] = [];
	public NAME(): TerminalNode | undefined { return this.tryGetToken(VerilogParser.NAME, 0); }
	public selector(): SelectorContext[];
	public selector(i: number): SelectorContext;
	public selector(i?: number): SelectorContext | SelectorContext[] {
		if (i === undefined) {
			return this.getRuleContexts(SelectorContext);
		} else {
			return this.getRuleContext(i, SelectorContext);
		}
	}
	public target(): TargetContext[];
	public target(i: number): TargetContext;
	public target(i?: number): TargetContext | TargetContext[] {
		if (i === undefined) {
			return this.getRuleContexts(TargetContext);
		} else {
			return this.getRuleContext(i, TargetContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_target; }
}


export class SelectorContext extends ParserRuleContext {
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
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_selector; }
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
	public _size!: ExpressionContext;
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


