llvm_map_components_to_libnames(llvm_libraries bitreader core transformutils)
slangsim_add_stage(codegen DEPENDS slangsim_hir USES slangsim slangsim_llvm_headers ${llvm_libraries})

include(EmbedBytes)
foreach(runtime runtime runtime_wasm)
  add_dependencies(slangsim_codegen slangsim_${runtime}_bitcode)
  slangsim_embed_bytes(slangsim_codegen slangsim_${runtime}_bitcode "${PROJECT_BINARY_DIR}/generated/${runtime}.bc")
endforeach()
