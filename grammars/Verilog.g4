// SystemVerilog (IEEE 1800), piece by piece. The tokens are the preprocessor's: see src/read/verilog/parser.ts.
grammar Verilog;

// OTHER is a symbol that no rule has.
tokens { NAME, SYSTEM_NAME, NUMBER, STRING, OTHER }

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
    | '\'' '{' items+=patternItem (',' items+=patternItem)* '}'                           # pattern
    | type=typeWord '\'' '(' operand=expression ')'                                       # typeCast
    | target=expression '\'' '(' operand=expression ')'                                   # cast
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
actual      : '.' formal=NAME '(' value=expression? ')' | value=expression?;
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
