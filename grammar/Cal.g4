// CAL, the cellular automaton language. lib/frontend/cal checks the parse tree and translates it.
grammar Cal;

file : (actor | function)* EOF;

actor : 'actor_type' NAME '=' '|' 'init' ':' declaration* 'rules' ':' rules '|';
// A chain, so that the limit on nesting bounds it as it does an `else if`.
rules : 'default' '=>' block | expression '=>' block rules;

function : 'def' type NAME '(' (parameter (',' parameter)*)? ')' block;
parameter : type NAME;
type : 'bool' | 'char' | 'int' | 'string' | 'grid' | 'direction' | 'actor_type' | 'void';

block : '{' (declaration | statement)* '}';
declaration : type NAME '=' expression ';';
statement : block | ifStatement | whileStatement | returnStatement | expressionStatement;
ifStatement : 'if' '(' expression ')' statement ('else' statement)?;
whileStatement : 'while' '(' expression ')' statement;
returnStatement : 'return' expression? ';';
expressionStatement : expression ';';

expression : NAME '=' expression | value;
value
    : primary
    | op=('-' | '!') value
    | value op=('*' | '/' | '%') value
    | value op=('+' | '-') value
    | value op=('<' | '<=' | '>' | '>=') value
    | value op=('==' | '!=') value
    | value op='&&' value
    | value op='||' value
    ;
primary : INTEGER | CHARACTER | STRING | BOOLEAN | direction | grid | call | NAME | '(' expression ')';
call : NAME '(' (expression (',' expression)*)? ')';
direction
    : 'north' | 'south' | 'east' | 'west' | 'northeast' | 'northwest' | 'southeast' | 'southwest' | 'center' | 'this'
    ;
grid : '[' row (';' row)* ';'? ']';
row : NAME (',' NAME)*;

BOOLEAN : 'true' | 'false';
NAME : [a-zA-Z_] [a-zA-Z_0-9]*;
INTEGER : [0-9]+;
CHARACTER : '\'' (~['\\\n] | '\\' ~'\n')* '\'';
STRING : '"' (~["\\\n] | '\\' ~'\n')* '"';

SPACE : [ \t\n\f\u000B]+ -> skip;
COMMENT : '//' ~'\n'* -> skip;

// Mistakes, which lib/frontend/parsing reports.
BAD_NUMBER : [0-9] [a-zA-Z_0-9.]*;
OPEN_STRING : '"' (~["\\\n] | '\\' ~'\n')* '\\'?;
STRAY : .;
