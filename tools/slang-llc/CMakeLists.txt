add_executable(slang-llc main.cpp)
target_link_libraries(slang-llc PRIVATE slangsim_tool slangsim_linker)
