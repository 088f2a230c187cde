# Sets SLANGSIM_PLAYER_JS and SLANGSIM_PLAYER_CSS to the files of the animation's player. The script is dagre and the
# parts in lib/runner/animation/player, in one scope, and defines only SlangPlayer.
find_file(SLANGSIM_DAGRE_JS dagre.min.js PATHS /usr/share/nodejs/dagre/dist DOC "dagre, from node-dagre-layout" REQUIRED)
set(SLANGSIM_PLAYER_CSS "${PROJECT_SOURCE_DIR}/lib/runner/animation/player/player.css")
set(SLANGSIM_PLAYER_JS "${PROJECT_BINARY_DIR}/generated/player.js")

block()
  file(GLOB parts CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/lib/runner/animation/player/*.js")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${SLANGSIM_DAGRE_JS}" ${parts})
  file(READ "${SLANGSIM_DAGRE_JS}" dagre)
  set(script "var SlangPlayer = (function () {\n\"use strict\";\nconst module = {}, exports = {};\n${dagre}\nconst dagre = module.exports;\n")
  foreach(part IN LISTS parts)
    file(READ "${part}" text)
    string(APPEND script "${text}")
  endforeach()
  file(WRITE "${SLANGSIM_PLAYER_JS}.new" "${script}return { mount };\n})();\n")
  file(COPY_FILE "${SLANGSIM_PLAYER_JS}.new" "${SLANGSIM_PLAYER_JS}" ONLY_IF_DIFFERENT)
endblock()
