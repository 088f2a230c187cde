llvm_map_components_to_libnames(llvm_libraries nativecodegen orcjit)
slangsim_add_stage(driver
  DEPENDS slangsim slangsim_codegen slangsim_support
  USES slangsim_slang slangsim_cal slangsim_tbsl slangsim_fumurt slangsim_sema slangsim_effects
       slangsim_optimise slangsim_runtime_internals slangsim_llvm_headers ${llvm_libraries})

list(JOIN SLANGSIM_WASM_FEATURES ",+" features)
target_compile_definitions(slangsim_driver PRIVATE "SLANGSIM_WASM_FEATURES=\"+${features}\"")
