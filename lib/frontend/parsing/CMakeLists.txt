include(Antlr)
slangsim_add_stage(parsing DEPENDS slangsim_source slangsim_antlr)
