// SystemVerilog (IEEE 1800), piece by piece. The tokens are the preprocessor's: see src/read/verilog/parser.ts.
grammar Verilog;

// OTHER is a symbol that no rule has.
tokens { NAME, SYSTEM_NAME, NUMBER, STRING, OTHER }

// One module, or the text between modules.
unit : items+=item* EOF;

item
    : ('module' | 'macromodule') lifetime? name=NAME imports+=importing*
        ('#' '(' (parameters+=parameterPort (',' parameters+=parameterPort)*)? ')')?
        ('(' (ports+=port (',' ports+=port)*)? ')')? ';' items+=item* 'endmodule'          # module
    | 'package' lifetime? name=NAME ';' items+=item* 'endpackage' (':' NAME)?               # package
    | inner=declaration                                                                     # declared
    | 'assign' delayControl? assignments+=assignment (',' assignments+=assignment)* ';'     # continuous
    | 'defparam' settings+=assignment (',' settings+=assignment)* ';'                       # defparam
    | keyword=('always' | 'always_ff' | 'always_comb' | 'always_latch' | 'initial' | 'final')
        (waits='@' ('*' | '(' '*' ')' | '(' events+=eventTerm (('or' | ',') events+=eventTerm)* ')'))? body=statement  # process
    // Read as a `routine` once it is called.
    | ('function' | 'task') ~('endfunction' | 'endtask')* ('endfunction' | 'endtask') (':' NAME)?  # routineText
    | ('import' STRING | 'export' | 'timeunit' | 'timeprecision') ~';'* ';'                 # emptyItem
    | 'generate' items+=item* 'endgenerate'                                                 # region
    | (label=NAME ':')? 'begin' (':' label=NAME)? items+=item* 'end' (':' NAME)?            # generateBlock
    | 'if' '(' condition=expression ')' whenTrue=item ('else' whenFalse=item)?              # generateIf
    | 'case' '(' subject=expression ')' arms+=generateArm* 'endcase'                       # generateCase
    | header=loopHeader body=item                                                           # generateFor
    | gate=('and' | 'or' | 'nand' | 'nor' | 'xor' | 'xnor' | 'not' | 'buf') delayControl?
        instances+=instance (',' instances+=instance)* ';'                                  # gates
    | definition=NAME ('#' ('(' overrides+=actual (',' overrides+=actual)* ')' | single=NUMBER))?
        instances+=instance (',' instances+=instance)* ';'                                  # instantiation
    | inner=claim                                                                           # claimed
    | callee=SYSTEM_NAME ('(' actual (',' actual)* ')')? ';'                                # elaborationTask
    | ';'                                                                                   # emptyItem
    ;

routine
    : ('function' | 'task') lifetime? type=dataType name=NAME ('(' (ports+=port (',' ports+=port)*)? ')')? ';'
        body+=statement* ('endfunction' | 'endtask') (':' NAME)? EOF
    ;

generateArm : ('default' ':'? | values+=expression (',' values+=expression)* ':') body=item;
lifetime    : 'automatic' | 'static';
importing   : 'import' imports+=imported (',' imports+=imported)* ';';
imported    : scope=NAME '::' (name=NAME | '*');
eventTerm   : edge=('posedge' | 'negedge')? (signal=target | '(' signal=target ')');
delayControl : '#' (NUMBER | NAME | '(' expression (',' expression)* ')');

instance   : (name=NAME range=dimension?)? '(' connections+=connection (',' connections+=connection)* ')';
connection : wildcard='.*' | '.' formal=NAME (opening='(' value=expression? ')')? | value=expression?;

declaration
    : keyword=('parameter' | 'localparam') type=dataType names+=declarator (',' names+=declarator)* ';'  # parameters
    | keyword=('parameter' | 'localparam') 'type' names+=typeDeclarator (',' names+=typeDeclarator)* ';'  # typeParameters
    | 'typedef' type=dataType name=declarator ';'                                           # typedef
    | inner=importing                                                                       # importDeclaration
    | 'genvar' names+=declarator (',' names+=declarator)* ';'                               # genvars
    | direction=('input' | 'output' | 'inout') net=netWord? type=dataType names+=declarator (',' names+=declarator)* ';'  # variables
    | (net=netWord | lifetime) type=dataType delayControl? names+=declarator (',' names+=declarator)* ';' # variables
    | named=namedType names+=declarator (',' names+=declarator)* ';'                        # variables
    ;

