llvm_map_components_to_libnames(llvm_libraries bitreader core transformutils)
slangsim_add_stage(codegen DEPENDS slangsim_hir USES slangsim slangsim_llvm_headers ${llvm_libraries})

set(bitcode "${PROJECT_BINARY_DIR}/generated/runtime.bc")
add_dependencies(slangsim_codegen slangsim_runtime_bitcode)
# The assembler reads the bitcode, which ccache cannot see, so the file is assembled apart from all the rest.
set(embedded "${PROJECT_BINARY_DIR}/generated/runtime_bitcode.o")
add_custom_command(
  OUTPUT "${embedded}"
  COMMAND "${SLANGSIM_CLANG}" "-DBITCODE=\"${bitcode}\"" -c "${CMAKE_CURRENT_SOURCE_DIR}/runtime_bitcode.S" -o "${embedded}"
  DEPENDS runtime_bitcode.S "${bitcode}"
  VERBATIM)
target_sources(slangsim_codegen PRIVATE "${embedded}")
