# The parts of the runner that a module has. Each stage is one unit, as in the native build.
set(support_parts console encoding files json_string letter_case number_text program snippet spelling utf8)
set(execution_parts run)
set(csv_parts *)
set(results_parts *)
set(report_parts answer caveats charts figure html html_* meaning notices outputs profiles text_table)
set(experiment_parts data_source detail ledger plan run_recorder scenario_file shard space sweep)
set(journeys_parts *)
set(animation_parts crowds encoding grouping recorder)
set(frames_parts palette picture text)
set(command_parts option_values options)

add_library(slangsim_wasm_runner_settings INTERFACE)
target_include_directories(slangsim_wasm_runner_settings INTERFACE "${PROJECT_SOURCE_DIR}/lib" "${PROJECT_SOURCE_DIR}/runtime/include")
# Little time is spent here, and every page carries it.
target_compile_options(slangsim_wasm_runner_settings INTERFACE -Oz "SHELL:-include ${CMAKE_CURRENT_SOURCE_DIR}/missing.h")
target_compile_definitions(slangsim_wasm_runner_settings INTERFACE
  _WASI_EMULATED_SIGNAL JSON_NO_IO JSON_HAS_FILESYSTEM=0 "SLANGSIM_VERSION=\"${PROJECT_VERSION}\"")

# slangsim_add_wasm_stage(NAME source... [OWN source...])
function(slangsim_add_wasm_stage name)
  slangsim_add_wasm_library(slangsim_wasm_${name} ${ARGN})
  target_link_libraries(slangsim_wasm_${name} PRIVATE slangsim_wasm_runner_settings)
  set_target_properties(slangsim_wasm_${name} PROPERTIES UNITY_BUILD ${SLANGSIM_UNITY} UNITY_BUILD_BATCH_SIZE 0)
endfunction()

foreach(stage support execution csv results report experiment journeys animation frames command)
  get_target_property(folder slangsim_${stage} SOURCE_DIR)
  list(TRANSFORM ${stage}_parts REPLACE ".+" "${folder}/\\0.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  slangsim_add_wasm_stage(${stage} ${sources})
endforeach()
target_sources(slangsim_wasm_report PRIVATE "${PROJECT_BINARY_DIR}/lib/runner/report/generated/embedded_text.cpp")

# The runner gives Boost no cause for an error, and its messages would bring streams and locales along.
foreach(error DOMAIN POLE OVERFLOW EVALUATION ROUNDING)
  target_compile_definitions(slangsim_wasm_results PRIVATE BOOST_MATH_${error}_ERROR_POLICY=ignore_error)
endforeach()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
slangsim_add_wasm_stage(port OWN ${sources})
# LLVM crashes if it inlines these into a function that catches.
set_source_files_properties(exceptions.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
