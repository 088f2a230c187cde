find_package(nlohmann_json 3.11 REQUIRED)
slangsim_add_stage(server USES slangsim_analysis slangsim_format slangsim_support nlohmann_json::nlohmann_json)
target_compile_definitions(slangsim_server PRIVATE SLANGSIM_VERSION="${PROJECT_VERSION}")
