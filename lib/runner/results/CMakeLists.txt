find_package(nlohmann_json 3.11 REQUIRED)
find_package(Boost 1.74 REQUIRED CONFIG)
slangsim_add_stage(results USES slangsim slangsim_support nlohmann_json::nlohmann_json Boost::headers)
