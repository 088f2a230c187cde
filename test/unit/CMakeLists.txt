find_package(Catch2 2.13 REQUIRED)

add_library(slangsim_catch_main STATIC main.cpp)
target_link_libraries(slangsim_catch_main PUBLIC Catch2::Catch2)
target_compile_options(slangsim_catch_main PRIVATE -O0)

# slangsim_add_unit_tests(NAME target...): one Catch2 program from the current folder's sources.
function(slangsim_add_unit_tests name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp *.c)
  add_executable(${name}-tests ${sources})
  target_link_libraries(${name}-tests PRIVATE slangsim_catch_main ${ARGN})
  # Catch2's macros are slow to optimise, and the code under test is in the libraries.
  target_compile_options(${name}-tests PRIVATE $<$<COMPILE_LANGUAGE:CXX>:-O0>)
  set_target_properties(${name}-tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/test/bin")
  set_target_properties(${name}-tests PROPERTIES UNITY_BUILD ${SLANGSIM_UNITY} UNITY_BUILD_BATCH_SIZE 0)
  add_test(NAME unit.${name} COMMAND ${name}-tests)
endfunction()

slangsim_add_subdirectories()
