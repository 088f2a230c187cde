add_executable(slang-report main.cpp)
target_link_libraries(slang-report PRIVATE slangsim_report)
