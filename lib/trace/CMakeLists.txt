find_package(nlohmann_json 3 REQUIRED)
slangsim_add_stage(trace DEPENDS slangsim slangsim_output USES $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
