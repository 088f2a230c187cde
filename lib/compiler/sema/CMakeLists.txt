slangsim_add_stage(sema DEPENDS slangsim_hir)
