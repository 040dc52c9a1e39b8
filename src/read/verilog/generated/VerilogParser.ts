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
	public static readonly T__163 = 164;
	public static readonly T__164 = 165;
	public static readonly T__165 = 166;
	public static readonly T__166 = 167;
	public static readonly T__167 = 168;
	public static readonly T__168 = 169;
	public static readonly T__169 = 170;
	public static readonly T__170 = 171;
	public static readonly T__171 = 172;
	public static readonly T__172 = 173;
	public static readonly T__173 = 174;
	public static readonly T__174 = 175;
	public static readonly T__175 = 176;
	public static readonly T__176 = 177;
	public static readonly T__177 = 178;
	public static readonly T__178 = 179;
	public static readonly T__179 = 180;
	public static readonly NAME = 181;
	public static readonly SYSTEM_NAME = 182;
	public static readonly NUMBER = 183;
	public static readonly STRING = 184;
	public static readonly OTHER = 185;
	public static readonly RULE_unit = 0;
	public static readonly RULE_item = 1;
	public static readonly RULE_routine = 2;
	public static readonly RULE_generateArm = 3;
	public static readonly RULE_lifetime = 4;
	public static readonly RULE_importing = 5;
	public static readonly RULE_imported = 6;
	public static readonly RULE_eventTerm = 7;
	public static readonly RULE_delayControl = 8;
	public static readonly RULE_instance = 9;
	public static readonly RULE_connection = 10;
	public static readonly RULE_declaration = 11;
	public static readonly RULE_parameterPort = 12;
	public static readonly RULE_typeDeclarator = 13;
	public static readonly RULE_port = 14;
	public static readonly RULE_declarator = 15;
	public static readonly RULE_dimension = 16;
	public static readonly RULE_netWord = 17;
	public static readonly RULE_dataType = 18;
	public static readonly RULE_namedType = 19;
	public static readonly RULE_field = 20;
	public static readonly RULE_statement = 21;
	public static readonly RULE_claim = 22;
	public static readonly RULE_promiseWord = 23;
	public static readonly RULE_caseArm = 24;
	public static readonly RULE_loopHeader = 25;
	public static readonly RULE_assignment = 26;
	public static readonly RULE_target = 27;
	public static readonly RULE_memberSelect = 28;
	public static readonly RULE_selector = 29;
	public static readonly RULE_wholeExpression = 30;
	public static readonly RULE_expression = 31;
	public static readonly RULE_scopedName = 32;
	public static readonly RULE_actual = 33;
	public static readonly RULE_patternItem = 34;
	public static readonly RULE_valueRange = 35;
	public static readonly RULE_typeWord = 36;
	public static readonly RULE_bounds = 37;
	public static readonly RULE_cycleDelay = 38;
	public static readonly RULE_clockingEvent = 39;
	// tslint:disable:no-trailing-whitespace
	public static readonly ruleNames: string[] = [
		"unit", "item", "routine", "generateArm", "lifetime", "importing", "imported", 
		"eventTerm", "delayControl", "instance", "connection", "declaration", 
		"parameterPort", "typeDeclarator", "port", "declarator", "dimension", 
		"netWord", "dataType", "namedType", "field", "statement", "claim", "promiseWord", 
		"caseArm", "loopHeader", "assignment", "target", "memberSelect", "selector", 
		"wholeExpression", "expression", "scopedName", "actual", "patternItem", 
		"valueRange", "typeWord", "bounds", "cycleDelay", "clockingEvent",
	];

	private static readonly _LITERAL_NAMES: Array<string | undefined> = [
		undefined, "'module'", "'macromodule'", "'#'", "'('", "','", "')'", "';'", 
		"'endmodule'", "'package'", "'endpackage'", "':'", "'assign'", "'defparam'", 
		"'always'", "'always_ff'", "'always_comb'", "'always_latch'", "'initial'", 
		"'final'", "'@'", "'*'", "'or'", "'function'", "'task'", "'endfunction'", 
		"'endtask'", "'import'", "'export'", "'timeunit'", "'timeprecision'", 
		"'generate'", "'endgenerate'", "'begin'", "'end'", "'if'", "'else'", "'case'", 
		"'endcase'", "'and'", "'nand'", "'nor'", "'xor'", "'xnor'", "'not'", "'buf'", 
		"'default'", "'automatic'", "'static'", "'::'", "'posedge'", "'negedge'", 
		"'.*'", "'.'", "'parameter'", "'localparam'", "'type'", "'typedef'", "'genvar'", 
		"'input'", "'output'", "'inout'", "'='", "'['", "']'", "'wire'", "'tri'", 
		"'uwire'", "'supply0'", "'supply1'", "'var'", "'signed'", "'unsigned'", 
		"'bit'", "'logic'", "'reg'", "'byte'", "'shortint'", "'int'", "'longint'", 
		"'integer'", "'string'", "'enum'", "'{'", "'}'", "'struct'", "'union'", 
		"'packed'", "'casez'", "'casex'", "'inside'", "'while'", "'repeat'", "'foreach'", 
		"'break'", "'continue'", "'return'", "'assert'", "'assume'", "'restrict'", 
		"'cover'", "'property'", "'unique'", "'unique0'", "'priority'", "'for'", 
		"'<='", "'+='", "'-='", "'*='", "'/='", "'%='", "'&='", "'|='", "'^='", 
		"'<<='", "'>>='", "'<<<='", "'>>>='", "'++'", "'--'", "'+:'", "'-:'", 
		"'$'", "'<<'", "'>>'", "'''", "'+'", "'-'", "'!'", "'~'", "'&'", "'~&'", 
		"'|'", "'~|'", "'^'", "'~^'", "'^~'", "'**'", "'/'", "'%'", "'<<<'", "'>>>'", 
		"'<'", "'>'", "'>='", "'=='", "'!='", "'==='", "'!=='", "'==?'", "'!=?'", 
		"'&&'", "'||'", "'?'", "'->'", "'<->'", "'##'", "'throughout'", "'within'", 
		"'intersect'", "'strong'", "'weak'", "'first_match'", "'nexttime'", "'s_nexttime'", 
		"'iff'", "'until'", "'s_until'", "'until_with'", "'s_until_with'", "'implies'", 
		"'|->'", "'|=>'", "'#-#'", "'#=#'", "'s_always'", "'eventually'", "'s_eventually'", 
		"'disable'", "'edge'",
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
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, undefined, 
		undefined, undefined, undefined, undefined, undefined, undefined, "NAME", 
		"SYSTEM_NAME", "NUMBER", "STRING", "OTHER",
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
		let made;
		Object.defineProperty(this, "_interp", { get: () => (made ??= Object.assign(new ParserATNSimulator(VerilogParser._ATN, this), { predictionMode: 0 })) });
	}
	// @RuleVersion(0)
	public unit(): UnitContext {
		let _localctx: UnitContext = new UnitContext(this._ctx, this.state);
		this.enterRule(_localctx, 0, VerilogParser.RULE_unit);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 83;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__0) | (1 << VerilogParser.T__1) | (1 << VerilogParser.T__6) | (1 << VerilogParser.T__8) | (1 << VerilogParser.T__11) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__14) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__18) | (1 << VerilogParser.T__21) | (1 << VerilogParser.T__22) | (1 << VerilogParser.T__23) | (1 << VerilogParser.T__26) | (1 << VerilogParser.T__27) | (1 << VerilogParser.T__28) | (1 << VerilogParser.T__29) | (1 << VerilogParser.T__30))) !== 0) || ((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & ((1 << (VerilogParser.T__32 - 33)) | (1 << (VerilogParser.T__34 - 33)) | (1 << (VerilogParser.T__36 - 33)) | (1 << (VerilogParser.T__38 - 33)) | (1 << (VerilogParser.T__39 - 33)) | (1 << (VerilogParser.T__40 - 33)) | (1 << (VerilogParser.T__41 - 33)) | (1 << (VerilogParser.T__42 - 33)) | (1 << (VerilogParser.T__43 - 33)) | (1 << (VerilogParser.T__44 - 33)) | (1 << (VerilogParser.T__46 - 33)) | (1 << (VerilogParser.T__47 - 33)) | (1 << (VerilogParser.T__53 - 33)) | (1 << (VerilogParser.T__54 - 33)) | (1 << (VerilogParser.T__56 - 33)) | (1 << (VerilogParser.T__57 - 33)) | (1 << (VerilogParser.T__58 - 33)) | (1 << (VerilogParser.T__59 - 33)) | (1 << (VerilogParser.T__60 - 33)))) !== 0) || ((((_la - 65)) & ~0x1F) === 0 && ((1 << (_la - 65)) & ((1 << (VerilogParser.T__64 - 65)) | (1 << (VerilogParser.T__65 - 65)) | (1 << (VerilogParser.T__66 - 65)) | (1 << (VerilogParser.T__67 - 65)) | (1 << (VerilogParser.T__68 - 65)) | (1 << (VerilogParser.T__69 - 65)) | (1 << (VerilogParser.T__72 - 65)) | (1 << (VerilogParser.T__73 - 65)) | (1 << (VerilogParser.T__74 - 65)) | (1 << (VerilogParser.T__75 - 65)) | (1 << (VerilogParser.T__76 - 65)) | (1 << (VerilogParser.T__77 - 65)) | (1 << (VerilogParser.T__78 - 65)) | (1 << (VerilogParser.T__79 - 65)) | (1 << (VerilogParser.T__80 - 65)) | (1 << (VerilogParser.T__81 - 65)) | (1 << (VerilogParser.T__84 - 65)) | (1 << (VerilogParser.T__85 - 65)))) !== 0) || ((((_la - 97)) & ~0x1F) === 0 && ((1 << (_la - 97)) & ((1 << (VerilogParser.T__96 - 97)) | (1 << (VerilogParser.T__97 - 97)) | (1 << (VerilogParser.T__98 - 97)) | (1 << (VerilogParser.T__99 - 97)) | (1 << (VerilogParser.T__104 - 97)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
				{
				{
				this.state = 80;
				_localctx._item = this.item();
				_localctx._items.push(_localctx._item);
				}
				}
				this.state = 85;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 86;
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
			this.state = 338;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 38, this._ctx) ) {
			case 1:
				_localctx = new ModuleContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 88;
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
				this.state = 90;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__46 || _la === VerilogParser.T__47) {
					{
					this.state = 89;
					this.lifetime();
					}
				}

				this.state = 92;
				(_localctx as ModuleContext)._name = this.match(VerilogParser.NAME);
				this.state = 96;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__26) {
					{
					{
					this.state = 93;
					(_localctx as ModuleContext)._importing = this.importing();
					(_localctx as ModuleContext)._imports.push((_localctx as ModuleContext)._importing);
					}
					}
					this.state = 98;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 112;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__2) {
					{
					this.state = 99;
					this.match(VerilogParser.T__2);
					this.state = 100;
					this.match(VerilogParser.T__3);
					this.state = 109;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					if (_la === VerilogParser.T__2 || ((((_la - 54)) & ~0x1F) === 0 && ((1 << (_la - 54)) & ((1 << (VerilogParser.T__53 - 54)) | (1 << (VerilogParser.T__54 - 54)) | (1 << (VerilogParser.T__55 - 54)) | (1 << (VerilogParser.T__62 - 54)) | (1 << (VerilogParser.T__70 - 54)) | (1 << (VerilogParser.T__71 - 54)) | (1 << (VerilogParser.T__72 - 54)) | (1 << (VerilogParser.T__73 - 54)) | (1 << (VerilogParser.T__74 - 54)) | (1 << (VerilogParser.T__75 - 54)) | (1 << (VerilogParser.T__76 - 54)) | (1 << (VerilogParser.T__77 - 54)) | (1 << (VerilogParser.T__78 - 54)) | (1 << (VerilogParser.T__79 - 54)) | (1 << (VerilogParser.T__80 - 54)) | (1 << (VerilogParser.T__81 - 54)) | (1 << (VerilogParser.T__82 - 54)) | (1 << (VerilogParser.T__84 - 54)))) !== 0) || _la === VerilogParser.T__85 || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
						{
						this.state = 101;
						(_localctx as ModuleContext)._parameterPort = this.parameterPort();
						(_localctx as ModuleContext)._parameters.push((_localctx as ModuleContext)._parameterPort);
						this.state = 106;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						while (_la === VerilogParser.T__4) {
							{
							{
							this.state = 102;
							this.match(VerilogParser.T__4);
							this.state = 103;
							(_localctx as ModuleContext)._parameterPort = this.parameterPort();
							(_localctx as ModuleContext)._parameters.push((_localctx as ModuleContext)._parameterPort);
							}
							}
							this.state = 108;
							this._errHandler.sync(this);
							_la = this._input.LA(1);
						}
						}
					}

					this.state = 111;
					this.match(VerilogParser.T__5);
					}
				}

				this.state = 126;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__3) {
					{
					this.state = 114;
					this.match(VerilogParser.T__3);
					this.state = 123;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					if (_la === VerilogParser.T__2 || ((((_la - 59)) & ~0x1F) === 0 && ((1 << (_la - 59)) & ((1 << (VerilogParser.T__58 - 59)) | (1 << (VerilogParser.T__59 - 59)) | (1 << (VerilogParser.T__60 - 59)) | (1 << (VerilogParser.T__62 - 59)) | (1 << (VerilogParser.T__64 - 59)) | (1 << (VerilogParser.T__65 - 59)) | (1 << (VerilogParser.T__66 - 59)) | (1 << (VerilogParser.T__67 - 59)) | (1 << (VerilogParser.T__68 - 59)) | (1 << (VerilogParser.T__69 - 59)) | (1 << (VerilogParser.T__70 - 59)) | (1 << (VerilogParser.T__71 - 59)) | (1 << (VerilogParser.T__72 - 59)) | (1 << (VerilogParser.T__73 - 59)) | (1 << (VerilogParser.T__74 - 59)) | (1 << (VerilogParser.T__75 - 59)) | (1 << (VerilogParser.T__76 - 59)) | (1 << (VerilogParser.T__77 - 59)) | (1 << (VerilogParser.T__78 - 59)) | (1 << (VerilogParser.T__79 - 59)) | (1 << (VerilogParser.T__80 - 59)) | (1 << (VerilogParser.T__81 - 59)) | (1 << (VerilogParser.T__82 - 59)) | (1 << (VerilogParser.T__84 - 59)) | (1 << (VerilogParser.T__85 - 59)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
						{
						this.state = 115;
						(_localctx as ModuleContext)._port = this.port();
						(_localctx as ModuleContext)._ports.push((_localctx as ModuleContext)._port);
						this.state = 120;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						while (_la === VerilogParser.T__4) {
							{
							{
							this.state = 116;
							this.match(VerilogParser.T__4);
							this.state = 117;
							(_localctx as ModuleContext)._port = this.port();
							(_localctx as ModuleContext)._ports.push((_localctx as ModuleContext)._port);
							}
							}
							this.state = 122;
							this._errHandler.sync(this);
							_la = this._input.LA(1);
						}
						}
					}

					this.state = 125;
					this.match(VerilogParser.T__5);
					}
				}

				this.state = 128;
				this.match(VerilogParser.T__6);
				this.state = 132;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__0) | (1 << VerilogParser.T__1) | (1 << VerilogParser.T__6) | (1 << VerilogParser.T__8) | (1 << VerilogParser.T__11) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__14) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__18) | (1 << VerilogParser.T__21) | (1 << VerilogParser.T__22) | (1 << VerilogParser.T__23) | (1 << VerilogParser.T__26) | (1 << VerilogParser.T__27) | (1 << VerilogParser.T__28) | (1 << VerilogParser.T__29) | (1 << VerilogParser.T__30))) !== 0) || ((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & ((1 << (VerilogParser.T__32 - 33)) | (1 << (VerilogParser.T__34 - 33)) | (1 << (VerilogParser.T__36 - 33)) | (1 << (VerilogParser.T__38 - 33)) | (1 << (VerilogParser.T__39 - 33)) | (1 << (VerilogParser.T__40 - 33)) | (1 << (VerilogParser.T__41 - 33)) | (1 << (VerilogParser.T__42 - 33)) | (1 << (VerilogParser.T__43 - 33)) | (1 << (VerilogParser.T__44 - 33)) | (1 << (VerilogParser.T__46 - 33)) | (1 << (VerilogParser.T__47 - 33)) | (1 << (VerilogParser.T__53 - 33)) | (1 << (VerilogParser.T__54 - 33)) | (1 << (VerilogParser.T__56 - 33)) | (1 << (VerilogParser.T__57 - 33)) | (1 << (VerilogParser.T__58 - 33)) | (1 << (VerilogParser.T__59 - 33)) | (1 << (VerilogParser.T__60 - 33)))) !== 0) || ((((_la - 65)) & ~0x1F) === 0 && ((1 << (_la - 65)) & ((1 << (VerilogParser.T__64 - 65)) | (1 << (VerilogParser.T__65 - 65)) | (1 << (VerilogParser.T__66 - 65)) | (1 << (VerilogParser.T__67 - 65)) | (1 << (VerilogParser.T__68 - 65)) | (1 << (VerilogParser.T__69 - 65)) | (1 << (VerilogParser.T__72 - 65)) | (1 << (VerilogParser.T__73 - 65)) | (1 << (VerilogParser.T__74 - 65)) | (1 << (VerilogParser.T__75 - 65)) | (1 << (VerilogParser.T__76 - 65)) | (1 << (VerilogParser.T__77 - 65)) | (1 << (VerilogParser.T__78 - 65)) | (1 << (VerilogParser.T__79 - 65)) | (1 << (VerilogParser.T__80 - 65)) | (1 << (VerilogParser.T__81 - 65)) | (1 << (VerilogParser.T__84 - 65)) | (1 << (VerilogParser.T__85 - 65)))) !== 0) || ((((_la - 97)) & ~0x1F) === 0 && ((1 << (_la - 97)) & ((1 << (VerilogParser.T__96 - 97)) | (1 << (VerilogParser.T__97 - 97)) | (1 << (VerilogParser.T__98 - 97)) | (1 << (VerilogParser.T__99 - 97)) | (1 << (VerilogParser.T__104 - 97)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
					{
					{
					this.state = 129;
					(_localctx as ModuleContext)._item = this.item();
					(_localctx as ModuleContext)._items.push((_localctx as ModuleContext)._item);
					}
					}
					this.state = 134;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 135;
				this.match(VerilogParser.T__7);
				}
				break;

			case 2:
				_localctx = new PackageContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 136;
				this.match(VerilogParser.T__8);
				this.state = 138;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__46 || _la === VerilogParser.T__47) {
					{
					this.state = 137;
					this.lifetime();
					}
				}

				this.state = 140;
				(_localctx as PackageContext)._name = this.match(VerilogParser.NAME);
				this.state = 141;
				this.match(VerilogParser.T__6);
				this.state = 145;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__0) | (1 << VerilogParser.T__1) | (1 << VerilogParser.T__6) | (1 << VerilogParser.T__8) | (1 << VerilogParser.T__11) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__14) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__18) | (1 << VerilogParser.T__21) | (1 << VerilogParser.T__22) | (1 << VerilogParser.T__23) | (1 << VerilogParser.T__26) | (1 << VerilogParser.T__27) | (1 << VerilogParser.T__28) | (1 << VerilogParser.T__29) | (1 << VerilogParser.T__30))) !== 0) || ((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & ((1 << (VerilogParser.T__32 - 33)) | (1 << (VerilogParser.T__34 - 33)) | (1 << (VerilogParser.T__36 - 33)) | (1 << (VerilogParser.T__38 - 33)) | (1 << (VerilogParser.T__39 - 33)) | (1 << (VerilogParser.T__40 - 33)) | (1 << (VerilogParser.T__41 - 33)) | (1 << (VerilogParser.T__42 - 33)) | (1 << (VerilogParser.T__43 - 33)) | (1 << (VerilogParser.T__44 - 33)) | (1 << (VerilogParser.T__46 - 33)) | (1 << (VerilogParser.T__47 - 33)) | (1 << (VerilogParser.T__53 - 33)) | (1 << (VerilogParser.T__54 - 33)) | (1 << (VerilogParser.T__56 - 33)) | (1 << (VerilogParser.T__57 - 33)) | (1 << (VerilogParser.T__58 - 33)) | (1 << (VerilogParser.T__59 - 33)) | (1 << (VerilogParser.T__60 - 33)))) !== 0) || ((((_la - 65)) & ~0x1F) === 0 && ((1 << (_la - 65)) & ((1 << (VerilogParser.T__64 - 65)) | (1 << (VerilogParser.T__65 - 65)) | (1 << (VerilogParser.T__66 - 65)) | (1 << (VerilogParser.T__67 - 65)) | (1 << (VerilogParser.T__68 - 65)) | (1 << (VerilogParser.T__69 - 65)) | (1 << (VerilogParser.T__72 - 65)) | (1 << (VerilogParser.T__73 - 65)) | (1 << (VerilogParser.T__74 - 65)) | (1 << (VerilogParser.T__75 - 65)) | (1 << (VerilogParser.T__76 - 65)) | (1 << (VerilogParser.T__77 - 65)) | (1 << (VerilogParser.T__78 - 65)) | (1 << (VerilogParser.T__79 - 65)) | (1 << (VerilogParser.T__80 - 65)) | (1 << (VerilogParser.T__81 - 65)) | (1 << (VerilogParser.T__84 - 65)) | (1 << (VerilogParser.T__85 - 65)))) !== 0) || ((((_la - 97)) & ~0x1F) === 0 && ((1 << (_la - 97)) & ((1 << (VerilogParser.T__96 - 97)) | (1 << (VerilogParser.T__97 - 97)) | (1 << (VerilogParser.T__98 - 97)) | (1 << (VerilogParser.T__99 - 97)) | (1 << (VerilogParser.T__104 - 97)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
					{
					{
					this.state = 142;
					(_localctx as PackageContext)._item = this.item();
					(_localctx as PackageContext)._items.push((_localctx as PackageContext)._item);
					}
					}
					this.state = 147;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 148;
				this.match(VerilogParser.T__9);
				this.state = 151;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 149;
					this.match(VerilogParser.T__10);
					this.state = 150;
					this.match(VerilogParser.NAME);
					}
				}

				}
				break;

			case 3:
				_localctx = new DeclaredContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 153;
				(_localctx as DeclaredContext)._inner = this.declaration();
				}
				break;

			case 4:
				_localctx = new ContinuousContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 154;
				this.match(VerilogParser.T__11);
				this.state = 156;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__2) {
					{
					this.state = 155;
					this.delayControl();
					}
				}

				this.state = 158;
				(_localctx as ContinuousContext)._assignment = this.assignment();
				(_localctx as ContinuousContext)._assignments.push((_localctx as ContinuousContext)._assignment);
				this.state = 163;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 159;
					this.match(VerilogParser.T__4);
					this.state = 160;
					(_localctx as ContinuousContext)._assignment = this.assignment();
					(_localctx as ContinuousContext)._assignments.push((_localctx as ContinuousContext)._assignment);
					}
					}
					this.state = 165;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 166;
				this.match(VerilogParser.T__6);
				}
				break;

			case 5:
				_localctx = new DefparamContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 168;
				this.match(VerilogParser.T__12);
				this.state = 169;
				(_localctx as DefparamContext)._assignment = this.assignment();
				(_localctx as DefparamContext)._settings.push((_localctx as DefparamContext)._assignment);
				this.state = 174;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 170;
					this.match(VerilogParser.T__4);
					this.state = 171;
					(_localctx as DefparamContext)._assignment = this.assignment();
					(_localctx as DefparamContext)._settings.push((_localctx as DefparamContext)._assignment);
					}
					}
					this.state = 176;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 177;
				this.match(VerilogParser.T__6);
				}
				break;

			case 6:
				_localctx = new ProcessContext(_localctx);
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 179;
				(_localctx as ProcessContext)._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__13) | (1 << VerilogParser.T__14) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__18))) !== 0))) {
					(_localctx as ProcessContext)._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 198;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__19) {
					{
					this.state = 180;
					(_localctx as ProcessContext)._waits = this.match(VerilogParser.T__19);
					this.state = 196;
					this._errHandler.sync(this);
					switch ( this.interpreter.adaptivePredict(this._input, 17, this._ctx) ) {
					case 1:
						{
						this.state = 181;
						this.match(VerilogParser.T__20);
						}
						break;

					case 2:
						{
						this.state = 182;
						this.match(VerilogParser.T__3);
						this.state = 183;
						this.match(VerilogParser.T__20);
						this.state = 184;
						this.match(VerilogParser.T__5);
						}
						break;

					case 3:
						{
						this.state = 185;
						this.match(VerilogParser.T__3);
						this.state = 186;
						(_localctx as ProcessContext)._eventTerm = this.eventTerm();
						(_localctx as ProcessContext)._events.push((_localctx as ProcessContext)._eventTerm);
						this.state = 191;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						while (_la === VerilogParser.T__4 || _la === VerilogParser.T__21) {
							{
							{
							this.state = 187;
							_la = this._input.LA(1);
							if (!(_la === VerilogParser.T__4 || _la === VerilogParser.T__21)) {
							this._errHandler.recoverInline(this);
							} else {
								if (this._input.LA(1) === Token.EOF) {
									this.matchedEOF = true;
								}

								this._errHandler.reportMatch(this);
								this.consume();
							}
							this.state = 188;
							(_localctx as ProcessContext)._eventTerm = this.eventTerm();
							(_localctx as ProcessContext)._events.push((_localctx as ProcessContext)._eventTerm);
							}
							}
							this.state = 193;
							this._errHandler.sync(this);
							_la = this._input.LA(1);
						}
						this.state = 194;
						this.match(VerilogParser.T__5);
						}
						break;
					}
					}
				}

				this.state = 200;
				(_localctx as ProcessContext)._body = this.statement();
				}
				break;

			case 7:
				_localctx = new RoutineTextContext(_localctx);
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 201;
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__22 || _la === VerilogParser.T__23)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 205;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__0) | (1 << VerilogParser.T__1) | (1 << VerilogParser.T__2) | (1 << VerilogParser.T__3) | (1 << VerilogParser.T__4) | (1 << VerilogParser.T__5) | (1 << VerilogParser.T__6) | (1 << VerilogParser.T__7) | (1 << VerilogParser.T__8) | (1 << VerilogParser.T__9) | (1 << VerilogParser.T__10) | (1 << VerilogParser.T__11) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__14) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__18) | (1 << VerilogParser.T__19) | (1 << VerilogParser.T__20) | (1 << VerilogParser.T__21) | (1 << VerilogParser.T__22) | (1 << VerilogParser.T__23) | (1 << VerilogParser.T__26) | (1 << VerilogParser.T__27) | (1 << VerilogParser.T__28) | (1 << VerilogParser.T__29) | (1 << VerilogParser.T__30))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (VerilogParser.T__31 - 32)) | (1 << (VerilogParser.T__32 - 32)) | (1 << (VerilogParser.T__33 - 32)) | (1 << (VerilogParser.T__34 - 32)) | (1 << (VerilogParser.T__35 - 32)) | (1 << (VerilogParser.T__36 - 32)) | (1 << (VerilogParser.T__37 - 32)) | (1 << (VerilogParser.T__38 - 32)) | (1 << (VerilogParser.T__39 - 32)) | (1 << (VerilogParser.T__40 - 32)) | (1 << (VerilogParser.T__41 - 32)) | (1 << (VerilogParser.T__42 - 32)) | (1 << (VerilogParser.T__43 - 32)) | (1 << (VerilogParser.T__44 - 32)) | (1 << (VerilogParser.T__45 - 32)) | (1 << (VerilogParser.T__46 - 32)) | (1 << (VerilogParser.T__47 - 32)) | (1 << (VerilogParser.T__48 - 32)) | (1 << (VerilogParser.T__49 - 32)) | (1 << (VerilogParser.T__50 - 32)) | (1 << (VerilogParser.T__51 - 32)) | (1 << (VerilogParser.T__52 - 32)) | (1 << (VerilogParser.T__53 - 32)) | (1 << (VerilogParser.T__54 - 32)) | (1 << (VerilogParser.T__55 - 32)) | (1 << (VerilogParser.T__56 - 32)) | (1 << (VerilogParser.T__57 - 32)) | (1 << (VerilogParser.T__58 - 32)) | (1 << (VerilogParser.T__59 - 32)) | (1 << (VerilogParser.T__60 - 32)) | (1 << (VerilogParser.T__61 - 32)) | (1 << (VerilogParser.T__62 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (VerilogParser.T__63 - 64)) | (1 << (VerilogParser.T__64 - 64)) | (1 << (VerilogParser.T__65 - 64)) | (1 << (VerilogParser.T__66 - 64)) | (1 << (VerilogParser.T__67 - 64)) | (1 << (VerilogParser.T__68 - 64)) | (1 << (VerilogParser.T__69 - 64)) | (1 << (VerilogParser.T__70 - 64)) | (1 << (VerilogParser.T__71 - 64)) | (1 << (VerilogParser.T__72 - 64)) | (1 << (VerilogParser.T__73 - 64)) | (1 << (VerilogParser.T__74 - 64)) | (1 << (VerilogParser.T__75 - 64)) | (1 << (VerilogParser.T__76 - 64)) | (1 << (VerilogParser.T__77 - 64)) | (1 << (VerilogParser.T__78 - 64)) | (1 << (VerilogParser.T__79 - 64)) | (1 << (VerilogParser.T__80 - 64)) | (1 << (VerilogParser.T__81 - 64)) | (1 << (VerilogParser.T__82 - 64)) | (1 << (VerilogParser.T__83 - 64)) | (1 << (VerilogParser.T__84 - 64)) | (1 << (VerilogParser.T__85 - 64)) | (1 << (VerilogParser.T__86 - 64)) | (1 << (VerilogParser.T__87 - 64)) | (1 << (VerilogParser.T__88 - 64)) | (1 << (VerilogParser.T__89 - 64)) | (1 << (VerilogParser.T__90 - 64)) | (1 << (VerilogParser.T__91 - 64)) | (1 << (VerilogParser.T__92 - 64)) | (1 << (VerilogParser.T__93 - 64)) | (1 << (VerilogParser.T__94 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (VerilogParser.T__95 - 96)) | (1 << (VerilogParser.T__96 - 96)) | (1 << (VerilogParser.T__97 - 96)) | (1 << (VerilogParser.T__98 - 96)) | (1 << (VerilogParser.T__99 - 96)) | (1 << (VerilogParser.T__100 - 96)) | (1 << (VerilogParser.T__101 - 96)) | (1 << (VerilogParser.T__102 - 96)) | (1 << (VerilogParser.T__103 - 96)) | (1 << (VerilogParser.T__104 - 96)) | (1 << (VerilogParser.T__105 - 96)) | (1 << (VerilogParser.T__106 - 96)) | (1 << (VerilogParser.T__107 - 96)) | (1 << (VerilogParser.T__108 - 96)) | (1 << (VerilogParser.T__109 - 96)) | (1 << (VerilogParser.T__110 - 96)) | (1 << (VerilogParser.T__111 - 96)) | (1 << (VerilogParser.T__112 - 96)) | (1 << (VerilogParser.T__113 - 96)) | (1 << (VerilogParser.T__114 - 96)) | (1 << (VerilogParser.T__115 - 96)) | (1 << (VerilogParser.T__116 - 96)) | (1 << (VerilogParser.T__117 - 96)) | (1 << (VerilogParser.T__118 - 96)) | (1 << (VerilogParser.T__119 - 96)) | (1 << (VerilogParser.T__120 - 96)) | (1 << (VerilogParser.T__121 - 96)) | (1 << (VerilogParser.T__122 - 96)) | (1 << (VerilogParser.T__123 - 96)) | (1 << (VerilogParser.T__124 - 96)) | (1 << (VerilogParser.T__125 - 96)) | (1 << (VerilogParser.T__126 - 96)))) !== 0) || ((((_la - 128)) & ~0x1F) === 0 && ((1 << (_la - 128)) & ((1 << (VerilogParser.T__127 - 128)) | (1 << (VerilogParser.T__128 - 128)) | (1 << (VerilogParser.T__129 - 128)) | (1 << (VerilogParser.T__130 - 128)) | (1 << (VerilogParser.T__131 - 128)) | (1 << (VerilogParser.T__132 - 128)) | (1 << (VerilogParser.T__133 - 128)) | (1 << (VerilogParser.T__134 - 128)) | (1 << (VerilogParser.T__135 - 128)) | (1 << (VerilogParser.T__136 - 128)) | (1 << (VerilogParser.T__137 - 128)) | (1 << (VerilogParser.T__138 - 128)) | (1 << (VerilogParser.T__139 - 128)) | (1 << (VerilogParser.T__140 - 128)) | (1 << (VerilogParser.T__141 - 128)) | (1 << (VerilogParser.T__142 - 128)) | (1 << (VerilogParser.T__143 - 128)) | (1 << (VerilogParser.T__144 - 128)) | (1 << (VerilogParser.T__145 - 128)) | (1 << (VerilogParser.T__146 - 128)) | (1 << (VerilogParser.T__147 - 128)) | (1 << (VerilogParser.T__148 - 128)) | (1 << (VerilogParser.T__149 - 128)) | (1 << (VerilogParser.T__150 - 128)) | (1 << (VerilogParser.T__151 - 128)) | (1 << (VerilogParser.T__152 - 128)) | (1 << (VerilogParser.T__153 - 128)) | (1 << (VerilogParser.T__154 - 128)) | (1 << (VerilogParser.T__155 - 128)) | (1 << (VerilogParser.T__156 - 128)) | (1 << (VerilogParser.T__157 - 128)) | (1 << (VerilogParser.T__158 - 128)))) !== 0) || ((((_la - 160)) & ~0x1F) === 0 && ((1 << (_la - 160)) & ((1 << (VerilogParser.T__159 - 160)) | (1 << (VerilogParser.T__160 - 160)) | (1 << (VerilogParser.T__161 - 160)) | (1 << (VerilogParser.T__162 - 160)) | (1 << (VerilogParser.T__163 - 160)) | (1 << (VerilogParser.T__164 - 160)) | (1 << (VerilogParser.T__165 - 160)) | (1 << (VerilogParser.T__166 - 160)) | (1 << (VerilogParser.T__167 - 160)) | (1 << (VerilogParser.T__168 - 160)) | (1 << (VerilogParser.T__169 - 160)) | (1 << (VerilogParser.T__170 - 160)) | (1 << (VerilogParser.T__171 - 160)) | (1 << (VerilogParser.T__172 - 160)) | (1 << (VerilogParser.T__173 - 160)) | (1 << (VerilogParser.T__174 - 160)) | (1 << (VerilogParser.T__175 - 160)) | (1 << (VerilogParser.T__176 - 160)) | (1 << (VerilogParser.T__177 - 160)) | (1 << (VerilogParser.T__178 - 160)) | (1 << (VerilogParser.T__179 - 160)) | (1 << (VerilogParser.NAME - 160)) | (1 << (VerilogParser.SYSTEM_NAME - 160)) | (1 << (VerilogParser.NUMBER - 160)) | (1 << (VerilogParser.STRING - 160)) | (1 << (VerilogParser.OTHER - 160)))) !== 0)) {
					{
					{
					this.state = 202;
					_la = this._input.LA(1);
					if (_la <= 0 || (_la === VerilogParser.T__24 || _la === VerilogParser.T__25)) {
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
					this.state = 207;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 208;
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__24 || _la === VerilogParser.T__25)) {
				this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 211;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 209;
					this.match(VerilogParser.T__10);
					this.state = 210;
					this.match(VerilogParser.NAME);
					}
				}

				}
				break;

			case 8:
				_localctx = new EmptyItemContext(_localctx);
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 218;
				this._errHandler.sync(this);
				switch (this._input.LA(1)) {
				case VerilogParser.T__26:
					{
					this.state = 213;
					this.match(VerilogParser.T__26);
					this.state = 214;
					this.match(VerilogParser.STRING);
					}
					break;
				case VerilogParser.T__27:
					{
					this.state = 215;
					this.match(VerilogParser.T__27);
					}
					break;
				case VerilogParser.T__28:
					{
					this.state = 216;
					this.match(VerilogParser.T__28);
					}
					break;
				case VerilogParser.T__29:
					{
					this.state = 217;
					this.match(VerilogParser.T__29);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 223;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__0) | (1 << VerilogParser.T__1) | (1 << VerilogParser.T__2) | (1 << VerilogParser.T__3) | (1 << VerilogParser.T__4) | (1 << VerilogParser.T__5) | (1 << VerilogParser.T__7) | (1 << VerilogParser.T__8) | (1 << VerilogParser.T__9) | (1 << VerilogParser.T__10) | (1 << VerilogParser.T__11) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__14) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__18) | (1 << VerilogParser.T__19) | (1 << VerilogParser.T__20) | (1 << VerilogParser.T__21) | (1 << VerilogParser.T__22) | (1 << VerilogParser.T__23) | (1 << VerilogParser.T__24) | (1 << VerilogParser.T__25) | (1 << VerilogParser.T__26) | (1 << VerilogParser.T__27) | (1 << VerilogParser.T__28) | (1 << VerilogParser.T__29) | (1 << VerilogParser.T__30))) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & ((1 << (VerilogParser.T__31 - 32)) | (1 << (VerilogParser.T__32 - 32)) | (1 << (VerilogParser.T__33 - 32)) | (1 << (VerilogParser.T__34 - 32)) | (1 << (VerilogParser.T__35 - 32)) | (1 << (VerilogParser.T__36 - 32)) | (1 << (VerilogParser.T__37 - 32)) | (1 << (VerilogParser.T__38 - 32)) | (1 << (VerilogParser.T__39 - 32)) | (1 << (VerilogParser.T__40 - 32)) | (1 << (VerilogParser.T__41 - 32)) | (1 << (VerilogParser.T__42 - 32)) | (1 << (VerilogParser.T__43 - 32)) | (1 << (VerilogParser.T__44 - 32)) | (1 << (VerilogParser.T__45 - 32)) | (1 << (VerilogParser.T__46 - 32)) | (1 << (VerilogParser.T__47 - 32)) | (1 << (VerilogParser.T__48 - 32)) | (1 << (VerilogParser.T__49 - 32)) | (1 << (VerilogParser.T__50 - 32)) | (1 << (VerilogParser.T__51 - 32)) | (1 << (VerilogParser.T__52 - 32)) | (1 << (VerilogParser.T__53 - 32)) | (1 << (VerilogParser.T__54 - 32)) | (1 << (VerilogParser.T__55 - 32)) | (1 << (VerilogParser.T__56 - 32)) | (1 << (VerilogParser.T__57 - 32)) | (1 << (VerilogParser.T__58 - 32)) | (1 << (VerilogParser.T__59 - 32)) | (1 << (VerilogParser.T__60 - 32)) | (1 << (VerilogParser.T__61 - 32)) | (1 << (VerilogParser.T__62 - 32)))) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & ((1 << (VerilogParser.T__63 - 64)) | (1 << (VerilogParser.T__64 - 64)) | (1 << (VerilogParser.T__65 - 64)) | (1 << (VerilogParser.T__66 - 64)) | (1 << (VerilogParser.T__67 - 64)) | (1 << (VerilogParser.T__68 - 64)) | (1 << (VerilogParser.T__69 - 64)) | (1 << (VerilogParser.T__70 - 64)) | (1 << (VerilogParser.T__71 - 64)) | (1 << (VerilogParser.T__72 - 64)) | (1 << (VerilogParser.T__73 - 64)) | (1 << (VerilogParser.T__74 - 64)) | (1 << (VerilogParser.T__75 - 64)) | (1 << (VerilogParser.T__76 - 64)) | (1 << (VerilogParser.T__77 - 64)) | (1 << (VerilogParser.T__78 - 64)) | (1 << (VerilogParser.T__79 - 64)) | (1 << (VerilogParser.T__80 - 64)) | (1 << (VerilogParser.T__81 - 64)) | (1 << (VerilogParser.T__82 - 64)) | (1 << (VerilogParser.T__83 - 64)) | (1 << (VerilogParser.T__84 - 64)) | (1 << (VerilogParser.T__85 - 64)) | (1 << (VerilogParser.T__86 - 64)) | (1 << (VerilogParser.T__87 - 64)) | (1 << (VerilogParser.T__88 - 64)) | (1 << (VerilogParser.T__89 - 64)) | (1 << (VerilogParser.T__90 - 64)) | (1 << (VerilogParser.T__91 - 64)) | (1 << (VerilogParser.T__92 - 64)) | (1 << (VerilogParser.T__93 - 64)) | (1 << (VerilogParser.T__94 - 64)))) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & ((1 << (VerilogParser.T__95 - 96)) | (1 << (VerilogParser.T__96 - 96)) | (1 << (VerilogParser.T__97 - 96)) | (1 << (VerilogParser.T__98 - 96)) | (1 << (VerilogParser.T__99 - 96)) | (1 << (VerilogParser.T__100 - 96)) | (1 << (VerilogParser.T__101 - 96)) | (1 << (VerilogParser.T__102 - 96)) | (1 << (VerilogParser.T__103 - 96)) | (1 << (VerilogParser.T__104 - 96)) | (1 << (VerilogParser.T__105 - 96)) | (1 << (VerilogParser.T__106 - 96)) | (1 << (VerilogParser.T__107 - 96)) | (1 << (VerilogParser.T__108 - 96)) | (1 << (VerilogParser.T__109 - 96)) | (1 << (VerilogParser.T__110 - 96)) | (1 << (VerilogParser.T__111 - 96)) | (1 << (VerilogParser.T__112 - 96)) | (1 << (VerilogParser.T__113 - 96)) | (1 << (VerilogParser.T__114 - 96)) | (1 << (VerilogParser.T__115 - 96)) | (1 << (VerilogParser.T__116 - 96)) | (1 << (VerilogParser.T__117 - 96)) | (1 << (VerilogParser.T__118 - 96)) | (1 << (VerilogParser.T__119 - 96)) | (1 << (VerilogParser.T__120 - 96)) | (1 << (VerilogParser.T__121 - 96)) | (1 << (VerilogParser.T__122 - 96)) | (1 << (VerilogParser.T__123 - 96)) | (1 << (VerilogParser.T__124 - 96)) | (1 << (VerilogParser.T__125 - 96)) | (1 << (VerilogParser.T__126 - 96)))) !== 0) || ((((_la - 128)) & ~0x1F) === 0 && ((1 << (_la - 128)) & ((1 << (VerilogParser.T__127 - 128)) | (1 << (VerilogParser.T__128 - 128)) | (1 << (VerilogParser.T__129 - 128)) | (1 << (VerilogParser.T__130 - 128)) | (1 << (VerilogParser.T__131 - 128)) | (1 << (VerilogParser.T__132 - 128)) | (1 << (VerilogParser.T__133 - 128)) | (1 << (VerilogParser.T__134 - 128)) | (1 << (VerilogParser.T__135 - 128)) | (1 << (VerilogParser.T__136 - 128)) | (1 << (VerilogParser.T__137 - 128)) | (1 << (VerilogParser.T__138 - 128)) | (1 << (VerilogParser.T__139 - 128)) | (1 << (VerilogParser.T__140 - 128)) | (1 << (VerilogParser.T__141 - 128)) | (1 << (VerilogParser.T__142 - 128)) | (1 << (VerilogParser.T__143 - 128)) | (1 << (VerilogParser.T__144 - 128)) | (1 << (VerilogParser.T__145 - 128)) | (1 << (VerilogParser.T__146 - 128)) | (1 << (VerilogParser.T__147 - 128)) | (1 << (VerilogParser.T__148 - 128)) | (1 << (VerilogParser.T__149 - 128)) | (1 << (VerilogParser.T__150 - 128)) | (1 << (VerilogParser.T__151 - 128)) | (1 << (VerilogParser.T__152 - 128)) | (1 << (VerilogParser.T__153 - 128)) | (1 << (VerilogParser.T__154 - 128)) | (1 << (VerilogParser.T__155 - 128)) | (1 << (VerilogParser.T__156 - 128)) | (1 << (VerilogParser.T__157 - 128)) | (1 << (VerilogParser.T__158 - 128)))) !== 0) || ((((_la - 160)) & ~0x1F) === 0 && ((1 << (_la - 160)) & ((1 << (VerilogParser.T__159 - 160)) | (1 << (VerilogParser.T__160 - 160)) | (1 << (VerilogParser.T__161 - 160)) | (1 << (VerilogParser.T__162 - 160)) | (1 << (VerilogParser.T__163 - 160)) | (1 << (VerilogParser.T__164 - 160)) | (1 << (VerilogParser.T__165 - 160)) | (1 << (VerilogParser.T__166 - 160)) | (1 << (VerilogParser.T__167 - 160)) | (1 << (VerilogParser.T__168 - 160)) | (1 << (VerilogParser.T__169 - 160)) | (1 << (VerilogParser.T__170 - 160)) | (1 << (VerilogParser.T__171 - 160)) | (1 << (VerilogParser.T__172 - 160)) | (1 << (VerilogParser.T__173 - 160)) | (1 << (VerilogParser.T__174 - 160)) | (1 << (VerilogParser.T__175 - 160)) | (1 << (VerilogParser.T__176 - 160)) | (1 << (VerilogParser.T__177 - 160)) | (1 << (VerilogParser.T__178 - 160)) | (1 << (VerilogParser.T__179 - 160)) | (1 << (VerilogParser.NAME - 160)) | (1 << (VerilogParser.SYSTEM_NAME - 160)) | (1 << (VerilogParser.NUMBER - 160)) | (1 << (VerilogParser.STRING - 160)) | (1 << (VerilogParser.OTHER - 160)))) !== 0)) {
					{
					{
					this.state = 220;
					_la = this._input.LA(1);
					if (_la <= 0 || (_la === VerilogParser.T__6)) {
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
					this.state = 225;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 226;
				this.match(VerilogParser.T__6);
				}
				break;

			case 9:
				_localctx = new RegionContext(_localctx);
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 227;
				this.match(VerilogParser.T__30);
				this.state = 231;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__0) | (1 << VerilogParser.T__1) | (1 << VerilogParser.T__6) | (1 << VerilogParser.T__8) | (1 << VerilogParser.T__11) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__14) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__18) | (1 << VerilogParser.T__21) | (1 << VerilogParser.T__22) | (1 << VerilogParser.T__23) | (1 << VerilogParser.T__26) | (1 << VerilogParser.T__27) | (1 << VerilogParser.T__28) | (1 << VerilogParser.T__29) | (1 << VerilogParser.T__30))) !== 0) || ((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & ((1 << (VerilogParser.T__32 - 33)) | (1 << (VerilogParser.T__34 - 33)) | (1 << (VerilogParser.T__36 - 33)) | (1 << (VerilogParser.T__38 - 33)) | (1 << (VerilogParser.T__39 - 33)) | (1 << (VerilogParser.T__40 - 33)) | (1 << (VerilogParser.T__41 - 33)) | (1 << (VerilogParser.T__42 - 33)) | (1 << (VerilogParser.T__43 - 33)) | (1 << (VerilogParser.T__44 - 33)) | (1 << (VerilogParser.T__46 - 33)) | (1 << (VerilogParser.T__47 - 33)) | (1 << (VerilogParser.T__53 - 33)) | (1 << (VerilogParser.T__54 - 33)) | (1 << (VerilogParser.T__56 - 33)) | (1 << (VerilogParser.T__57 - 33)) | (1 << (VerilogParser.T__58 - 33)) | (1 << (VerilogParser.T__59 - 33)) | (1 << (VerilogParser.T__60 - 33)))) !== 0) || ((((_la - 65)) & ~0x1F) === 0 && ((1 << (_la - 65)) & ((1 << (VerilogParser.T__64 - 65)) | (1 << (VerilogParser.T__65 - 65)) | (1 << (VerilogParser.T__66 - 65)) | (1 << (VerilogParser.T__67 - 65)) | (1 << (VerilogParser.T__68 - 65)) | (1 << (VerilogParser.T__69 - 65)) | (1 << (VerilogParser.T__72 - 65)) | (1 << (VerilogParser.T__73 - 65)) | (1 << (VerilogParser.T__74 - 65)) | (1 << (VerilogParser.T__75 - 65)) | (1 << (VerilogParser.T__76 - 65)) | (1 << (VerilogParser.T__77 - 65)) | (1 << (VerilogParser.T__78 - 65)) | (1 << (VerilogParser.T__79 - 65)) | (1 << (VerilogParser.T__80 - 65)) | (1 << (VerilogParser.T__81 - 65)) | (1 << (VerilogParser.T__84 - 65)) | (1 << (VerilogParser.T__85 - 65)))) !== 0) || ((((_la - 97)) & ~0x1F) === 0 && ((1 << (_la - 97)) & ((1 << (VerilogParser.T__96 - 97)) | (1 << (VerilogParser.T__97 - 97)) | (1 << (VerilogParser.T__98 - 97)) | (1 << (VerilogParser.T__99 - 97)) | (1 << (VerilogParser.T__104 - 97)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
					{
					{
					this.state = 228;
					(_localctx as RegionContext)._item = this.item();
					(_localctx as RegionContext)._items.push((_localctx as RegionContext)._item);
					}
					}
					this.state = 233;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 234;
				this.match(VerilogParser.T__31);
				}
				break;

			case 10:
				_localctx = new GenerateBlockContext(_localctx);
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 237;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.NAME) {
					{
					this.state = 235;
					(_localctx as GenerateBlockContext)._label = this.match(VerilogParser.NAME);
					this.state = 236;
					this.match(VerilogParser.T__10);
					}
				}

				this.state = 239;
				this.match(VerilogParser.T__32);
				this.state = 242;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 240;
					this.match(VerilogParser.T__10);
					this.state = 241;
					(_localctx as GenerateBlockContext)._label = this.match(VerilogParser.NAME);
					}
				}

				this.state = 247;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__0) | (1 << VerilogParser.T__1) | (1 << VerilogParser.T__6) | (1 << VerilogParser.T__8) | (1 << VerilogParser.T__11) | (1 << VerilogParser.T__12) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__14) | (1 << VerilogParser.T__15) | (1 << VerilogParser.T__16) | (1 << VerilogParser.T__17) | (1 << VerilogParser.T__18) | (1 << VerilogParser.T__21) | (1 << VerilogParser.T__22) | (1 << VerilogParser.T__23) | (1 << VerilogParser.T__26) | (1 << VerilogParser.T__27) | (1 << VerilogParser.T__28) | (1 << VerilogParser.T__29) | (1 << VerilogParser.T__30))) !== 0) || ((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & ((1 << (VerilogParser.T__32 - 33)) | (1 << (VerilogParser.T__34 - 33)) | (1 << (VerilogParser.T__36 - 33)) | (1 << (VerilogParser.T__38 - 33)) | (1 << (VerilogParser.T__39 - 33)) | (1 << (VerilogParser.T__40 - 33)) | (1 << (VerilogParser.T__41 - 33)) | (1 << (VerilogParser.T__42 - 33)) | (1 << (VerilogParser.T__43 - 33)) | (1 << (VerilogParser.T__44 - 33)) | (1 << (VerilogParser.T__46 - 33)) | (1 << (VerilogParser.T__47 - 33)) | (1 << (VerilogParser.T__53 - 33)) | (1 << (VerilogParser.T__54 - 33)) | (1 << (VerilogParser.T__56 - 33)) | (1 << (VerilogParser.T__57 - 33)) | (1 << (VerilogParser.T__58 - 33)) | (1 << (VerilogParser.T__59 - 33)) | (1 << (VerilogParser.T__60 - 33)))) !== 0) || ((((_la - 65)) & ~0x1F) === 0 && ((1 << (_la - 65)) & ((1 << (VerilogParser.T__64 - 65)) | (1 << (VerilogParser.T__65 - 65)) | (1 << (VerilogParser.T__66 - 65)) | (1 << (VerilogParser.T__67 - 65)) | (1 << (VerilogParser.T__68 - 65)) | (1 << (VerilogParser.T__69 - 65)) | (1 << (VerilogParser.T__72 - 65)) | (1 << (VerilogParser.T__73 - 65)) | (1 << (VerilogParser.T__74 - 65)) | (1 << (VerilogParser.T__75 - 65)) | (1 << (VerilogParser.T__76 - 65)) | (1 << (VerilogParser.T__77 - 65)) | (1 << (VerilogParser.T__78 - 65)) | (1 << (VerilogParser.T__79 - 65)) | (1 << (VerilogParser.T__80 - 65)) | (1 << (VerilogParser.T__81 - 65)) | (1 << (VerilogParser.T__84 - 65)) | (1 << (VerilogParser.T__85 - 65)))) !== 0) || ((((_la - 97)) & ~0x1F) === 0 && ((1 << (_la - 97)) & ((1 << (VerilogParser.T__96 - 97)) | (1 << (VerilogParser.T__97 - 97)) | (1 << (VerilogParser.T__98 - 97)) | (1 << (VerilogParser.T__99 - 97)) | (1 << (VerilogParser.T__104 - 97)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
					{
					{
					this.state = 244;
					(_localctx as GenerateBlockContext)._item = this.item();
					(_localctx as GenerateBlockContext)._items.push((_localctx as GenerateBlockContext)._item);
					}
					}
					this.state = 249;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 250;
				this.match(VerilogParser.T__33);
				this.state = 253;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 251;
					this.match(VerilogParser.T__10);
					this.state = 252;
					this.match(VerilogParser.NAME);
					}
				}

				}
				break;

			case 11:
				_localctx = new GenerateIfContext(_localctx);
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 255;
				this.match(VerilogParser.T__34);
				this.state = 256;
				this.match(VerilogParser.T__3);
				this.state = 257;
				(_localctx as GenerateIfContext)._condition = this.expression(0);
				this.state = 258;
				this.match(VerilogParser.T__5);
				this.state = 259;
				(_localctx as GenerateIfContext)._whenTrue = this.item();
				this.state = 262;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 28, this._ctx) ) {
				case 1:
					{
					this.state = 260;
					this.match(VerilogParser.T__35);
					this.state = 261;
					(_localctx as GenerateIfContext)._whenFalse = this.item();
					}
					break;
				}
				}
				break;

			case 12:
				_localctx = new GenerateCaseContext(_localctx);
				this.enterOuterAlt(_localctx, 12);
				{
				this.state = 264;
				this.match(VerilogParser.T__36);
				this.state = 265;
				this.match(VerilogParser.T__3);
				this.state = 266;
				(_localctx as GenerateCaseContext)._subject = this.expression(0);
				this.state = 267;
				this.match(VerilogParser.T__5);
				this.state = 271;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__3) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__19))) !== 0) || ((((_la - 35)) & ~0x1F) === 0 && ((1 << (_la - 35)) & ((1 << (VerilogParser.T__34 - 35)) | (1 << (VerilogParser.T__43 - 35)) | (1 << (VerilogParser.T__45 - 35)))) !== 0) || ((((_la - 71)) & ~0x1F) === 0 && ((1 << (_la - 71)) & ((1 << (VerilogParser.T__70 - 71)) | (1 << (VerilogParser.T__71 - 71)) | (1 << (VerilogParser.T__72 - 71)) | (1 << (VerilogParser.T__73 - 71)) | (1 << (VerilogParser.T__74 - 71)) | (1 << (VerilogParser.T__75 - 71)) | (1 << (VerilogParser.T__76 - 71)) | (1 << (VerilogParser.T__77 - 71)) | (1 << (VerilogParser.T__78 - 71)) | (1 << (VerilogParser.T__79 - 71)) | (1 << (VerilogParser.T__82 - 71)))) !== 0) || ((((_la - 123)) & ~0x1F) === 0 && ((1 << (_la - 123)) & ((1 << (VerilogParser.T__122 - 123)) | (1 << (VerilogParser.T__125 - 123)) | (1 << (VerilogParser.T__126 - 123)) | (1 << (VerilogParser.T__127 - 123)) | (1 << (VerilogParser.T__128 - 123)) | (1 << (VerilogParser.T__129 - 123)) | (1 << (VerilogParser.T__130 - 123)) | (1 << (VerilogParser.T__131 - 123)) | (1 << (VerilogParser.T__132 - 123)) | (1 << (VerilogParser.T__133 - 123)) | (1 << (VerilogParser.T__134 - 123)) | (1 << (VerilogParser.T__135 - 123)) | (1 << (VerilogParser.T__136 - 123)))) !== 0) || ((((_la - 157)) & ~0x1F) === 0 && ((1 << (_la - 157)) & ((1 << (VerilogParser.T__156 - 157)) | (1 << (VerilogParser.T__160 - 157)) | (1 << (VerilogParser.T__161 - 157)) | (1 << (VerilogParser.T__162 - 157)) | (1 << (VerilogParser.T__163 - 157)) | (1 << (VerilogParser.T__164 - 157)) | (1 << (VerilogParser.T__175 - 157)) | (1 << (VerilogParser.T__176 - 157)) | (1 << (VerilogParser.T__177 - 157)) | (1 << (VerilogParser.T__178 - 157)) | (1 << (VerilogParser.NAME - 157)) | (1 << (VerilogParser.SYSTEM_NAME - 157)) | (1 << (VerilogParser.NUMBER - 157)) | (1 << (VerilogParser.STRING - 157)))) !== 0)) {
					{
					{
					this.state = 268;
					(_localctx as GenerateCaseContext)._generateArm = this.generateArm();
					(_localctx as GenerateCaseContext)._arms.push((_localctx as GenerateCaseContext)._generateArm);
					}
					}
					this.state = 273;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 274;
				this.match(VerilogParser.T__37);
				}
				break;

			case 13:
				_localctx = new GenerateForContext(_localctx);
				this.enterOuterAlt(_localctx, 13);
				{
				this.state = 276;
				(_localctx as GenerateForContext)._header = this.loopHeader();
				this.state = 277;
				(_localctx as GenerateForContext)._body = this.item();
				}
				break;

			case 14:
				_localctx = new GatesContext(_localctx);
				this.enterOuterAlt(_localctx, 14);
				{
				this.state = 279;
				(_localctx as GatesContext)._gate = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 22)) & ~0x1F) === 0 && ((1 << (_la - 22)) & ((1 << (VerilogParser.T__21 - 22)) | (1 << (VerilogParser.T__38 - 22)) | (1 << (VerilogParser.T__39 - 22)) | (1 << (VerilogParser.T__40 - 22)) | (1 << (VerilogParser.T__41 - 22)) | (1 << (VerilogParser.T__42 - 22)) | (1 << (VerilogParser.T__43 - 22)) | (1 << (VerilogParser.T__44 - 22)))) !== 0))) {
					(_localctx as GatesContext)._gate = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 281;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__2) {
					{
					this.state = 280;
					this.delayControl();
					}
				}

				this.state = 283;
				(_localctx as GatesContext)._instance = this.instance();
				(_localctx as GatesContext)._instances.push((_localctx as GatesContext)._instance);
				this.state = 288;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 284;
					this.match(VerilogParser.T__4);
					this.state = 285;
					(_localctx as GatesContext)._instance = this.instance();
					(_localctx as GatesContext)._instances.push((_localctx as GatesContext)._instance);
					}
					}
					this.state = 290;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 291;
				this.match(VerilogParser.T__6);
				}
				break;

			case 15:
				_localctx = new InstantiationContext(_localctx);
				this.enterOuterAlt(_localctx, 15);
				{
				this.state = 293;
				(_localctx as InstantiationContext)._definition = this.match(VerilogParser.NAME);
				this.state = 309;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__2) {
					{
					this.state = 294;
					this.match(VerilogParser.T__2);
					this.state = 307;
					this._errHandler.sync(this);
					switch (this._input.LA(1)) {
					case VerilogParser.T__3:
						{
						this.state = 295;
						this.match(VerilogParser.T__3);
						this.state = 296;
						(_localctx as InstantiationContext)._actual = this.actual();
						(_localctx as InstantiationContext)._overrides.push((_localctx as InstantiationContext)._actual);
						this.state = 301;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						while (_la === VerilogParser.T__4) {
							{
							{
							this.state = 297;
							this.match(VerilogParser.T__4);
							this.state = 298;
							(_localctx as InstantiationContext)._actual = this.actual();
							(_localctx as InstantiationContext)._overrides.push((_localctx as InstantiationContext)._actual);
							}
							}
							this.state = 303;
							this._errHandler.sync(this);
							_la = this._input.LA(1);
						}
						this.state = 304;
						this.match(VerilogParser.T__5);
						}
						break;
					case VerilogParser.NUMBER:
						{
						this.state = 306;
						(_localctx as InstantiationContext)._single = this.match(VerilogParser.NUMBER);
						}
						break;
					default:
						throw new NoViableAltException(this);
					}
					}
				}

				this.state = 311;
				(_localctx as InstantiationContext)._instance = this.instance();
				(_localctx as InstantiationContext)._instances.push((_localctx as InstantiationContext)._instance);
				this.state = 316;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 312;
					this.match(VerilogParser.T__4);
					this.state = 313;
					(_localctx as InstantiationContext)._instance = this.instance();
					(_localctx as InstantiationContext)._instances.push((_localctx as InstantiationContext)._instance);
					}
					}
					this.state = 318;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 319;
				this.match(VerilogParser.T__6);
				}
				break;

			case 16:
				_localctx = new ClaimedContext(_localctx);
				this.enterOuterAlt(_localctx, 16);
				{
				this.state = 321;
				(_localctx as ClaimedContext)._inner = this.claim();
				}
				break;

			case 17:
				_localctx = new ElaborationTaskContext(_localctx);
				this.enterOuterAlt(_localctx, 17);
				{
				this.state = 322;
				(_localctx as ElaborationTaskContext)._callee = this.match(VerilogParser.SYSTEM_NAME);
				this.state = 334;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__3) {
					{
					this.state = 323;
					this.match(VerilogParser.T__3);
					this.state = 324;
					this.actual();
					this.state = 329;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === VerilogParser.T__4) {
						{
						{
						this.state = 325;
						this.match(VerilogParser.T__4);
						this.state = 326;
						this.actual();
						}
						}
						this.state = 331;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					this.state = 332;
					this.match(VerilogParser.T__5);
					}
				}

				this.state = 336;
				this.match(VerilogParser.T__6);
				}
				break;

			case 18:
				_localctx = new EmptyItemContext(_localctx);
				this.enterOuterAlt(_localctx, 18);
				{
				this.state = 337;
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
	public routine(): RoutineContext {
		let _localctx: RoutineContext = new RoutineContext(this._ctx, this.state);
		this.enterRule(_localctx, 4, VerilogParser.RULE_routine);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 340;
			_la = this._input.LA(1);
			if (!(_la === VerilogParser.T__22 || _la === VerilogParser.T__23)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 342;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__46 || _la === VerilogParser.T__47) {
				{
				this.state = 341;
				this.lifetime();
				}
			}

			this.state = 344;
			_localctx._type = this.dataType();
			this.state = 345;
			_localctx._name = this.match(VerilogParser.NAME);
			this.state = 358;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__3) {
				{
				this.state = 346;
				this.match(VerilogParser.T__3);
				this.state = 355;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__2 || ((((_la - 59)) & ~0x1F) === 0 && ((1 << (_la - 59)) & ((1 << (VerilogParser.T__58 - 59)) | (1 << (VerilogParser.T__59 - 59)) | (1 << (VerilogParser.T__60 - 59)) | (1 << (VerilogParser.T__62 - 59)) | (1 << (VerilogParser.T__64 - 59)) | (1 << (VerilogParser.T__65 - 59)) | (1 << (VerilogParser.T__66 - 59)) | (1 << (VerilogParser.T__67 - 59)) | (1 << (VerilogParser.T__68 - 59)) | (1 << (VerilogParser.T__69 - 59)) | (1 << (VerilogParser.T__70 - 59)) | (1 << (VerilogParser.T__71 - 59)) | (1 << (VerilogParser.T__72 - 59)) | (1 << (VerilogParser.T__73 - 59)) | (1 << (VerilogParser.T__74 - 59)) | (1 << (VerilogParser.T__75 - 59)) | (1 << (VerilogParser.T__76 - 59)) | (1 << (VerilogParser.T__77 - 59)) | (1 << (VerilogParser.T__78 - 59)) | (1 << (VerilogParser.T__79 - 59)) | (1 << (VerilogParser.T__80 - 59)) | (1 << (VerilogParser.T__81 - 59)) | (1 << (VerilogParser.T__82 - 59)) | (1 << (VerilogParser.T__84 - 59)) | (1 << (VerilogParser.T__85 - 59)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
					{
					this.state = 347;
					_localctx._port = this.port();
					_localctx._ports.push(_localctx._port);
					this.state = 352;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === VerilogParser.T__4) {
						{
						{
						this.state = 348;
						this.match(VerilogParser.T__4);
						this.state = 349;
						_localctx._port = this.port();
						_localctx._ports.push(_localctx._port);
						}
						}
						this.state = 354;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					}
				}

				this.state = 357;
				this.match(VerilogParser.T__5);
				}
			}

			this.state = 360;
			this.match(VerilogParser.T__6);
			this.state = 364;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === VerilogParser.T__6 || _la === VerilogParser.T__26 || ((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & ((1 << (VerilogParser.T__32 - 33)) | (1 << (VerilogParser.T__34 - 33)) | (1 << (VerilogParser.T__36 - 33)) | (1 << (VerilogParser.T__46 - 33)) | (1 << (VerilogParser.T__47 - 33)) | (1 << (VerilogParser.T__53 - 33)) | (1 << (VerilogParser.T__54 - 33)) | (1 << (VerilogParser.T__56 - 33)) | (1 << (VerilogParser.T__57 - 33)) | (1 << (VerilogParser.T__58 - 33)) | (1 << (VerilogParser.T__59 - 33)) | (1 << (VerilogParser.T__60 - 33)))) !== 0) || ((((_la - 65)) & ~0x1F) === 0 && ((1 << (_la - 65)) & ((1 << (VerilogParser.T__64 - 65)) | (1 << (VerilogParser.T__65 - 65)) | (1 << (VerilogParser.T__66 - 65)) | (1 << (VerilogParser.T__67 - 65)) | (1 << (VerilogParser.T__68 - 65)) | (1 << (VerilogParser.T__69 - 65)) | (1 << (VerilogParser.T__72 - 65)) | (1 << (VerilogParser.T__73 - 65)) | (1 << (VerilogParser.T__74 - 65)) | (1 << (VerilogParser.T__75 - 65)) | (1 << (VerilogParser.T__76 - 65)) | (1 << (VerilogParser.T__77 - 65)) | (1 << (VerilogParser.T__78 - 65)) | (1 << (VerilogParser.T__79 - 65)) | (1 << (VerilogParser.T__80 - 65)) | (1 << (VerilogParser.T__81 - 65)) | (1 << (VerilogParser.T__82 - 65)) | (1 << (VerilogParser.T__84 - 65)) | (1 << (VerilogParser.T__85 - 65)) | (1 << (VerilogParser.T__87 - 65)) | (1 << (VerilogParser.T__88 - 65)) | (1 << (VerilogParser.T__90 - 65)) | (1 << (VerilogParser.T__91 - 65)) | (1 << (VerilogParser.T__92 - 65)) | (1 << (VerilogParser.T__93 - 65)) | (1 << (VerilogParser.T__94 - 65)) | (1 << (VerilogParser.T__95 - 65)))) !== 0) || ((((_la - 97)) & ~0x1F) === 0 && ((1 << (_la - 97)) & ((1 << (VerilogParser.T__96 - 97)) | (1 << (VerilogParser.T__97 - 97)) | (1 << (VerilogParser.T__98 - 97)) | (1 << (VerilogParser.T__99 - 97)) | (1 << (VerilogParser.T__101 - 97)) | (1 << (VerilogParser.T__102 - 97)) | (1 << (VerilogParser.T__103 - 97)) | (1 << (VerilogParser.T__104 - 97)) | (1 << (VerilogParser.T__118 - 97)) | (1 << (VerilogParser.T__119 - 97)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
				{
				{
				this.state = 361;
				_localctx._statement = this.statement();
				_localctx._body.push(_localctx._statement);
				}
				}
				this.state = 366;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 367;
			_la = this._input.LA(1);
			if (!(_la === VerilogParser.T__24 || _la === VerilogParser.T__25)) {
			this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 370;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__10) {
				{
				this.state = 368;
				this.match(VerilogParser.T__10);
				this.state = 369;
				this.match(VerilogParser.NAME);
				}
			}

			this.state = 372;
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
	public generateArm(): GenerateArmContext {
		let _localctx: GenerateArmContext = new GenerateArmContext(this._ctx, this.state);
		this.enterRule(_localctx, 6, VerilogParser.RULE_generateArm);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 388;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__45:
				{
				this.state = 374;
				this.match(VerilogParser.T__45);
				this.state = 376;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 375;
					this.match(VerilogParser.T__10);
					}
				}

				}
				break;
			case VerilogParser.T__3:
			case VerilogParser.T__13:
			case VerilogParser.T__19:
			case VerilogParser.T__34:
			case VerilogParser.T__43:
			case VerilogParser.T__70:
			case VerilogParser.T__71:
			case VerilogParser.T__72:
			case VerilogParser.T__73:
			case VerilogParser.T__74:
			case VerilogParser.T__75:
			case VerilogParser.T__76:
			case VerilogParser.T__77:
			case VerilogParser.T__78:
			case VerilogParser.T__79:
			case VerilogParser.T__82:
			case VerilogParser.T__122:
			case VerilogParser.T__125:
			case VerilogParser.T__126:
			case VerilogParser.T__127:
			case VerilogParser.T__128:
			case VerilogParser.T__129:
			case VerilogParser.T__130:
			case VerilogParser.T__131:
			case VerilogParser.T__132:
			case VerilogParser.T__133:
			case VerilogParser.T__134:
			case VerilogParser.T__135:
			case VerilogParser.T__136:
			case VerilogParser.T__156:
			case VerilogParser.T__160:
			case VerilogParser.T__161:
			case VerilogParser.T__162:
			case VerilogParser.T__163:
			case VerilogParser.T__164:
			case VerilogParser.T__175:
			case VerilogParser.T__176:
			case VerilogParser.T__177:
			case VerilogParser.T__178:
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
			case VerilogParser.NUMBER:
			case VerilogParser.STRING:
				{
				this.state = 378;
				_localctx._expression = this.expression(0);
				_localctx._values.push(_localctx._expression);
				this.state = 383;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 379;
					this.match(VerilogParser.T__4);
					this.state = 380;
					_localctx._expression = this.expression(0);
					_localctx._values.push(_localctx._expression);
					}
					}
					this.state = 385;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 386;
				this.match(VerilogParser.T__10);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 390;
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
		this.enterRule(_localctx, 8, VerilogParser.RULE_lifetime);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 392;
			_la = this._input.LA(1);
			if (!(_la === VerilogParser.T__46 || _la === VerilogParser.T__47)) {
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
		this.enterRule(_localctx, 10, VerilogParser.RULE_importing);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 394;
			this.match(VerilogParser.T__26);
			this.state = 395;
			_localctx._imported = this.imported();
			_localctx._imports.push(_localctx._imported);
			this.state = 400;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === VerilogParser.T__4) {
				{
				{
				this.state = 396;
				this.match(VerilogParser.T__4);
				this.state = 397;
				_localctx._imported = this.imported();
				_localctx._imports.push(_localctx._imported);
				}
				}
				this.state = 402;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 403;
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
		this.enterRule(_localctx, 12, VerilogParser.RULE_imported);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 405;
			_localctx._scope = this.match(VerilogParser.NAME);
			this.state = 406;
			this.match(VerilogParser.T__48);
			this.state = 409;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.NAME:
				{
				this.state = 407;
				_localctx._name = this.match(VerilogParser.NAME);
				}
				break;
			case VerilogParser.T__20:
				{
				this.state = 408;
				this.match(VerilogParser.T__20);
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
		this.enterRule(_localctx, 14, VerilogParser.RULE_eventTerm);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 412;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__49 || _la === VerilogParser.T__50) {
				{
				this.state = 411;
				_localctx._edge = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__49 || _la === VerilogParser.T__50)) {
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

			this.state = 419;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__82:
			case VerilogParser.NAME:
				{
				this.state = 414;
				_localctx._signal = this.target();
				}
				break;
			case VerilogParser.T__3:
				{
				this.state = 415;
				this.match(VerilogParser.T__3);
				this.state = 416;
				_localctx._signal = this.target();
				this.state = 417;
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
		this.enterRule(_localctx, 16, VerilogParser.RULE_delayControl);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 421;
			this.match(VerilogParser.T__2);
			this.state = 435;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.NUMBER:
				{
				this.state = 422;
				this.match(VerilogParser.NUMBER);
				}
				break;
			case VerilogParser.NAME:
				{
				this.state = 423;
				this.match(VerilogParser.NAME);
				}
				break;
			case VerilogParser.T__3:
				{
				this.state = 424;
				this.match(VerilogParser.T__3);
				this.state = 425;
				this.expression(0);
				this.state = 430;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 426;
					this.match(VerilogParser.T__4);
					this.state = 427;
					this.expression(0);
					}
					}
					this.state = 432;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 433;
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
		this.enterRule(_localctx, 18, VerilogParser.RULE_instance);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 441;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.NAME) {
				{
				this.state = 437;
				_localctx._name = this.match(VerilogParser.NAME);
				this.state = 439;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__62) {
					{
					this.state = 438;
					_localctx._range = this.dimension();
					}
				}

				}
			}

			this.state = 443;
			this.match(VerilogParser.T__3);
			this.state = 444;
			_localctx._connection = this.connection();
			_localctx._connections.push(_localctx._connection);
			this.state = 449;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === VerilogParser.T__4) {
				{
				{
				this.state = 445;
				this.match(VerilogParser.T__4);
				this.state = 446;
				_localctx._connection = this.connection();
				_localctx._connections.push(_localctx._connection);
				}
				}
				this.state = 451;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 452;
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
		this.enterRule(_localctx, 20, VerilogParser.RULE_connection);
		let _la: number;
		try {
			this.state = 467;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__51:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 454;
				_localctx._wildcard = this.match(VerilogParser.T__51);
				}
				break;
			case VerilogParser.T__52:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 455;
				this.match(VerilogParser.T__52);
				this.state = 456;
				_localctx._formal = this.match(VerilogParser.NAME);
				this.state = 462;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__3) {
					{
					this.state = 457;
					_localctx._opening = this.match(VerilogParser.T__3);
					this.state = 459;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__3) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__19))) !== 0) || _la === VerilogParser.T__34 || _la === VerilogParser.T__43 || ((((_la - 71)) & ~0x1F) === 0 && ((1 << (_la - 71)) & ((1 << (VerilogParser.T__70 - 71)) | (1 << (VerilogParser.T__71 - 71)) | (1 << (VerilogParser.T__72 - 71)) | (1 << (VerilogParser.T__73 - 71)) | (1 << (VerilogParser.T__74 - 71)) | (1 << (VerilogParser.T__75 - 71)) | (1 << (VerilogParser.T__76 - 71)) | (1 << (VerilogParser.T__77 - 71)) | (1 << (VerilogParser.T__78 - 71)) | (1 << (VerilogParser.T__79 - 71)) | (1 << (VerilogParser.T__82 - 71)))) !== 0) || ((((_la - 123)) & ~0x1F) === 0 && ((1 << (_la - 123)) & ((1 << (VerilogParser.T__122 - 123)) | (1 << (VerilogParser.T__125 - 123)) | (1 << (VerilogParser.T__126 - 123)) | (1 << (VerilogParser.T__127 - 123)) | (1 << (VerilogParser.T__128 - 123)) | (1 << (VerilogParser.T__129 - 123)) | (1 << (VerilogParser.T__130 - 123)) | (1 << (VerilogParser.T__131 - 123)) | (1 << (VerilogParser.T__132 - 123)) | (1 << (VerilogParser.T__133 - 123)) | (1 << (VerilogParser.T__134 - 123)) | (1 << (VerilogParser.T__135 - 123)) | (1 << (VerilogParser.T__136 - 123)))) !== 0) || ((((_la - 157)) & ~0x1F) === 0 && ((1 << (_la - 157)) & ((1 << (VerilogParser.T__156 - 157)) | (1 << (VerilogParser.T__160 - 157)) | (1 << (VerilogParser.T__161 - 157)) | (1 << (VerilogParser.T__162 - 157)) | (1 << (VerilogParser.T__163 - 157)) | (1 << (VerilogParser.T__164 - 157)) | (1 << (VerilogParser.T__175 - 157)) | (1 << (VerilogParser.T__176 - 157)) | (1 << (VerilogParser.T__177 - 157)) | (1 << (VerilogParser.T__178 - 157)) | (1 << (VerilogParser.NAME - 157)) | (1 << (VerilogParser.SYSTEM_NAME - 157)) | (1 << (VerilogParser.NUMBER - 157)) | (1 << (VerilogParser.STRING - 157)))) !== 0)) {
						{
						this.state = 458;
						_localctx._value = this.expression(0);
						}
					}

					this.state = 461;
					this.match(VerilogParser.T__5);
					}
				}

				}
				break;
			case VerilogParser.T__3:
			case VerilogParser.T__4:
			case VerilogParser.T__5:
			case VerilogParser.T__13:
			case VerilogParser.T__19:
			case VerilogParser.T__34:
			case VerilogParser.T__43:
			case VerilogParser.T__70:
			case VerilogParser.T__71:
			case VerilogParser.T__72:
			case VerilogParser.T__73:
			case VerilogParser.T__74:
			case VerilogParser.T__75:
			case VerilogParser.T__76:
			case VerilogParser.T__77:
			case VerilogParser.T__78:
			case VerilogParser.T__79:
			case VerilogParser.T__82:
			case VerilogParser.T__122:
			case VerilogParser.T__125:
			case VerilogParser.T__126:
			case VerilogParser.T__127:
			case VerilogParser.T__128:
			case VerilogParser.T__129:
			case VerilogParser.T__130:
			case VerilogParser.T__131:
			case VerilogParser.T__132:
			case VerilogParser.T__133:
			case VerilogParser.T__134:
			case VerilogParser.T__135:
			case VerilogParser.T__136:
			case VerilogParser.T__156:
			case VerilogParser.T__160:
			case VerilogParser.T__161:
			case VerilogParser.T__162:
			case VerilogParser.T__163:
			case VerilogParser.T__164:
			case VerilogParser.T__175:
			case VerilogParser.T__176:
			case VerilogParser.T__177:
			case VerilogParser.T__178:
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
			case VerilogParser.NUMBER:
			case VerilogParser.STRING:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 465;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__3) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__19))) !== 0) || _la === VerilogParser.T__34 || _la === VerilogParser.T__43 || ((((_la - 71)) & ~0x1F) === 0 && ((1 << (_la - 71)) & ((1 << (VerilogParser.T__70 - 71)) | (1 << (VerilogParser.T__71 - 71)) | (1 << (VerilogParser.T__72 - 71)) | (1 << (VerilogParser.T__73 - 71)) | (1 << (VerilogParser.T__74 - 71)) | (1 << (VerilogParser.T__75 - 71)) | (1 << (VerilogParser.T__76 - 71)) | (1 << (VerilogParser.T__77 - 71)) | (1 << (VerilogParser.T__78 - 71)) | (1 << (VerilogParser.T__79 - 71)) | (1 << (VerilogParser.T__82 - 71)))) !== 0) || ((((_la - 123)) & ~0x1F) === 0 && ((1 << (_la - 123)) & ((1 << (VerilogParser.T__122 - 123)) | (1 << (VerilogParser.T__125 - 123)) | (1 << (VerilogParser.T__126 - 123)) | (1 << (VerilogParser.T__127 - 123)) | (1 << (VerilogParser.T__128 - 123)) | (1 << (VerilogParser.T__129 - 123)) | (1 << (VerilogParser.T__130 - 123)) | (1 << (VerilogParser.T__131 - 123)) | (1 << (VerilogParser.T__132 - 123)) | (1 << (VerilogParser.T__133 - 123)) | (1 << (VerilogParser.T__134 - 123)) | (1 << (VerilogParser.T__135 - 123)) | (1 << (VerilogParser.T__136 - 123)))) !== 0) || ((((_la - 157)) & ~0x1F) === 0 && ((1 << (_la - 157)) & ((1 << (VerilogParser.T__156 - 157)) | (1 << (VerilogParser.T__160 - 157)) | (1 << (VerilogParser.T__161 - 157)) | (1 << (VerilogParser.T__162 - 157)) | (1 << (VerilogParser.T__163 - 157)) | (1 << (VerilogParser.T__164 - 157)) | (1 << (VerilogParser.T__175 - 157)) | (1 << (VerilogParser.T__176 - 157)) | (1 << (VerilogParser.T__177 - 157)) | (1 << (VerilogParser.T__178 - 157)) | (1 << (VerilogParser.NAME - 157)) | (1 << (VerilogParser.SYSTEM_NAME - 157)) | (1 << (VerilogParser.NUMBER - 157)) | (1 << (VerilogParser.STRING - 157)))) !== 0)) {
					{
					this.state = 464;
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
		this.enterRule(_localctx, 22, VerilogParser.RULE_declaration);
		let _la: number;
		try {
			this.state = 554;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 70, this._ctx) ) {
			case 1:
				_localctx = new ParametersContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 469;
				(_localctx as ParametersContext)._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__53 || _la === VerilogParser.T__54)) {
					(_localctx as ParametersContext)._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 470;
				(_localctx as ParametersContext)._type = this.dataType();
				this.state = 471;
				(_localctx as ParametersContext)._declarator = this.declarator();
				(_localctx as ParametersContext)._names.push((_localctx as ParametersContext)._declarator);
				this.state = 476;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 472;
					this.match(VerilogParser.T__4);
					this.state = 473;
					(_localctx as ParametersContext)._declarator = this.declarator();
					(_localctx as ParametersContext)._names.push((_localctx as ParametersContext)._declarator);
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

			case 2:
				_localctx = new TypeParametersContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 481;
				(_localctx as TypeParametersContext)._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__53 || _la === VerilogParser.T__54)) {
					(_localctx as TypeParametersContext)._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 482;
				this.match(VerilogParser.T__55);
				this.state = 483;
				(_localctx as TypeParametersContext)._typeDeclarator = this.typeDeclarator();
				(_localctx as TypeParametersContext)._names.push((_localctx as TypeParametersContext)._typeDeclarator);
				this.state = 488;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 484;
					this.match(VerilogParser.T__4);
					this.state = 485;
					(_localctx as TypeParametersContext)._typeDeclarator = this.typeDeclarator();
					(_localctx as TypeParametersContext)._names.push((_localctx as TypeParametersContext)._typeDeclarator);
					}
					}
					this.state = 490;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 491;
				this.match(VerilogParser.T__6);
				}
				break;

			case 3:
				_localctx = new TypedefContext(_localctx);
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 493;
				this.match(VerilogParser.T__56);
				this.state = 494;
				(_localctx as TypedefContext)._type = this.dataType();
				this.state = 495;
				(_localctx as TypedefContext)._name = this.declarator();
				this.state = 496;
				this.match(VerilogParser.T__6);
				}
				break;

			case 4:
				_localctx = new ImportDeclarationContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 498;
				(_localctx as ImportDeclarationContext)._inner = this.importing();
				}
				break;

			case 5:
				_localctx = new GenvarsContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 499;
				this.match(VerilogParser.T__57);
				this.state = 500;
				(_localctx as GenvarsContext)._declarator = this.declarator();
				(_localctx as GenvarsContext)._names.push((_localctx as GenvarsContext)._declarator);
				this.state = 505;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 501;
					this.match(VerilogParser.T__4);
					this.state = 502;
					(_localctx as GenvarsContext)._declarator = this.declarator();
					(_localctx as GenvarsContext)._names.push((_localctx as GenvarsContext)._declarator);
					}
					}
					this.state = 507;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 508;
				this.match(VerilogParser.T__6);
				}
				break;

			case 6:
				_localctx = new VariablesContext(_localctx);
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 510;
				(_localctx as VariablesContext)._direction = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 59)) & ~0x1F) === 0 && ((1 << (_la - 59)) & ((1 << (VerilogParser.T__58 - 59)) | (1 << (VerilogParser.T__59 - 59)) | (1 << (VerilogParser.T__60 - 59)))) !== 0))) {
					(_localctx as VariablesContext)._direction = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 512;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (((((_la - 65)) & ~0x1F) === 0 && ((1 << (_la - 65)) & ((1 << (VerilogParser.T__64 - 65)) | (1 << (VerilogParser.T__65 - 65)) | (1 << (VerilogParser.T__66 - 65)) | (1 << (VerilogParser.T__67 - 65)) | (1 << (VerilogParser.T__68 - 65)) | (1 << (VerilogParser.T__69 - 65)))) !== 0)) {
					{
					this.state = 511;
					(_localctx as VariablesContext)._net = this.netWord();
					}
				}

				this.state = 514;
				(_localctx as VariablesContext)._type = this.dataType();
				this.state = 515;
				(_localctx as VariablesContext)._declarator = this.declarator();
				(_localctx as VariablesContext)._names.push((_localctx as VariablesContext)._declarator);
				this.state = 520;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 516;
					this.match(VerilogParser.T__4);
					this.state = 517;
					(_localctx as VariablesContext)._declarator = this.declarator();
					(_localctx as VariablesContext)._names.push((_localctx as VariablesContext)._declarator);
					}
					}
					this.state = 522;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 523;
				this.match(VerilogParser.T__6);
				}
				break;

			case 7:
				_localctx = new VariablesContext(_localctx);
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 527;
				this._errHandler.sync(this);
				switch (this._input.LA(1)) {
				case VerilogParser.T__64:
				case VerilogParser.T__65:
				case VerilogParser.T__66:
				case VerilogParser.T__67:
				case VerilogParser.T__68:
				case VerilogParser.T__69:
					{
					this.state = 525;
					(_localctx as VariablesContext)._net = this.netWord();
					}
					break;
				case VerilogParser.T__46:
				case VerilogParser.T__47:
					{
					this.state = 526;
					this.lifetime();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 529;
				(_localctx as VariablesContext)._type = this.dataType();
				this.state = 531;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__2) {
					{
					this.state = 530;
					this.delayControl();
					}
				}

				this.state = 533;
				(_localctx as VariablesContext)._declarator = this.declarator();
				(_localctx as VariablesContext)._names.push((_localctx as VariablesContext)._declarator);
				this.state = 538;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 534;
					this.match(VerilogParser.T__4);
					this.state = 535;
					(_localctx as VariablesContext)._declarator = this.declarator();
					(_localctx as VariablesContext)._names.push((_localctx as VariablesContext)._declarator);
					}
					}
					this.state = 540;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 541;
				this.match(VerilogParser.T__6);
				}
				break;

			case 8:
				_localctx = new VariablesContext(_localctx);
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 543;
				(_localctx as VariablesContext)._named = this.namedType();
				this.state = 544;
				(_localctx as VariablesContext)._declarator = this.declarator();
				(_localctx as VariablesContext)._names.push((_localctx as VariablesContext)._declarator);
				this.state = 549;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 545;
					this.match(VerilogParser.T__4);
					this.state = 546;
					(_localctx as VariablesContext)._declarator = this.declarator();
					(_localctx as VariablesContext)._names.push((_localctx as VariablesContext)._declarator);
					}
					}
					this.state = 551;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 552;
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
	public parameterPort(): ParameterPortContext {
		let _localctx: ParameterPortContext = new ParameterPortContext(this._ctx, this.state);
		this.enterRule(_localctx, 24, VerilogParser.RULE_parameterPort);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 557;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__53 || _la === VerilogParser.T__54) {
				{
				this.state = 556;
				_localctx._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__53 || _la === VerilogParser.T__54)) {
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

			this.state = 564;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__2:
			case VerilogParser.T__62:
			case VerilogParser.T__70:
			case VerilogParser.T__71:
			case VerilogParser.T__72:
			case VerilogParser.T__73:
			case VerilogParser.T__74:
			case VerilogParser.T__75:
			case VerilogParser.T__76:
			case VerilogParser.T__77:
			case VerilogParser.T__78:
			case VerilogParser.T__79:
			case VerilogParser.T__80:
			case VerilogParser.T__81:
			case VerilogParser.T__82:
			case VerilogParser.T__84:
			case VerilogParser.T__85:
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
				{
				this.state = 559;
				_localctx._type = this.dataType();
				this.state = 560;
				_localctx._name = this.declarator();
				}
				break;
			case VerilogParser.T__55:
				{
				this.state = 562;
				this.match(VerilogParser.T__55);
				this.state = 563;
				_localctx._typeName = this.typeDeclarator();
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
	public typeDeclarator(): TypeDeclaratorContext {
		let _localctx: TypeDeclaratorContext = new TypeDeclaratorContext(this._ctx, this.state);
		this.enterRule(_localctx, 26, VerilogParser.RULE_typeDeclarator);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 566;
			_localctx._name = this.match(VerilogParser.NAME);
			this.state = 569;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__61) {
				{
				this.state = 567;
				this.match(VerilogParser.T__61);
				this.state = 568;
				_localctx._value = this.namedType();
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
	public port(): PortContext {
		let _localctx: PortContext = new PortContext(this._ctx, this.state);
		this.enterRule(_localctx, 28, VerilogParser.RULE_port);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 572;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (((((_la - 59)) & ~0x1F) === 0 && ((1 << (_la - 59)) & ((1 << (VerilogParser.T__58 - 59)) | (1 << (VerilogParser.T__59 - 59)) | (1 << (VerilogParser.T__60 - 59)))) !== 0)) {
				{
				this.state = 571;
				_localctx._direction = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 59)) & ~0x1F) === 0 && ((1 << (_la - 59)) & ((1 << (VerilogParser.T__58 - 59)) | (1 << (VerilogParser.T__59 - 59)) | (1 << (VerilogParser.T__60 - 59)))) !== 0))) {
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

			this.state = 575;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (((((_la - 65)) & ~0x1F) === 0 && ((1 << (_la - 65)) & ((1 << (VerilogParser.T__64 - 65)) | (1 << (VerilogParser.T__65 - 65)) | (1 << (VerilogParser.T__66 - 65)) | (1 << (VerilogParser.T__67 - 65)) | (1 << (VerilogParser.T__68 - 65)) | (1 << (VerilogParser.T__69 - 65)))) !== 0)) {
				{
				this.state = 574;
				_localctx._net = this.netWord();
				}
			}

			this.state = 577;
			_localctx._type = this.dataType();
			this.state = 578;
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
		this.enterRule(_localctx, 30, VerilogParser.RULE_declarator);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 580;
			_localctx._name = this.match(VerilogParser.NAME);
			this.state = 584;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === VerilogParser.T__62) {
				{
				{
				this.state = 581;
				_localctx._dimension = this.dimension();
				_localctx._dimensions.push(_localctx._dimension);
				}
				}
				this.state = 586;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 589;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__61) {
				{
				this.state = 587;
				this.match(VerilogParser.T__61);
				this.state = 588;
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
		this.enterRule(_localctx, 32, VerilogParser.RULE_dimension);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 591;
			this.match(VerilogParser.T__62);
			this.state = 592;
			_localctx._left = this.expression(0);
			this.state = 595;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__10) {
				{
				this.state = 593;
				this.match(VerilogParser.T__10);
				this.state = 594;
				_localctx._right = this.expression(0);
				}
			}

			this.state = 597;
			this.match(VerilogParser.T__63);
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
		this.enterRule(_localctx, 34, VerilogParser.RULE_netWord);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 599;
			_la = this._input.LA(1);
			if (!(((((_la - 65)) & ~0x1F) === 0 && ((1 << (_la - 65)) & ((1 << (VerilogParser.T__64 - 65)) | (1 << (VerilogParser.T__65 - 65)) | (1 << (VerilogParser.T__66 - 65)) | (1 << (VerilogParser.T__67 - 65)) | (1 << (VerilogParser.T__68 - 65)) | (1 << (VerilogParser.T__69 - 65)))) !== 0))) {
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
		this.enterRule(_localctx, 36, VerilogParser.RULE_dataType);
		let _la: number;
		try {
			this.state = 611;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 81, this._ctx) ) {
			case 1:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 601;
				_localctx._named = this.namedType();
				}
				break;

			case 2:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 603;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__70 || _la === VerilogParser.T__71) {
					{
					this.state = 602;
					_localctx._sign = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(_la === VerilogParser.T__70 || _la === VerilogParser.T__71)) {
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

				this.state = 608;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__62) {
					{
					{
					this.state = 605;
					_localctx._dimension = this.dimension();
					_localctx._dimensions.push(_localctx._dimension);
					}
					}
					this.state = 610;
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
		this.enterRule(_localctx, 38, VerilogParser.RULE_namedType);
		let _la: number;
		try {
			this.state = 668;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__72:
			case VerilogParser.T__73:
			case VerilogParser.T__74:
			case VerilogParser.T__75:
			case VerilogParser.T__76:
			case VerilogParser.T__77:
			case VerilogParser.T__78:
			case VerilogParser.T__79:
			case VerilogParser.T__80:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 613;
				_localctx._word = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 73)) & ~0x1F) === 0 && ((1 << (_la - 73)) & ((1 << (VerilogParser.T__72 - 73)) | (1 << (VerilogParser.T__73 - 73)) | (1 << (VerilogParser.T__74 - 73)) | (1 << (VerilogParser.T__75 - 73)) | (1 << (VerilogParser.T__76 - 73)) | (1 << (VerilogParser.T__77 - 73)) | (1 << (VerilogParser.T__78 - 73)) | (1 << (VerilogParser.T__79 - 73)) | (1 << (VerilogParser.T__80 - 73)))) !== 0))) {
					_localctx._word = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 615;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__70 || _la === VerilogParser.T__71) {
					{
					this.state = 614;
					_localctx._sign = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(_la === VerilogParser.T__70 || _la === VerilogParser.T__71)) {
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

				this.state = 620;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__62) {
					{
					{
					this.state = 617;
					_localctx._dimension = this.dimension();
					_localctx._dimensions.push(_localctx._dimension);
					}
					}
					this.state = 622;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				}
				break;
			case VerilogParser.T__81:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 623;
				this.match(VerilogParser.T__81);
				this.state = 624;
				_localctx._base = this.dataType();
				this.state = 625;
				this.match(VerilogParser.T__82);
				this.state = 626;
				_localctx._declarator = this.declarator();
				_localctx._members.push(_localctx._declarator);
				this.state = 631;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 627;
					this.match(VerilogParser.T__4);
					this.state = 628;
					_localctx._declarator = this.declarator();
					_localctx._members.push(_localctx._declarator);
					}
					}
					this.state = 633;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 634;
				this.match(VerilogParser.T__83);
				this.state = 638;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__62) {
					{
					{
					this.state = 635;
					_localctx._dimension = this.dimension();
					_localctx._dimensions.push(_localctx._dimension);
					}
					}
					this.state = 640;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				}
				break;
			case VerilogParser.T__84:
			case VerilogParser.T__85:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 641;
				_localctx._compound = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__84 || _la === VerilogParser.T__85)) {
					_localctx._compound = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 643;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__86) {
					{
					this.state = 642;
					this.match(VerilogParser.T__86);
					}
				}

				this.state = 646;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__70 || _la === VerilogParser.T__71) {
					{
					this.state = 645;
					_localctx._sign = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(_la === VerilogParser.T__70 || _la === VerilogParser.T__71)) {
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

				this.state = 648;
				this.match(VerilogParser.T__82);
				this.state = 650;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				do {
					{
					{
					this.state = 649;
					_localctx._field = this.field();
					_localctx._fields.push(_localctx._field);
					}
					}
					this.state = 652;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				} while (((((_la - 73)) & ~0x1F) === 0 && ((1 << (_la - 73)) & ((1 << (VerilogParser.T__72 - 73)) | (1 << (VerilogParser.T__73 - 73)) | (1 << (VerilogParser.T__74 - 73)) | (1 << (VerilogParser.T__75 - 73)) | (1 << (VerilogParser.T__76 - 73)) | (1 << (VerilogParser.T__77 - 73)) | (1 << (VerilogParser.T__78 - 73)) | (1 << (VerilogParser.T__79 - 73)) | (1 << (VerilogParser.T__80 - 73)) | (1 << (VerilogParser.T__81 - 73)) | (1 << (VerilogParser.T__84 - 73)) | (1 << (VerilogParser.T__85 - 73)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME);
				this.state = 654;
				this.match(VerilogParser.T__83);
				this.state = 658;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__62) {
					{
					{
					this.state = 655;
					_localctx._dimension = this.dimension();
					_localctx._dimensions.push(_localctx._dimension);
					}
					}
					this.state = 660;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				}
				break;
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 661;
				_localctx._alias = this.scopedName();
				this.state = 665;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__62) {
					{
					{
					this.state = 662;
					_localctx._dimension = this.dimension();
					_localctx._dimensions.push(_localctx._dimension);
					}
					}
					this.state = 667;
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
	public field(): FieldContext {
		let _localctx: FieldContext = new FieldContext(this._ctx, this.state);
		this.enterRule(_localctx, 40, VerilogParser.RULE_field);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 670;
			_localctx._type = this.namedType();
			this.state = 671;
			_localctx._declarator = this.declarator();
			_localctx._names.push(_localctx._declarator);
			this.state = 676;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === VerilogParser.T__4) {
				{
				{
				this.state = 672;
				this.match(VerilogParser.T__4);
				this.state = 673;
				_localctx._declarator = this.declarator();
				_localctx._names.push(_localctx._declarator);
				}
				}
				this.state = 678;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
			}
			this.state = 679;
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
	public statement(): StatementContext {
		let _localctx: StatementContext = new StatementContext(this._ctx, this.state);
		this.enterRule(_localctx, 42, VerilogParser.RULE_statement);
		let _la: number;
		try {
			this.state = 805;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 108, this._ctx) ) {
			case 1:
				_localctx = new BlockContext(_localctx);
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 683;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.NAME) {
					{
					this.state = 681;
					(_localctx as BlockContext)._label = this.match(VerilogParser.NAME);
					this.state = 682;
					this.match(VerilogParser.T__10);
					}
				}

				this.state = 685;
				this.match(VerilogParser.T__32);
				this.state = 688;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 686;
					this.match(VerilogParser.T__10);
					this.state = 687;
					(_localctx as BlockContext)._label = this.match(VerilogParser.NAME);
					}
				}

				this.state = 693;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__6 || _la === VerilogParser.T__26 || ((((_la - 33)) & ~0x1F) === 0 && ((1 << (_la - 33)) & ((1 << (VerilogParser.T__32 - 33)) | (1 << (VerilogParser.T__34 - 33)) | (1 << (VerilogParser.T__36 - 33)) | (1 << (VerilogParser.T__46 - 33)) | (1 << (VerilogParser.T__47 - 33)) | (1 << (VerilogParser.T__53 - 33)) | (1 << (VerilogParser.T__54 - 33)) | (1 << (VerilogParser.T__56 - 33)) | (1 << (VerilogParser.T__57 - 33)) | (1 << (VerilogParser.T__58 - 33)) | (1 << (VerilogParser.T__59 - 33)) | (1 << (VerilogParser.T__60 - 33)))) !== 0) || ((((_la - 65)) & ~0x1F) === 0 && ((1 << (_la - 65)) & ((1 << (VerilogParser.T__64 - 65)) | (1 << (VerilogParser.T__65 - 65)) | (1 << (VerilogParser.T__66 - 65)) | (1 << (VerilogParser.T__67 - 65)) | (1 << (VerilogParser.T__68 - 65)) | (1 << (VerilogParser.T__69 - 65)) | (1 << (VerilogParser.T__72 - 65)) | (1 << (VerilogParser.T__73 - 65)) | (1 << (VerilogParser.T__74 - 65)) | (1 << (VerilogParser.T__75 - 65)) | (1 << (VerilogParser.T__76 - 65)) | (1 << (VerilogParser.T__77 - 65)) | (1 << (VerilogParser.T__78 - 65)) | (1 << (VerilogParser.T__79 - 65)) | (1 << (VerilogParser.T__80 - 65)) | (1 << (VerilogParser.T__81 - 65)) | (1 << (VerilogParser.T__82 - 65)) | (1 << (VerilogParser.T__84 - 65)) | (1 << (VerilogParser.T__85 - 65)) | (1 << (VerilogParser.T__87 - 65)) | (1 << (VerilogParser.T__88 - 65)) | (1 << (VerilogParser.T__90 - 65)) | (1 << (VerilogParser.T__91 - 65)) | (1 << (VerilogParser.T__92 - 65)) | (1 << (VerilogParser.T__93 - 65)) | (1 << (VerilogParser.T__94 - 65)) | (1 << (VerilogParser.T__95 - 65)))) !== 0) || ((((_la - 97)) & ~0x1F) === 0 && ((1 << (_la - 97)) & ((1 << (VerilogParser.T__96 - 97)) | (1 << (VerilogParser.T__97 - 97)) | (1 << (VerilogParser.T__98 - 97)) | (1 << (VerilogParser.T__99 - 97)) | (1 << (VerilogParser.T__101 - 97)) | (1 << (VerilogParser.T__102 - 97)) | (1 << (VerilogParser.T__103 - 97)) | (1 << (VerilogParser.T__104 - 97)) | (1 << (VerilogParser.T__118 - 97)) | (1 << (VerilogParser.T__119 - 97)))) !== 0) || _la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
					{
					{
					this.state = 690;
					(_localctx as BlockContext)._statement = this.statement();
					(_localctx as BlockContext)._body.push((_localctx as BlockContext)._statement);
					}
					}
					this.state = 695;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 696;
				this.match(VerilogParser.T__33);
				this.state = 699;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 697;
					this.match(VerilogParser.T__10);
					this.state = 698;
					this.match(VerilogParser.NAME);
					}
				}

				}
				break;

			case 2:
				_localctx = new IfStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 702;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (((((_la - 102)) & ~0x1F) === 0 && ((1 << (_la - 102)) & ((1 << (VerilogParser.T__101 - 102)) | (1 << (VerilogParser.T__102 - 102)) | (1 << (VerilogParser.T__103 - 102)))) !== 0)) {
					{
					this.state = 701;
					(_localctx as IfStatementContext)._promise = this.promiseWord();
					}
				}

				this.state = 704;
				this.match(VerilogParser.T__34);
				this.state = 705;
				this.match(VerilogParser.T__3);
				this.state = 706;
				(_localctx as IfStatementContext)._condition = this.expression(0);
				this.state = 707;
				this.match(VerilogParser.T__5);
				this.state = 708;
				(_localctx as IfStatementContext)._whenTrue = this.statement();
				this.state = 711;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 98, this._ctx) ) {
				case 1:
					{
					this.state = 709;
					this.match(VerilogParser.T__35);
					this.state = 710;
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
				this.state = 714;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (((((_la - 102)) & ~0x1F) === 0 && ((1 << (_la - 102)) & ((1 << (VerilogParser.T__101 - 102)) | (1 << (VerilogParser.T__102 - 102)) | (1 << (VerilogParser.T__103 - 102)))) !== 0)) {
					{
					this.state = 713;
					(_localctx as CaseStatementContext)._promise = this.promiseWord();
					}
				}

				this.state = 716;
				(_localctx as CaseStatementContext)._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__36 || _la === VerilogParser.T__87 || _la === VerilogParser.T__88)) {
					(_localctx as CaseStatementContext)._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 717;
				this.match(VerilogParser.T__3);
				this.state = 718;
				(_localctx as CaseStatementContext)._subject = this.expression(0);
				this.state = 719;
				this.match(VerilogParser.T__5);
				this.state = 721;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__89) {
					{
					this.state = 720;
					(_localctx as CaseStatementContext)._isInside = this.match(VerilogParser.T__89);
					}
				}

				this.state = 726;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__3) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__19))) !== 0) || ((((_la - 35)) & ~0x1F) === 0 && ((1 << (_la - 35)) & ((1 << (VerilogParser.T__34 - 35)) | (1 << (VerilogParser.T__43 - 35)) | (1 << (VerilogParser.T__45 - 35)) | (1 << (VerilogParser.T__62 - 35)))) !== 0) || ((((_la - 71)) & ~0x1F) === 0 && ((1 << (_la - 71)) & ((1 << (VerilogParser.T__70 - 71)) | (1 << (VerilogParser.T__71 - 71)) | (1 << (VerilogParser.T__72 - 71)) | (1 << (VerilogParser.T__73 - 71)) | (1 << (VerilogParser.T__74 - 71)) | (1 << (VerilogParser.T__75 - 71)) | (1 << (VerilogParser.T__76 - 71)) | (1 << (VerilogParser.T__77 - 71)) | (1 << (VerilogParser.T__78 - 71)) | (1 << (VerilogParser.T__79 - 71)) | (1 << (VerilogParser.T__82 - 71)))) !== 0) || ((((_la - 123)) & ~0x1F) === 0 && ((1 << (_la - 123)) & ((1 << (VerilogParser.T__122 - 123)) | (1 << (VerilogParser.T__125 - 123)) | (1 << (VerilogParser.T__126 - 123)) | (1 << (VerilogParser.T__127 - 123)) | (1 << (VerilogParser.T__128 - 123)) | (1 << (VerilogParser.T__129 - 123)) | (1 << (VerilogParser.T__130 - 123)) | (1 << (VerilogParser.T__131 - 123)) | (1 << (VerilogParser.T__132 - 123)) | (1 << (VerilogParser.T__133 - 123)) | (1 << (VerilogParser.T__134 - 123)) | (1 << (VerilogParser.T__135 - 123)) | (1 << (VerilogParser.T__136 - 123)))) !== 0) || ((((_la - 157)) & ~0x1F) === 0 && ((1 << (_la - 157)) & ((1 << (VerilogParser.T__156 - 157)) | (1 << (VerilogParser.T__160 - 157)) | (1 << (VerilogParser.T__161 - 157)) | (1 << (VerilogParser.T__162 - 157)) | (1 << (VerilogParser.T__163 - 157)) | (1 << (VerilogParser.T__164 - 157)) | (1 << (VerilogParser.T__175 - 157)) | (1 << (VerilogParser.T__176 - 157)) | (1 << (VerilogParser.T__177 - 157)) | (1 << (VerilogParser.T__178 - 157)) | (1 << (VerilogParser.NAME - 157)) | (1 << (VerilogParser.SYSTEM_NAME - 157)) | (1 << (VerilogParser.NUMBER - 157)) | (1 << (VerilogParser.STRING - 157)))) !== 0)) {
					{
					{
					this.state = 723;
					(_localctx as CaseStatementContext)._caseArm = this.caseArm();
					(_localctx as CaseStatementContext)._arms.push((_localctx as CaseStatementContext)._caseArm);
					}
					}
					this.state = 728;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 729;
				this.match(VerilogParser.T__37);
				}
				break;

			case 4:
				_localctx = new ForStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 731;
				(_localctx as ForStatementContext)._header = this.loopHeader();
				this.state = 732;
				(_localctx as ForStatementContext)._body = this.statement();
				}
				break;

			case 5:
				_localctx = new WhileStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 5);
				{
				this.state = 734;
				this.match(VerilogParser.T__90);
				this.state = 735;
				this.match(VerilogParser.T__3);
				this.state = 736;
				(_localctx as WhileStatementContext)._condition = this.expression(0);
				this.state = 737;
				this.match(VerilogParser.T__5);
				this.state = 738;
				(_localctx as WhileStatementContext)._body = this.statement();
				}
				break;

			case 6:
				_localctx = new RepeatStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 6);
				{
				this.state = 740;
				this.match(VerilogParser.T__91);
				this.state = 741;
				this.match(VerilogParser.T__3);
				this.state = 742;
				(_localctx as RepeatStatementContext)._count = this.expression(0);
				this.state = 743;
				this.match(VerilogParser.T__5);
				this.state = 744;
				(_localctx as RepeatStatementContext)._body = this.statement();
				}
				break;

			case 7:
				_localctx = new ForeachStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 7);
				{
				this.state = 746;
				this.match(VerilogParser.T__92);
				this.state = 747;
				this.match(VerilogParser.T__3);
				this.state = 748;
				(_localctx as ForeachStatementContext)._array = this.match(VerilogParser.NAME);
				this.state = 749;
				this.match(VerilogParser.T__62);
				this.state = 750;
				(_localctx as ForeachStatementContext)._NAME = this.match(VerilogParser.NAME);
				(_localctx as ForeachStatementContext)._counters.push((_localctx as ForeachStatementContext)._NAME);
				this.state = 755;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 751;
					this.match(VerilogParser.T__4);
					this.state = 752;
					(_localctx as ForeachStatementContext)._NAME = this.match(VerilogParser.NAME);
					(_localctx as ForeachStatementContext)._counters.push((_localctx as ForeachStatementContext)._NAME);
					}
					}
					this.state = 757;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 758;
				this.match(VerilogParser.T__63);
				this.state = 759;
				this.match(VerilogParser.T__5);
				this.state = 760;
				(_localctx as ForeachStatementContext)._body = this.statement();
				}
				break;

			case 8:
				_localctx = new JumpContext(_localctx);
				this.enterOuterAlt(_localctx, 8);
				{
				this.state = 761;
				(_localctx as JumpContext)._keyword = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__93 || _la === VerilogParser.T__94)) {
					(_localctx as JumpContext)._keyword = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 762;
				this.match(VerilogParser.T__6);
				}
				break;

			case 9:
				_localctx = new TaskCallContext(_localctx);
				this.enterOuterAlt(_localctx, 9);
				{
				this.state = 763;
				(_localctx as TaskCallContext)._callee = this.scopedName();
				this.state = 775;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__3) {
					{
					this.state = 764;
					this.match(VerilogParser.T__3);
					this.state = 765;
					(_localctx as TaskCallContext)._actual = this.actual();
					(_localctx as TaskCallContext)._actuals.push((_localctx as TaskCallContext)._actual);
					this.state = 770;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === VerilogParser.T__4) {
						{
						{
						this.state = 766;
						this.match(VerilogParser.T__4);
						this.state = 767;
						(_localctx as TaskCallContext)._actual = this.actual();
						(_localctx as TaskCallContext)._actuals.push((_localctx as TaskCallContext)._actual);
						}
						}
						this.state = 772;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					this.state = 773;
					this.match(VerilogParser.T__5);
					}
				}

				this.state = 777;
				this.match(VerilogParser.T__6);
				}
				break;

			case 10:
				_localctx = new AssertionContext(_localctx);
				this.enterOuterAlt(_localctx, 10);
				{
				this.state = 779;
				(_localctx as AssertionContext)._inner = this.claim();
				}
				break;

			case 11:
				_localctx = new ReturnStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 11);
				{
				this.state = 780;
				this.match(VerilogParser.T__95);
				this.state = 782;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if ((((_la) & ~0x1F) === 0 && ((1 << _la) & ((1 << VerilogParser.T__3) | (1 << VerilogParser.T__13) | (1 << VerilogParser.T__19))) !== 0) || _la === VerilogParser.T__34 || _la === VerilogParser.T__43 || ((((_la - 71)) & ~0x1F) === 0 && ((1 << (_la - 71)) & ((1 << (VerilogParser.T__70 - 71)) | (1 << (VerilogParser.T__71 - 71)) | (1 << (VerilogParser.T__72 - 71)) | (1 << (VerilogParser.T__73 - 71)) | (1 << (VerilogParser.T__74 - 71)) | (1 << (VerilogParser.T__75 - 71)) | (1 << (VerilogParser.T__76 - 71)) | (1 << (VerilogParser.T__77 - 71)) | (1 << (VerilogParser.T__78 - 71)) | (1 << (VerilogParser.T__79 - 71)) | (1 << (VerilogParser.T__82 - 71)))) !== 0) || ((((_la - 123)) & ~0x1F) === 0 && ((1 << (_la - 123)) & ((1 << (VerilogParser.T__122 - 123)) | (1 << (VerilogParser.T__125 - 123)) | (1 << (VerilogParser.T__126 - 123)) | (1 << (VerilogParser.T__127 - 123)) | (1 << (VerilogParser.T__128 - 123)) | (1 << (VerilogParser.T__129 - 123)) | (1 << (VerilogParser.T__130 - 123)) | (1 << (VerilogParser.T__131 - 123)) | (1 << (VerilogParser.T__132 - 123)) | (1 << (VerilogParser.T__133 - 123)) | (1 << (VerilogParser.T__134 - 123)) | (1 << (VerilogParser.T__135 - 123)) | (1 << (VerilogParser.T__136 - 123)))) !== 0) || ((((_la - 157)) & ~0x1F) === 0 && ((1 << (_la - 157)) & ((1 << (VerilogParser.T__156 - 157)) | (1 << (VerilogParser.T__160 - 157)) | (1 << (VerilogParser.T__161 - 157)) | (1 << (VerilogParser.T__162 - 157)) | (1 << (VerilogParser.T__163 - 157)) | (1 << (VerilogParser.T__164 - 157)) | (1 << (VerilogParser.T__175 - 157)) | (1 << (VerilogParser.T__176 - 157)) | (1 << (VerilogParser.T__177 - 157)) | (1 << (VerilogParser.T__178 - 157)) | (1 << (VerilogParser.NAME - 157)) | (1 << (VerilogParser.SYSTEM_NAME - 157)) | (1 << (VerilogParser.NUMBER - 157)) | (1 << (VerilogParser.STRING - 157)))) !== 0)) {
					{
					this.state = 781;
					(_localctx as ReturnStatementContext)._value = this.expression(0);
					}
				}

				this.state = 784;
				this.match(VerilogParser.T__6);
				}
				break;

			case 12:
				_localctx = new TaskContext(_localctx);
				this.enterOuterAlt(_localctx, 12);
				{
				this.state = 785;
				(_localctx as TaskContext)._callee = this.match(VerilogParser.SYSTEM_NAME);
				this.state = 797;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__3) {
					{
					this.state = 786;
					this.match(VerilogParser.T__3);
					this.state = 787;
					this.actual();
					this.state = 792;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === VerilogParser.T__4) {
						{
						{
						this.state = 788;
						this.match(VerilogParser.T__4);
						this.state = 789;
						this.actual();
						}
						}
						this.state = 794;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					this.state = 795;
					this.match(VerilogParser.T__5);
					}
				}

				this.state = 799;
				this.match(VerilogParser.T__6);
				}
				break;

			case 13:
				_localctx = new AssigningContext(_localctx);
				this.enterOuterAlt(_localctx, 13);
				{
				this.state = 800;
				(_localctx as AssigningContext)._inner = this.assignment();
				this.state = 801;
				this.match(VerilogParser.T__6);
				}
				break;

			case 14:
				_localctx = new LocalContext(_localctx);
				this.enterOuterAlt(_localctx, 14);
				{
				this.state = 803;
				(_localctx as LocalContext)._inner = this.declaration();
				}
				break;

			case 15:
				_localctx = new EmptyStatementContext(_localctx);
				this.enterOuterAlt(_localctx, 15);
				{
				this.state = 804;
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
		this.enterRule(_localctx, 44, VerilogParser.RULE_claim);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 809;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.NAME) {
				{
				this.state = 807;
				_localctx._label = this.match(VerilogParser.NAME);
				this.state = 808;
				this.match(VerilogParser.T__10);
				}
			}

			this.state = 811;
			_localctx._keyword = this._input.LT(1);
			_la = this._input.LA(1);
			if (!(((((_la - 97)) & ~0x1F) === 0 && ((1 << (_la - 97)) & ((1 << (VerilogParser.T__96 - 97)) | (1 << (VerilogParser.T__97 - 97)) | (1 << (VerilogParser.T__98 - 97)) | (1 << (VerilogParser.T__99 - 97)))) !== 0))) {
				_localctx._keyword = this._errHandler.recoverInline(this);
			} else {
				if (this._input.LA(1) === Token.EOF) {
					this.matchedEOF = true;
				}

				this._errHandler.reportMatch(this);
				this.consume();
			}
			this.state = 813;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__100) {
				{
				this.state = 812;
				this.match(VerilogParser.T__100);
				}
			}

			this.state = 815;
			this.match(VerilogParser.T__3);
			this.state = 816;
			_localctx._condition = this.expression(0);
			this.state = 817;
			this.match(VerilogParser.T__5);
			this.state = 818;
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
		this.enterRule(_localctx, 46, VerilogParser.RULE_promiseWord);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 820;
			_la = this._input.LA(1);
			if (!(((((_la - 102)) & ~0x1F) === 0 && ((1 << (_la - 102)) & ((1 << (VerilogParser.T__101 - 102)) | (1 << (VerilogParser.T__102 - 102)) | (1 << (VerilogParser.T__103 - 102)))) !== 0))) {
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
		this.enterRule(_localctx, 48, VerilogParser.RULE_caseArm);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 836;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__45:
				{
				this.state = 822;
				this.match(VerilogParser.T__45);
				this.state = 824;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__10) {
					{
					this.state = 823;
					this.match(VerilogParser.T__10);
					}
				}

				}
				break;
			case VerilogParser.T__3:
			case VerilogParser.T__13:
			case VerilogParser.T__19:
			case VerilogParser.T__34:
			case VerilogParser.T__43:
			case VerilogParser.T__62:
			case VerilogParser.T__70:
			case VerilogParser.T__71:
			case VerilogParser.T__72:
			case VerilogParser.T__73:
			case VerilogParser.T__74:
			case VerilogParser.T__75:
			case VerilogParser.T__76:
			case VerilogParser.T__77:
			case VerilogParser.T__78:
			case VerilogParser.T__79:
			case VerilogParser.T__82:
			case VerilogParser.T__122:
			case VerilogParser.T__125:
			case VerilogParser.T__126:
			case VerilogParser.T__127:
			case VerilogParser.T__128:
			case VerilogParser.T__129:
			case VerilogParser.T__130:
			case VerilogParser.T__131:
			case VerilogParser.T__132:
			case VerilogParser.T__133:
			case VerilogParser.T__134:
			case VerilogParser.T__135:
			case VerilogParser.T__136:
			case VerilogParser.T__156:
			case VerilogParser.T__160:
			case VerilogParser.T__161:
			case VerilogParser.T__162:
			case VerilogParser.T__163:
			case VerilogParser.T__164:
			case VerilogParser.T__175:
			case VerilogParser.T__176:
			case VerilogParser.T__177:
			case VerilogParser.T__178:
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
			case VerilogParser.NUMBER:
			case VerilogParser.STRING:
				{
				this.state = 826;
				_localctx._valueRange = this.valueRange();
				_localctx._values.push(_localctx._valueRange);
				this.state = 831;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 827;
					this.match(VerilogParser.T__4);
					this.state = 828;
					_localctx._valueRange = this.valueRange();
					_localctx._values.push(_localctx._valueRange);
					}
					}
					this.state = 833;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 834;
				this.match(VerilogParser.T__10);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			this.state = 838;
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
		this.enterRule(_localctx, 50, VerilogParser.RULE_loopHeader);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 840;
			this.match(VerilogParser.T__104);
			this.state = 841;
			this.match(VerilogParser.T__3);
			this.state = 844;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 114, this._ctx) ) {
			case 1:
				{
				this.state = 842;
				_localctx._declares = this.match(VerilogParser.T__57);
				}
				break;

			case 2:
				{
				this.state = 843;
				_localctx._type = this.namedType();
				}
				break;
			}
			this.state = 846;
			_localctx._counter = this.match(VerilogParser.NAME);
			this.state = 847;
			this.match(VerilogParser.T__61);
			this.state = 848;
			_localctx._first = this.expression(0);
			this.state = 849;
			this.match(VerilogParser.T__6);
			this.state = 850;
			_localctx._condition = this.expression(0);
			this.state = 851;
			this.match(VerilogParser.T__6);
			this.state = 852;
			_localctx._step = this.assignment();
			this.state = 853;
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
		this.enterRule(_localctx, 52, VerilogParser.RULE_assignment);
		let _la: number;
		try {
			this.state = 867;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 116, this._ctx) ) {
			case 1:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 855;
				_localctx._left = this.target();
				this.state = 856;
				_localctx._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__61 || ((((_la - 106)) & ~0x1F) === 0 && ((1 << (_la - 106)) & ((1 << (VerilogParser.T__105 - 106)) | (1 << (VerilogParser.T__106 - 106)) | (1 << (VerilogParser.T__107 - 106)) | (1 << (VerilogParser.T__108 - 106)) | (1 << (VerilogParser.T__109 - 106)) | (1 << (VerilogParser.T__110 - 106)) | (1 << (VerilogParser.T__111 - 106)) | (1 << (VerilogParser.T__112 - 106)) | (1 << (VerilogParser.T__113 - 106)) | (1 << (VerilogParser.T__114 - 106)) | (1 << (VerilogParser.T__115 - 106)) | (1 << (VerilogParser.T__116 - 106)) | (1 << (VerilogParser.T__117 - 106)))) !== 0))) {
					_localctx._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 858;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__2) {
					{
					this.state = 857;
					this.delayControl();
					}
				}

				this.state = 860;
				_localctx._right = this.expression(0);
				}
				break;

			case 2:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 862;
				_localctx._left = this.target();
				this.state = 863;
				_localctx._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__118 || _la === VerilogParser.T__119)) {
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
				this.state = 865;
				_localctx._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__118 || _la === VerilogParser.T__119)) {
					_localctx._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 866;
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
		this.enterRule(_localctx, 54, VerilogParser.RULE_target);
		let _la: number;
		try {
			this.state = 893;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.NAME:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 869;
				_localctx._name = this.match(VerilogParser.NAME);
				this.state = 873;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__62) {
					{
					{
					this.state = 870;
					_localctx._selector = this.selector();
					_localctx._selects.push(_localctx._selector);
					}
					}
					this.state = 875;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 879;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__52) {
					{
					{
					this.state = 876;
					_localctx._memberSelect = this.memberSelect();
					_localctx._members.push(_localctx._memberSelect);
					}
					}
					this.state = 881;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				}
				break;
			case VerilogParser.T__82:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 882;
				this.match(VerilogParser.T__82);
				this.state = 883;
				_localctx._target = this.target();
				_localctx._parts.push(_localctx._target);
				this.state = 888;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 884;
					this.match(VerilogParser.T__4);
					this.state = 885;
					_localctx._target = this.target();
					_localctx._parts.push(_localctx._target);
					}
					}
					this.state = 890;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 891;
				this.match(VerilogParser.T__83);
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
	public memberSelect(): MemberSelectContext {
		let _localctx: MemberSelectContext = new MemberSelectContext(this._ctx, this.state);
		this.enterRule(_localctx, 56, VerilogParser.RULE_memberSelect);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 895;
			this.match(VerilogParser.T__52);
			this.state = 896;
			_localctx._name = this.match(VerilogParser.NAME);
			this.state = 900;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			while (_la === VerilogParser.T__62) {
				{
				{
				this.state = 897;
				_localctx._selector = this.selector();
				_localctx._selects.push(_localctx._selector);
				}
				}
				this.state = 902;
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
	public selector(): SelectorContext {
		let _localctx: SelectorContext = new SelectorContext(this._ctx, this.state);
		this.enterRule(_localctx, 58, VerilogParser.RULE_selector);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 903;
			this.match(VerilogParser.T__62);
			this.state = 904;
			_localctx._left = this.expression(0);
			this.state = 907;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__10 || _la === VerilogParser.T__120 || _la === VerilogParser.T__121) {
				{
				this.state = 905;
				_localctx._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__10 || _la === VerilogParser.T__120 || _la === VerilogParser.T__121)) {
					_localctx._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 906;
				_localctx._right = this.expression(0);
				}
			}

			this.state = 909;
			this.match(VerilogParser.T__63);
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
		this.enterRule(_localctx, 60, VerilogParser.RULE_wholeExpression);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 911;
			_localctx._value = this.expression(0);
			this.state = 912;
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
		let _startState: number = 62;
		this.enterRecursionRule(_localctx, 62, VerilogParser.RULE_expression, _p);
		let _la: number;
		try {
			let _alt: number;
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1077;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 137, this._ctx) ) {
			case 1:
				{
				_localctx = new NumberContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;

				this.state = 915;
				(_localctx as NumberContext)._value = this.match(VerilogParser.NUMBER);
				}
				break;

			case 2:
				{
				_localctx = new StringContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 916;
				(_localctx as StringContext)._value = this.match(VerilogParser.STRING);
				}
				break;

			case 3:
				{
				_localctx = new UnboundedContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 917;
				this.match(VerilogParser.T__122);
				}
				break;

			case 4:
				{
				_localctx = new CallContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 918;
				(_localctx as CallContext)._callee = this.scopedName();
				this.state = 919;
				this.match(VerilogParser.T__3);
				this.state = 920;
				(_localctx as CallContext)._actual = this.actual();
				(_localctx as CallContext)._actuals.push((_localctx as CallContext)._actual);
				this.state = 925;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 921;
					this.match(VerilogParser.T__4);
					this.state = 922;
					(_localctx as CallContext)._actual = this.actual();
					(_localctx as CallContext)._actuals.push((_localctx as CallContext)._actual);
					}
					}
					this.state = 927;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 928;
				this.match(VerilogParser.T__5);
				}
				break;

			case 5:
				{
				_localctx = new SystemCallContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 930;
				(_localctx as SystemCallContext)._callee = this.match(VerilogParser.SYSTEM_NAME);
				this.state = 942;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 125, this._ctx) ) {
				case 1:
					{
					this.state = 931;
					this.match(VerilogParser.T__3);
					this.state = 932;
					(_localctx as SystemCallContext)._actual = this.actual();
					(_localctx as SystemCallContext)._actuals.push((_localctx as SystemCallContext)._actual);
					this.state = 937;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
					while (_la === VerilogParser.T__4) {
						{
						{
						this.state = 933;
						this.match(VerilogParser.T__4);
						this.state = 934;
						(_localctx as SystemCallContext)._actual = this.actual();
						(_localctx as SystemCallContext)._actuals.push((_localctx as SystemCallContext)._actual);
						}
						}
						this.state = 939;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
					}
					this.state = 940;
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
				this.state = 944;
				(_localctx as ReferenceContext)._name = this.scopedName();
				}
				break;

			case 7:
				{
				_localctx = new GroupContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 945;
				this.match(VerilogParser.T__3);
				this.state = 946;
				(_localctx as GroupContext)._inner = this.expression(0);
				this.state = 947;
				this.match(VerilogParser.T__5);
				}
				break;

			case 8:
				{
				_localctx = new ReplicationContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 949;
				this.match(VerilogParser.T__82);
				this.state = 950;
				(_localctx as ReplicationContext)._count = this.expression(0);
				this.state = 951;
				this.match(VerilogParser.T__82);
				this.state = 952;
				(_localctx as ReplicationContext)._expression = this.expression(0);
				(_localctx as ReplicationContext)._parts.push((_localctx as ReplicationContext)._expression);
				this.state = 957;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 953;
					this.match(VerilogParser.T__4);
					this.state = 954;
					(_localctx as ReplicationContext)._expression = this.expression(0);
					(_localctx as ReplicationContext)._parts.push((_localctx as ReplicationContext)._expression);
					}
					}
					this.state = 959;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 960;
				this.match(VerilogParser.T__83);
				this.state = 961;
				this.match(VerilogParser.T__83);
				}
				break;

			case 9:
				{
				_localctx = new ConcatenationContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 963;
				this.match(VerilogParser.T__82);
				this.state = 964;
				(_localctx as ConcatenationContext)._expression = this.expression(0);
				(_localctx as ConcatenationContext)._parts.push((_localctx as ConcatenationContext)._expression);
				this.state = 969;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 965;
					this.match(VerilogParser.T__4);
					this.state = 966;
					(_localctx as ConcatenationContext)._expression = this.expression(0);
					(_localctx as ConcatenationContext)._parts.push((_localctx as ConcatenationContext)._expression);
					}
					}
					this.state = 971;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 972;
				this.match(VerilogParser.T__83);
				}
				break;

			case 10:
				{
				_localctx = new StreamContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 974;
				this.match(VerilogParser.T__82);
				this.state = 975;
				(_localctx as StreamContext)._direction = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__123 || _la === VerilogParser.T__124)) {
					(_localctx as StreamContext)._direction = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 977;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 128, this._ctx) ) {
				case 1:
					{
					this.state = 976;
					(_localctx as StreamContext)._size = this.expression(0);
					}
					break;
				}
				this.state = 979;
				this.match(VerilogParser.T__82);
				this.state = 980;
				(_localctx as StreamContext)._expression = this.expression(0);
				(_localctx as StreamContext)._parts.push((_localctx as StreamContext)._expression);
				this.state = 985;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 981;
					this.match(VerilogParser.T__4);
					this.state = 982;
					(_localctx as StreamContext)._expression = this.expression(0);
					(_localctx as StreamContext)._parts.push((_localctx as StreamContext)._expression);
					}
					}
					this.state = 987;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 988;
				this.match(VerilogParser.T__83);
				this.state = 989;
				this.match(VerilogParser.T__83);
				}
				break;

			case 11:
				{
				_localctx = new PatternContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 992;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
					{
					this.state = 991;
					(_localctx as PatternContext)._type = this.scopedName();
					}
				}

				this.state = 994;
				this.match(VerilogParser.T__125);
				this.state = 995;
				this.match(VerilogParser.T__82);
				this.state = 996;
				(_localctx as PatternContext)._patternItem = this.patternItem();
				(_localctx as PatternContext)._items.push((_localctx as PatternContext)._patternItem);
				this.state = 1001;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 997;
					this.match(VerilogParser.T__4);
					this.state = 998;
					(_localctx as PatternContext)._patternItem = this.patternItem();
					(_localctx as PatternContext)._items.push((_localctx as PatternContext)._patternItem);
					}
					}
					this.state = 1003;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 1004;
				this.match(VerilogParser.T__83);
				}
				break;

			case 12:
				{
				_localctx = new PatternContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 1007;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.NAME || _la === VerilogParser.SYSTEM_NAME) {
					{
					this.state = 1006;
					(_localctx as PatternContext)._type = this.scopedName();
					}
				}

				this.state = 1009;
				this.match(VerilogParser.T__125);
				this.state = 1010;
				this.match(VerilogParser.T__82);
				this.state = 1011;
				(_localctx as PatternContext)._count = this.expression(0);
				this.state = 1012;
				this.match(VerilogParser.T__82);
				this.state = 1013;
				(_localctx as PatternContext)._patternItem = this.patternItem();
				(_localctx as PatternContext)._items.push((_localctx as PatternContext)._patternItem);
				this.state = 1018;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				while (_la === VerilogParser.T__4) {
					{
					{
					this.state = 1014;
					this.match(VerilogParser.T__4);
					this.state = 1015;
					(_localctx as PatternContext)._patternItem = this.patternItem();
					(_localctx as PatternContext)._items.push((_localctx as PatternContext)._patternItem);
					}
					}
					this.state = 1020;
					this._errHandler.sync(this);
					_la = this._input.LA(1);
				}
				this.state = 1021;
				this.match(VerilogParser.T__83);
				this.state = 1022;
				this.match(VerilogParser.T__83);
				}
				break;

			case 13:
				{
				_localctx = new TypeCastContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 1024;
				(_localctx as TypeCastContext)._type = this.typeWord();
				this.state = 1025;
				this.match(VerilogParser.T__125);
				this.state = 1026;
				this.match(VerilogParser.T__3);
				this.state = 1027;
				(_localctx as TypeCastContext)._operand = this.expression(0);
				this.state = 1028;
				this.match(VerilogParser.T__5);
				}
				break;

			case 14:
				{
				_localctx = new UnaryContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 1030;
				(_localctx as UnaryContext)._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 127)) & ~0x1F) === 0 && ((1 << (_la - 127)) & ((1 << (VerilogParser.T__126 - 127)) | (1 << (VerilogParser.T__127 - 127)) | (1 << (VerilogParser.T__128 - 127)) | (1 << (VerilogParser.T__129 - 127)) | (1 << (VerilogParser.T__130 - 127)) | (1 << (VerilogParser.T__131 - 127)) | (1 << (VerilogParser.T__132 - 127)) | (1 << (VerilogParser.T__133 - 127)) | (1 << (VerilogParser.T__134 - 127)) | (1 << (VerilogParser.T__135 - 127)) | (1 << (VerilogParser.T__136 - 127)))) !== 0))) {
					(_localctx as UnaryContext)._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1031;
				(_localctx as UnaryContext)._operand = this.expression(32);
				}
				break;

			case 15:
				{
				_localctx = new DelayedContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 1032;
				this.match(VerilogParser.T__156);
				this.state = 1033;
				(_localctx as DelayedContext)._delay = this.cycleDelay();
				this.state = 1034;
				(_localctx as DelayedContext)._right = this.expression(16);
				}
				break;

			case 16:
				{
				_localctx = new TemporalUnaryContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 1036;
				(_localctx as TemporalUnaryContext)._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(((((_la - 161)) & ~0x1F) === 0 && ((1 << (_la - 161)) & ((1 << (VerilogParser.T__160 - 161)) | (1 << (VerilogParser.T__161 - 161)) | (1 << (VerilogParser.T__162 - 161)))) !== 0))) {
					(_localctx as TemporalUnaryContext)._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1037;
				this.match(VerilogParser.T__3);
				this.state = 1038;
				(_localctx as TemporalUnaryContext)._operand = this.expression(0);
				this.state = 1039;
				this.match(VerilogParser.T__5);
				}
				break;

			case 17:
				{
				_localctx = new TemporalUnaryContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 1041;
				(_localctx as TemporalUnaryContext)._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__43 || _la === VerilogParser.T__163 || _la === VerilogParser.T__164)) {
					(_localctx as TemporalUnaryContext)._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1046;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__62) {
					{
					this.state = 1042;
					this.match(VerilogParser.T__62);
					this.state = 1043;
					(_localctx as TemporalUnaryContext)._count = this.bounds();
					this.state = 1044;
					this.match(VerilogParser.T__63);
					}
				}

				this.state = 1048;
				(_localctx as TemporalUnaryContext)._operand = this.expression(10);
				}
				break;

			case 18:
				{
				_localctx = new TemporalUnaryContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 1049;
				(_localctx as TemporalUnaryContext)._operator = this._input.LT(1);
				_la = this._input.LA(1);
				if (!(_la === VerilogParser.T__13 || ((((_la - 176)) & ~0x1F) === 0 && ((1 << (_la - 176)) & ((1 << (VerilogParser.T__175 - 176)) | (1 << (VerilogParser.T__176 - 176)) | (1 << (VerilogParser.T__177 - 176)))) !== 0))) {
					(_localctx as TemporalUnaryContext)._operator = this._errHandler.recoverInline(this);
				} else {
					if (this._input.LA(1) === Token.EOF) {
						this.matchedEOF = true;
					}

					this._errHandler.reportMatch(this);
					this.consume();
				}
				this.state = 1054;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__62) {
					{
					this.state = 1050;
					this.match(VerilogParser.T__62);
					this.state = 1051;
					(_localctx as TemporalUnaryContext)._count = this.bounds();
					this.state = 1052;
					this.match(VerilogParser.T__63);
					}
				}

				this.state = 1056;
				(_localctx as TemporalUnaryContext)._operand = this.expression(4);
				}
				break;

			case 19:
				{
				_localctx = new TemporalIfContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 1057;
				this.match(VerilogParser.T__34);
				this.state = 1058;
				this.match(VerilogParser.T__3);
				this.state = 1059;
				(_localctx as TemporalIfContext)._condition = this.expression(0);
				this.state = 1060;
				this.match(VerilogParser.T__5);
				this.state = 1061;
				(_localctx as TemporalIfContext)._whenTrue = this.expression(0);
				this.state = 1064;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 136, this._ctx) ) {
				case 1:
					{
					this.state = 1062;
					this.match(VerilogParser.T__35);
					this.state = 1063;
					(_localctx as TemporalIfContext)._whenFalse = this.expression(0);
					}
					break;
				}
				}
				break;

			case 20:
				{
				_localctx = new DisabledContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 1066;
				this.match(VerilogParser.T__178);
				this.state = 1067;
				this.match(VerilogParser.T__165);
				this.state = 1068;
				this.match(VerilogParser.T__3);
				this.state = 1069;
				(_localctx as DisabledContext)._condition = this.expression(0);
				this.state = 1070;
				this.match(VerilogParser.T__5);
				this.state = 1071;
				(_localctx as DisabledContext)._operand = this.expression(2);
				}
				break;

			case 21:
				{
				_localctx = new ClockedContext(_localctx);
				this._ctx = _localctx;
				_prevctx = _localctx;
				this.state = 1073;
				this.match(VerilogParser.T__19);
				this.state = 1074;
				(_localctx as ClockedContext)._event = this.clockingEvent();
				this.state = 1075;
				(_localctx as ClockedContext)._operand = this.expression(1);
				}
				break;
			}
			this._ctx._stop = this._input.tryLT(-1);
			this.state = 1194;
			this._errHandler.sync(this);
			_alt = this.interpreter.adaptivePredict(this._input, 141, this._ctx);
			while (_alt !== 2 && _alt !== ATN.INVALID_ALT_NUMBER) {
				if (_alt === 1) {
					if (this._parseListeners != null) {
						this.triggerExitRuleEvent();
					}
					_prevctx = _localctx;
					{
					this.state = 1192;
					this._errHandler.sync(this);
					switch ( this.interpreter.adaptivePredict(this._input, 140, this._ctx) ) {
					case 1:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1079;
						if (!(this.precpred(this._ctx, 31))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 31)");
						}
						this.state = 1080;
						(_localctx as BinaryContext)._operator = this.match(VerilogParser.T__137);
						this.state = 1081;
						(_localctx as BinaryContext)._right = this.expression(32);
						}
						break;

					case 2:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1082;
						if (!(this.precpred(this._ctx, 30))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 30)");
						}
						this.state = 1083;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(_la === VerilogParser.T__20 || _la === VerilogParser.T__138 || _la === VerilogParser.T__139)) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 1084;
						(_localctx as BinaryContext)._right = this.expression(31);
						}
						break;

					case 3:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1085;
						if (!(this.precpred(this._ctx, 29))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 29)");
						}
						this.state = 1086;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(_la === VerilogParser.T__126 || _la === VerilogParser.T__127)) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 1087;
						(_localctx as BinaryContext)._right = this.expression(30);
						}
						break;

					case 4:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1088;
						if (!(this.precpred(this._ctx, 28))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 28)");
						}
						this.state = 1089;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(((((_la - 124)) & ~0x1F) === 0 && ((1 << (_la - 124)) & ((1 << (VerilogParser.T__123 - 124)) | (1 << (VerilogParser.T__124 - 124)) | (1 << (VerilogParser.T__140 - 124)) | (1 << (VerilogParser.T__141 - 124)))) !== 0))) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 1090;
						(_localctx as BinaryContext)._right = this.expression(29);
						}
						break;

					case 5:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1091;
						if (!(this.precpred(this._ctx, 27))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 27)");
						}
						this.state = 1092;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(_la === VerilogParser.T__105 || ((((_la - 143)) & ~0x1F) === 0 && ((1 << (_la - 143)) & ((1 << (VerilogParser.T__142 - 143)) | (1 << (VerilogParser.T__143 - 143)) | (1 << (VerilogParser.T__144 - 143)))) !== 0))) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 1093;
						(_localctx as BinaryContext)._right = this.expression(28);
						}
						break;

					case 6:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1094;
						if (!(this.precpred(this._ctx, 25))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 25)");
						}
						this.state = 1095;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(((((_la - 146)) & ~0x1F) === 0 && ((1 << (_la - 146)) & ((1 << (VerilogParser.T__145 - 146)) | (1 << (VerilogParser.T__146 - 146)) | (1 << (VerilogParser.T__147 - 146)) | (1 << (VerilogParser.T__148 - 146)) | (1 << (VerilogParser.T__149 - 146)) | (1 << (VerilogParser.T__150 - 146)))) !== 0))) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 1096;
						(_localctx as BinaryContext)._right = this.expression(26);
						}
						break;

					case 7:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1097;
						if (!(this.precpred(this._ctx, 24))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 24)");
						}
						this.state = 1098;
						(_localctx as BinaryContext)._operator = this.match(VerilogParser.T__130);
						this.state = 1099;
						(_localctx as BinaryContext)._right = this.expression(25);
						}
						break;

					case 8:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1100;
						if (!(this.precpred(this._ctx, 23))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 23)");
						}
						this.state = 1101;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(((((_la - 135)) & ~0x1F) === 0 && ((1 << (_la - 135)) & ((1 << (VerilogParser.T__134 - 135)) | (1 << (VerilogParser.T__135 - 135)) | (1 << (VerilogParser.T__136 - 135)))) !== 0))) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 1102;
						(_localctx as BinaryContext)._right = this.expression(24);
						}
						break;

					case 9:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1103;
						if (!(this.precpred(this._ctx, 22))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 22)");
						}
						this.state = 1104;
						(_localctx as BinaryContext)._operator = this.match(VerilogParser.T__132);
						this.state = 1105;
						(_localctx as BinaryContext)._right = this.expression(23);
						}
						break;

					case 10:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1106;
						if (!(this.precpred(this._ctx, 21))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 21)");
						}
						this.state = 1107;
						(_localctx as BinaryContext)._operator = this.match(VerilogParser.T__151);
						this.state = 1108;
						(_localctx as BinaryContext)._right = this.expression(22);
						}
						break;

					case 11:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1109;
						if (!(this.precpred(this._ctx, 20))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 20)");
						}
						this.state = 1110;
						(_localctx as BinaryContext)._operator = this.match(VerilogParser.T__152);
						this.state = 1111;
						(_localctx as BinaryContext)._right = this.expression(21);
						}
						break;

					case 12:
						{
						_localctx = new ConditionalContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as ConditionalContext)._condition = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1112;
						if (!(this.precpred(this._ctx, 19))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 19)");
						}
						this.state = 1113;
						this.match(VerilogParser.T__153);
						this.state = 1114;
						(_localctx as ConditionalContext)._whenTrue = this.expression(0);
						this.state = 1115;
						this.match(VerilogParser.T__10);
						this.state = 1116;
						(_localctx as ConditionalContext)._whenFalse = this.expression(19);
						}
						break;

					case 13:
						{
						_localctx = new BinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as BinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1118;
						if (!(this.precpred(this._ctx, 18))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 18)");
						}
						this.state = 1119;
						(_localctx as BinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(_la === VerilogParser.T__154 || _la === VerilogParser.T__155)) {
							(_localctx as BinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 1120;
						(_localctx as BinaryContext)._right = this.expression(18);
						}
						break;

					case 14:
						{
						_localctx = new DelayedContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as DelayedContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1121;
						if (!(this.precpred(this._ctx, 15))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 15)");
						}
						this.state = 1122;
						this.match(VerilogParser.T__156);
						this.state = 1123;
						(_localctx as DelayedContext)._delay = this.cycleDelay();
						this.state = 1124;
						(_localctx as DelayedContext)._right = this.expression(16);
						}
						break;

					case 15:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1126;
						if (!(this.precpred(this._ctx, 14))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 14)");
						}
						this.state = 1127;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__157);
						this.state = 1128;
						(_localctx as TemporalBinaryContext)._right = this.expression(14);
						}
						break;

					case 16:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1129;
						if (!(this.precpred(this._ctx, 13))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 13)");
						}
						this.state = 1130;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__158);
						this.state = 1131;
						(_localctx as TemporalBinaryContext)._right = this.expression(14);
						}
						break;

					case 17:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1132;
						if (!(this.precpred(this._ctx, 12))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 12)");
						}
						this.state = 1133;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__159);
						this.state = 1134;
						(_localctx as TemporalBinaryContext)._right = this.expression(13);
						}
						break;

					case 18:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1135;
						if (!(this.precpred(this._ctx, 9))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 9)");
						}
						this.state = 1136;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__38);
						this.state = 1137;
						(_localctx as TemporalBinaryContext)._right = this.expression(10);
						}
						break;

					case 19:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1138;
						if (!(this.precpred(this._ctx, 8))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 8)");
						}
						this.state = 1139;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__21);
						this.state = 1140;
						(_localctx as TemporalBinaryContext)._right = this.expression(9);
						}
						break;

					case 20:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1141;
						if (!(this.precpred(this._ctx, 7))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 7)");
						}
						this.state = 1142;
						(_localctx as TemporalBinaryContext)._operator = this.match(VerilogParser.T__165);
						this.state = 1143;
						(_localctx as TemporalBinaryContext)._right = this.expression(7);
						}
						break;

					case 21:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1144;
						if (!(this.precpred(this._ctx, 6))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 6)");
						}
						this.state = 1145;
						(_localctx as TemporalBinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(((((_la - 167)) & ~0x1F) === 0 && ((1 << (_la - 167)) & ((1 << (VerilogParser.T__166 - 167)) | (1 << (VerilogParser.T__167 - 167)) | (1 << (VerilogParser.T__168 - 167)) | (1 << (VerilogParser.T__169 - 167)) | (1 << (VerilogParser.T__170 - 167)))) !== 0))) {
							(_localctx as TemporalBinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 1146;
						(_localctx as TemporalBinaryContext)._right = this.expression(6);
						}
						break;

					case 22:
						{
						_localctx = new TemporalBinaryContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as TemporalBinaryContext)._left = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1147;
						if (!(this.precpred(this._ctx, 5))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 5)");
						}
						this.state = 1148;
						(_localctx as TemporalBinaryContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(((((_la - 172)) & ~0x1F) === 0 && ((1 << (_la - 172)) & ((1 << (VerilogParser.T__171 - 172)) | (1 << (VerilogParser.T__172 - 172)) | (1 << (VerilogParser.T__173 - 172)) | (1 << (VerilogParser.T__174 - 172)))) !== 0))) {
							(_localctx as TemporalBinaryContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 1149;
						(_localctx as TemporalBinaryContext)._right = this.expression(5);
						}
						break;

					case 23:
						{
						_localctx = new CastContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as CastContext)._size = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1150;
						if (!(this.precpred(this._ctx, 36))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 36)");
						}
						this.state = 1151;
						this.match(VerilogParser.T__125);
						this.state = 1152;
						this.match(VerilogParser.T__3);
						this.state = 1153;
						(_localctx as CastContext)._operand = this.expression(0);
						this.state = 1154;
						this.match(VerilogParser.T__5);
						}
						break;

					case 24:
						{
						_localctx = new SelectContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as SelectContext)._base = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1156;
						if (!(this.precpred(this._ctx, 35))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 35)");
						}
						this.state = 1157;
						this.match(VerilogParser.T__62);
						this.state = 1158;
						(_localctx as SelectContext)._index = this.expression(0);
						this.state = 1159;
						this.match(VerilogParser.T__63);
						}
						break;

					case 25:
						{
						_localctx = new PartSelectContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as PartSelectContext)._base = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1161;
						if (!(this.precpred(this._ctx, 34))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 34)");
						}
						this.state = 1162;
						this.match(VerilogParser.T__62);
						this.state = 1163;
						(_localctx as PartSelectContext)._left = this.expression(0);
						this.state = 1164;
						(_localctx as PartSelectContext)._operator = this._input.LT(1);
						_la = this._input.LA(1);
						if (!(_la === VerilogParser.T__10 || _la === VerilogParser.T__120 || _la === VerilogParser.T__121)) {
							(_localctx as PartSelectContext)._operator = this._errHandler.recoverInline(this);
						} else {
							if (this._input.LA(1) === Token.EOF) {
								this.matchedEOF = true;
							}

							this._errHandler.reportMatch(this);
							this.consume();
						}
						this.state = 1165;
						(_localctx as PartSelectContext)._right = this.expression(0);
						this.state = 1166;
						this.match(VerilogParser.T__63);
						}
						break;

					case 26:
						{
						_localctx = new MemberContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as MemberContext)._base = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1168;
						if (!(this.precpred(this._ctx, 33))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 33)");
						}
						this.state = 1169;
						this.match(VerilogParser.T__52);
						this.state = 1170;
						(_localctx as MemberContext)._member = this.match(VerilogParser.NAME);
						}
						break;

					case 27:
						{
						_localctx = new InsideContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as InsideContext)._operand = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1171;
						if (!(this.precpred(this._ctx, 26))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 26)");
						}
						this.state = 1172;
						this.match(VerilogParser.T__89);
						this.state = 1173;
						this.match(VerilogParser.T__82);
						this.state = 1174;
						(_localctx as InsideContext)._valueRange = this.valueRange();
						(_localctx as InsideContext)._members.push((_localctx as InsideContext)._valueRange);
						this.state = 1179;
						this._errHandler.sync(this);
						_la = this._input.LA(1);
						while (_la === VerilogParser.T__4) {
							{
							{
							this.state = 1175;
							this.match(VerilogParser.T__4);
							this.state = 1176;
							(_localctx as InsideContext)._valueRange = this.valueRange();
							(_localctx as InsideContext)._members.push((_localctx as InsideContext)._valueRange);
							}
							}
							this.state = 1181;
							this._errHandler.sync(this);
							_la = this._input.LA(1);
						}
						this.state = 1182;
						this.match(VerilogParser.T__83);
						}
						break;

					case 28:
						{
						_localctx = new RepetitionContext(new ExpressionContext(_parentctx, _parentState));
						(_localctx as RepetitionContext)._operand = _prevctx;
						this.pushNewRecursionContext(_localctx, _startState, VerilogParser.RULE_expression);
						this.state = 1184;
						if (!(this.precpred(this._ctx, 17))) {
							throw this.createFailedPredicateException("this.precpred(this._ctx, 17)");
						}
						this.state = 1185;
						this.match(VerilogParser.T__62);
						this.state = 1189;
						this._errHandler.sync(this);
						switch ( this.interpreter.adaptivePredict(this._input, 139, this._ctx) ) {
						case 1:
							{
							this.state = 1186;
							(_localctx as RepetitionContext)._operator = this._input.LT(1);
							_la = this._input.LA(1);
							if (!(_la === VerilogParser.T__20 || _la === VerilogParser.T__61 || _la === VerilogParser.T__154)) {
								(_localctx as RepetitionContext)._operator = this._errHandler.recoverInline(this);
							} else {
								if (this._input.LA(1) === Token.EOF) {
									this.matchedEOF = true;
								}

								this._errHandler.reportMatch(this);
								this.consume();
							}
							this.state = 1187;
							(_localctx as RepetitionContext)._count = this.bounds();
							}
							break;

						case 2:
							{
							this.state = 1188;
							(_localctx as RepetitionContext)._operator = this._input.LT(1);
							_la = this._input.LA(1);
							if (!(_la === VerilogParser.T__20 || _la === VerilogParser.T__126)) {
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
						this.state = 1191;
						this.match(VerilogParser.T__63);
						}
						break;
					}
					}
				}
				this.state = 1196;
				this._errHandler.sync(this);
				_alt = this.interpreter.adaptivePredict(this._input, 141, this._ctx);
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
		this.enterRule(_localctx, 64, VerilogParser.RULE_scopedName);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1199;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 142, this._ctx) ) {
			case 1:
				{
				this.state = 1197;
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
				this.state = 1198;
				this.match(VerilogParser.T__48);
				}
				break;
			}
			this.state = 1201;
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
		this.enterRule(_localctx, 66, VerilogParser.RULE_actual);
		try {
			this.state = 1215;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__52:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1203;
				this.match(VerilogParser.T__52);
				this.state = 1204;
				_localctx._formal = this.match(VerilogParser.NAME);
				this.state = 1205;
				this.match(VerilogParser.T__3);
				this.state = 1208;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 143, this._ctx) ) {
				case 1:
					{
					this.state = 1206;
					_localctx._value = this.expression(0);
					}
					break;

				case 2:
					{
					this.state = 1207;
					_localctx._type = this.namedType();
					}
					break;
				}
				this.state = 1210;
				this.match(VerilogParser.T__5);
				}
				break;
			case VerilogParser.T__3:
			case VerilogParser.T__4:
			case VerilogParser.T__5:
			case VerilogParser.T__13:
			case VerilogParser.T__19:
			case VerilogParser.T__34:
			case VerilogParser.T__43:
			case VerilogParser.T__70:
			case VerilogParser.T__71:
			case VerilogParser.T__72:
			case VerilogParser.T__73:
			case VerilogParser.T__74:
			case VerilogParser.T__75:
			case VerilogParser.T__76:
			case VerilogParser.T__77:
			case VerilogParser.T__78:
			case VerilogParser.T__79:
			case VerilogParser.T__80:
			case VerilogParser.T__81:
			case VerilogParser.T__82:
			case VerilogParser.T__84:
			case VerilogParser.T__85:
			case VerilogParser.T__122:
			case VerilogParser.T__125:
			case VerilogParser.T__126:
			case VerilogParser.T__127:
			case VerilogParser.T__128:
			case VerilogParser.T__129:
			case VerilogParser.T__130:
			case VerilogParser.T__131:
			case VerilogParser.T__132:
			case VerilogParser.T__133:
			case VerilogParser.T__134:
			case VerilogParser.T__135:
			case VerilogParser.T__136:
			case VerilogParser.T__156:
			case VerilogParser.T__160:
			case VerilogParser.T__161:
			case VerilogParser.T__162:
			case VerilogParser.T__163:
			case VerilogParser.T__164:
			case VerilogParser.T__175:
			case VerilogParser.T__176:
			case VerilogParser.T__177:
			case VerilogParser.T__178:
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
			case VerilogParser.NUMBER:
			case VerilogParser.STRING:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1213;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 144, this._ctx) ) {
				case 1:
					{
					this.state = 1211;
					_localctx._value = this.expression(0);
					}
					break;

				case 2:
					{
					this.state = 1212;
					_localctx._type = this.namedType();
					}
					break;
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
		this.enterRule(_localctx, 68, VerilogParser.RULE_patternItem);
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1222;
			this._errHandler.sync(this);
			switch ( this.interpreter.adaptivePredict(this._input, 147, this._ctx) ) {
			case 1:
				{
				this.state = 1219;
				this._errHandler.sync(this);
				switch (this._input.LA(1)) {
				case VerilogParser.T__3:
				case VerilogParser.T__13:
				case VerilogParser.T__19:
				case VerilogParser.T__34:
				case VerilogParser.T__43:
				case VerilogParser.T__70:
				case VerilogParser.T__71:
				case VerilogParser.T__72:
				case VerilogParser.T__73:
				case VerilogParser.T__74:
				case VerilogParser.T__75:
				case VerilogParser.T__76:
				case VerilogParser.T__77:
				case VerilogParser.T__78:
				case VerilogParser.T__79:
				case VerilogParser.T__82:
				case VerilogParser.T__122:
				case VerilogParser.T__125:
				case VerilogParser.T__126:
				case VerilogParser.T__127:
				case VerilogParser.T__128:
				case VerilogParser.T__129:
				case VerilogParser.T__130:
				case VerilogParser.T__131:
				case VerilogParser.T__132:
				case VerilogParser.T__133:
				case VerilogParser.T__134:
				case VerilogParser.T__135:
				case VerilogParser.T__136:
				case VerilogParser.T__156:
				case VerilogParser.T__160:
				case VerilogParser.T__161:
				case VerilogParser.T__162:
				case VerilogParser.T__163:
				case VerilogParser.T__164:
				case VerilogParser.T__175:
				case VerilogParser.T__176:
				case VerilogParser.T__177:
				case VerilogParser.T__178:
				case VerilogParser.NAME:
				case VerilogParser.SYSTEM_NAME:
				case VerilogParser.NUMBER:
				case VerilogParser.STRING:
					{
					this.state = 1217;
					_localctx._key = this.expression(0);
					}
					break;
				case VerilogParser.T__45:
					{
					this.state = 1218;
					this.match(VerilogParser.T__45);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				this.state = 1221;
				this.match(VerilogParser.T__10);
				}
				break;
			}
			this.state = 1224;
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
		this.enterRule(_localctx, 70, VerilogParser.RULE_valueRange);
		try {
			this.state = 1233;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__3:
			case VerilogParser.T__13:
			case VerilogParser.T__19:
			case VerilogParser.T__34:
			case VerilogParser.T__43:
			case VerilogParser.T__70:
			case VerilogParser.T__71:
			case VerilogParser.T__72:
			case VerilogParser.T__73:
			case VerilogParser.T__74:
			case VerilogParser.T__75:
			case VerilogParser.T__76:
			case VerilogParser.T__77:
			case VerilogParser.T__78:
			case VerilogParser.T__79:
			case VerilogParser.T__82:
			case VerilogParser.T__122:
			case VerilogParser.T__125:
			case VerilogParser.T__126:
			case VerilogParser.T__127:
			case VerilogParser.T__128:
			case VerilogParser.T__129:
			case VerilogParser.T__130:
			case VerilogParser.T__131:
			case VerilogParser.T__132:
			case VerilogParser.T__133:
			case VerilogParser.T__134:
			case VerilogParser.T__135:
			case VerilogParser.T__136:
			case VerilogParser.T__156:
			case VerilogParser.T__160:
			case VerilogParser.T__161:
			case VerilogParser.T__162:
			case VerilogParser.T__163:
			case VerilogParser.T__164:
			case VerilogParser.T__175:
			case VerilogParser.T__176:
			case VerilogParser.T__177:
			case VerilogParser.T__178:
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
			case VerilogParser.NUMBER:
			case VerilogParser.STRING:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1226;
				_localctx._low = this.expression(0);
				}
				break;
			case VerilogParser.T__62:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1227;
				this.match(VerilogParser.T__62);
				this.state = 1228;
				_localctx._low = this.expression(0);
				this.state = 1229;
				this.match(VerilogParser.T__10);
				this.state = 1230;
				_localctx._high = this.expression(0);
				this.state = 1231;
				this.match(VerilogParser.T__63);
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
		this.enterRule(_localctx, 72, VerilogParser.RULE_typeWord);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1235;
			_la = this._input.LA(1);
			if (!(((((_la - 71)) & ~0x1F) === 0 && ((1 << (_la - 71)) & ((1 << (VerilogParser.T__70 - 71)) | (1 << (VerilogParser.T__71 - 71)) | (1 << (VerilogParser.T__72 - 71)) | (1 << (VerilogParser.T__73 - 71)) | (1 << (VerilogParser.T__74 - 71)) | (1 << (VerilogParser.T__75 - 71)) | (1 << (VerilogParser.T__76 - 71)) | (1 << (VerilogParser.T__77 - 71)) | (1 << (VerilogParser.T__78 - 71)) | (1 << (VerilogParser.T__79 - 71)))) !== 0))) {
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
		this.enterRule(_localctx, 74, VerilogParser.RULE_bounds);
		let _la: number;
		try {
			this.enterOuterAlt(_localctx, 1);
			{
			this.state = 1237;
			_localctx._low = this.expression(0);
			this.state = 1240;
			this._errHandler.sync(this);
			_la = this._input.LA(1);
			if (_la === VerilogParser.T__10) {
				{
				this.state = 1238;
				this.match(VerilogParser.T__10);
				this.state = 1239;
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
		this.enterRule(_localctx, 76, VerilogParser.RULE_cycleDelay);
		let _la: number;
		try {
			this.state = 1254;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.NUMBER:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1242;
				this.match(VerilogParser.NUMBER);
				}
				break;
			case VerilogParser.NAME:
			case VerilogParser.SYSTEM_NAME:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1243;
				this.scopedName();
				}
				break;
			case VerilogParser.T__3:
				this.enterOuterAlt(_localctx, 3);
				{
				this.state = 1244;
				this.match(VerilogParser.T__3);
				this.state = 1245;
				this.expression(0);
				this.state = 1246;
				this.match(VerilogParser.T__5);
				}
				break;
			case VerilogParser.T__62:
				this.enterOuterAlt(_localctx, 4);
				{
				this.state = 1248;
				this.match(VerilogParser.T__62);
				this.state = 1251;
				this._errHandler.sync(this);
				switch ( this.interpreter.adaptivePredict(this._input, 150, this._ctx) ) {
				case 1:
					{
					this.state = 1249;
					_localctx._count = this.bounds();
					}
					break;

				case 2:
					{
					this.state = 1250;
					_localctx._operator = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(_la === VerilogParser.T__20 || _la === VerilogParser.T__126)) {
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
				this.state = 1253;
				this.match(VerilogParser.T__63);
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
		this.enterRule(_localctx, 78, VerilogParser.RULE_clockingEvent);
		let _la: number;
		try {
			this.state = 1264;
			this._errHandler.sync(this);
			switch (this._input.LA(1)) {
			case VerilogParser.T__3:
				this.enterOuterAlt(_localctx, 1);
				{
				this.state = 1256;
				this.match(VerilogParser.T__3);
				this.state = 1258;
				this._errHandler.sync(this);
				_la = this._input.LA(1);
				if (_la === VerilogParser.T__49 || _la === VerilogParser.T__50 || _la === VerilogParser.T__179) {
					{
					this.state = 1257;
					_localctx._edge = this._input.LT(1);
					_la = this._input.LA(1);
					if (!(_la === VerilogParser.T__49 || _la === VerilogParser.T__50 || _la === VerilogParser.T__179)) {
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

				this.state = 1260;
				_localctx._signal = this.expression(0);
				this.state = 1261;
				this.match(VerilogParser.T__5);
				}
				break;
			case VerilogParser.NAME:
				this.enterOuterAlt(_localctx, 2);
				{
				this.state = 1263;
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
		case 31:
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
		"\x03\uC91D\uCABA\u058D\uAFBA\u4F53\u0607\uEA8B\uC241\x03\xBB\u04F5\x04" +
		"\x02\t\x02\x04\x03\t\x03\x04\x04\t\x04\x04\x05\t\x05\x04\x06\t\x06\x04" +
		"\x07\t\x07\x04\b\t\b\x04\t\t\t\x04\n\t\n\x04\v\t\v\x04\f\t\f\x04\r\t\r" +
		"\x04\x0E\t\x0E\x04\x0F\t\x0F\x04\x10\t\x10\x04\x11\t\x11\x04\x12\t\x12" +
		"\x04\x13\t\x13\x04\x14\t\x14\x04\x15\t\x15\x04\x16\t\x16\x04\x17\t\x17" +
		"\x04\x18\t\x18\x04\x19\t\x19\x04\x1A\t\x1A\x04\x1B\t\x1B\x04\x1C\t\x1C" +
		"\x04\x1D\t\x1D\x04\x1E\t\x1E\x04\x1F\t\x1F\x04 \t \x04!\t!\x04\"\t\"\x04" +
		"#\t#\x04$\t$\x04%\t%\x04&\t&\x04\'\t\'\x04(\t(\x04)\t)\x03\x02\x07\x02" +
		"T\n\x02\f\x02\x0E\x02W\v\x02\x03\x02\x03\x02\x03\x03\x03\x03\x05\x03]" +
		"\n\x03\x03\x03\x03\x03\x07\x03a\n\x03\f\x03\x0E\x03d\v\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x07\x03k\n\x03\f\x03\x0E\x03n\v\x03\x05\x03" +
		"p\n\x03\x03\x03\x05\x03s\n\x03\x03\x03\x03\x03\x03\x03\x03\x03\x07\x03" +
		"y\n\x03\f\x03\x0E\x03|\v\x03\x05\x03~\n\x03\x03\x03\x05\x03\x81\n\x03" +
		"\x03\x03\x03\x03\x07\x03\x85\n\x03\f\x03\x0E\x03\x88\v\x03\x03\x03\x03" +
		"\x03\x03\x03\x05\x03\x8D\n\x03\x03\x03\x03\x03\x03\x03\x07\x03\x92\n\x03" +
		"\f\x03\x0E\x03\x95\v\x03\x03\x03\x03\x03\x03\x03\x05\x03\x9A\n\x03\x03" +
		"\x03\x03\x03\x03\x03\x05\x03\x9F\n\x03\x03\x03\x03\x03\x03\x03\x07\x03" +
		"\xA4\n\x03\f\x03\x0E\x03\xA7\v\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x07\x03\xAF\n\x03\f\x03\x0E\x03\xB2\v\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x07\x03\xC0\n\x03\f\x03\x0E\x03\xC3\v\x03\x03\x03\x03\x03\x05" +
		"\x03\xC7\n\x03\x05\x03\xC9\n\x03\x03\x03\x03\x03\x03\x03\x07\x03\xCE\n" +
		"\x03\f\x03\x0E\x03\xD1\v\x03\x03\x03\x03\x03\x03\x03\x05\x03\xD6\n\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x05\x03\xDD\n\x03\x03\x03\x07" +
		"\x03\xE0\n\x03\f\x03\x0E\x03\xE3\v\x03\x03\x03\x03\x03\x03\x03\x07\x03" +
		"\xE8\n\x03\f\x03\x0E\x03\xEB\v\x03\x03\x03\x03\x03\x03\x03\x05\x03\xF0" +
		"\n\x03\x03\x03\x03\x03\x03\x03\x05\x03\xF5\n\x03\x03\x03\x07\x03\xF8\n" +
		"\x03\f\x03\x0E\x03\xFB\v\x03\x03\x03\x03\x03\x03\x03\x05\x03\u0100\n\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x05\x03\u0109" +
		"\n\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x07\x03\u0110\n\x03\f\x03" +
		"\x0E\x03\u0113\v\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x05\x03\u011C\n\x03\x03\x03\x03\x03\x03\x03\x07\x03\u0121\n\x03\f" +
		"\x03\x0E\x03\u0124\v\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x07\x03\u012E\n\x03\f\x03\x0E\x03\u0131\v\x03\x03\x03" +
		"\x03\x03\x03\x03\x05\x03\u0136\n\x03\x05\x03\u0138\n\x03\x03\x03\x03\x03" +
		"\x03\x03\x07\x03\u013D\n\x03\f\x03\x0E\x03\u0140\v\x03\x03\x03\x03\x03" +
		"\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x07\x03\u014A\n\x03\f" +
		"\x03\x0E\x03\u014D\v\x03\x03\x03\x03\x03\x05\x03\u0151\n\x03\x03\x03\x03" +
		"\x03\x05\x03\u0155\n\x03\x03\x04\x03\x04\x05\x04\u0159\n\x04\x03\x04\x03" +
		"\x04\x03\x04\x03\x04\x03\x04\x03\x04\x07\x04\u0161\n\x04\f\x04\x0E\x04" +
		"\u0164\v\x04\x05\x04\u0166\n\x04\x03\x04\x05\x04\u0169\n\x04\x03\x04\x03" +
		"\x04\x07\x04\u016D\n\x04\f\x04\x0E\x04\u0170\v\x04\x03\x04\x03\x04\x03" +
		"\x04\x05\x04\u0175\n\x04\x03\x04\x03\x04\x03\x05\x03\x05\x05\x05\u017B" +
		"\n\x05\x03\x05\x03\x05\x03\x05\x07\x05\u0180\n\x05\f\x05\x0E\x05\u0183" +
		"\v\x05\x03\x05\x03\x05\x05\x05\u0187\n\x05\x03\x05\x03\x05\x03\x06\x03" +
		"\x06\x03\x07\x03\x07\x03\x07\x03\x07\x07\x07\u0191\n\x07\f\x07\x0E\x07" +
		"\u0194\v\x07\x03\x07\x03\x07\x03\b\x03\b\x03\b\x03\b\x05\b\u019C\n\b\x03" +
		"\t\x05\t\u019F\n\t\x03\t\x03\t\x03\t\x03\t\x03\t\x05\t\u01A6\n\t\x03\n" +
		"\x03\n\x03\n\x03\n\x03\n\x03\n\x03\n\x07\n\u01AF\n\n\f\n\x0E\n\u01B2\v" +
		"\n\x03\n\x03\n\x05\n\u01B6\n\n\x03\v\x03\v\x05\v\u01BA\n\v\x05\v\u01BC" +
		"\n\v\x03\v\x03\v\x03\v\x03\v\x07\v\u01C2\n\v\f\v\x0E\v\u01C5\v\v\x03\v" +
		"\x03\v\x03\f\x03\f\x03\f\x03\f\x03\f\x05\f\u01CE\n\f\x03\f\x05\f\u01D1" +
		"\n\f\x03\f\x05\f\u01D4\n\f\x05\f\u01D6\n\f\x03\r\x03\r\x03\r\x03\r\x03" +
		"\r\x07\r\u01DD\n\r\f\r\x0E\r\u01E0\v\r\x03\r\x03\r\x03\r\x03\r\x03\r\x03" +
		"\r\x03\r\x07\r\u01E9\n\r\f\r\x0E\r\u01EC\v\r\x03\r\x03\r\x03\r\x03\r\x03" +
		"\r\x03\r\x03\r\x03\r\x03\r\x03\r\x03\r\x03\r\x07\r\u01FA\n\r\f\r\x0E\r" +
		"\u01FD\v\r\x03\r\x03\r\x03\r\x03\r\x05\r\u0203\n\r\x03\r\x03\r\x03\r\x03" +
		"\r\x07\r\u0209\n\r\f\r\x0E\r\u020C\v\r\x03\r\x03\r\x03\r\x03\r\x05\r\u0212" +
		"\n\r\x03\r\x03\r\x05\r\u0216\n\r\x03\r\x03\r\x03\r\x07\r\u021B\n\r\f\r" +
		"\x0E\r\u021E\v\r\x03\r\x03\r\x03\r\x03\r\x03\r\x03\r\x07\r\u0226\n\r\f" +
		"\r\x0E\r\u0229\v\r\x03\r\x03\r\x05\r\u022D\n\r\x03\x0E\x05\x0E\u0230\n" +
		"\x0E\x03\x0E\x03\x0E\x03\x0E\x03\x0E\x03\x0E\x05\x0E\u0237\n\x0E\x03\x0F" +
		"\x03\x0F\x03\x0F\x05\x0F\u023C\n\x0F\x03\x10\x05\x10\u023F\n\x10\x03\x10" +
		"\x05\x10\u0242\n\x10\x03\x10\x03\x10\x03\x10\x03\x11\x03\x11\x07\x11\u0249" +
		"\n\x11\f\x11\x0E\x11\u024C\v\x11\x03\x11\x03\x11\x05\x11\u0250\n\x11\x03" +
		"\x12\x03\x12\x03\x12\x03\x12\x05\x12\u0256\n\x12\x03\x12\x03\x12\x03\x13" +
		"\x03\x13\x03\x14\x03\x14\x05\x14\u025E\n\x14\x03\x14\x07\x14\u0261\n\x14" +
		"\f\x14\x0E\x14\u0264\v\x14\x05\x14\u0266\n\x14\x03\x15\x03\x15\x05\x15" +
		"\u026A\n\x15\x03\x15\x07\x15\u026D\n\x15\f\x15\x0E\x15\u0270\v\x15\x03" +
		"\x15\x03\x15\x03\x15\x03\x15\x03\x15\x03\x15\x07\x15\u0278\n\x15\f\x15" +
		"\x0E\x15\u027B\v\x15\x03\x15\x03\x15\x07\x15\u027F\n\x15\f\x15\x0E\x15" +
		"\u0282\v\x15\x03\x15\x03\x15\x05\x15\u0286\n\x15\x03\x15\x05\x15\u0289" +
		"\n\x15\x03\x15\x03\x15\x06\x15\u028D\n\x15\r\x15\x0E\x15\u028E\x03\x15" +
		"\x03\x15\x07\x15\u0293\n\x15\f\x15\x0E\x15\u0296\v\x15\x03\x15\x03\x15" +
		"\x07\x15\u029A\n\x15\f\x15\x0E\x15\u029D\v\x15\x05\x15\u029F\n\x15\x03" +
		"\x16\x03\x16\x03\x16\x03\x16\x07\x16\u02A5\n\x16\f\x16\x0E\x16\u02A8\v" +
		"\x16\x03\x16\x03\x16\x03\x17\x03\x17\x05\x17\u02AE\n\x17\x03\x17\x03\x17" +
		"\x03\x17\x05\x17\u02B3\n\x17\x03\x17\x07\x17\u02B6\n\x17\f\x17\x0E\x17" +
		"\u02B9\v\x17\x03\x17\x03\x17\x03\x17\x05\x17\u02BE\n\x17\x03\x17\x05\x17" +
		"\u02C1\n\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x05" +
		"\x17\u02CA\n\x17\x03\x17\x05\x17\u02CD\n\x17\x03\x17\x03\x17\x03\x17\x03" +
		"\x17\x03\x17\x05\x17\u02D4\n\x17\x03\x17\x07\x17\u02D7\n\x17\f\x17\x0E" +
		"\x17\u02DA\v\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17" +
		"\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17" +
		"\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x07\x17" +
		"\u02F4\n\x17\f\x17\x0E\x17\u02F7\v\x17\x03\x17\x03\x17\x03\x17\x03\x17" +
		"\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03\x17\x07\x17\u0303\n\x17\f" +
		"\x17\x0E\x17\u0306\v\x17\x03\x17\x03\x17\x05\x17\u030A\n\x17\x03\x17\x03" +
		"\x17\x03\x17\x03\x17\x03\x17\x05\x17\u0311\n\x17\x03\x17\x03\x17\x03\x17" +
		"\x03\x17\x03\x17\x03\x17\x07\x17\u0319\n\x17\f\x17\x0E\x17\u031C\v\x17" +
		"\x03\x17\x03\x17\x05\x17\u0320\n\x17\x03\x17\x03\x17\x03\x17\x03\x17\x03" +
		"\x17\x03\x17\x05\x17\u0328\n\x17\x03\x18\x03\x18\x05\x18\u032C\n\x18\x03" +
		"\x18\x03\x18\x05\x18\u0330\n\x18\x03\x18\x03\x18\x03\x18\x03\x18\x03\x18" +
		"\x03\x19\x03\x19\x03\x1A\x03\x1A\x05\x1A\u033B\n\x1A\x03\x1A\x03\x1A\x03" +
		"\x1A\x07\x1A\u0340\n\x1A\f\x1A\x0E\x1A\u0343\v\x1A\x03\x1A\x03\x1A\x05" +
		"\x1A\u0347\n\x1A\x03\x1A\x03\x1A\x03\x1B\x03\x1B\x03\x1B\x03\x1B\x05\x1B" +
		"\u034F\n\x1B\x03\x1B\x03\x1B\x03\x1B\x03\x1B\x03\x1B\x03\x1B\x03\x1B\x03" +
		"\x1B\x03\x1B\x03\x1C\x03\x1C\x03\x1C\x05\x1C\u035D\n\x1C\x03\x1C\x03\x1C" +
		"\x03\x1C\x03\x1C\x03\x1C\x03\x1C\x03\x1C\x05\x1C\u0366\n\x1C\x03\x1D\x03" +
		"\x1D\x07\x1D\u036A\n\x1D\f\x1D\x0E\x1D\u036D\v\x1D\x03\x1D\x07\x1D\u0370" +
		"\n\x1D\f\x1D\x0E\x1D\u0373\v\x1D\x03\x1D\x03\x1D\x03\x1D\x03\x1D\x07\x1D" +
		"\u0379\n\x1D\f\x1D\x0E\x1D\u037C\v\x1D\x03\x1D\x03\x1D\x05\x1D\u0380\n" +
		"\x1D\x03\x1E\x03\x1E\x03\x1E\x07\x1E\u0385\n\x1E\f\x1E\x0E\x1E\u0388\v" +
		"\x1E\x03\x1F\x03\x1F\x03\x1F\x03\x1F\x05\x1F\u038E\n\x1F\x03\x1F\x03\x1F" +
		"\x03 \x03 \x03 \x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x07!\u039E" +
		"\n!\f!\x0E!\u03A1\v!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x07!\u03AA\n!" +
		"\f!\x0E!\u03AD\v!\x03!\x03!\x05!\u03B1\n!\x03!\x03!\x03!\x03!\x03!\x03" +
		"!\x03!\x03!\x03!\x03!\x03!\x07!\u03BE\n!\f!\x0E!\u03C1\v!\x03!\x03!\x03" +
		"!\x03!\x03!\x03!\x03!\x07!\u03CA\n!\f!\x0E!\u03CD\v!\x03!\x03!\x03!\x03" +
		"!\x03!\x05!\u03D4\n!\x03!\x03!\x03!\x03!\x07!\u03DA\n!\f!\x0E!\u03DD\v" +
		"!\x03!\x03!\x03!\x03!\x05!\u03E3\n!\x03!\x03!\x03!\x03!\x03!\x07!\u03EA" +
		"\n!\f!\x0E!\u03ED\v!\x03!\x03!\x03!\x05!\u03F2\n!\x03!\x03!\x03!\x03!" +
		"\x03!\x03!\x03!\x07!\u03FB\n!\f!\x0E!\u03FE\v!\x03!\x03!\x03!\x03!\x03" +
		"!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03" +
		"!\x03!\x03!\x03!\x03!\x03!\x03!\x05!\u0419\n!\x03!\x03!\x03!\x03!\x03" +
		"!\x03!\x05!\u0421\n!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x05!\u042B" +
		"\n!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x05!\u0438" +
		"\n!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03" +
		"!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03" +
		"!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03" +
		"!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03" +
		"!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03" +
		"!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03" +
		"!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x03" +
		"!\x07!\u049C\n!\f!\x0E!\u049F\v!\x03!\x03!\x03!\x03!\x03!\x03!\x03!\x05" +
		"!\u04A8\n!\x03!\x07!\u04AB\n!\f!\x0E!\u04AE\v!\x03\"\x03\"\x05\"\u04B2" +
		"\n\"\x03\"\x03\"\x03#\x03#\x03#\x03#\x03#\x05#\u04BB\n#\x03#\x03#\x03" +
		"#\x05#\u04C0\n#\x05#\u04C2\n#\x03$\x03$\x05$\u04C6\n$\x03$\x05$\u04C9" +
		"\n$\x03$\x03$\x03%\x03%\x03%\x03%\x03%\x03%\x03%\x05%\u04D4\n%\x03&\x03" +
		"&\x03\'\x03\'\x03\'\x05\'\u04DB\n\'\x03(\x03(\x03(\x03(\x03(\x03(\x03" +
		"(\x03(\x03(\x05(\u04E6\n(\x03(\x05(\u04E9\n(\x03)\x03)\x05)\u04ED\n)\x03" +
		")\x03)\x03)\x03)\x05)\u04F3\n)\x03)\x02\x02\x03@*\x02\x02\x04\x02\x06" +
		"\x02\b\x02\n\x02\f\x02\x0E\x02\x10\x02\x12\x02\x14\x02\x16\x02\x18\x02" +
		"\x1A\x02\x1C\x02\x1E\x02 \x02\"\x02$\x02&\x02(\x02*\x02,\x02.\x020\x02" +
		"2\x024\x026\x028\x02:\x02<\x02>\x02@\x02B\x02D\x02F\x02H\x02J\x02L\x02" +
		"N\x02P\x02\x02+\x03\x02\x03\x04\x03\x02\x10\x15\x04\x02\x07\x07\x18\x18" +
		"\x03\x02\x19\x1A\x03\x02\x1B\x1C\x03\x02\t\t\x04\x02\x18\x18)/\x03\x02" +
		"12\x03\x0245\x03\x0289\x03\x02=?\x03\x02CH\x03\x02IJ\x03\x02KS\x03\x02" +
		"WX\x04\x02\'\'Z[\x03\x02`a\x03\x02cf\x03\x02hj\x04\x02@@lx\x03\x02yz\x04" +
		"\x02\r\r{|\x03\x02~\x7F\x03\x02\x81\x8B\x03\x02\xA3\xA5\x04\x02..\xA6" +
		"\xA7\x04\x02\x10\x10\xB2\xB4\x04\x02\x17\x17\x8D\x8E\x03\x02\x81\x82\x04" +
		"\x02~\x7F\x8F\x90\x04\x02ll\x91\x93\x03\x02\x94\x99\x03\x02\x89\x8B\x03" +
		"\x02\x9D\x9E\x03\x02\xA9\xAD\x03\x02\xAE\xB1\x05\x02\x17\x17@@\x9D\x9D" +
		"\x04\x02\x17\x17\x81\x81\x03\x02\xB7\xB8\x03\x02IR\x04\x0245\xB6\xB6\x02" +
		"\u05C3\x02U\x03\x02\x02\x02\x04\u0154\x03\x02\x02\x02\x06\u0156\x03\x02" +
		"\x02\x02\b\u0186\x03\x02\x02\x02\n\u018A\x03\x02\x02\x02\f\u018C\x03\x02" +
		"\x02\x02\x0E\u0197\x03\x02\x02\x02\x10\u019E\x03\x02\x02\x02\x12\u01A7" +
		"\x03\x02\x02\x02\x14\u01BB\x03\x02\x02\x02\x16\u01D5\x03\x02\x02\x02\x18" +
		"\u022C\x03\x02\x02\x02\x1A\u022F\x03\x02\x02\x02\x1C\u0238\x03\x02\x02" +
		"\x02\x1E\u023E\x03\x02\x02\x02 \u0246\x03\x02\x02\x02\"\u0251\x03\x02" +
		"\x02\x02$\u0259\x03\x02\x02\x02&\u0265\x03\x02\x02\x02(\u029E\x03\x02" +
		"\x02\x02*\u02A0\x03\x02\x02\x02,\u0327\x03\x02\x02\x02.\u032B\x03\x02" +
		"\x02\x020\u0336\x03\x02\x02\x022\u0346\x03\x02\x02\x024\u034A\x03\x02" +
		"\x02\x026\u0365\x03\x02\x02\x028\u037F\x03\x02\x02\x02:\u0381\x03\x02" +
		"\x02\x02<\u0389\x03\x02\x02\x02>\u0391\x03\x02\x02\x02@\u0437\x03\x02" +
		"\x02\x02B\u04B1\x03\x02\x02\x02D\u04C1\x03\x02\x02\x02F\u04C8\x03\x02" +
		"\x02\x02H\u04D3\x03\x02\x02\x02J\u04D5\x03\x02\x02\x02L\u04D7\x03\x02" +
		"\x02\x02N\u04E8\x03\x02\x02\x02P\u04F2\x03\x02\x02\x02RT\x05\x04\x03\x02" +
		"SR\x03\x02\x02\x02TW\x03\x02\x02\x02US\x03\x02\x02\x02UV\x03\x02\x02\x02" +
		"VX\x03\x02\x02\x02WU\x03\x02\x02\x02XY\x07\x02\x02\x03Y\x03\x03\x02\x02" +
		"\x02Z\\\t\x02\x02\x02[]\x05\n\x06\x02\\[\x03\x02\x02\x02\\]\x03\x02\x02" +
		"\x02]^\x03\x02\x02\x02^b\x07\xB7\x02\x02_a\x05\f\x07\x02`_\x03\x02\x02" +
		"\x02ad\x03\x02\x02\x02b`\x03\x02\x02\x02bc\x03\x02\x02\x02cr\x03\x02\x02" +
		"\x02db\x03\x02\x02\x02ef\x07\x05\x02\x02fo\x07\x06\x02\x02gl\x05\x1A\x0E" +
		"\x02hi\x07\x07\x02\x02ik\x05\x1A\x0E\x02jh\x03\x02\x02\x02kn\x03\x02\x02" +
		"\x02lj\x03\x02\x02\x02lm\x03\x02\x02\x02mp\x03\x02\x02\x02nl\x03\x02\x02" +
		"\x02og\x03\x02\x02\x02op\x03\x02\x02\x02pq\x03\x02\x02\x02qs\x07\b\x02" +
		"\x02re\x03\x02\x02\x02rs\x03\x02\x02\x02s\x80\x03\x02\x02\x02t}\x07\x06" +
		"\x02\x02uz\x05\x1E\x10\x02vw\x07\x07\x02\x02wy\x05\x1E\x10\x02xv\x03\x02" +
		"\x02\x02y|\x03\x02\x02\x02zx\x03\x02\x02\x02z{\x03\x02\x02\x02{~\x03\x02" +
		"\x02\x02|z\x03\x02\x02\x02}u\x03\x02\x02\x02}~\x03\x02\x02\x02~\x7F\x03" +
		"\x02\x02\x02\x7F\x81\x07\b\x02\x02\x80t\x03\x02\x02\x02\x80\x81\x03\x02" +
		"\x02\x02\x81\x82\x03\x02\x02\x02\x82\x86\x07\t\x02\x02\x83\x85\x05\x04" +
		"\x03\x02\x84\x83\x03\x02\x02\x02\x85\x88\x03\x02\x02\x02\x86\x84\x03\x02" +
		"\x02\x02\x86\x87\x03\x02\x02\x02\x87\x89\x03\x02\x02\x02\x88\x86\x03\x02" +
		"\x02\x02\x89\u0155\x07\n\x02\x02\x8A\x8C\x07\v\x02\x02\x8B\x8D\x05\n\x06" +
		"\x02\x8C\x8B\x03\x02\x02\x02\x8C\x8D\x03\x02\x02\x02\x8D\x8E\x03\x02\x02" +
		"\x02\x8E\x8F\x07\xB7\x02\x02\x8F\x93\x07\t\x02\x02\x90\x92\x05\x04\x03" +
		"\x02\x91\x90\x03\x02\x02\x02\x92\x95\x03\x02\x02\x02\x93\x91\x03\x02\x02" +
		"\x02\x93\x94\x03\x02\x02\x02\x94\x96\x03\x02\x02\x02\x95\x93\x03\x02\x02" +
		"\x02\x96\x99\x07\f\x02\x02\x97\x98\x07\r\x02\x02\x98\x9A\x07\xB7\x02\x02" +
		"\x99\x97\x03\x02\x02\x02\x99\x9A\x03\x02\x02\x02\x9A\u0155\x03\x02\x02" +
		"\x02\x9B\u0155\x05\x18\r\x02\x9C\x9E\x07\x0E\x02\x02\x9D\x9F\x05\x12\n" +
		"\x02\x9E\x9D\x03\x02\x02\x02\x9E\x9F\x03\x02\x02\x02\x9F\xA0\x03\x02\x02" +
		"\x02\xA0\xA5\x056\x1C\x02\xA1\xA2\x07\x07\x02\x02\xA2\xA4\x056\x1C\x02" +
		"\xA3\xA1\x03\x02\x02\x02\xA4\xA7\x03\x02\x02\x02\xA5\xA3\x03\x02\x02\x02" +
		"\xA5\xA6\x03\x02\x02\x02\xA6\xA8\x03\x02\x02\x02\xA7\xA5\x03\x02\x02\x02" +
		"\xA8\xA9\x07\t\x02\x02\xA9\u0155\x03\x02\x02\x02\xAA\xAB\x07\x0F\x02\x02" +
		"\xAB\xB0\x056\x1C\x02\xAC\xAD\x07\x07\x02\x02\xAD\xAF\x056\x1C\x02\xAE" +
		"\xAC\x03\x02\x02\x02\xAF\xB2\x03\x02\x02\x02\xB0\xAE\x03\x02\x02\x02\xB0" +
		"\xB1\x03\x02\x02\x02\xB1\xB3\x03\x02\x02\x02\xB2\xB0\x03\x02\x02\x02\xB3" +
		"\xB4\x07\t\x02\x02\xB4\u0155\x03\x02\x02\x02\xB5\xC8\t\x03\x02\x02\xB6" +
		"\xC6\x07\x16\x02\x02\xB7\xC7\x07\x17\x02\x02\xB8\xB9\x07\x06\x02\x02\xB9" +
		"\xBA\x07\x17\x02\x02\xBA\xC7\x07\b\x02\x02\xBB\xBC\x07\x06\x02\x02\xBC" +
		"\xC1\x05\x10\t\x02\xBD\xBE\t\x04\x02\x02\xBE\xC0\x05\x10\t\x02\xBF\xBD" +
		"\x03\x02\x02\x02\xC0\xC3\x03\x02\x02\x02\xC1\xBF\x03\x02\x02\x02\xC1\xC2" +
		"\x03\x02\x02\x02\xC2\xC4\x03\x02\x02\x02\xC3\xC1\x03\x02\x02\x02\xC4\xC5" +
		"\x07\b\x02\x02\xC5\xC7\x03\x02\x02\x02\xC6\xB7\x03\x02\x02\x02\xC6\xB8" +
		"\x03\x02\x02\x02\xC6\xBB\x03\x02\x02\x02\xC7\xC9\x03\x02\x02\x02\xC8\xB6" +
		"\x03\x02\x02\x02\xC8\xC9\x03\x02\x02\x02\xC9\xCA\x03\x02\x02\x02\xCA\u0155" +
		"\x05,\x17\x02\xCB\xCF\t\x05\x02\x02\xCC\xCE\n\x06\x02\x02\xCD\xCC\x03" +
		"\x02\x02\x02\xCE\xD1\x03\x02\x02\x02\xCF\xCD\x03\x02\x02\x02\xCF\xD0\x03" +
		"\x02\x02\x02\xD0\xD2\x03\x02\x02\x02\xD1\xCF\x03\x02\x02\x02\xD2\xD5\t" +
		"\x06\x02\x02\xD3\xD4\x07\r\x02\x02\xD4\xD6\x07\xB7\x02\x02\xD5\xD3\x03" +
		"\x02\x02\x02\xD5\xD6\x03\x02\x02\x02\xD6\u0155\x03\x02\x02\x02\xD7\xD8" +
		"\x07\x1D\x02\x02\xD8\xDD\x07\xBA\x02\x02\xD9\xDD\x07\x1E\x02\x02\xDA\xDD" +
		"\x07\x1F\x02\x02\xDB\xDD\x07 \x02\x02\xDC\xD7\x03\x02\x02\x02\xDC\xD9" +
		"\x03\x02\x02\x02\xDC\xDA\x03\x02\x02\x02\xDC\xDB\x03\x02\x02\x02\xDD\xE1" +
		"\x03\x02\x02\x02\xDE\xE0\n\x07\x02\x02\xDF\xDE\x03\x02\x02\x02\xE0\xE3" +
		"\x03\x02\x02\x02\xE1\xDF\x03\x02\x02\x02\xE1\xE2\x03\x02\x02\x02\xE2\xE4" +
		"\x03\x02\x02\x02\xE3\xE1\x03\x02\x02\x02\xE4\u0155\x07\t\x02\x02\xE5\xE9" +
		"\x07!\x02\x02\xE6\xE8\x05\x04\x03\x02\xE7\xE6\x03\x02\x02\x02\xE8\xEB" +
		"\x03\x02\x02\x02\xE9\xE7\x03\x02\x02\x02\xE9\xEA\x03\x02\x02\x02\xEA\xEC" +
		"\x03\x02\x02\x02\xEB\xE9\x03\x02\x02\x02\xEC\u0155\x07\"\x02\x02\xED\xEE" +
		"\x07\xB7\x02\x02\xEE\xF0\x07\r\x02\x02\xEF\xED\x03\x02\x02\x02\xEF\xF0" +
		"\x03\x02\x02\x02\xF0\xF1\x03\x02\x02\x02\xF1\xF4\x07#\x02\x02\xF2\xF3" +
		"\x07\r\x02\x02\xF3\xF5\x07\xB7\x02\x02\xF4\xF2\x03\x02\x02\x02\xF4\xF5" +
		"\x03\x02\x02\x02\xF5\xF9\x03\x02\x02\x02\xF6\xF8\x05\x04\x03\x02\xF7\xF6" +
		"\x03\x02\x02\x02\xF8\xFB\x03\x02\x02\x02\xF9\xF7\x03\x02\x02\x02\xF9\xFA" +
		"\x03\x02\x02\x02\xFA\xFC\x03\x02\x02\x02\xFB\xF9\x03\x02\x02\x02\xFC\xFF" +
		"\x07$\x02\x02\xFD\xFE\x07\r\x02\x02\xFE\u0100\x07\xB7\x02\x02\xFF\xFD" +
		"\x03\x02\x02\x02\xFF\u0100\x03\x02\x02\x02\u0100\u0155\x03\x02\x02\x02" +
		"\u0101\u0102\x07%\x02\x02\u0102\u0103\x07\x06\x02\x02\u0103\u0104\x05" +
		"@!\x02\u0104\u0105\x07\b\x02\x02\u0105\u0108\x05\x04\x03\x02\u0106\u0107" +
		"\x07&\x02\x02\u0107\u0109\x05\x04\x03\x02\u0108\u0106\x03\x02\x02\x02" +
		"\u0108\u0109\x03\x02\x02\x02\u0109\u0155\x03\x02\x02\x02\u010A\u010B\x07" +
		"\'\x02\x02\u010B\u010C\x07\x06\x02\x02\u010C\u010D\x05@!\x02\u010D\u0111" +
		"\x07\b\x02\x02\u010E\u0110\x05\b\x05\x02\u010F\u010E\x03\x02\x02\x02\u0110" +
		"\u0113\x03\x02\x02\x02\u0111\u010F\x03\x02\x02\x02\u0111\u0112\x03\x02" +
		"\x02\x02\u0112\u0114\x03\x02\x02\x02\u0113\u0111\x03\x02\x02\x02\u0114" +
		"\u0115\x07(\x02\x02\u0115\u0155\x03\x02\x02\x02\u0116\u0117\x054\x1B\x02" +
		"\u0117\u0118\x05\x04\x03\x02\u0118\u0155\x03\x02\x02\x02\u0119\u011B\t" +
		"\b\x02\x02\u011A\u011C\x05\x12\n\x02\u011B\u011A\x03\x02\x02\x02\u011B" +
		"\u011C\x03\x02\x02\x02\u011C\u011D\x03\x02\x02\x02\u011D\u0122\x05\x14" +
		"\v\x02\u011E\u011F\x07\x07\x02\x02\u011F\u0121\x05\x14\v\x02\u0120\u011E" +
		"\x03\x02\x02\x02\u0121\u0124\x03\x02\x02\x02\u0122\u0120\x03\x02\x02\x02" +
		"\u0122\u0123\x03\x02\x02\x02\u0123\u0125\x03\x02\x02\x02\u0124\u0122\x03" +
		"\x02\x02\x02\u0125\u0126\x07\t\x02\x02\u0126\u0155\x03\x02\x02\x02\u0127" +
		"\u0137\x07\xB7\x02\x02\u0128\u0135\x07\x05\x02\x02\u0129\u012A\x07\x06" +
		"\x02\x02\u012A\u012F\x05D#\x02\u012B\u012C\x07\x07\x02\x02\u012C\u012E" +
		"\x05D#\x02\u012D\u012B\x03\x02\x02\x02\u012E\u0131\x03\x02\x02\x02\u012F" +
		"\u012D\x03\x02\x02\x02\u012F\u0130\x03\x02\x02\x02\u0130\u0132\x03\x02" +
		"\x02\x02\u0131\u012F\x03\x02\x02\x02\u0132\u0133\x07\b\x02\x02\u0133\u0136" +
		"\x03\x02\x02\x02\u0134\u0136\x07\xB9\x02\x02\u0135\u0129\x03\x02\x02\x02" +
		"\u0135\u0134\x03\x02\x02\x02\u0136\u0138\x03\x02\x02\x02\u0137\u0128\x03" +
		"\x02\x02\x02\u0137\u0138\x03\x02\x02\x02\u0138\u0139\x03\x02\x02\x02\u0139" +
		"\u013E\x05\x14\v\x02\u013A\u013B\x07\x07\x02\x02\u013B\u013D\x05\x14\v" +
		"\x02\u013C\u013A\x03\x02\x02\x02\u013D\u0140\x03\x02\x02\x02\u013E\u013C" +
		"\x03\x02\x02\x02\u013E\u013F\x03\x02\x02\x02\u013F\u0141\x03\x02\x02\x02" +
		"\u0140\u013E\x03\x02\x02\x02\u0141\u0142\x07\t\x02\x02\u0142\u0155\x03" +
		"\x02\x02\x02\u0143\u0155\x05.\x18\x02\u0144\u0150\x07\xB8\x02\x02\u0145" +
		"\u0146\x07\x06\x02\x02\u0146\u014B\x05D#\x02\u0147\u0148\x07\x07\x02\x02" +
		"\u0148\u014A\x05D#\x02\u0149\u0147\x03\x02\x02\x02";
	private static readonly _serializedATNSegment1: string =
		"\u014A\u014D\x03\x02\x02\x02\u014B\u0149\x03\x02\x02\x02\u014B\u014C\x03" +
		"\x02\x02\x02\u014C\u014E\x03\x02\x02\x02\u014D\u014B\x03\x02\x02\x02\u014E" +
		"\u014F\x07\b\x02\x02\u014F\u0151\x03\x02\x02\x02\u0150\u0145\x03\x02\x02" +
		"\x02\u0150\u0151\x03\x02\x02\x02\u0151\u0152\x03\x02\x02\x02\u0152\u0155" +
		"\x07\t\x02\x02\u0153\u0155\x07\t\x02\x02\u0154Z\x03\x02\x02\x02\u0154" +
		"\x8A\x03\x02\x02\x02\u0154\x9B\x03\x02\x02\x02\u0154\x9C\x03\x02\x02\x02" +
		"\u0154\xAA\x03\x02\x02\x02\u0154\xB5\x03\x02\x02\x02\u0154\xCB\x03\x02" +
		"\x02\x02\u0154\xDC\x03\x02\x02\x02\u0154\xE5\x03\x02\x02\x02\u0154\xEF" +
		"\x03\x02\x02\x02\u0154\u0101\x03\x02\x02\x02\u0154\u010A\x03\x02\x02\x02" +
		"\u0154\u0116\x03\x02\x02\x02\u0154\u0119\x03\x02\x02\x02\u0154\u0127\x03" +
		"\x02\x02\x02\u0154\u0143\x03\x02\x02\x02\u0154\u0144\x03\x02\x02\x02\u0154" +
		"\u0153\x03\x02\x02\x02\u0155\x05\x03\x02\x02\x02\u0156\u0158\t\x05\x02" +
		"\x02\u0157\u0159\x05\n\x06\x02\u0158\u0157\x03\x02\x02\x02\u0158\u0159" +
		"\x03\x02\x02\x02\u0159\u015A\x03\x02\x02\x02\u015A\u015B\x05&\x14\x02" +
		"\u015B\u0168\x07\xB7\x02\x02\u015C\u0165\x07\x06\x02\x02\u015D\u0162\x05" +
		"\x1E\x10\x02\u015E\u015F\x07\x07\x02\x02\u015F\u0161\x05\x1E\x10\x02\u0160" +
		"\u015E\x03\x02\x02\x02\u0161\u0164\x03\x02\x02\x02\u0162\u0160\x03\x02" +
		"\x02\x02\u0162\u0163\x03\x02\x02\x02\u0163\u0166\x03\x02\x02\x02\u0164" +
		"\u0162\x03\x02\x02\x02\u0165\u015D\x03\x02\x02\x02\u0165\u0166\x03\x02" +
		"\x02\x02\u0166\u0167\x03\x02\x02\x02\u0167\u0169\x07\b\x02\x02\u0168\u015C" +
		"\x03\x02\x02\x02\u0168\u0169\x03\x02\x02\x02\u0169\u016A\x03\x02\x02\x02" +
		"\u016A\u016E\x07\t\x02\x02\u016B\u016D\x05,\x17\x02\u016C\u016B\x03\x02" +
		"\x02\x02\u016D\u0170\x03\x02\x02\x02\u016E\u016C\x03\x02\x02\x02\u016E" +
		"\u016F\x03\x02\x02\x02\u016F\u0171\x03\x02\x02\x02\u0170\u016E\x03\x02" +
		"\x02\x02\u0171\u0174\t\x06\x02\x02\u0172\u0173\x07\r\x02\x02\u0173\u0175" +
		"\x07\xB7\x02\x02\u0174\u0172\x03\x02\x02\x02\u0174\u0175\x03\x02\x02\x02" +
		"\u0175\u0176\x03\x02\x02\x02\u0176\u0177\x07\x02\x02\x03\u0177\x07\x03" +
		"\x02\x02\x02\u0178\u017A\x070\x02\x02\u0179\u017B\x07\r\x02\x02\u017A" +
		"\u0179\x03\x02\x02\x02\u017A\u017B\x03\x02\x02\x02\u017B\u0187\x03\x02" +
		"\x02\x02\u017C\u0181\x05@!\x02\u017D\u017E\x07\x07\x02\x02\u017E\u0180" +
		"\x05@!\x02\u017F\u017D\x03\x02\x02\x02\u0180\u0183\x03\x02\x02\x02\u0181" +
		"\u017F\x03\x02\x02\x02\u0181\u0182\x03\x02\x02\x02\u0182\u0184\x03\x02" +
		"\x02\x02\u0183\u0181\x03\x02\x02\x02\u0184\u0185\x07\r\x02\x02\u0185\u0187" +
		"\x03\x02\x02\x02\u0186\u0178\x03\x02\x02\x02\u0186\u017C\x03\x02\x02\x02" +
		"\u0187\u0188\x03\x02\x02\x02\u0188\u0189\x05\x04\x03\x02\u0189\t\x03\x02" +
		"\x02\x02\u018A\u018B\t\t\x02\x02\u018B\v\x03\x02\x02\x02\u018C\u018D\x07" +
		"\x1D\x02\x02\u018D\u0192\x05\x0E\b\x02\u018E\u018F\x07\x07\x02\x02\u018F" +
		"\u0191\x05\x0E\b\x02\u0190\u018E\x03\x02\x02\x02\u0191\u0194\x03\x02\x02" +
		"\x02\u0192\u0190\x03\x02\x02\x02\u0192\u0193\x03\x02\x02\x02\u0193\u0195" +
		"\x03\x02\x02\x02\u0194\u0192\x03\x02\x02\x02\u0195\u0196\x07\t\x02\x02" +
		"\u0196\r\x03\x02\x02\x02\u0197\u0198\x07\xB7\x02\x02\u0198\u019B\x073" +
		"\x02\x02\u0199\u019C\x07\xB7\x02\x02\u019A\u019C\x07\x17\x02\x02\u019B" +
		"\u0199\x03\x02\x02\x02\u019B\u019A\x03\x02\x02\x02\u019C\x0F\x03\x02\x02" +
		"\x02\u019D\u019F\t\n\x02\x02\u019E\u019D\x03\x02\x02\x02\u019E\u019F\x03" +
		"\x02\x02\x02\u019F\u01A5\x03\x02\x02\x02\u01A0\u01A6\x058\x1D\x02\u01A1" +
		"\u01A2\x07\x06\x02\x02\u01A2\u01A3\x058\x1D\x02\u01A3\u01A4\x07\b\x02" +
		"\x02\u01A4\u01A6\x03\x02\x02\x02\u01A5\u01A0\x03\x02\x02\x02\u01A5\u01A1" +
		"\x03\x02\x02\x02\u01A6\x11\x03\x02\x02\x02\u01A7\u01B5\x07\x05\x02\x02" +
		"\u01A8\u01B6\x07\xB9\x02\x02\u01A9\u01B6\x07\xB7\x02\x02\u01AA\u01AB\x07" +
		"\x06\x02\x02\u01AB\u01B0\x05@!\x02\u01AC\u01AD\x07\x07\x02\x02\u01AD\u01AF" +
		"\x05@!\x02\u01AE\u01AC\x03\x02\x02\x02\u01AF\u01B2\x03\x02\x02\x02\u01B0" +
		"\u01AE\x03\x02\x02\x02\u01B0\u01B1\x03\x02\x02\x02\u01B1\u01B3\x03\x02" +
		"\x02\x02\u01B2\u01B0\x03\x02\x02\x02\u01B3\u01B4\x07\b\x02\x02\u01B4\u01B6" +
		"\x03\x02\x02\x02\u01B5\u01A8\x03\x02\x02\x02\u01B5\u01A9\x03\x02\x02\x02" +
		"\u01B5\u01AA\x03\x02\x02\x02\u01B6\x13\x03\x02\x02\x02\u01B7\u01B9\x07" +
		"\xB7\x02\x02\u01B8\u01BA\x05\"\x12\x02\u01B9\u01B8\x03\x02\x02\x02\u01B9" +
		"\u01BA\x03\x02\x02\x02\u01BA\u01BC\x03\x02\x02\x02\u01BB\u01B7\x03\x02" +
		"\x02\x02\u01BB\u01BC\x03\x02\x02\x02\u01BC\u01BD\x03\x02\x02\x02\u01BD" +
		"\u01BE\x07\x06\x02\x02\u01BE\u01C3\x05\x16\f\x02\u01BF\u01C0\x07\x07\x02" +
		"\x02\u01C0\u01C2\x05\x16\f\x02\u01C1\u01BF\x03\x02\x02\x02\u01C2\u01C5" +
		"\x03\x02\x02\x02\u01C3\u01C1\x03\x02\x02\x02\u01C3\u01C4\x03\x02\x02\x02" +
		"\u01C4\u01C6\x03\x02\x02\x02\u01C5\u01C3\x03\x02\x02\x02\u01C6\u01C7\x07" +
		"\b\x02\x02\u01C7\x15\x03\x02\x02\x02\u01C8\u01D6\x076\x02\x02\u01C9\u01CA" +
		"\x077\x02\x02\u01CA\u01D0\x07\xB7\x02\x02\u01CB\u01CD\x07\x06\x02\x02" +
		"\u01CC\u01CE\x05@!\x02\u01CD\u01CC\x03\x02\x02\x02\u01CD\u01CE\x03\x02" +
		"\x02\x02\u01CE\u01CF\x03\x02\x02\x02\u01CF\u01D1\x07\b\x02\x02\u01D0\u01CB" +
		"\x03\x02\x02\x02\u01D0\u01D1\x03\x02\x02\x02\u01D1\u01D6\x03\x02\x02\x02" +
		"\u01D2\u01D4\x05@!\x02\u01D3\u01D2\x03\x02\x02\x02\u01D3\u01D4\x03\x02" +
		"\x02\x02\u01D4\u01D6\x03\x02\x02\x02\u01D5\u01C8\x03\x02\x02\x02\u01D5" +
		"\u01C9\x03\x02\x02\x02\u01D5\u01D3\x03\x02\x02\x02\u01D6\x17\x03\x02\x02" +
		"\x02\u01D7\u01D8\t\v\x02\x02\u01D8\u01D9\x05&\x14\x02\u01D9\u01DE\x05" +
		" \x11\x02\u01DA\u01DB\x07\x07\x02\x02\u01DB\u01DD\x05 \x11\x02\u01DC\u01DA" +
		"\x03\x02\x02\x02\u01DD\u01E0\x03\x02\x02\x02\u01DE\u01DC\x03\x02\x02\x02" +
		"\u01DE\u01DF\x03\x02\x02\x02\u01DF\u01E1\x03\x02\x02\x02\u01E0\u01DE\x03" +
		"\x02\x02\x02\u01E1\u01E2\x07\t\x02\x02\u01E2\u022D\x03\x02\x02\x02\u01E3" +
		"\u01E4\t\v\x02\x02\u01E4\u01E5\x07:\x02\x02\u01E5\u01EA\x05\x1C\x0F\x02" +
		"\u01E6\u01E7\x07\x07\x02\x02\u01E7\u01E9\x05\x1C\x0F\x02\u01E8\u01E6\x03" +
		"\x02\x02\x02\u01E9\u01EC\x03\x02\x02\x02\u01EA\u01E8\x03\x02\x02\x02\u01EA" +
		"\u01EB\x03\x02\x02\x02\u01EB\u01ED\x03\x02\x02\x02\u01EC\u01EA\x03\x02" +
		"\x02\x02\u01ED\u01EE\x07\t\x02\x02\u01EE\u022D\x03\x02\x02\x02\u01EF\u01F0" +
		"\x07;\x02\x02\u01F0\u01F1\x05&\x14\x02\u01F1\u01F2\x05 \x11\x02\u01F2" +
		"\u01F3\x07\t\x02\x02\u01F3\u022D\x03\x02\x02\x02\u01F4\u022D\x05\f\x07" +
		"\x02\u01F5\u01F6\x07<\x02\x02\u01F6\u01FB\x05 \x11\x02\u01F7\u01F8\x07" +
		"\x07\x02\x02\u01F8\u01FA\x05 \x11\x02\u01F9\u01F7\x03\x02\x02\x02\u01FA" +
		"\u01FD\x03\x02\x02\x02\u01FB\u01F9\x03\x02\x02\x02\u01FB\u01FC\x03\x02" +
		"\x02\x02\u01FC\u01FE\x03\x02\x02\x02\u01FD\u01FB\x03\x02\x02\x02\u01FE" +
		"\u01FF\x07\t\x02\x02\u01FF\u022D\x03\x02\x02\x02\u0200\u0202\t\f\x02\x02" +
		"\u0201\u0203\x05$\x13\x02\u0202\u0201\x03\x02\x02\x02\u0202\u0203\x03" +
		"\x02\x02\x02\u0203\u0204\x03\x02\x02\x02\u0204\u0205\x05&\x14\x02\u0205" +
		"\u020A\x05 \x11\x02\u0206\u0207\x07\x07\x02\x02\u0207\u0209\x05 \x11\x02" +
		"\u0208\u0206\x03\x02\x02\x02\u0209\u020C\x03\x02\x02\x02\u020A\u0208\x03" +
		"\x02\x02\x02\u020A\u020B\x03\x02\x02\x02\u020B\u020D\x03\x02\x02\x02\u020C" +
		"\u020A\x03\x02\x02\x02\u020D\u020E\x07\t\x02\x02\u020E\u022D\x03\x02\x02" +
		"\x02\u020F\u0212\x05$\x13\x02\u0210\u0212\x05\n\x06\x02\u0211\u020F\x03" +
		"\x02\x02\x02\u0211\u0210\x03\x02\x02\x02\u0212\u0213\x03\x02\x02\x02\u0213" +
		"\u0215\x05&\x14\x02\u0214\u0216\x05\x12\n\x02\u0215\u0214\x03\x02\x02" +
		"\x02\u0215\u0216\x03\x02\x02\x02\u0216\u0217\x03\x02\x02\x02\u0217\u021C" +
		"\x05 \x11\x02\u0218\u0219\x07\x07\x02\x02\u0219\u021B\x05 \x11\x02\u021A" +
		"\u0218\x03\x02\x02\x02\u021B\u021E\x03\x02\x02\x02\u021C\u021A\x03\x02" +
		"\x02\x02\u021C\u021D\x03\x02\x02\x02\u021D\u021F\x03\x02\x02\x02\u021E" +
		"\u021C\x03\x02\x02\x02\u021F\u0220\x07\t\x02\x02\u0220\u022D\x03\x02\x02" +
		"\x02\u0221\u0222\x05(\x15\x02\u0222\u0227\x05 \x11\x02\u0223\u0224\x07" +
		"\x07\x02\x02\u0224\u0226\x05 \x11\x02\u0225\u0223\x03\x02\x02\x02\u0226" +
		"\u0229\x03\x02\x02\x02\u0227\u0225\x03\x02\x02\x02\u0227\u0228\x03\x02" +
		"\x02\x02\u0228\u022A\x03\x02\x02\x02\u0229\u0227\x03\x02\x02\x02\u022A" +
		"\u022B\x07\t\x02\x02\u022B\u022D\x03\x02\x02\x02\u022C\u01D7\x03\x02\x02" +
		"\x02\u022C\u01E3\x03\x02\x02\x02\u022C\u01EF\x03\x02\x02\x02\u022C\u01F4" +
		"\x03\x02\x02\x02\u022C\u01F5\x03\x02\x02\x02\u022C\u0200\x03\x02\x02\x02" +
		"\u022C\u0211\x03\x02\x02\x02\u022C\u0221\x03\x02\x02\x02\u022D\x19\x03" +
		"\x02\x02\x02\u022E\u0230\t\v\x02\x02\u022F\u022E\x03\x02\x02\x02\u022F" +
		"\u0230\x03\x02\x02\x02\u0230\u0236\x03\x02\x02\x02\u0231\u0232\x05&\x14" +
		"\x02\u0232\u0233\x05 \x11\x02\u0233\u0237\x03\x02\x02\x02\u0234\u0235" +
		"\x07:\x02\x02\u0235\u0237\x05\x1C\x0F\x02\u0236\u0231\x03\x02\x02\x02" +
		"\u0236\u0234\x03\x02\x02\x02\u0237\x1B\x03\x02\x02\x02\u0238\u023B\x07" +
		"\xB7\x02\x02\u0239\u023A\x07@\x02\x02\u023A\u023C\x05(\x15\x02\u023B\u0239" +
		"\x03\x02\x02\x02\u023B\u023C\x03\x02\x02\x02\u023C\x1D\x03\x02\x02\x02" +
		"\u023D\u023F\t\f\x02\x02\u023E\u023D\x03\x02\x02\x02\u023E\u023F\x03\x02" +
		"\x02\x02\u023F\u0241\x03\x02\x02\x02\u0240\u0242\x05$\x13\x02\u0241\u0240" +
		"\x03\x02\x02\x02\u0241\u0242\x03\x02\x02\x02\u0242\u0243\x03\x02\x02\x02" +
		"\u0243\u0244\x05&\x14\x02\u0244\u0245\x05 \x11\x02\u0245\x1F\x03\x02\x02" +
		"\x02\u0246\u024A\x07\xB7\x02\x02\u0247\u0249\x05\"\x12\x02\u0248\u0247" +
		"\x03\x02\x02\x02\u0249\u024C\x03\x02\x02\x02\u024A\u0248\x03\x02\x02\x02" +
		"\u024A\u024B\x03\x02\x02\x02\u024B\u024F\x03\x02\x02\x02\u024C\u024A\x03" +
		"\x02\x02\x02\u024D\u024E\x07@\x02\x02\u024E\u0250\x05@!\x02\u024F\u024D" +
		"\x03\x02\x02\x02\u024F\u0250\x03\x02\x02\x02\u0250!\x03\x02\x02\x02\u0251" +
		"\u0252\x07A\x02\x02\u0252\u0255\x05@!\x02\u0253\u0254\x07\r\x02\x02\u0254" +
		"\u0256\x05@!\x02\u0255\u0253\x03\x02\x02\x02\u0255\u0256\x03\x02\x02\x02" +
		"\u0256\u0257\x03\x02\x02\x02\u0257\u0258\x07B\x02\x02\u0258#\x03\x02\x02" +
		"\x02\u0259\u025A\t\r\x02\x02\u025A%\x03\x02\x02\x02\u025B\u0266\x05(\x15" +
		"\x02\u025C\u025E\t\x0E\x02\x02\u025D\u025C\x03\x02\x02\x02\u025D\u025E" +
		"\x03\x02\x02\x02\u025E\u0262\x03\x02\x02\x02\u025F\u0261\x05\"\x12\x02" +
		"\u0260\u025F\x03\x02\x02\x02\u0261\u0264\x03\x02\x02\x02\u0262\u0260\x03" +
		"\x02\x02\x02\u0262\u0263\x03\x02\x02\x02\u0263\u0266\x03\x02\x02\x02\u0264" +
		"\u0262\x03\x02\x02\x02\u0265\u025B\x03\x02\x02\x02\u0265\u025D\x03\x02" +
		"\x02\x02\u0266\'\x03\x02\x02\x02\u0267\u0269\t\x0F\x02\x02\u0268\u026A" +
		"\t\x0E\x02\x02\u0269\u0268\x03\x02\x02\x02\u0269\u026A\x03\x02\x02\x02" +
		"\u026A\u026E\x03\x02\x02\x02\u026B\u026D\x05\"\x12\x02\u026C\u026B\x03" +
		"\x02\x02\x02\u026D\u0270\x03\x02\x02\x02\u026E\u026C\x03\x02\x02\x02\u026E" +
		"\u026F\x03\x02\x02\x02\u026F\u029F\x03\x02\x02\x02\u0270\u026E\x03\x02" +
		"\x02\x02\u0271\u0272\x07T\x02\x02\u0272\u0273\x05&\x14\x02\u0273\u0274" +
		"\x07U\x02\x02\u0274\u0279\x05 \x11\x02\u0275\u0276\x07\x07\x02\x02\u0276" +
		"\u0278\x05 \x11\x02\u0277\u0275\x03\x02\x02\x02\u0278\u027B\x03\x02\x02" +
		"\x02\u0279\u0277\x03\x02\x02\x02\u0279\u027A\x03\x02\x02\x02\u027A\u027C" +
		"\x03\x02\x02\x02\u027B\u0279\x03\x02\x02\x02\u027C\u0280\x07V\x02\x02" +
		"\u027D\u027F\x05\"\x12\x02\u027E\u027D\x03\x02\x02\x02\u027F\u0282\x03" +
		"\x02\x02\x02\u0280\u027E\x03\x02\x02\x02\u0280\u0281\x03\x02\x02\x02\u0281" +
		"\u029F\x03\x02\x02\x02\u0282\u0280\x03\x02\x02\x02\u0283\u0285\t\x10\x02" +
		"\x02\u0284\u0286\x07Y\x02\x02\u0285\u0284\x03\x02\x02\x02\u0285\u0286" +
		"\x03\x02\x02\x02\u0286\u0288\x03\x02\x02\x02\u0287\u0289\t\x0E\x02\x02" +
		"\u0288\u0287\x03\x02\x02\x02\u0288\u0289\x03\x02\x02\x02\u0289\u028A\x03" +
		"\x02\x02\x02\u028A\u028C\x07U\x02\x02\u028B\u028D\x05*\x16\x02\u028C\u028B" +
		"\x03\x02\x02\x02\u028D\u028E\x03\x02\x02\x02\u028E\u028C\x03\x02\x02\x02" +
		"\u028E\u028F\x03\x02\x02\x02\u028F\u0290\x03\x02\x02\x02\u0290\u0294\x07" +
		"V\x02\x02\u0291\u0293\x05\"\x12\x02\u0292\u0291\x03\x02\x02\x02\u0293" +
		"\u0296\x03\x02\x02\x02\u0294\u0292\x03\x02\x02\x02\u0294\u0295\x03\x02" +
		"\x02\x02\u0295\u029F\x03\x02\x02\x02\u0296\u0294\x03\x02\x02\x02\u0297" +
		"\u029B\x05B\"\x02\u0298\u029A\x05\"\x12\x02\u0299\u0298\x03\x02\x02\x02" +
		"\u029A\u029D\x03\x02\x02\x02\u029B\u0299\x03\x02\x02\x02\u029B\u029C\x03" +
		"\x02\x02\x02\u029C\u029F\x03\x02\x02\x02\u029D\u029B\x03\x02\x02\x02\u029E" +
		"\u0267\x03\x02\x02\x02\u029E\u0271\x03\x02\x02\x02\u029E\u0283\x03\x02" +
		"\x02\x02\u029E\u0297\x03\x02\x02\x02\u029F)\x03\x02\x02\x02\u02A0\u02A1" +
		"\x05(\x15\x02\u02A1\u02A6\x05 \x11\x02\u02A2\u02A3\x07\x07\x02\x02\u02A3" +
		"\u02A5\x05 \x11\x02\u02A4\u02A2\x03\x02\x02\x02\u02A5\u02A8\x03\x02\x02" +
		"\x02\u02A6\u02A4\x03\x02\x02\x02\u02A6\u02A7\x03\x02\x02\x02\u02A7\u02A9" +
		"\x03\x02\x02\x02\u02A8\u02A6\x03\x02\x02\x02\u02A9\u02AA\x07\t\x02\x02" +
		"\u02AA+\x03\x02\x02\x02\u02AB\u02AC\x07\xB7\x02\x02\u02AC\u02AE\x07\r" +
		"\x02\x02\u02AD\u02AB\x03\x02\x02\x02\u02AD\u02AE\x03\x02\x02\x02\u02AE" +
		"\u02AF\x03\x02\x02\x02\u02AF\u02B2\x07#\x02\x02\u02B0\u02B1\x07\r\x02" +
		"\x02\u02B1\u02B3\x07\xB7\x02\x02\u02B2\u02B0\x03\x02\x02\x02\u02B2\u02B3" +
		"\x03\x02\x02\x02\u02B3\u02B7\x03\x02\x02\x02\u02B4\u02B6\x05,\x17\x02" +
		"\u02B5\u02B4\x03\x02\x02\x02\u02B6\u02B9\x03\x02\x02\x02\u02B7\u02B5\x03" +
		"\x02\x02\x02\u02B7\u02B8\x03\x02\x02\x02\u02B8\u02BA\x03\x02\x02\x02\u02B9" +
		"\u02B7\x03\x02\x02\x02\u02BA\u02BD\x07$\x02\x02\u02BB\u02BC\x07\r\x02" +
		"\x02\u02BC\u02BE\x07\xB7\x02\x02\u02BD\u02BB\x03\x02\x02\x02\u02BD\u02BE" +
		"\x03\x02\x02\x02\u02BE\u0328\x03\x02\x02\x02\u02BF\u02C1\x050\x19\x02" +
		"\u02C0\u02BF\x03\x02\x02\x02\u02C0\u02C1\x03\x02\x02\x02\u02C1\u02C2\x03" +
		"\x02\x02\x02\u02C2\u02C3\x07%\x02\x02\u02C3\u02C4\x07\x06\x02\x02\u02C4" +
		"\u02C5\x05@!\x02\u02C5\u02C6\x07\b\x02\x02\u02C6\u02C9\x05,\x17\x02\u02C7" +
		"\u02C8\x07&\x02\x02\u02C8\u02CA\x05,\x17\x02\u02C9\u02C7\x03\x02\x02\x02" +
		"\u02C9\u02CA\x03\x02\x02\x02\u02CA\u0328\x03\x02\x02\x02\u02CB\u02CD\x05" +
		"0\x19\x02\u02CC\u02CB\x03\x02\x02\x02\u02CC\u02CD\x03\x02\x02\x02\u02CD" +
		"\u02CE\x03\x02\x02\x02\u02CE\u02CF\t\x11\x02\x02\u02CF\u02D0\x07\x06\x02" +
		"\x02\u02D0\u02D1\x05@!\x02\u02D1\u02D3\x07\b\x02\x02\u02D2\u02D4\x07\\" +
		"\x02\x02\u02D3\u02D2\x03\x02\x02\x02\u02D3\u02D4\x03\x02\x02\x02\u02D4" +
		"\u02D8\x03\x02\x02\x02\u02D5\u02D7\x052\x1A\x02\u02D6\u02D5\x03\x02\x02" +
		"\x02\u02D7\u02DA\x03\x02\x02\x02\u02D8\u02D6\x03\x02\x02\x02\u02D8\u02D9" +
		"\x03\x02\x02\x02\u02D9\u02DB\x03\x02\x02\x02\u02DA\u02D8\x03\x02\x02\x02" +
		"\u02DB\u02DC\x07(\x02\x02\u02DC\u0328\x03\x02\x02\x02\u02DD\u02DE\x05" +
		"4\x1B\x02\u02DE\u02DF\x05,\x17\x02\u02DF\u0328\x03\x02\x02\x02\u02E0\u02E1" +
		"\x07]\x02\x02\u02E1\u02E2\x07\x06\x02\x02\u02E2\u02E3\x05@!\x02\u02E3" +
		"\u02E4\x07\b\x02\x02\u02E4\u02E5\x05,\x17\x02\u02E5\u0328\x03\x02\x02" +
		"\x02\u02E6\u02E7\x07^\x02\x02\u02E7\u02E8\x07\x06\x02\x02\u02E8\u02E9" +
		"\x05@!\x02\u02E9\u02EA\x07\b\x02\x02\u02EA\u02EB\x05,\x17\x02\u02EB\u0328" +
		"\x03\x02\x02\x02\u02EC\u02ED\x07_\x02\x02\u02ED\u02EE\x07\x06\x02\x02" +
		"\u02EE\u02EF\x07\xB7\x02\x02\u02EF\u02F0\x07A\x02\x02\u02F0\u02F5\x07" +
		"\xB7\x02\x02\u02F1\u02F2\x07\x07\x02\x02\u02F2\u02F4\x07\xB7\x02\x02\u02F3" +
		"\u02F1\x03\x02\x02\x02\u02F4\u02F7\x03\x02\x02\x02\u02F5\u02F3\x03\x02" +
		"\x02\x02\u02F5\u02F6\x03\x02\x02\x02\u02F6\u02F8\x03\x02\x02\x02\u02F7" +
		"\u02F5\x03\x02\x02\x02\u02F8\u02F9\x07B\x02\x02\u02F9\u02FA\x07\b\x02" +
		"\x02\u02FA\u0328\x05,\x17\x02\u02FB\u02FC\t\x12\x02\x02\u02FC\u0328\x07" +
		"\t\x02\x02\u02FD\u0309\x05B\"\x02\u02FE\u02FF\x07\x06\x02\x02\u02FF\u0304" +
		"\x05D#\x02\u0300\u0301\x07\x07\x02\x02\u0301\u0303\x05D#\x02\u0302\u0300" +
		"\x03\x02\x02\x02\u0303\u0306\x03\x02\x02\x02\u0304\u0302\x03\x02\x02\x02" +
		"\u0304\u0305\x03\x02\x02\x02\u0305\u0307\x03\x02\x02\x02\u0306\u0304\x03" +
		"\x02\x02\x02\u0307\u0308\x07\b\x02\x02\u0308\u030A\x03\x02\x02\x02\u0309" +
		"\u02FE\x03\x02\x02\x02\u0309\u030A\x03\x02\x02\x02\u030A\u030B\x03\x02" +
		"\x02\x02\u030B\u030C\x07\t\x02\x02\u030C\u0328\x03\x02\x02\x02\u030D\u0328" +
		"\x05.\x18\x02\u030E\u0310\x07b\x02\x02\u030F\u0311\x05@!\x02\u0310\u030F" +
		"\x03\x02\x02\x02\u0310\u0311\x03\x02\x02\x02\u0311\u0312\x03\x02\x02\x02" +
		"\u0312\u0328\x07\t\x02\x02\u0313\u031F\x07\xB8\x02\x02\u0314\u0315\x07" +
		"\x06\x02\x02\u0315\u031A\x05D#\x02\u0316\u0317\x07\x07\x02\x02\u0317\u0319" +
		"\x05D#\x02\u0318\u0316\x03\x02\x02\x02\u0319\u031C\x03\x02\x02\x02\u031A" +
		"\u0318\x03\x02\x02\x02\u031A\u031B\x03\x02\x02\x02\u031B\u031D\x03\x02" +
		"\x02\x02\u031C\u031A\x03\x02\x02\x02\u031D\u031E\x07\b\x02\x02\u031E\u0320" +
		"\x03\x02\x02\x02\u031F\u0314\x03\x02\x02\x02\u031F\u0320\x03\x02\x02\x02" +
		"\u0320\u0321\x03\x02\x02\x02\u0321\u0328\x07\t\x02\x02\u0322\u0323\x05" +
		"6\x1C\x02\u0323\u0324\x07\t\x02\x02\u0324\u0328\x03\x02\x02\x02\u0325" +
		"\u0328\x05\x18\r\x02\u0326\u0328\x07\t\x02\x02\u0327\u02AD\x03\x02\x02" +
		"\x02\u0327\u02C0\x03\x02\x02\x02\u0327\u02CC\x03\x02\x02\x02\u0327\u02DD" +
		"\x03\x02\x02\x02\u0327\u02E0\x03\x02\x02\x02\u0327\u02E6\x03\x02\x02\x02" +
		"\u0327\u02EC\x03\x02\x02\x02\u0327\u02FB\x03\x02\x02\x02\u0327\u02FD\x03" +
		"\x02\x02\x02\u0327\u030D\x03\x02\x02\x02\u0327\u030E\x03\x02\x02\x02\u0327" +
		"\u0313\x03\x02\x02\x02\u0327\u0322\x03\x02\x02\x02\u0327\u0325\x03\x02" +
		"\x02\x02\u0327\u0326\x03\x02\x02\x02\u0328-\x03\x02\x02\x02\u0329\u032A" +
		"\x07\xB7\x02\x02\u032A\u032C\x07\r\x02\x02\u032B\u0329\x03\x02\x02\x02" +
		"\u032B\u032C\x03\x02\x02\x02\u032C\u032D\x03\x02\x02\x02\u032D\u032F\t" +
		"\x13\x02\x02\u032E\u0330\x07g\x02\x02\u032F\u032E\x03\x02\x02\x02\u032F" +
		"\u0330\x03\x02\x02\x02\u0330\u0331\x03\x02\x02\x02\u0331\u0332\x07\x06" +
		"\x02\x02\u0332\u0333\x05@!\x02\u0333\u0334\x07\b\x02\x02\u0334\u0335\x07" +
		"\t\x02\x02\u0335/\x03\x02\x02\x02\u0336\u0337\t\x14\x02\x02\u03371\x03" +
		"\x02\x02\x02\u0338\u033A\x070\x02\x02\u0339\u033B\x07\r\x02\x02\u033A" +
		"\u0339\x03\x02\x02\x02\u033A\u033B\x03\x02\x02\x02\u033B\u0347\x03\x02" +
		"\x02\x02\u033C\u0341\x05H%\x02\u033D\u033E\x07\x07\x02\x02\u033E\u0340" +
		"\x05H%\x02\u033F\u033D\x03\x02\x02\x02\u0340\u0343\x03\x02\x02\x02\u0341" +
		"\u033F\x03\x02\x02\x02\u0341\u0342\x03\x02\x02\x02\u0342\u0344\x03\x02" +
		"\x02\x02\u0343\u0341\x03\x02\x02\x02\u0344\u0345\x07\r\x02\x02\u0345\u0347" +
		"\x03\x02\x02\x02\u0346\u0338\x03\x02\x02\x02\u0346\u033C\x03\x02\x02\x02" +
		"\u0347\u0348\x03\x02\x02\x02\u0348\u0349\x05,\x17\x02\u03493\x03\x02\x02" +
		"\x02\u034A\u034B\x07k\x02\x02\u034B\u034E\x07\x06\x02\x02\u034C\u034F" +
		"\x07<\x02\x02\u034D\u034F\x05(\x15\x02\u034E\u034C\x03\x02\x02\x02\u034E" +
		"\u034D\x03\x02\x02\x02\u034E\u034F\x03\x02\x02\x02\u034F\u0350\x03\x02" +
		"\x02\x02\u0350\u0351\x07\xB7\x02\x02\u0351\u0352\x07@\x02\x02\u0352\u0353" +
		"\x05@!\x02\u0353\u0354\x07\t\x02\x02\u0354\u0355\x05@!\x02\u0355\u0356" +
		"\x07\t\x02\x02\u0356\u0357\x056\x1C\x02\u0357\u0358\x07\b\x02\x02\u0358" +
		"5\x03\x02\x02\x02\u0359\u035A\x058\x1D\x02\u035A\u035C\t\x15\x02\x02\u035B" +
		"\u035D\x05\x12\n\x02\u035C\u035B\x03\x02\x02\x02\u035C\u035D\x03\x02\x02" +
		"\x02\u035D\u035E\x03\x02\x02\x02\u035E\u035F\x05@!\x02\u035F\u0366\x03" +
		"\x02\x02\x02\u0360\u0361\x058\x1D\x02\u0361\u0362\t\x16\x02\x02\u0362" +
		"\u0366\x03\x02\x02\x02\u0363\u0364\t\x16\x02\x02\u0364\u0366\x058\x1D" +
		"\x02\u0365\u0359\x03\x02\x02\x02\u0365\u0360\x03\x02\x02\x02\u0365\u0363" +
		"\x03\x02\x02\x02\u03667\x03\x02\x02\x02\u0367\u036B\x07\xB7\x02\x02\u0368" +
		"\u036A\x05<\x1F\x02\u0369\u0368\x03\x02\x02\x02\u036A\u036D\x03\x02\x02" +
		"\x02\u036B\u0369\x03\x02\x02\x02\u036B\u036C\x03\x02\x02\x02\u036C\u0371" +
		"\x03\x02\x02\x02\u036D\u036B\x03\x02\x02\x02\u036E\u0370\x05:\x1E\x02" +
		"\u036F\u036E\x03\x02\x02\x02\u0370\u0373\x03\x02\x02\x02\u0371\u036F\x03" +
		"\x02\x02\x02\u0371\u0372\x03\x02\x02\x02\u0372\u0380\x03\x02\x02\x02\u0373" +
		"\u0371\x03\x02\x02\x02\u0374\u0375\x07U\x02\x02\u0375\u037A\x058\x1D\x02" +
		"\u0376\u0377\x07\x07\x02\x02\u0377\u0379\x058\x1D\x02\u0378\u0376\x03" +
		"\x02\x02\x02\u0379\u037C\x03\x02\x02\x02\u037A\u0378\x03\x02\x02\x02\u037A" +
		"\u037B\x03\x02\x02\x02\u037B\u037D\x03\x02\x02\x02\u037C\u037A\x03\x02" +
		"\x02\x02\u037D\u037E\x07V\x02\x02\u037E\u0380\x03\x02\x02\x02\u037F\u0367" +
		"\x03\x02\x02\x02\u037F\u0374\x03\x02\x02\x02\u03809\x03\x02\x02\x02\u0381" +
		"\u0382\x077\x02\x02\u0382\u0386\x07\xB7\x02\x02\u0383\u0385\x05<\x1F\x02" +
		"\u0384\u0383\x03\x02\x02\x02\u0385\u0388\x03\x02\x02\x02\u0386\u0384\x03" +
		"\x02\x02\x02\u0386\u0387\x03\x02\x02\x02\u0387;\x03\x02\x02\x02\u0388" +
		"\u0386\x03\x02\x02\x02\u0389\u038A\x07A\x02\x02\u038A\u038D\x05@!\x02" +
		"\u038B\u038C\t\x17\x02\x02\u038C\u038E\x05@!\x02\u038D\u038B\x03\x02\x02" +
		"\x02\u038D\u038E\x03\x02\x02\x02\u038E\u038F\x03\x02\x02\x02\u038F\u0390" +
		"\x07B\x02\x02\u0390=\x03\x02\x02\x02\u0391\u0392\x05@!\x02\u0392\u0393" +
		"\x07\x02\x02\x03\u0393?\x03\x02\x02\x02\u0394\u0395\b!\x01\x02\u0395\u0438" +
		"\x07\xB9\x02\x02\u0396\u0438\x07\xBA\x02\x02\u0397\u0438\x07}\x02\x02" +
		"\u0398\u0399\x05B\"\x02\u0399\u039A\x07\x06\x02\x02\u039A\u039F\x05D#" +
		"\x02\u039B\u039C\x07\x07\x02\x02\u039C\u039E\x05D#\x02\u039D\u039B\x03" +
		"\x02\x02\x02\u039E\u03A1\x03\x02\x02\x02\u039F\u039D\x03\x02\x02\x02\u039F" +
		"\u03A0\x03\x02\x02\x02\u03A0\u03A2\x03\x02\x02\x02\u03A1\u039F\x03\x02" +
		"\x02\x02\u03A2\u03A3\x07\b\x02\x02\u03A3\u0438\x03\x02\x02\x02\u03A4\u03B0" +
		"\x07\xB8\x02\x02\u03A5\u03A6\x07\x06\x02\x02\u03A6\u03AB\x05D#\x02\u03A7" +
		"\u03A8\x07\x07\x02\x02\u03A8\u03AA\x05D#\x02\u03A9\u03A7\x03\x02\x02\x02" +
		"\u03AA\u03AD\x03\x02\x02\x02\u03AB\u03A9\x03\x02\x02\x02\u03AB\u03AC\x03" +
		"\x02\x02\x02\u03AC\u03AE\x03\x02\x02\x02\u03AD\u03AB\x03\x02\x02\x02\u03AE" +
		"\u03AF\x07\b\x02\x02\u03AF\u03B1\x03\x02\x02\x02\u03B0\u03A5\x03\x02\x02" +
		"\x02\u03B0\u03B1\x03\x02\x02\x02\u03B1\u0438\x03\x02\x02\x02\u03B2\u0438" +
		"\x05B\"\x02\u03B3\u03B4\x07\x06\x02\x02\u03B4\u03B5\x05@!\x02\u03B5\u03B6" +
		"\x07\b\x02\x02\u03B6\u0438\x03\x02\x02\x02\u03B7\u03B8\x07U\x02\x02\u03B8" +
		"\u03B9\x05@!\x02\u03B9\u03BA\x07U\x02\x02\u03BA\u03BF\x05@!\x02\u03BB" +
		"\u03BC\x07\x07\x02\x02\u03BC\u03BE\x05@!\x02\u03BD\u03BB\x03\x02\x02\x02" +
		"\u03BE\u03C1\x03\x02\x02\x02\u03BF\u03BD\x03\x02\x02\x02\u03BF\u03C0\x03" +
		"\x02\x02\x02\u03C0\u03C2\x03\x02\x02\x02\u03C1\u03BF\x03\x02\x02\x02\u03C2" +
		"\u03C3\x07V\x02\x02\u03C3\u03C4\x07V\x02\x02\u03C4\u0438\x03\x02\x02\x02" +
		"\u03C5\u03C6\x07U\x02\x02\u03C6\u03CB\x05@!\x02\u03C7\u03C8\x07\x07\x02" +
		"\x02\u03C8\u03CA\x05@!\x02\u03C9\u03C7\x03\x02\x02\x02\u03CA\u03CD\x03" +
		"\x02\x02\x02\u03CB\u03C9\x03\x02\x02\x02\u03CB\u03CC\x03\x02\x02\x02\u03CC" +
		"\u03CE\x03\x02\x02\x02\u03CD\u03CB\x03\x02\x02\x02\u03CE\u03CF\x07V\x02" +
		"\x02\u03CF\u0438\x03\x02\x02\x02\u03D0\u03D1\x07U\x02\x02\u03D1\u03D3" +
		"\t\x18\x02\x02\u03D2\u03D4\x05@!\x02\u03D3\u03D2\x03\x02\x02\x02\u03D3" +
		"\u03D4\x03\x02\x02\x02\u03D4\u03D5\x03\x02\x02\x02\u03D5\u03D6\x07U\x02" +
		"\x02\u03D6\u03DB\x05@!\x02\u03D7\u03D8\x07\x07\x02\x02\u03D8\u03DA\x05" +
		"@!\x02\u03D9\u03D7\x03\x02\x02\x02\u03DA\u03DD\x03\x02\x02\x02\u03DB\u03D9" +
		"\x03\x02\x02\x02\u03DB\u03DC\x03\x02\x02\x02\u03DC\u03DE\x03\x02\x02\x02" +
		"\u03DD\u03DB\x03\x02\x02\x02\u03DE\u03DF\x07V\x02\x02\u03DF\u03E0\x07" +
		"V\x02\x02\u03E0\u0438\x03\x02\x02\x02\u03E1\u03E3\x05B\"\x02\u03E2\u03E1" +
		"\x03\x02\x02\x02\u03E2\u03E3\x03\x02\x02\x02\u03E3\u03E4\x03\x02\x02\x02" +
		"\u03E4\u03E5\x07\x80\x02\x02\u03E5\u03E6\x07U\x02\x02\u03E6\u03EB\x05" +
		"F$\x02\u03E7\u03E8\x07\x07\x02\x02\u03E8\u03EA\x05F$\x02\u03E9\u03E7\x03" +
		"\x02\x02\x02\u03EA\u03ED\x03\x02\x02\x02\u03EB\u03E9\x03\x02\x02\x02\u03EB" +
		"\u03EC\x03\x02\x02\x02\u03EC\u03EE\x03\x02\x02\x02\u03ED\u03EB\x03\x02" +
		"\x02\x02\u03EE\u03EF\x07V\x02\x02\u03EF\u0438\x03\x02\x02\x02\u03F0\u03F2" +
		"\x05B\"\x02\u03F1\u03F0\x03\x02\x02\x02\u03F1\u03F2\x03\x02\x02\x02\u03F2" +
		"\u03F3\x03\x02\x02\x02\u03F3\u03F4\x07\x80\x02\x02\u03F4\u03F5\x07U\x02" +
		"\x02\u03F5\u03F6\x05@!\x02\u03F6\u03F7\x07U\x02\x02\u03F7\u03FC\x05F$" +
		"\x02\u03F8\u03F9\x07\x07\x02\x02\u03F9\u03FB\x05F$\x02\u03FA\u03F8\x03" +
		"\x02\x02\x02\u03FB\u03FE\x03\x02\x02\x02\u03FC\u03FA\x03\x02\x02\x02\u03FC" +
		"\u03FD\x03\x02\x02\x02\u03FD\u03FF\x03\x02\x02\x02\u03FE\u03FC\x03\x02" +
		"\x02\x02\u03FF\u0400\x07V\x02\x02\u0400\u0401";
	private static readonly _serializedATNSegment2: string =
		"\x07V\x02\x02\u0401\u0438\x03\x02\x02\x02\u0402\u0403\x05J&\x02\u0403" +
		"\u0404\x07\x80\x02\x02\u0404\u0405\x07\x06\x02\x02\u0405\u0406\x05@!\x02" +
		"\u0406\u0407\x07\b\x02\x02\u0407\u0438\x03\x02\x02\x02\u0408\u0409\t\x19" +
		"\x02\x02\u0409\u0438\x05@!\"\u040A\u040B\x07\x9F\x02\x02\u040B\u040C\x05" +
		"N(\x02\u040C\u040D\x05@!\x12\u040D\u0438\x03\x02\x02\x02\u040E\u040F\t" +
		"\x1A\x02\x02\u040F\u0410\x07\x06\x02\x02\u0410\u0411\x05@!\x02\u0411\u0412" +
		"\x07\b\x02\x02\u0412\u0438\x03\x02\x02\x02\u0413\u0418\t\x1B\x02\x02\u0414" +
		"\u0415\x07A\x02\x02\u0415\u0416\x05L\'\x02\u0416\u0417\x07B\x02\x02\u0417" +
		"\u0419\x03\x02\x02\x02\u0418\u0414\x03\x02\x02\x02\u0418\u0419\x03\x02" +
		"\x02\x02\u0419\u041A\x03\x02\x02\x02\u041A\u0438\x05@!\f\u041B\u0420\t" +
		"\x1C\x02\x02\u041C\u041D\x07A\x02\x02\u041D\u041E\x05L\'\x02\u041E\u041F" +
		"\x07B\x02\x02\u041F\u0421\x03\x02\x02\x02\u0420\u041C\x03\x02\x02\x02" +
		"\u0420\u0421\x03\x02\x02\x02\u0421\u0422\x03\x02\x02\x02\u0422\u0438\x05" +
		"@!\x06\u0423\u0424\x07%\x02\x02\u0424\u0425\x07\x06\x02\x02\u0425\u0426" +
		"\x05@!\x02\u0426\u0427\x07\b\x02\x02\u0427\u042A\x05@!\x02\u0428\u0429" +
		"\x07&\x02\x02\u0429\u042B\x05@!\x02\u042A\u0428\x03\x02\x02\x02\u042A" +
		"\u042B\x03\x02\x02\x02\u042B\u0438\x03\x02\x02\x02\u042C\u042D\x07\xB5" +
		"\x02\x02\u042D\u042E\x07\xA8\x02\x02\u042E\u042F\x07\x06\x02\x02\u042F" +
		"\u0430\x05@!\x02\u0430\u0431\x07\b\x02\x02\u0431\u0432\x05@!\x04\u0432" +
		"\u0438\x03\x02\x02\x02\u0433\u0434\x07\x16\x02\x02\u0434\u0435\x05P)\x02" +
		"\u0435\u0436\x05@!\x03\u0436\u0438\x03\x02\x02\x02\u0437\u0394\x03\x02" +
		"\x02\x02\u0437\u0396\x03\x02\x02\x02\u0437\u0397\x03\x02\x02\x02\u0437" +
		"\u0398\x03\x02\x02\x02\u0437\u03A4\x03\x02\x02\x02\u0437\u03B2\x03\x02" +
		"\x02\x02\u0437\u03B3\x03\x02\x02\x02\u0437\u03B7\x03\x02\x02\x02\u0437" +
		"\u03C5\x03\x02\x02\x02\u0437\u03D0\x03\x02\x02\x02\u0437\u03E2\x03\x02" +
		"\x02\x02\u0437\u03F1\x03\x02\x02\x02\u0437\u0402\x03\x02\x02\x02\u0437" +
		"\u0408\x03\x02\x02\x02\u0437\u040A\x03\x02\x02\x02\u0437\u040E\x03\x02" +
		"\x02\x02\u0437\u0413\x03\x02\x02\x02\u0437\u041B\x03\x02\x02\x02\u0437" +
		"\u0423\x03\x02\x02\x02\u0437\u042C\x03\x02\x02\x02\u0437\u0433\x03\x02" +
		"\x02\x02\u0438\u04AC\x03\x02\x02\x02\u0439\u043A\f!\x02\x02\u043A\u043B" +
		"\x07\x8C\x02\x02\u043B\u04AB\x05@!\"\u043C\u043D\f \x02\x02\u043D\u043E" +
		"\t\x1D\x02\x02\u043E\u04AB\x05@!!\u043F\u0440\f\x1F\x02\x02\u0440\u0441" +
		"\t\x1E\x02\x02\u0441\u04AB\x05@! \u0442\u0443\f\x1E\x02\x02\u0443\u0444" +
		"\t\x1F\x02\x02\u0444\u04AB\x05@!\x1F\u0445\u0446\f\x1D\x02\x02\u0446\u0447" +
		"\t \x02\x02\u0447\u04AB\x05@!\x1E\u0448\u0449\f\x1B\x02\x02\u0449\u044A" +
		"\t!\x02\x02\u044A\u04AB\x05@!\x1C\u044B\u044C\f\x1A\x02\x02\u044C\u044D" +
		"\x07\x85\x02\x02\u044D\u04AB\x05@!\x1B\u044E\u044F\f\x19\x02\x02\u044F" +
		"\u0450\t\"\x02\x02\u0450\u04AB\x05@!\x1A\u0451\u0452\f\x18\x02\x02\u0452" +
		"\u0453\x07\x87\x02\x02\u0453\u04AB\x05@!\x19\u0454\u0455\f\x17\x02\x02" +
		"\u0455\u0456\x07\x9A\x02\x02\u0456\u04AB\x05@!\x18\u0457\u0458\f\x16\x02" +
		"\x02\u0458\u0459\x07\x9B\x02\x02\u0459\u04AB\x05@!\x17\u045A\u045B\f\x15" +
		"\x02\x02\u045B\u045C\x07\x9C\x02\x02\u045C\u045D\x05@!\x02\u045D\u045E" +
		"\x07\r\x02\x02\u045E\u045F\x05@!\x15\u045F\u04AB\x03\x02\x02\x02\u0460" +
		"\u0461\f\x14\x02\x02\u0461\u0462\t#\x02\x02\u0462\u04AB\x05@!\x14\u0463" +
		"\u0464\f\x11\x02\x02\u0464\u0465\x07\x9F\x02\x02\u0465\u0466\x05N(\x02" +
		"\u0466\u0467\x05@!\x12\u0467\u04AB\x03\x02\x02\x02\u0468\u0469\f\x10\x02" +
		"\x02\u0469\u046A\x07\xA0\x02\x02\u046A\u04AB\x05@!\x10\u046B\u046C\f\x0F" +
		"\x02\x02\u046C\u046D\x07\xA1\x02\x02\u046D\u04AB\x05@!\x10\u046E\u046F" +
		"\f\x0E\x02\x02\u046F\u0470\x07\xA2\x02\x02\u0470\u04AB\x05@!\x0F\u0471" +
		"\u0472\f\v\x02\x02\u0472\u0473\x07)\x02\x02\u0473\u04AB\x05@!\f\u0474" +
		"\u0475\f\n\x02\x02\u0475\u0476\x07\x18\x02\x02\u0476\u04AB\x05@!\v\u0477" +
		"\u0478\f\t\x02\x02\u0478\u0479\x07\xA8\x02\x02\u0479\u04AB\x05@!\t\u047A" +
		"\u047B\f\b\x02\x02\u047B\u047C\t$\x02\x02\u047C\u04AB\x05@!\b\u047D\u047E" +
		"\f\x07\x02\x02\u047E\u047F\t%\x02\x02\u047F\u04AB\x05@!\x07\u0480\u0481" +
		"\f&\x02\x02\u0481\u0482\x07\x80\x02\x02\u0482\u0483\x07\x06\x02\x02\u0483" +
		"\u0484\x05@!\x02\u0484\u0485\x07\b\x02\x02\u0485\u04AB\x03\x02\x02\x02" +
		"\u0486\u0487\f%\x02\x02\u0487\u0488\x07A\x02\x02\u0488\u0489\x05@!\x02" +
		"\u0489\u048A\x07B\x02\x02\u048A\u04AB\x03\x02\x02\x02\u048B\u048C\f$\x02" +
		"\x02\u048C\u048D\x07A\x02\x02\u048D\u048E\x05@!\x02\u048E\u048F\t\x17" +
		"\x02\x02\u048F\u0490\x05@!\x02\u0490\u0491\x07B\x02\x02\u0491\u04AB\x03" +
		"\x02\x02\x02\u0492\u0493\f#\x02\x02\u0493\u0494\x077\x02\x02\u0494\u04AB" +
		"\x07\xB7\x02\x02\u0495\u0496\f\x1C\x02\x02\u0496\u0497\x07\\\x02\x02\u0497" +
		"\u0498\x07U\x02\x02\u0498\u049D\x05H%\x02\u0499\u049A\x07\x07\x02\x02" +
		"\u049A\u049C\x05H%\x02\u049B\u0499\x03\x02\x02\x02\u049C\u049F\x03\x02" +
		"\x02\x02\u049D\u049B\x03\x02\x02\x02\u049D\u049E\x03\x02\x02\x02\u049E" +
		"\u04A0\x03\x02\x02\x02\u049F\u049D\x03\x02\x02\x02\u04A0\u04A1\x07V\x02" +
		"\x02\u04A1\u04AB\x03\x02\x02\x02\u04A2\u04A3\f\x13\x02\x02\u04A3\u04A7" +
		"\x07A\x02\x02\u04A4\u04A5\t&\x02\x02\u04A5\u04A8\x05L\'\x02\u04A6\u04A8" +
		"\t\'\x02\x02\u04A7\u04A4\x03\x02\x02\x02\u04A7\u04A6\x03\x02\x02\x02\u04A8" +
		"\u04A9\x03\x02\x02\x02\u04A9\u04AB\x07B\x02\x02\u04AA\u0439\x03\x02\x02" +
		"\x02\u04AA\u043C\x03\x02\x02\x02\u04AA\u043F\x03\x02\x02\x02\u04AA\u0442" +
		"\x03\x02\x02\x02\u04AA\u0445\x03\x02\x02\x02\u04AA\u0448\x03\x02\x02\x02" +
		"\u04AA\u044B\x03\x02\x02\x02\u04AA\u044E\x03\x02\x02\x02\u04AA\u0451\x03" +
		"\x02\x02\x02\u04AA\u0454\x03\x02\x02\x02\u04AA\u0457\x03\x02\x02\x02\u04AA" +
		"\u045A\x03\x02\x02\x02\u04AA\u0460\x03\x02\x02\x02\u04AA\u0463\x03\x02" +
		"\x02\x02\u04AA\u0468\x03\x02\x02\x02\u04AA\u046B\x03\x02\x02\x02\u04AA" +
		"\u046E\x03\x02\x02\x02\u04AA\u0471\x03\x02\x02\x02\u04AA\u0474\x03\x02" +
		"\x02\x02\u04AA\u0477\x03\x02\x02\x02\u04AA\u047A\x03\x02\x02\x02\u04AA" +
		"\u047D\x03\x02\x02\x02\u04AA\u0480\x03\x02\x02\x02\u04AA\u0486\x03\x02" +
		"\x02\x02\u04AA\u048B\x03\x02\x02\x02\u04AA\u0492\x03\x02\x02\x02\u04AA" +
		"\u0495\x03\x02\x02\x02\u04AA\u04A2\x03\x02\x02\x02\u04AB\u04AE\x03\x02" +
		"\x02\x02\u04AC\u04AA\x03\x02\x02\x02\u04AC\u04AD\x03\x02\x02\x02\u04AD" +
		"A\x03\x02\x02\x02\u04AE\u04AC\x03\x02\x02\x02\u04AF\u04B0\t(\x02\x02\u04B0" +
		"\u04B2\x073\x02\x02\u04B1\u04AF\x03\x02\x02\x02\u04B1\u04B2\x03\x02\x02" +
		"\x02\u04B2\u04B3\x03\x02\x02\x02\u04B3\u04B4\x07\xB7\x02\x02\u04B4C\x03" +
		"\x02\x02\x02\u04B5\u04B6\x077\x02\x02\u04B6\u04B7\x07\xB7\x02\x02\u04B7" +
		"\u04BA\x07\x06\x02\x02\u04B8\u04BB\x05@!\x02\u04B9\u04BB\x05(\x15\x02" +
		"\u04BA\u04B8\x03\x02\x02\x02\u04BA\u04B9\x03\x02\x02\x02\u04BA\u04BB\x03" +
		"\x02\x02\x02\u04BB\u04BC\x03\x02\x02\x02\u04BC\u04C2\x07\b\x02\x02\u04BD" +
		"\u04C0\x05@!\x02\u04BE\u04C0\x05(\x15\x02\u04BF\u04BD\x03\x02\x02\x02" +
		"\u04BF\u04BE\x03\x02\x02\x02\u04BF\u04C0\x03\x02\x02\x02\u04C0\u04C2\x03" +
		"\x02\x02\x02\u04C1\u04B5\x03\x02\x02\x02\u04C1\u04BF\x03\x02\x02\x02\u04C2" +
		"E\x03\x02\x02\x02\u04C3\u04C6\x05@!\x02\u04C4\u04C6\x070\x02\x02\u04C5" +
		"\u04C3\x03\x02\x02\x02\u04C5\u04C4\x03\x02\x02\x02\u04C6\u04C7\x03\x02" +
		"\x02\x02\u04C7\u04C9\x07\r\x02\x02\u04C8\u04C5\x03\x02\x02\x02\u04C8\u04C9" +
		"\x03\x02\x02\x02\u04C9\u04CA\x03\x02\x02\x02\u04CA\u04CB\x05@!\x02\u04CB" +
		"G\x03\x02\x02\x02\u04CC\u04D4\x05@!\x02\u04CD\u04CE\x07A\x02\x02\u04CE" +
		"\u04CF\x05@!\x02\u04CF\u04D0\x07\r\x02\x02\u04D0\u04D1\x05@!\x02\u04D1" +
		"\u04D2\x07B\x02\x02\u04D2\u04D4\x03\x02\x02\x02\u04D3\u04CC\x03\x02\x02" +
		"\x02\u04D3\u04CD\x03\x02\x02\x02\u04D4I\x03\x02\x02\x02\u04D5\u04D6\t" +
		")\x02\x02\u04D6K\x03\x02\x02\x02\u04D7\u04DA\x05@!\x02\u04D8\u04D9\x07" +
		"\r\x02\x02\u04D9\u04DB\x05@!\x02\u04DA\u04D8\x03\x02\x02\x02\u04DA\u04DB" +
		"\x03\x02\x02\x02\u04DBM\x03\x02\x02\x02\u04DC\u04E9\x07\xB9\x02\x02\u04DD" +
		"\u04E9\x05B\"\x02\u04DE\u04DF\x07\x06\x02\x02\u04DF\u04E0\x05@!\x02\u04E0" +
		"\u04E1\x07\b\x02\x02\u04E1\u04E9\x03\x02\x02\x02\u04E2\u04E5\x07A\x02" +
		"\x02\u04E3\u04E6\x05L\'\x02\u04E4\u04E6\t\'\x02\x02\u04E5\u04E3\x03\x02" +
		"\x02\x02\u04E5\u04E4\x03\x02\x02\x02\u04E6\u04E7\x03\x02\x02\x02\u04E7" +
		"\u04E9\x07B\x02\x02\u04E8\u04DC\x03\x02\x02\x02\u04E8\u04DD\x03\x02\x02" +
		"\x02\u04E8\u04DE\x03\x02\x02\x02\u04E8\u04E2\x03\x02\x02\x02\u04E9O\x03" +
		"\x02\x02\x02\u04EA\u04EC\x07\x06\x02\x02\u04EB\u04ED\t*\x02\x02\u04EC" +
		"\u04EB\x03\x02\x02\x02\u04EC\u04ED\x03\x02\x02\x02\u04ED\u04EE\x03\x02" +
		"\x02\x02\u04EE\u04EF\x05@!\x02\u04EF\u04F0\x07\b\x02\x02\u04F0\u04F3\x03" +
		"\x02\x02\x02\u04F1\u04F3\x07\xB7\x02\x02\u04F2\u04EA\x03\x02\x02\x02\u04F2" +
		"\u04F1\x03\x02\x02\x02\u04F3Q\x03\x02\x02\x02\x9CU\\blorz}\x80\x86\x8C" +
		"\x93\x99\x9E\xA5\xB0\xC1\xC6\xC8\xCF\xD5\xDC\xE1\xE9\xEF\xF4\xF9\xFF\u0108" +
		"\u0111\u011B\u0122\u012F\u0135\u0137\u013E\u014B\u0150\u0154\u0158\u0162" +
		"\u0165\u0168\u016E\u0174\u017A\u0181\u0186\u0192\u019B\u019E\u01A5\u01B0" +
		"\u01B5\u01B9\u01BB\u01C3\u01CD\u01D0\u01D3\u01D5\u01DE\u01EA\u01FB\u0202" +
		"\u020A\u0211\u0215\u021C\u0227\u022C\u022F\u0236\u023B\u023E\u0241\u024A" +
		"\u024F\u0255\u025D\u0262\u0265\u0269\u026E\u0279\u0280\u0285\u0288\u028E" +
		"\u0294\u029B\u029E\u02A6\u02AD\u02B2\u02B7\u02BD\u02C0\u02C9\u02CC\u02D3" +
		"\u02D8\u02F5\u0304\u0309\u0310\u031A\u031F\u0327\u032B\u032F\u033A\u0341" +
		"\u0346\u034E\u035C\u0365\u036B\u0371\u037A\u037F\u0386\u038D\u039F\u03AB" +
		"\u03B0\u03BF\u03CB\u03D3\u03DB\u03E2\u03EB\u03F1\u03FC\u0418\u0420\u042A" +
		"\u0437\u049D\u04A7\u04AA\u04AC\u04B1\u04BA\u04BF\u04C1\u04C5\u04C8\u04D3" +
		"\u04DA\u04E5\u04E8\u04EC\u04F2";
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
export class DefparamContext extends ItemContext {
	public _assignment!: AssignmentContext;
	public _settings: AssignmentContext[] = [];
	public assignment(): AssignmentContext[];
	public assignment(i: number): AssignmentContext;
	public assignment(i?: number): AssignmentContext | AssignmentContext[] {
		if (i === undefined) {
			return this.getRuleContexts(AssignmentContext);
		} else {
			return this.getRuleContext(i, AssignmentContext);
		}
	}
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class ProcessContext extends ItemContext {
	public _keyword!: Token;
	public _waits!: Token;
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
export class RoutineTextContext extends ItemContext {
	public NAME(): TerminalNode | undefined { return this.tryGetToken(VerilogParser.NAME, 0); }
	constructor(ctx: ItemContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class EmptyItemContext extends ItemContext {
	public STRING(): TerminalNode | undefined { return this.tryGetToken(VerilogParser.STRING, 0); }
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


export class RoutineContext extends ParserRuleContext {
	public _type!: DataTypeContext;
	public _name!: Token;
	public _port!: PortContext;
	public _ports: PortContext[] = [];
	public _statement!: StatementContext;
	public _body: StatementContext[] = [];
	public EOF(): TerminalNode { return this.getToken(VerilogParser.EOF, 0); }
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
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_routine; }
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
export class TypeParametersContext extends DeclarationContext {
	public _keyword!: Token;
	public _typeDeclarator!: TypeDeclaratorContext;
	public _names: TypeDeclaratorContext[] = [];
	public typeDeclarator(): TypeDeclaratorContext[];
	public typeDeclarator(i: number): TypeDeclaratorContext;
	public typeDeclarator(i?: number): TypeDeclaratorContext | TypeDeclaratorContext[] {
		if (i === undefined) {
			return this.getRuleContexts(TypeDeclaratorContext);
		} else {
			return this.getRuleContext(i, TypeDeclaratorContext);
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
	public delayControl(): DelayControlContext | undefined {
		return this.tryGetRuleContext(0, DelayControlContext);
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
	public _typeName!: TypeDeclaratorContext;
	public dataType(): DataTypeContext | undefined {
		return this.tryGetRuleContext(0, DataTypeContext);
	}
	public declarator(): DeclaratorContext | undefined {
		return this.tryGetRuleContext(0, DeclaratorContext);
	}
	public typeDeclarator(): TypeDeclaratorContext | undefined {
		return this.tryGetRuleContext(0, TypeDeclaratorContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_parameterPort; }
}


export class TypeDeclaratorContext extends ParserRuleContext {
	public _name!: Token;
	public _value!: NamedTypeContext;
	public NAME(): TerminalNode { return this.getToken(VerilogParser.NAME, 0); }
	public namedType(): NamedTypeContext | undefined {
		return this.tryGetRuleContext(0, NamedTypeContext);
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_typeDeclarator; }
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
	public _compound!: Token;
	public _field!: FieldContext;
	public _fields: FieldContext[] = [];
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
	public field(): FieldContext[];
	public field(i: number): FieldContext;
	public field(i?: number): FieldContext | FieldContext[] {
		if (i === undefined) {
			return this.getRuleContexts(FieldContext);
		} else {
			return this.getRuleContext(i, FieldContext);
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


export class FieldContext extends ParserRuleContext {
	public _type!: NamedTypeContext;
	public _declarator!: DeclaratorContext;
	public _names: DeclaratorContext[] = [];
	public namedType(): NamedTypeContext {
		return this.getRuleContext(0, NamedTypeContext);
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
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_field; }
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
	public _isInside!: Token;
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
export class RepeatStatementContext extends StatementContext {
	public _count!: ExpressionContext;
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
export class ForeachStatementContext extends StatementContext {
	public _array!: Token;
	public _NAME!: Token;
	public _counters: Token[] = [];
	public _body!: StatementContext;
	public NAME(): TerminalNode[];
	public NAME(i: number): TerminalNode;
	public NAME(i?: number): TerminalNode | TerminalNode[] {
		if (i === undefined) {
			return this.getTokens(VerilogParser.NAME);
		} else {
			return this.getToken(VerilogParser.NAME, i);
		}
	}
	public statement(): StatementContext {
		return this.getRuleContext(0, StatementContext);
	}
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class JumpContext extends StatementContext {
	public _keyword!: Token;
	constructor(ctx: StatementContext) {
		super(ctx.parent, ctx.invokingState);
		this.copyFrom(ctx);
	}
}
export class TaskCallContext extends StatementContext {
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
	public expression(): ExpressionContext | undefined {
		return this.tryGetRuleContext(0, ExpressionContext);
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
	public _valueRange!: ValueRangeContext;
	public _values: ValueRangeContext[] = [];
	public _body!: StatementContext;
	public statement(): StatementContext {
		return this.getRuleContext(0, StatementContext);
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
	public _memberSelect!: MemberSelectContext;
	public _members: MemberSelectContext[] = [];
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
	public memberSelect(): MemberSelectContext[];
	public memberSelect(i: number): MemberSelectContext;
	public memberSelect(i?: number): MemberSelectContext | MemberSelectContext[] {
		if (i === undefined) {
			return this.getRuleContexts(MemberSelectContext);
		} else {
			return this.getRuleContext(i, MemberSelectContext);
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


export class MemberSelectContext extends ParserRuleContext {
	public _name!: Token;
	public _selector!: SelectorContext;
	public _selects: SelectorContext[] = [];
	public NAME(): TerminalNode { return this.getToken(VerilogParser.NAME, 0); }
	public selector(): SelectorContext[];
	public selector(i: number): SelectorContext;
	public selector(i?: number): SelectorContext | SelectorContext[] {
		if (i === undefined) {
			return this.getRuleContexts(SelectorContext);
		} else {
			return this.getRuleContext(i, SelectorContext);
		}
	}
	constructor(parent: ParserRuleContext | undefined, invokingState: number) {
		super(parent, invokingState);
	}
	// @Override
	public get ruleIndex(): number { return VerilogParser.RULE_memberSelect; }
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
	public _type!: ScopedNameContext;
	public _patternItem!: PatternItemContext;
	public _items: PatternItemContext[] = [];
	public _count!: ExpressionContext;
	public patternItem(): PatternItemContext[];
	public patternItem(i: number): PatternItemContext;
	public patternItem(i?: number): PatternItemContext | PatternItemContext[] {
		if (i === undefined) {
			return this.getRuleContexts(PatternItemContext);
		} else {
			return this.getRuleContext(i, PatternItemContext);
		}
	}
	public scopedName(): ScopedNameContext | undefined {
		return this.tryGetRuleContext(0, ScopedNameContext);
	}
	public expression(): ExpressionContext | undefined {
		return this.tryGetRuleContext(0, ExpressionContext);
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
	public _type!: NamedTypeContext;
	public NAME(): TerminalNode | undefined { return this.tryGetToken(VerilogParser.NAME, 0); }
	public expression(): ExpressionContext | undefined {
		return this.tryGetRuleContext(0, ExpressionContext);
	}
	public namedType(): NamedTypeContext | undefined {
		return this.tryGetRuleContext(0, NamedTypeContext);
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


