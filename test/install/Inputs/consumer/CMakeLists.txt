cmake_minimum_required(VERSION 3.20)
project(consumer C CXX)

find_package(slangsim 1.0 REQUIRED)
find_package(Threads REQUIRED)

add_executable(host host.c)
target_link_libraries(host PRIVATE Threads::Threads)
slangsim_add_model(host queue.sl SYMBOL queue_model)
slangsim_add_model(host faulty.sl SYMBOL faulty_model OPTIONS -O0)

add_executable(standalone)
slangsim_add_model(standalone queue.sl)
target_link_libraries(standalone PRIVATE slangsim::main)
set_target_properties(standalone PROPERTIES LINKER_LANGUAGE CXX)
