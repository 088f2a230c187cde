slangsim_add_stage(tool DEPENDS slangsim_driver USES slangsim_llvm_headers)

set(link_flags "$<TARGET_PROPERTY:slangsim_main,SLANGSIM_MAIN_SYSTEM_LIBS>")
set(sanitize_flag "")
if(SLANGSIM_SANITIZE)
  set(sanitize_flag " -fsanitize=${SLANGSIM_SANITIZE}")
endif()
target_compile_definitions(slangsim_tool PRIVATE "SLANGSIM_LINK_FLAGS=\"$<JOIN:${link_flags}, >${sanitize_flag}\"")

# Loading shared libraries and relocating a position-independent LLVM would take longer than a small model's whole run.
if(NOT SLANGSIM_SANITIZE)
  target_link_options(slangsim_tool INTERFACE -no-pie -Wl,--as-needed -static-libstdc++ -static-libgcc)
endif()
