include(Antlr)
slangsim_add_stage(syntax DEPENDS slangsim_support slangsim_antlr)
