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

# The declarations and inlined bodies that every model is compiled against.
set(bitcode "${PROJECT_BINARY_DIR}/generated/runtime.bc")
add_custom_command(
  OUTPUT "${bitcode}"
  COMMAND "${CMAKE_COMMAND}" -E make_directory "${PROJECT_BINARY_DIR}/generated"
  COMMAND "${SLANGSIM_CLANG}" -std=gnu11 -O2 -ffp-contract=off -fno-math-errno -fno-vectorize -fno-slp-vectorize -fPIC -emit-llvm
          -DSLRT_FOR_MODELS "-D$<JOIN:$<TARGET_PROPERTY:slangsim,COMPILE_DEFINITIONS>,;-D>" "-I${CMAKE_CURRENT_SOURCE_DIR}"
          "-I${CMAKE_CURRENT_SOURCE_DIR}/include" -MD -MF "${bitcode}.d" -c "${CMAKE_CURRENT_SOURCE_DIR}/abi/symbols.c" -o "${bitcode}"
  DEPENDS abi/symbols.c
  DEPFILE "${bitcode}.d"
  COMMAND_EXPAND_LISTS VERBATIM)
add_custom_target(slangsim_runtime_bitcode DEPENDS "${bitcode}")
