slangsim_check_layers(ORDER platform core values random data scheduler statistics modelling api abi)

file(GLOB sources CONFIGURE_DEPENDS */*.c)
add_library(slangsim STATIC ${sources})
set(definitions _GNU_SOURCE)
if(SLANGSIM_ASSERTIONS)
  list(APPEND definitions SLANGSIM_ASSERTIONS)
endif()
if(SLANGSIM_SANITIZE)
  list(APPEND definitions SLRT_SANITIZED)
endif()
target_include_directories(slangsim PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE .)
target_compile_definitions(slangsim PRIVATE ${definitions})
target_compile_options(slangsim PRIVATE -fvisibility=hidden -fno-math-errno)
target_link_libraries(slangsim PUBLIC m)
set_target_properties(slangsim PROPERTIES ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")

# For the code generator, which shares the runtime's layouts, and for the runtime's own tests.
add_library(slangsim_runtime_internals INTERFACE)
target_include_directories(slangsim_runtime_internals INTERFACE .)
target_compile_definitions(slangsim_runtime_internals INTERFACE ${definitions})
target_link_libraries(slangsim_runtime_internals INTERFACE slangsim)

list(FILTER sources EXCLUDE REGEX "/platform/(platform|cgroup)\\.c$")
slangsim_add_wasm_library(slangsim_wasm_runtime ${sources})
slangsim_add_wasm_library(slangsim_wasm_platform OWN platform/wasm/platform.cpp)
foreach(library slangsim_wasm_runtime slangsim_wasm_platform)
  target_include_directories(${library} PRIVATE . include)
  target_compile_definitions(${library} PRIVATE _GNU_SOURCE)
endforeach()

# The declarations and inlined bodies that every model is compiled against, as generated/NAME.bc.
function(slangsim_add_bitcode name)
  set(bitcode "${PROJECT_BINARY_DIR}/generated/${name}.bc")
  add_custom_command(
    OUTPUT "${bitcode}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${PROJECT_BINARY_DIR}/generated"
    COMMAND "${SLANGSIM_CLANG}" -std=gnu11 -O2 -ffp-contract=off -fno-math-errno -fno-vectorize -fno-slp-vectorize -emit-llvm ${ARGN}
            -DSLRT_FOR_MODELS "-I${CMAKE_CURRENT_SOURCE_DIR}" "-I${CMAKE_CURRENT_SOURCE_DIR}/include"
            -MD -MF "${bitcode}.d" -c "${CMAKE_CURRENT_SOURCE_DIR}/abi/symbols.c" -o "${bitcode}"
    DEPENDS abi/symbols.c
    DEPFILE "${bitcode}.d"
    COMMAND_EXPAND_LISTS VERBATIM)
  add_custom_target(slangsim_${name}_bitcode DEPENDS "${bitcode}")
endfunction()
slangsim_add_bitcode(runtime -fPIC "-D$<JOIN:$<TARGET_PROPERTY:slangsim,COMPILE_DEFINITIONS>,$<SEMICOLON>-D>")
slangsim_add_bitcode(runtime_wasm ${SLANGSIM_WASM_FLAGS}
  "-D$<JOIN:$<TARGET_PROPERTY:slangsim_wasm_runtime,COMPILE_DEFINITIONS>,$<SEMICOLON>-D>")
