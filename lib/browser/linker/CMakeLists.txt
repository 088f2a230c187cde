# Two archives have all that a module is linked from, but for its model. slang-llc carries them, and so needs no toolchain.
set(system_files "")
foreach(name crt1-command.o crt1-reactor.o libc.a libc++.a libc++abi.a libwasi-emulated-signal.a)
  find_file(SLANGSIM_WASI_${name} ${name} PATHS /usr/lib/wasm32-wasi NO_DEFAULT_PATH REQUIRED)
  list(APPEND system_files "${SLANGSIM_WASI_${name}}")
endforeach()
execute_process(COMMAND "${SLANGSIM_CLANG}" --target=wasm32-wasi -print-libgcc-file-name
  OUTPUT_VARIABLE builtins OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
get_property(libraries GLOBAL PROPERTY SLANGSIM_WASM_LIBRARIES)
list(TRANSFORM libraries REPLACE ".+" "$<TARGET_OBJECTS:\\0>" OUTPUT_VARIABLE objects)

find_library(SLANGSIM_LLD_WASM liblldWasm.a HINTS "${LLVM_LIBRARY_DIR}" REQUIRED)
find_library(SLANGSIM_LLD_COMMON liblldCommon.a HINTS "${LLVM_LIBRARY_DIR}" REQUIRED)
llvm_map_components_to_libnames(llvm_libraries webassemblycodegen webassemblydesc webassemblyinfo lto option)
slangsim_add_stage(linker USES slangsim_support slangsim_llvm_headers "${SLANGSIM_LLD_WASM}" "${SLANGSIM_LLD_COMMON}" ${llvm_libraries})
add_dependencies(slangsim_linker ${libraries})

function(slangsim_embed_archive name)
  set(archive "${PROJECT_BINARY_DIR}/generated/${name}.a")
  add_custom_command(OUTPUT "${archive}"
    COMMAND "${CMAKE_COMMAND}" -E rm -f "${archive}"
    COMMAND "${LLVM_TOOLS_BINARY_DIR}/llvm-ar" qcsL "${archive}" ${ARGN}
    DEPENDS ${ARGN}
    COMMAND_EXPAND_LISTS VERBATIM)
  slangsim_embed_bytes(slangsim_linker ${name} "${archive}")
endfunction()
slangsim_embed_archive(slangsim_wasm_own ${objects})
slangsim_embed_archive(slangsim_wasm_system ${system_files} "${builtins}")

# lld names every back end of LLVM, and Polly, for inputs that are bitcode. Ours never are, and those would treble the size.
set_property(TARGET LLVMExtensions PROPERTY INTERFACE_LINK_LIBRARIES LLVMSupport)
set(unwanted _Z18getPollyPluginInfov)
foreach(target IN LISTS LLVM_TARGETS_TO_BUILD)
  list(APPEND unwanted LLVMInitialize${target}AsmParser)
  if(NOT target STREQUAL "WebAssembly" AND NOT target STREQUAL LLVM_NATIVE_ARCH)
    foreach(part TargetInfo Target TargetMC AsmPrinter)
      list(APPEND unwanted LLVMInitialize${target}${part})
    endforeach()
  endif()
endforeach()
list(TRANSFORM unwanted REPLACE ".+" "void \\0(void) {}\n")
string(JOIN "" stubs ${unwanted})
file(CONFIGURE OUTPUT generated/unwanted.c CONTENT "${stubs}")
add_library(slangsim_linker_stubs OBJECT "${CMAKE_CURRENT_BINARY_DIR}/generated/unwanted.c")
target_link_libraries(slangsim_linker INTERFACE $<TARGET_OBJECTS:slangsim_linker_stubs>)
add_dependencies(slangsim_linker slangsim_linker_stubs)
