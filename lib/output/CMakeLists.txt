slangsim_add_stage(output)
