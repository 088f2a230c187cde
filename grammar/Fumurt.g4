// Fumurt (docs/fumurt.md). lib/frontend/fumurt/parse.cpp first removes the line ends that do not end a statement.
grammar Fumurt;

file : definition? (NEWLINE definition?)* EOF;

definition
    : kind=('program' | 'thread' | 'action' | 'function') name parameters? ':' type '=' expression
    | kind='synchronized' 'variable' name ':' type '=' expression
    | kind='value' name (':' type)? '=' expression
    | kind='module' name parameters? '=' block
    | kind=('class' | 'interface') name parameters? interfaces? ('=' block)?
    ;

parameters : '(' (parameter (',' parameter)*)? ')';
parameter : name ':' type;
interfaces : IMPLEMENTS type (',' type)*;
type : NAME;

block : '{' statement? (NEWLINE statement?)* '}';
statement : definition | name '=' expression | expression;

// Operators have no precedence, so a second one is a mistake. It is accepted here to be explained later.
expression : operand (infix operand)*;
infix : NAME | '+' | '-' | '*' | '/' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '&&' | '||';
operand : primary member*;
member : '.' name arguments?;

primary
    : sign=('+' | '-')? (INTEGER | DOUBLE)
    | STRING
    | TRUE
    | FALSE
    | '(' expression ')'
    | block
    | 'loop' arguments block
    | name arguments?
    ;

arguments : '(' (argument (',' argument)*)? ')';
argument : (name '=')? expression;

// Only 'true' and 'false' are reserved.
name
    : NAME | 'action' | 'class' | 'function' | IMPLEMENTS | 'interface' | 'loop' | 'module' | 'program' | 'synchronized'
    | 'thread' | 'value' | 'variable'
    ;

FALSE : 'false';
IMPLEMENTS : 'implements';
TRUE : 'true';

NAME : [a-zA-Z_] [a-zA-Z_0-9]*;
INTEGER : [0-9]+;
DOUBLE : [0-9]* '.' [0-9]+;
STRING : '"' (~["\\\n] | '\\' ~'\n')* '"';

NEWLINE : '\n';
SPACE : [ \t\f\u000B]+ -> skip;
LINE_COMMENT : '//' ~'\n'* -> skip;
BLOCK_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' -> skip;

// Mistakes, which lib/frontend/parsing reports.
BAD_NUMBER : '.'? [0-9] [a-zA-Z_0-9.]*;
OPEN_STRING : '"' (~["\\\n] | '\\' ~'\n')* '\\'?;
OPEN_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'*;
STRAY : .;
