llvm_map_components_to_libnames(llvm_libraries nativecodegen orcjit)
slangsim_add_stage(driver
  DEPENDS slangsim slangsim_codegen slangsim_support
  USES slangsim_slang slangsim_cal slangsim_tbsl slangsim_fumurt slangsim_sema slangsim_effects
       slangsim_optimise slangsim_runtime_internals slangsim_llvm_headers ${llvm_libraries})

set(link_flags "$<TARGET_PROPERTY:slangsim_main,SLANGSIM_MAIN_SYSTEM_LIBS>")
set(sanitize_flag "")
if(SLANGSIM_SANITIZE)
  set(sanitize_flag " -fsanitize=${SLANGSIM_SANITIZE}")
endif()
target_compile_definitions(slangsim_driver PRIVATE "SLANGSIM_LINK_FLAGS=\"$<JOIN:${link_flags}, >${sanitize_flag}\"")

# Loading shared libraries and relocating a position-independent LLVM would take longer than a small model's whole run.
if(NOT SLANGSIM_SANITIZE)
  target_link_options(slangsim_driver INTERFACE -no-pie -Wl,--as-needed -static-libstdc++ -static-libgcc)
endif()
