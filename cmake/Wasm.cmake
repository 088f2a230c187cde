# Compiles for WebAssembly, in the same build and with the same compiler as the rest.

# What browsers have had since 2023, and Node.js since version 18.
set(SLANGSIM_WASM_FEATURES bulk-memory nontrapping-fptoint simd128)
list(TRANSFORM SLANGSIM_WASM_FEATURES PREPEND -m OUTPUT_VARIABLE SLANGSIM_WASM_FLAGS)
list(APPEND SLANGSIM_WASM_FLAGS --target=wasm32-wasi)

# slangsim_add_wasm_library(NAME source... [OWN source...])
# Makes an object library. The linters see only the OWN sources, since they see the others in the native build.
function(slangsim_add_wasm_library name)
  cmake_parse_arguments(PARSE_ARGV 1 library "" "" "OWN")
  add_library(${name} OBJECT ${library_UNPARSED_ARGUMENTS} ${library_OWN})
  target_compile_options(${name} PRIVATE ${SLANGSIM_WASM_FLAGS} -fno-sanitize=all -g0 $<$<COMPILE_LANGUAGE:CXX>:-fwasm-exceptions>)
  set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE OFF)
  if(NOT library_OWN)
    set_target_properties(${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  endif()
  set_property(GLOBAL APPEND PROPERTY SLANGSIM_WASM_LIBRARIES ${name})
endfunction()