parameterPort : keyword=('parameter' | 'localparam')? (type=dataType name=declarator | 'type' typeName=typeDeclarator);
typeDeclarator : name=NAME ('=' value=namedType)?;
port          : direction=('input' | 'output' | 'inout')? net=netWord? type=dataType name=declarator;
declarator    : name=NAME dimensions+=dimension* ('=' value=expression)?;
dimension     : '[' left=expression (':' right=expression)? ']';
netWord       : 'wire' | 'tri' | 'uwire' | 'supply0' | 'supply1' | 'var';
dataType      : named=namedType | sign=('signed' | 'unsigned')? dimensions+=dimension*;

namedType
    : word=('bit' | 'logic' | 'reg' | 'byte' | 'shortint' | 'int' | 'longint' | 'integer' | 'string')
        sign=('signed' | 'unsigned')? dimensions+=dimension*
    | 'enum' base=dataType '{' members+=declarator (',' members+=declarator)* '}' dimensions+=dimension*
    | compound=('struct' | 'union') 'packed'? sign=('signed' | 'unsigned')? '{' fields+=field+ '}' dimensions+=dimension*
    | alias=scopedName dimensions+=dimension*
    ;

field : type=namedType names+=declarator (',' names+=declarator)* ';';

statement
    : (label=NAME ':')? 'begin' (':' label=NAME)? body+=statement* 'end' (':' NAME)?                          # block
    | promise=promiseWord? 'if' '(' condition=expression ')' whenTrue=statement ('else' whenFalse=statement)?  # ifStatement
    | promise=promiseWord? keyword=('case' | 'casez' | 'casex') '(' subject=expression ')' isInside='inside'?
        arms+=caseArm* 'endcase'                                                            # caseStatement
    | header=loopHeader body=statement                                                      # forStatement
    | 'while' '(' condition=expression ')' body=statement                                   # whileStatement
    | 'repeat' '(' count=expression ')' body=statement                                      # repeatStatement
    | 'foreach' '(' array=NAME '[' counters+=NAME (',' counters+=NAME)* ']' ')' body=statement  # foreachStatement
    | keyword=('break' | 'continue') ';'                                                    # jump
    | callee=scopedName ('(' actuals+=actual (',' actuals+=actual)* ')')? ';'               # taskCall
    | inner=claim                                                                           # assertion
    | 'return' value=expression? ';'                                                        # returnStatement
    | callee=SYSTEM_NAME ('(' actual (',' actual)* ')')? ';'                                # task
    | inner=assignment ';'                                                                  # assigning
    | inner=declaration                                                                     # local
    | ';'                                                                                   # emptyStatement
    ;

claim       : (label=NAME ':')? keyword=('assert' | 'assume' | 'restrict' | 'cover') 'property'? '(' condition=expression ')' ';';
promiseWord : 'unique' | 'unique0' | 'priority';
caseArm     : ('default' ':'? | values+=valueRange (',' values+=valueRange)* ':') body=statement;

loopHeader
    : 'for' '(' (declares='genvar' | type=namedType)? counter=NAME '=' first=expression ';' condition=expression ';' step=assignment ')'
    ;

assignment
    : left=target operator=('=' | '<=' | '+=' | '-=' | '*=' | '/=' | '%=' | '&=' | '|=' | '^=' | '<<=' | '>>=' | '<<<=' | '>>>=')
        delayControl? right=expression
    | left=target operator=('++' | '--')
    | operator=('++' | '--') left=target
    ;

target   : name=NAME selects+=selector* members+=memberSelect* | '{' parts+=target (',' parts+=target)* '}';
memberSelect : '.' name=NAME selects+=selector*;
selector : '[' left=expression (operator=(':' | '+:' | '-:') right=expression)? ']';

wholeExpression : value=expression EOF;

