# Finds ANTLR, and turns a grammar into a library.
include_guard(GLOBAL)

find_program(SLANGSIM_ANTLR antlr4 REQUIRED)
find_path(SLANGSIM_ANTLR_INCLUDE antlr4-runtime.h PATH_SUFFIXES antlr4-runtime REQUIRED)
# The static library spares every start of the compiler the binding of some thousand symbols.
find_library(SLANGSIM_ANTLR_RUNTIME NAMES libantlr4-runtime.a antlr4-runtime REQUIRED)

# Up to 4.9 a runtime reads what older tools write. 4.10 changed the format, and since then the two must match.
function(_slangsim_check_antlr_versions)
  execute_process(COMMAND "${SLANGSIM_ANTLR}" OUTPUT_VARIABLE banner ERROR_VARIABLE banner)
  if(NOT banner MATCHES "Version ([0-9]+\\.[0-9]+)")
    message(FATAL_ERROR "${SLANGSIM_ANTLR} does not run (it needs Java):\n${banner}")
  endif()
  set(tool "${CMAKE_MATCH_1}")

  # The runtime's package is read for its version alone: Debian's names targets that it does not ship.
  find_package(antlr4-runtime 999 CONFIG QUIET)
  if(NOT antlr4-runtime_CONSIDERED_VERSIONS MATCHES "^([0-9]+\\.[0-9]+)")
    message(WARNING "cannot tell the ANTLR runtime's version; from 4.10 on it must match the tool's, ${tool}")
    return()
  endif()
  set(runtime "${CMAKE_MATCH_1}")

  if((tool VERSION_GREATER_EQUAL 4.10 OR runtime VERSION_GREATER_EQUAL 4.10) AND NOT tool VERSION_EQUAL runtime)
    message(FATAL_ERROR "the ANTLR tool is ${tool} but its C++ runtime is ${runtime}; from 4.10 on they must match")
  endif()
  message(STATUS "Found ANTLR: tool ${tool}, runtime ${runtime}")
endfunction()
_slangsim_check_antlr_versions()

add_library(slangsim_antlr INTERFACE)
target_include_directories(slangsim_antlr SYSTEM INTERFACE "${SLANGSIM_ANTLR_INCLUDE}")
target_link_libraries(slangsim_antlr INTERFACE "${SLANGSIM_ANTLR_RUNTIME}")

# slangsim_add_grammar(TARGET FILE.g4)
# Makes the library TARGET from a combined grammar; a relative path starts at grammar/. For Slang.g4 its users include
# "SlangLexer.h" and "SlangParser.h", and find both classes in the namespace slangsim::grammar.
function(slangsim_add_grammar target grammar)
  cmake_path(ABSOLUTE_PATH grammar BASE_DIRECTORY "${PROJECT_SOURCE_DIR}/grammar")
  cmake_path(GET grammar STEM name)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/generated")
  set(stem "${folder}/${name}")
  set(lazy "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/AntlrLazyTables.cmake")

  add_custom_command(
    OUTPUT "${stem}Lexer.cpp" "${stem}Lexer.h" "${stem}Parser.cpp" "${stem}Parser.h"
    COMMAND "${SLANGSIM_ANTLR}" -Dlanguage=Cpp -Werror -no-listener -no-visitor -encoding UTF-8
            -package slangsim::grammar -Xexact-output-dir -o "${folder}" "${grammar}"
    COMMAND "${CMAKE_COMMAND}" "-DSTEM=${stem}" -P "${lazy}"
    DEPENDS "${grammar}" "${lazy}"
    COMMENT "Generating the ${name} lexer and parser"
    VERBATIM)

  add_library(${target} STATIC "${stem}Lexer.cpp" "${stem}Parser.cpp")
  target_include_directories(${target} SYSTEM PUBLIC "${folder}")
  target_link_libraries(${target} PUBLIC slangsim_antlr)
  # The tool writes u8"" literals where std::string is expected.
  target_compile_options(${target} PRIVATE -w -fno-char8_t)
endfunction()
