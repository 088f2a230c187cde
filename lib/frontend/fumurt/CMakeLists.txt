include(Antlr)
slangsim_add_grammar(slangsim_fumurt_grammar Fumurt.g4)
slangsim_add_stage(fumurt DEPENDS slangsim_ast slangsim_source
                   USES slangsim_parsing slangsim_translation slangsim_fumurt_grammar)
