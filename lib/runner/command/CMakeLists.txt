slangsim_add_stage(command DEPENDS slangsim slangsim_execution USES slangsim_csv slangsim_experiment slangsim_observer)

add_library(slangsim_main STATIC main/main.cpp)
target_link_libraries(slangsim_main PUBLIC slangsim_command)
# The name libslangsim_main.a belongs to the bundle.
set_target_properties(slangsim_main PROPERTIES OUTPUT_NAME slangsim_entry)

include(Bundle)
slangsim_bundle(slangsim_main_bundle "${PROJECT_BINARY_DIR}/lib/libslangsim_main.a" slangsim_main)

# Link flags that the bundle needs besides the C++ library. Folders read before this one use the target's property.
set(system_libs -lm -pthread)
set_property(GLOBAL PROPERTY SLANGSIM_MAIN_SYSTEM_LIBS ${system_libs})
set_property(TARGET slangsim_main PROPERTY SLANGSIM_MAIN_SYSTEM_LIBS ${system_libs})
