// One cell of a Liberty library. Any attribute or group is accepted, and real files leave out semicolons.
grammar Liberty;

whole : cell=statement EOF;

statement
    : name=WORD
      ( ':' values+=(WORD | STRING) (OPERATOR values+=(WORD | STRING))*
      | '(' (values+=(WORD | STRING) | ',' | ':' | OPERATOR)* ')' ('{' members+=statement* '}')?
      ) ';'*
    ;

COMMENT : ('/*' .*? '*/' | '//' ~[\r\n]*) -> skip;
SPACE : [ \t\r\n\f\u00a0\\]+ -> skip;
STRING : '"' (~["\\] | '\\' .)* '"';
OPERATOR : [-+*/&|^];
WORD : (~[ \t\r\n\f\u00a0\\(){}:;,"/[] | '[' [0-9:]* ']')+;
OTHER : .;
