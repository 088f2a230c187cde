# Finds LLVM 19. It is linked statically, which halves the start-up time of slang-run.
find_package(LLVM 19.1 REQUIRED CONFIG HINTS /usr/lib/llvm-19)
find_program(SLANGSIM_CLANG clang HINTS "${LLVM_TOOLS_BINARY_DIR}" NO_DEFAULT_PATH REQUIRED)

# So is the zstd that it calls, which a wheel may not count on finding.
get_target_property(llvm_needs LLVMSupport INTERFACE_LINK_LIBRARIES)
list(TRANSFORM llvm_needs REPLACE "^zstd::libzstd_shared$" zstd::libzstd_static)
set_target_properties(LLVMSupport PROPERTIES INTERFACE_LINK_LIBRARIES "${llvm_needs}")

add_library(slangsim_llvm_headers INTERFACE)
target_include_directories(slangsim_llvm_headers SYSTEM INTERFACE ${LLVM_INCLUDE_DIRS})
