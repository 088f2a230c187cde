# Makes the build refuse an #include that runs the wrong way. Run as a script, this file is the check itself.

if(NOT CMAKE_SCRIPT_MODE_FILE)
  include_guard(GLOBAL)
  add_custom_target(slangsim_layers ALL)

  # slangsim_check_layers(ORDER folder... [SEES folder...])
  # Files in a folder of ORDER, which lies in the current one, may include only from it, from those before it, and
  # from SEES.
  function(slangsim_check_layers)
    cmake_parse_arguments(PARSE_ARGV 0 layers "" "" "ORDER;SEES")
    list(TRANSFORM layers_ORDER APPEND "/*" OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${patterns})
    list(GET layers_ORDER 0 first)
    string(MAKE_C_IDENTIFIER "layers_from_${first}" name)
    add_custom_command(OUTPUT ${name}.checked
      COMMAND "${CMAKE_COMMAND}" "-DROOT=${CMAKE_CURRENT_SOURCE_DIR}" "-DORDER=${layers_ORDER}" "-DSEES=${layers_SEES}"
              -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
      COMMAND "${CMAKE_COMMAND}" -E touch ${name}.checked
      DEPENDS ${files} "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
      COMMENT "Checking the layers from ${first}"
      VERBATIM)
    add_custom_target(${name} DEPENDS ${name}.checked)
    add_dependencies(slangsim_layers ${name})
  endfunction()
  return()
endif()

set(visible ${SEES})
foreach(layer IN LISTS ORDER)
  list(APPEND visible ${layer})
  list(JOIN visible "|" choices)
  file(GLOB_RECURSE files "${ROOT}/${layer}/*")
  foreach(file IN LISTS files)
    file(STRINGS "${file}" includes REGEX "^#include \"[^\"]*/")
    list(FILTER includes EXCLUDE REGEX "^#include \"(${choices})/")
    foreach(include IN LISTS includes)
      list(JOIN visible ", " names)
      message(SEND_ERROR "${file}: ${include} runs the wrong way; ${layer} may use only ${names}")
    endforeach()
  endforeach()
endforeach()
