// All that Slang's grammar does not use: left recursion, words as operators, line ends as terminators, a hidden
// channel, and a decision that SLL prediction gets wrong.
grammar Toy;

file : line* EOF;
line : ('let' NAME '=' sum | 'one' optional NUMBER | 'two' optional)? NEWLINE;
optional : NUMBER?;
sum : '-' sum | sum '*' sum | sum ('+' | 'plus') sum | '(' sum ')' | NUMBER | NAME;

NAME : [a-z]+;
NUMBER : [0-9]+;
NEWLINE : '\n';
SPACE : ' '+ -> skip;
COMMENT : '%' ~'\n'* -> channel(HIDDEN);
STRAY : .;
