# slangsim_bundle(TARGET ARCHIVE LIBRARY)
# Makes TARGET build ARCHIVE from LIBRARY and every stage that it needs, so that users link one library, not many.
function(slangsim_bundle target archive library)
  # Some of the stages are in folders that CMake has yet to read.
  cmake_language(EVAL CODE "cmake_language(DEFER DIRECTORY [[${PROJECT_SOURCE_DIR}]]
    CALL slangsim_write_bundle ${target} [[${archive}]] ${library})")
endfunction()

function(slangsim_write_bundle target archive library)
  set(pending ${library})
  set(stages "")
  set(objects "")
  while(pending)
    list(POP_FRONT pending stage)
    if(stage MATCHES "^slangsim_" AND TARGET ${stage} AND NOT stage IN_LIST stages)
      get_target_property(type ${stage} TYPE)
      if(type STREQUAL "STATIC_LIBRARY")
        list(APPEND stages ${stage})
        list(APPEND objects "$<TARGET_OBJECTS:${stage}>")
        get_target_property(needs ${stage} LINK_LIBRARIES)
        if(needs)
          list(APPEND pending ${needs})
        endif()
      endif()
    endif()
  endwhile()
  # `q` appends, where `r` would let one stage's object replace another's of the same name.
  add_custom_command(OUTPUT "${archive}"
    COMMAND "${CMAKE_COMMAND}" -E rm -f "${archive}"
    COMMAND "${CMAKE_AR}" qcs "${archive}" ${objects}
    DEPENDS ${stages}
    COMMAND_EXPAND_LISTS VERBATIM)
  add_custom_target(${target} ALL DEPENDS "${archive}")
endfunction()
