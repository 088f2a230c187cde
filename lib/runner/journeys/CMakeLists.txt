slangsim_add_stage(journeys DEPENDS slangsim)
