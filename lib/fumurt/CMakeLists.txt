include(Antlr)
slangsim_add_grammar(slangsim_fumurt_grammar Fumurt.g4)
slangsim_add_stage(fumurt DEPENDS slangsim_ast slangsim_support
                   USES slangsim_syntax slangsim_translation slangsim_fumurt_grammar)
