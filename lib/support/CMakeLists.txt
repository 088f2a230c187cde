# Linked into users' executables, so it must not use LLVM.
find_package(CLI11 2.1 REQUIRED)
find_package(Threads REQUIRED)
slangsim_add_stage(support USES CLI11::CLI11 Threads::Threads)
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_DEFINITIONS SLANGSIM_VERSION="${PROJECT_VERSION}")