// Tightest first: table 11-2 of the standard, and then table 16-3 for sequences and properties. These share one rule,
// as a bracket does not show which of the three it opens.
expression
    : value=NUMBER                                                                        # number
    | value=STRING                                                                        # string
    | '$'                                                                                 # unbounded
    | callee=scopedName '(' actuals+=actual (',' actuals+=actual)* ')'                    # call
    | callee=SYSTEM_NAME ('(' actuals+=actual (',' actuals+=actual)* ')')?                # systemCall
    | name=scopedName                                                                     # reference
    | '(' inner=expression ')'                                                            # group
    | '{' count=expression '{' parts+=expression (',' parts+=expression)* '}' '}'         # replication
    | '{' parts+=expression (',' parts+=expression)* '}'                                  # concatenation
    | '{' direction=('<<' | '>>') size=expression? '{' parts+=expression (',' parts+=expression)* '}' '}'  # stream
    | type=scopedName? '\'' '{' items+=patternItem (',' items+=patternItem)* '}'          # pattern
    | type=scopedName? '\'' '{' count=expression '{' items+=patternItem (',' items+=patternItem)* '}' '}'  # pattern
    | type=typeWord '\'' '(' operand=expression ')'                                       # typeCast
    | size=expression '\'' '(' operand=expression ')'                                   # cast
    | base=expression '[' index=expression ']'                                            # select
    | base=expression '[' left=expression operator=(':' | '+:' | '-:') right=expression ']'  # partSelect
    | base=expression '.' member=NAME                                                     # member
    | operator=('+' | '-' | '!' | '~' | '&' | '~&' | '|' | '~|' | '^' | '~^' | '^~') operand=expression  # unary
    | left=expression operator='**' right=expression                                      # binary
    | left=expression operator=('*' | '/' | '%') right=expression                         # binary
    | left=expression operator=('+' | '-') right=expression                               # binary
    | left=expression operator=('<<' | '>>' | '<<<' | '>>>') right=expression             # binary
    | left=expression operator=('<' | '<=' | '>' | '>=') right=expression                 # binary
    | operand=expression 'inside' '{' members+=valueRange (',' members+=valueRange)* '}'  # inside
    | left=expression operator=('==' | '!=' | '===' | '!==' | '==?' | '!=?') right=expression  # binary
    | left=expression operator='&' right=expression                                       # binary
    | left=expression operator=('^' | '~^' | '^~') right=expression                       # binary
    | left=expression operator='|' right=expression                                       # binary
    | left=expression operator='&&' right=expression                                      # binary
    | left=expression operator='||' right=expression                                      # binary
    | <assoc=right> condition=expression '?' whenTrue=expression ':' whenFalse=expression  # conditional
    | <assoc=right> left=expression operator=('->' | '<->') right=expression              # binary

    | operand=expression '[' (operator=('*' | '=' | '->') count=bounds | operator=('*' | '+')) ']'  # repetition
    | '##' delay=cycleDelay right=expression                                              # delayed
    | left=expression '##' delay=cycleDelay right=expression                              # delayed
    | <assoc=right> left=expression operator='throughout' right=expression                # temporalBinary
    | left=expression operator='within' right=expression                                  # temporalBinary
    | left=expression operator='intersect' right=expression                               # temporalBinary
    | operator=('strong' | 'weak' | 'first_match') '(' operand=expression ')'             # temporalUnary
    | operator=('not' | 'nexttime' | 's_nexttime') ('[' count=bounds ']')? operand=expression  # temporalUnary
    | left=expression operator='and' right=expression                                     # temporalBinary
    | left=expression operator='or' right=expression                                      # temporalBinary
    | <assoc=right> left=expression operator='iff' right=expression                       # temporalBinary
    | <assoc=right> left=expression operator=('until' | 's_until' | 'until_with' | 's_until_with' | 'implies')
        right=expression                                                                  # temporalBinary
    | <assoc=right> left=expression operator=('|->' | '|=>' | '#-#' | '#=#') right=expression  # temporalBinary
    | operator=('always' | 's_always' | 'eventually' | 's_eventually') ('[' count=bounds ']')?
        operand=expression                                                                # temporalUnary
    | 'if' '(' condition=expression ')' whenTrue=expression ('else' whenFalse=expression)?  # temporalIf
    | 'disable' 'iff' '(' condition=expression ')' operand=expression                     # disabled
    | '@' event=clockingEvent operand=expression                                          # clocked
    ;

scopedName  : (scope=(NAME | SYSTEM_NAME) '::')? name=NAME;
actual      : '.' formal=NAME '(' (value=expression | type=namedType)? ')' | (value=expression | type=namedType)?;
patternItem : ((key=expression | 'default') ':')? value=expression;
valueRange  : low=expression | '[' low=expression ':' high=expression ']';
typeWord    : 'signed' | 'unsigned' | 'bit' | 'logic' | 'reg' | 'byte' | 'shortint' | 'int' | 'longint' | 'integer';

bounds : low=expression (':' high=expression)?;

cycleDelay
    : NUMBER
    | scopedName
    | '(' expression ')'
    | '[' (count=bounds | operator=('*' | '+')) ']'
    ;

clockingEvent : '(' edge=('posedge' | 'negedge' | 'edge')? signal=expression ')' | name=NAME;
