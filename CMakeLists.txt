cmake_minimum_required(VERSION 3.25)

# The runtime's hot paths are compiled to bitcode for LLVM 19, so Clang 19 is needed anyway and builds everything.
if(NOT DEFINED CMAKE_C_COMPILER AND NOT DEFINED ENV{CC})
  set(CMAKE_C_COMPILER clang-19)
endif()
if(NOT DEFINED CMAKE_CXX_COMPILER AND NOT DEFINED ENV{CXX})
  set(CMAKE_CXX_COMPILER clang++-19)
endif()

project(slangsim VERSION 1.0.0 DESCRIPTION "A native compiler for the Slang simulation language" LANGUAGES C CXX)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(CTest)
include(SlangsimBuild)
include(SlangsimLLVM)
include(Layers)
include(Wasm)

add_subdirectory(runtime)
add_subdirectory(lib)
add_subdirectory(tools)
include(SlangsimInstall)
if(BUILD_TESTING)
  add_subdirectory(test)
endif()
