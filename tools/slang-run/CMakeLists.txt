add_executable(slang-run main.cpp)
target_link_libraries(slang-run PRIVATE slangsim_tool slangsim_command)
