add_executable(slang-fmt main.cpp)
target_link_libraries(slang-fmt PRIVATE slangsim_format)
