file(GLOB sources CONFIGURE_DEPENDS */*.c)
add_library(slangsim STATIC ${sources})
target_include_directories(slangsim PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE .)
target_compile_definitions(slangsim PRIVATE _GNU_SOURCE)
target_link_libraries(slangsim PUBLIC m)

# For the code generator, which shares the runtime's layouts, and for the runtime's own tests.
add_library(slangsim_runtime_internals INTERFACE)
target_include_directories(slangsim_runtime_internals INTERFACE .)
target_link_libraries(slangsim_runtime_internals INTERFACE slangsim)
