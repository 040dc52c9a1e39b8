// The function of a pin, in Liberty or genlib. Unlike in Verilog, `^` binds tighter than AND.
grammar CellFunction;

whole : value=sum EOF;
sum : operands+=product (('+' | '|') operands+=product)*;
product : operands+=parity (('*' | '&')? operands+=parity)*;
parity : operands+=factor ('^' operands+=factor)*;
factor : (negations+='!')* (name=NAME | '(' inner=sum ')') (negations+='\'')*;

NAME : [A-Za-z0-9_.$<>[\]]+;
SPACE : [ \t\r\n\u00a0\\]+ -> skip;
OTHER : .;
