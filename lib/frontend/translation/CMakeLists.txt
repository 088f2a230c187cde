slangsim_add_stage(translation DEPENDS slangsim_ast slangsim_source USES slangsim_slang)
# For the list of built-ins.
target_include_directories(slangsim_translation PRIVATE "${PROJECT_SOURCE_DIR}/runtime")
