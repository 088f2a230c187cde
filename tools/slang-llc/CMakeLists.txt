add_executable(slang-llc main.cpp)
target_link_libraries(slang-llc PRIVATE slangsim_linker slangsim_page slangsim_tool)
