slangsim_add_stage(hir DEPENDS slangsim_ast slangsim_source)
# The tables of built-ins and layouts are the runtime's.
target_include_directories(slangsim_hir PUBLIC "${PROJECT_SOURCE_DIR}/runtime")
