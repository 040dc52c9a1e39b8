// VIS's property files: invariants, CTL, LTL and fairness constraints.
grammar Property;

// Names such as `AG` and `U`, where they stand as operators: see operators.ts.
tokens { PREFIX, INFIX }

file : (items+=item | ';')* EOF;

item
    : DEFINE name=NAME expression
    | expression (';' | EOF)
    ;

// Tightest first.
expression
    : (operator=('!' | '~' | NEXT) | operator=PREFIX BOUNDS?) expression  # prefixed
    | expression ('*' | '&' | '&&') expression              # and
    | expression ('+' | '|' | '||') expression              # or
    | expression '^' expression                             # xor
    | expression '<->' expression                           # iff
    | <assoc=right> expression '->' expression              # implies
    | <assoc=right> expression operator=INFIX BOUNDS? expression  # until
    | '(' expression ')'                                    # group
    | MACRO                                                 # macro
    | left=wires relation=('==' | '!=' | '<' | '<=' | '>' | '>=') right=wires  # comparison
    | wires (relation='=' values+=word | relation=('=' | '!=') '{' values+=word (',' values+=word)* '}')  # is
    | wires                                                 # bare
    ;

wires : word RANGE?;
word  : NAME | QUOTED;

DEFINE  : '\\define' | '\\DEFINE';
MACRO   : '\\' Letter+;
RANGE   : '[' ' '* '-'? [0-9]+ ' '* ':' ' '* '-'? [0-9]+ ' '* ']';
BOUNDS  : '[' ' '* [0-9]+ ' '* ',' ' '* ([0-9]+ | 'inf') ' '* ']';
NEXT    : [AE]? 'X' ' '* ':' ' '* [0-9]+;
NAME    : (Letter | Index) (Letter | Index | '-' Letter)*;
QUOTED  : '"' ~["\r\n]+ '"';
IGNORED : ([ \t\r\n\f]+ | '#' ~[\r\n]*) -> skip;
STRAY   : .;

fragment Letter : [a-zA-Z0-9_$.@?'/%\u0080-\uffff];
fragment Index  : '<' '*'? '-'? [0-9]+ '*'? '>' | '[' '-'? [0-9]+ ']';
