// The language of the Cubicle model checker. Comments nest, and are blanked out beforehand.
grammar Cubicle;

file  : statements+=statement* EOF;
lemma : 'invariant'? body=claim EOF;

statement
    : 'number_procs' count=NUMBER                                                               # processCount
    | 'type' name=LOWER ('=' '|'? values+=UPPER ('|' values+=UPPER)*)?                          # sort
    | keyword=('var' | 'const') name=UPPER ':' sort=LOWER                                       # global
    | 'array' name=UPPER '[' indices+=LOWER (',' indices+=LOWER)* ']' ':' sort=LOWER            # array
    | 'predicate' name=LOWER '(' (names+=LOWER (',' names+=LOWER)*)? ')' '{' body=expression '}' # macro
    | keyword=('init' | 'unsafe' | 'invariant') body=claim                                      # stated
    | 'transition' name=(LOWER | UPPER) '(' names+=LOWER* ')' ('requires' '{' guard=expression '}')?
      '{' bindings+=binding* (updates+=update (';' updates+=update?)*)? '}'                     # step
    ;

claim   : ('(' names+=LOWER* ')')? '{' body=expression '}';
binding : 'let' name=LOWER '=' value=term 'in';
update  : target=primary ':=' (any=('?' | '.') | value=term | keyword='case' branches+=branch+);
branch  : '|' ('_' | condition=expression) ':' value=term;

// Tightest first. A term stands alone only as a predicate's argument or parameter.
expression
    : left=term (operator=('=' | '<>' | '<' | '<=' | '>' | '>=') right=term)?                   # comparison
    | value=('true' | 'false')                                                                  # truth
    | '(' body=expression ')'                                                                   # group
    | 'not' body=expression                                                                     # negation
    | 'if' condition=expression 'then' positive=expression 'else' negative=expression           # conditional
    | left=expression operator='&&' right=expression                                            # connective
    | left=expression operator='||' right=expression                                            # connective
    | <assoc=right> left=expression operator=('=>' | '<=>') right=expression                    # connective
    | keyword=('forall' | 'exists' | 'forall_other' | 'exists_other')
      names+=LOWER ('<>' names+=LOWER)* '.' body=expression                                     # quantifier
    ;

term    : minus='-'? products+=product (signs+=('+' | '-') products+=product)*;
product : left=primary ('*' right=primary)?;

primary
    : name=UPPER ('[' indices+=primary (',' indices+=primary)* ']')?
    | name=LOWER (call='(' (operands+=expression (',' operands+=expression)*)? ')')?
    | name=(PROCESS | NUMBER)
    ;

UPPER   : [A-Z] [a-zA-Z0-9_]*;
LOWER   : [a-z] [a-zA-Z0-9_]*;
PROCESS : '#' [0-9]+;
NUMBER  : [0-9]+ ('.' [0-9]*)?;
IGNORED : [ \t\r\n\f\u00a0]+ -> skip;
STRAY   : .;
