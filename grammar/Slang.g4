// Slang. lib/frontend/slang turns the parse tree into the syntax tree, and words the errors by these rules' names.
//
// The grammar is shaped for SLL prediction with a few tokens of lookahead. Three inputs could be read in two ways,
// and each takes the first alternative as soon as it is seen: an `else` belongs to the nearest `if`; a delay takes
// all the calls and indexes that follow it; and a statement that fits a contextual keyword (`break;`,
// `map<a> b;`) is not an expression.
grammar Slang;

// lib/frontend/slang puts this before `desk.acquire() { }`, which no few tokens tell from an expression statement.
tokens { METHOD_WITH_BLOCK }

file : topLevelItem* EOF;
topLevelItem : importing | function | constants | enumeration | shape | mainBlock;

importing : 'import' STRING ';';

function : 'func' type? name '(' (parameter (',' parameter)* ','?)? ')' block;
parameter : type declarator | functionParameter ('=' expression)?;
functionParameter : 'func' type? name '(' (parameterType (',' parameterType)* ','?)? ')';
parameterType : type (name dimension*)? | functionParameter;

constants : 'const' variables ';' | 'param' type setting (',' setting)* ';';
setting : declarator ('in' value ':' value)?;

enumeration : 'enum' typeName '{' (enumerator (',' enumerator)* ','?)? '}' ';'?;
enumerator : name ('=' '-'? INTEGER)?;

shape : 'object' typeName fields ';';
fields : '(' (field (',' field)* ','?)? ')';
field : type name dimension* (('=' | ':') initialiser)?;

mainBlock : 'main' '(' ')' '{' (declaration | thread)* '}';
thread : ('init' | 'always' | 'final') block;

// Types and variables

type : 'signal'? baseType dimension*;
baseType
    : ('int' | 'float' | 'bool' | 'string' | 'object' | 'void' | NAME | 'do' | 'in' | 'switch')
    | ('map' | 'channel') ('<' type (',' type)* '>')?
    ;
typeName : NAME | 'do' | 'in' | 'switch';
dimension : '[' ']';

declaration : 'const'? variables ';';
variables : type declarator (',' declarator)*;
declarator : name dimension* ('=' initialiser)?;
initialiser : expression | '{' (initialiser (',' initialiser)* ','?)? '}';

// Statements

block : '{' statement* '}';

statement
    : block
    | emptyStatement
    | ifStatement
    | switchStatement
    | whileStatement
    | doStatement
    | forStatement
    | returnStatement
    | jumpStatement
    | delayStatement
    | waitStatement
    | acquireStatement
    | tryStatement
    | selectStatement
    | declaration
    | expressionStatement
    ;

emptyStatement : ';';
ifStatement : 'if' '(' expression ')' statement ('else' statement)?;
switchStatement : 'switch' '(' expression ')' '{' switchCase* '}';
switchCase : ('case' value (',' value)* ','? | 'default') block;
whileStatement : 'while' '(' expression ')' statement;
doStatement : 'do' block 'while' '(' expression ')' ';';
forStatement : forHead statement;
forHead : 'for' ('(' (eachClause | loopClauses) ')' | ';' ';');
eachClause : type name dimension* ':' expression;
loopClauses : (variables | first=expression)? ';' condition=expression? ';' step=expression?;
returnStatement : 'return' expression? ';';
jumpStatement : ('break' | 'continue' | 'Terminate') ';';
waitStatement : 'wait' 'until' '(' expression ')' ';';
acquireStatement : ('acquire' arguments | METHOD_WITH_BLOCK operand) block;
tryStatement : 'try' block 'interrupted' ('(' type name ')')? block;
expressionStatement : expression ';';

// Where `}` or `else` follows a delay, lib/frontend/slang supplies an empty statement. Making the statement optional here
// would take lookahead to its very end.
delayStatement : '#' duration statement;
duration : INTEGER | FLOAT | '(' expression ')' | (cast | name arguments?) selector*;

