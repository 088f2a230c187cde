// TBSL, the turn-based simulation language. lib/frontend/tbsl checks the parse tree and translates it.
grammar Tbsl;

file : (declaration | function)* EOF;

declaration : 'Init' NAME '(' (initialAttribute (','? initialAttribute)*)? ')' ';';
initialAttribute : '(' attribute ',' (STRING | minus='-'? NUMBER) ')';
attribute : NAME | STRING;

function : NAME '(' (parameter (',' parameter)*)? ')' '{' declaration* statement* '}';
parameter : NAME;

statement : block | ifStatement | whileStatement | returnStatement | attributeStatement | expressionStatement;
block : '{' statement* '}';
ifStatement : 'if' '(' expression ')' statement ('else' statement)?;
whileStatement : 'while' '(' expression ')' statement;
returnStatement : 'return' expression ';';
attributeStatement : 'Attribute' '(' NAME (',' setting)+ ')' ';';
setting : '(' attribute ',' expression ')';
expressionStatement : expression ';';

// Objects and attribute values share this rule, so that mixing them up is not a mere syntax error.
expression
    : primary
    | op='-' expression
    | expression op=('*' | '/') expression
    | expression op=('+' | '-') expression
    | expression op='concat' expression
    | expression op=('<' | '<=' | '>' | '>=' | 'cmp') expression
    | expression op=('==' | '!=') expression
    | expression op=('&&' | '||') expression
    | place op='=' expression
    ;
primary : NUMBER | STRING | call | place | '(' expression ')';
place : NAME ('->' attribute)?;
call : NAME '(' (expression (',' expression)*)? ')';

NAME : [a-zA-Z] [a-zA-Z_0-9]*;
NUMBER : ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eE] [+-]? [0-9]+)?;
STRING : '"' ~'"'* '"';

SPACE : [ \t\n\f\u000B]+ -> skip;
COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' -> skip;

// Mistakes, which lib/frontend/parsing reports.
BAD_NUMBER : '.'? [0-9] [a-zA-Z_0-9.]*;
OPEN_STRING : '"' ~["\n]*;
OPEN_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'*;
STRAY : .;
