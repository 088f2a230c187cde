" Syntax highlighting for the Slang simulation language. Of two matches at one place, the later wins.
if exists('b:current_syntax')
  finish
endif

syntax match slangsimOperator '[-+*/%=<>!&|^~?:]'
syntax match slangsimFunction '\v<\h\w*\ze\s*\('
syntax match slangsimNumber '\v<0[xX]\x(_?\x)*>|<0[bB][01](_?[01])*>|(<\d(_?\d)*\.?(\d(_?\d)*)?|\.\d(_?\d)*)([eE][+-]?\d+)?'
syntax match slangsimControl '#'

syntax keyword slangsimBoolean true false
syntax keyword slangsimControl if else for while return Terminate
syntax keyword slangsimKeyword func main init always
syntax keyword slangsimType int float bool string object void

" The remaining words are not reserved, so what follows tells them from names.
syntax match slangsimControl '\v\.@1<!<(break|continue)\ze\s*;'
syntax match slangsimControl '\v<(select|try|default|do)\ze\s*(\{|$)'
syntax match slangsimControl '\v<interrupted\ze\s*(\{|\(\s*string>|$)'
syntax match slangsimControl '\v<wait\s+until>|<spawn\ze\s+\h|<case\ze(\s*#|\s+[-~]?[[:alnum:]_"(])'
syntax match slangsimControl '\v\.@1<!<switch\ze\s*\(.*\)\s*(\{|$)'
syntax match slangsimKeyword '\v([[:alnum:]_.)]\s)@2<=in\ze\s+-?[[:alnum:]_.(].*:'
syntax match slangsimConstant '\v\.@1<!<null>(\s*(\(|\=[^=]))@!'
syntax match slangsimKeyword '\v<final\ze\s*(\{|$)|<import\ze\s*"|<enum\ze\s+\h'
syntax match slangsimModifier '\v<(const|param|signal)\ze\s+\h'
syntax match slangsimType '\v<(long|byte|process|event|resource|schedule|level|stream|tally|gauge)\ze(\s+\h|\[\]|\>(\s+\h|\>|\[\]))'
syntax match slangsimType '\v<(map|channel)\ze\<'

syntax match slangsimBadEscape '\\.' contained
syntax match slangsimEscape /\\[\\"'nrtb]/ contained
syntax region slangsimString start='"' end='"\|$' contains=slangsimEscape,slangsimBadEscape
syntax match slangsimComment '//.*' contains=@Spell
syntax region slangsimComment start='/\*' end='\*/' contains=@Spell
syntax sync ccomment slangsimComment

highlight default link slangsimBadEscape Error
highlight default link slangsimBoolean Boolean
highlight default link slangsimComment Comment
highlight default link slangsimConstant Constant
highlight default link slangsimControl Statement
highlight default link slangsimEscape SpecialChar
highlight default link slangsimFunction Function
highlight default link slangsimKeyword Keyword
highlight default link slangsimModifier StorageClass
highlight default link slangsimNumber Number
highlight default link slangsimOperator Operator
highlight default link slangsimString String
highlight default link slangsimType Type

let b:current_syntax = 'slangsim'
