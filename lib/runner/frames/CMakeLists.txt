# Only the headers are needed here. The libraries are loaded when a picture is asked for.
find_package(PNG REQUIRED)
find_package(GIF 5.1 REQUIRED)
find_path(SLANGSIM_SDL2_INCLUDE_DIR SDL2/SDL.h REQUIRED)

slangsim_add_stage(frames DEPENDS slangsim USES slangsim_support ${CMAKE_DL_LIBS})
target_include_directories(slangsim_frames SYSTEM PRIVATE
  ${PNG_INCLUDE_DIRS} ${GIF_INCLUDE_DIRS} "${SLANGSIM_SDL2_INCLUDE_DIR}" "${SLANGSIM_SDL2_INCLUDE_DIR}/SDL2")
