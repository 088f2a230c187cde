slangsim_add_stage(hir DEPENDS slangsim_ast slangsim_source)
# The table of built-ins is the runtime's.
target_include_directories(slangsim_hir PRIVATE "${PROJECT_SOURCE_DIR}/runtime")
