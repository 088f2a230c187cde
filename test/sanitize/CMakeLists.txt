# The runtime a second time, with AddressSanitizer and UBSan, and a host for it. check.py links models against them.
set(runtime "${PROJECT_SOURCE_DIR}/runtime")
file(GLOB sources CONFIGURE_DEPENDS "${runtime}/*/*.c")
add_library(slangsim_sanitized STATIC ${sources})
target_include_directories(slangsim_sanitized PUBLIC "${runtime}/include" PRIVATE "${runtime}")
target_compile_definitions(slangsim_sanitized PRIVATE _GNU_SOURCE SLANGSIM_ASSERTIONS SLRT_SANITIZED)
# The linters see these sources in the first build.
set_target_properties(slangsim_sanitized PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

add_library(slangsim_sanitized_host STATIC host.c)
target_link_libraries(slangsim_sanitized_host PRIVATE slangsim_sanitized)

set_target_properties(slangsim_sanitized slangsim_sanitized_host PROPERTIES COMPILE_OPTIONS
  "-O1;-g;-ffp-contract=off;-fno-omit-frame-pointer;-fsanitize=address,undefined;-fno-sanitize-recover=all")

# Models normally carry their own copies of the runtime's inline functions, which recycle memory where AddressSanitizer
# cannot see it. This exports the sanitized copies that the table of symbols holds, to be called instead.
add_custom_command(OUTPUT inline_functions.o
  COMMAND "${CMAKE_OBJCOPY}" --wildcard "--globalize-symbol=slrt_*"
          "$<FILTER:$<TARGET_OBJECTS:slangsim_sanitized>,INCLUDE,/abi/symbols\\.c>" inline_functions.o
  DEPENDS slangsim_sanitized
  VERBATIM)
add_custom_target(slangsim_sanitized_parts ALL DEPENDS inline_functions.o slangsim_sanitized_host)