selectStatement : 'select' '{' selectCase* '}';
selectCase : caseGuard* ('case' caseHead | 'default') block;
caseGuard : 'if' '(' expression ')' | forHead;
caseHead : '#' duration | 'wait' 'until' '(' expression ')' | type name dimension* '=' expression | expression;

// Expressions. Operands and binary operators form a flat list, which the builder groups by the table in
// lib/frontend/ast/operators.cpp. A left-recursive rule would cost two predictions for each operator.

expression
    : lambda
    | value (('=' | '+=' | '-=' | '*=' | '/=' | '%=' | '&=' | '|=' | '^=' | '<<=' | '>>=' | '>>>=') expression)?
    ;
lambda : (name | '(' (name (',' name)*)? ')') '=>' expression;
value : operand (binaryOperator operand)* ('?' expression ':' value)?;
binaryOperator
    : '*' | '/' | '%' | '+' | '-' | '<<' | '>>' | '>>>' | '&' | '|' | '^' | '<' | '<=' | '>' | '>=' | '==' | '!=' | '&&' | '||'
    ;

operand : ('-' | '+' | '!' | '~' | '++' | '--')* primary suffix*;
suffix : selector | '++' | '--';
selector : '[' expression ']' | '.' name arguments?;

primary
    : INTEGER
    | FLOAT
    | STRING
    | ('true' | 'false')
    | '(' expression ')'
    | '[' (expression (',' expression)* ','?)? ']'
    | 'object' fields
    | cast
    | 'spawn' name (arguments | pathStep* '.' name arguments)
    | name arguments?
    ;

pathStep : '[' expression ']' | '.' name;
cast : ('int' | 'float' | 'bool' | 'string') arguments;
arguments : '(' (argument (',' argument)* ','?)? ')';
argument : (name ('=' | ':'))? (lambda | value);

// Only the words that are missing here are reserved.
name
    : NAME | 'acquire' | 'break' | 'case' | 'channel' | 'const' | 'continue' | 'default' | 'do' | 'enum' | 'final'
    | 'import' | 'in' | 'interrupted' | 'map' | 'param' | 'select' | 'signal' | 'spawn' | 'switch' | 'try' | 'until' | 'wait'
    ;

// Tokens. The ones that the builder tells apart have names.

BREAK : 'break';
CONST : 'const';
CONTINUE : 'continue';
ELSE : 'else';
FALSE : 'false';
FINAL : 'final';
INIT : 'init';
OBJECT : 'object';
PARAM : 'param';
SIGNAL : 'signal';
SPAWN : 'spawn';
TRUE : 'true';
WAIT : 'wait';

DECREMENT : '--';
DOT : '.';
GREATER : '>';
HASH : '#';
INCREMENT : '++';
LEFT_BRACE : '{';
LEFT_BRACKET : '[';
LEFT_PAREN : '(';
MINUS : '-';
NOT : '!';
PLUS : '+';
RIGHT_BRACE : '}';
RIGHT_PAREN : ')';
SEMICOLON : ';';
TILDE : '~';

NAME : [a-zA-Z_] [a-zA-Z_0-9]*;
INTEGER : DIGITS | '0' [xX] [0-9a-fA-F] ('_'? [0-9a-fA-F])* | '0' [bB] [01] ('_'? [01])*;
FLOAT : (DIGITS '.' DIGITS? | '.' DIGITS) EXPONENT? | DIGITS EXPONENT;
fragment DIGITS : [0-9] ('_'? [0-9])*;
fragment EXPONENT : [eE] [+-]? [0-9]+;
STRING : '"' (~["\\\n] | '\\' ~'\n')* '"';

SPACE : [ \t\n\f\u000B]+ -> skip;
LINE_COMMENT : '//' ~'\n'* -> skip;
BLOCK_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' -> skip;

// Mistakes, which lib/frontend/parsing reports.
BAD_NUMBER : '.'? [0-9] ([a-zA-Z_0-9.] | [0-9.] [eE] [+-] [0-9])*;
OPEN_STRING : '"' (~["\\\n] | '\\' ~'\n')* '\\'?;
OPEN_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'*;
STRAY : .;
