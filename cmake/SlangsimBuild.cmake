# Compiler settings for the whole project, and the function that makes a stage's library.

option(SLANGSIM_WERROR "Treat compiler warnings as errors" ON)
option(SLANGSIM_UNITY "Compile each stage as one unit, so that its headers are read once" ON)
option(SLANGSIM_ASSERTIONS "Check the invariants of the compiler and the runtime, as the tests do" OFF)
set(SLANGSIM_SANITIZE "" CACHE STRING "Sanitizers to build with, as for -fsanitize=")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_FLAGS_RELEASE "-O2")
set(CMAKE_CXX_FLAGS_RELEASE "-O2")

set(CMAKE_C_STANDARD 11)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

find_program(SLANGSIM_CCACHE ccache)
if(SLANGSIM_CCACHE)
  set(CMAKE_C_COMPILER_LAUNCHER "${SLANGSIM_CCACHE}")
  set(CMAKE_CXX_COMPILER_LAUNCHER "${SLANGSIM_CCACHE}")
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=lld SLANGSIM_HAVE_LLD)
if(SLANGSIM_HAVE_LLD)
  add_link_options(-fuse-ld=lld)
endif()

# A fused multiply-add would make results depend on the processor.
add_compile_options(-ffp-contract=off -ffunction-sections -fdata-sections)
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${SLANGSIM_WERROR}>:-Werror>)
add_link_options(-Wl,--gc-sections)

add_compile_definitions($<IF:$<BOOL:${SLANGSIM_ASSERTIONS}>,SLANGSIM_ASSERTIONS,NDEBUG>)

if(SLANGSIM_SANITIZE)
  add_compile_options(-fsanitize=${SLANGSIM_SANITIZE} -fno-sanitize-recover=all -g)
  add_link_options(-fsanitize=${SLANGSIM_SANITIZE})
endif()

# slangsim_add_stage(NAME [DEPENDS target...] [USES target...])
# Makes the library slangsim_NAME from the current folder's sources. DEPENDS appear in its headers; USES do not.
function(slangsim_add_stage name)
  cmake_parse_arguments(PARSE_ARGV 1 stage "" "" "DEPENDS;USES")
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_library(slangsim_${name} STATIC ${sources})
  target_include_directories(slangsim_${name} PUBLIC "${PROJECT_SOURCE_DIR}/lib")
  target_link_libraries(slangsim_${name} PUBLIC ${stage_DEPENDS} PRIVATE ${stage_USES})
  set_target_properties(slangsim_${name} PROPERTIES UNITY_BUILD ${SLANGSIM_UNITY} UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# Adds every folder below the current one that has a CMakeLists.txt.
function(slangsim_add_subdirectories)
  file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
  foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory("${folder}")
  endforeach()
endfunction()
