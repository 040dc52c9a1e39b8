// MONA's language. An expression is read as a flat run of operands and operators, which needs one token
// of lookahead and no recursion but for brackets. The table of precedences is in src/read/mona/expression.ts.
grammar Mona;

// Tokens come from src/read/mona/tokens.ts, as a generated lexer takes longer to warm up than a small formula to decide.
tokens { TREE_MODE, QUANTIFIER, LET, OPERATOR, STEP, NUMBER, NAME, STRING, STRAY }

file : declaration* EOF;

declaration
    : logic=(WS1S | M2L_STR | TREE_MODE) ';'                                                      # header
    | keyword=(VAR0 | VAR1 | VAR2) scope=universes? binders+=binder (',' binders+=binder)* ';'                    # variables
    | keyword=(PRED | MACRO) name=NAME
        ('(' (parameters+=parameter (',' parameters+=parameter)*)? ')')? '=' body=expression ';' # predicate
    | CONST name=NAME '=' body=expression ';'                                                    # constant
    | keyword=(DEFAULTWHERE1 | DEFAULTWHERE2) '(' name=NAME ')' '=' body=expression ';'          # defaultWhere
    | keyword=(ALLPOS | LASTPOS) name=NAME ';'                                                   # positions
    | INCLUDE path=STRING ';'                                                                    # include
    | VERIFY title=STRING? body=expression ';'                                                   # verify
    | keyword=(ASSERT | EXECUTE)? body=expression ';'                                            # formula
    ;

// The declarations of tree mode. Their first words are names in word mode, so the reader picks the rule.
guideDeclaration    : NAME rules+=guideRule (',' rules+=guideRule)* ';';
guideRule           : name=NAME '->' '(' left=NAME ',' right=NAME ')';
universeDeclaration : NAME declared+=universe (',' declared+=universe)* ';';
universe            : name=NAME (':' position=(NUMBER | NAME))?;
typeDeclaration     : NAME name=NAME '=' variants+=variant (',' variants+=variant)* ';';
variant             : name=NAME ('(' (components+=component (',' components+=component)*)? ')')?;
component           : name=NAME ':' type=NAME;
treeDeclaration     : keyword=NAME scope=universes? binders+=binder (',' binders+=binder)* ';';

universes  : '[' names+=NAME (',' names+=NAME)* ']';
binder     : name=NAME (WHERE restriction=expression)?;
// In `universe u`, the first word is read as the binder.
parameter  : order=(VAR0 | VAR1 | VAR2)? bound=binder second=NAME?;
expression : operands+=operand (operators+=(IN | OPERATOR | '=' | '-') operands+=operand)*;

// What `let` binds cannot hold a bare `in`.
definition : name=NAME '=' operands+=operand (operators+=(OPERATOR | '=' | '-') operands+=operand)*;

prefix
    : keyword=(NOT | MIN | MAX | '-')
    | keyword=QUANTIFIER scope=universes? binders+=binder (',' binders+=binder)* ':'
    | keyword=LET definitions+=definition (',' definitions+=definition)* IN
    ;

operand
    : prefixes+=prefix*
      ( head=(NUMBER | TRUE | FALSE | STRING)
      | head=(NAME | EMPTY | RESTRICT | PREFIX | PCONST | EXPORT)
          (open='(' (parts+=expression ((',' | colon=':') parts+=expression)*)? ')')?
      | head='(' parts+=expression ')'
      | head='{' (elements+=element (',' elements+=element)*)? '}'
      | head=IMPORT '(' path=STRING (',' names+=NAME '->' names+=NAME)* ')'
      | scope=universes
      ) steps+=STEP*
    ;

element : value=expression | '...';

WS1S : 'ws1s';  M2L_STR : 'm2l-str';
VAR0 : 'var0';  VAR1 : 'var1';  VAR2 : 'var2';  WHERE : 'where';
PRED : 'pred';  MACRO : 'macro';  CONST : 'const';  INCLUDE : 'include';
DEFAULTWHERE1 : 'defaultwhere1';  DEFAULTWHERE2 : 'defaultwhere2';  ALLPOS : 'allpos';  LASTPOS : 'lastpos';
ASSERT : 'assert';  EXECUTE : 'execute';  VERIFY : 'verify';
TRUE : 'true';  FALSE : 'false';  EMPTY : 'empty';  MIN : 'min';  MAX : 'max';  IN : 'in';  NOT : '~';
RESTRICT : 'restrict';  PREFIX : 'prefix';  PCONST : 'pconst';  IMPORT : 'import';  EXPORT : 'export';
OPEN : '(';  OPEN_SET : '{';  SEMICOLON : ';';
OPEN_COMMENT : '/*';
