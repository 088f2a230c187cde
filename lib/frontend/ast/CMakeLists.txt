slangsim_add_stage(ast DEPENDS slangsim_source)
