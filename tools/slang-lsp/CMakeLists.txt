add_executable(slang-lsp main.cpp)
target_link_libraries(slang-lsp PRIVATE slangsim_server)
