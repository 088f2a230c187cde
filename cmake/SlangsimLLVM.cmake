# Finds LLVM 19. It is linked statically, which halves the start-up time of slang-run.
find_package(LLVM 19.1 REQUIRED CONFIG HINTS /usr/lib/llvm-19)
find_program(SLANGSIM_CLANG clang HINTS "${LLVM_TOOLS_BINARY_DIR}" NO_DEFAULT_PATH REQUIRED)

add_library(slangsim_llvm_headers INTERFACE)
target_include_directories(slangsim_llvm_headers SYSTEM INTERFACE ${LLVM_INCLUDE_DIRS})
