slangsim_add_subdirectories()

# Debian's own Python is the one that sees Debian's SimPy and pandas.
find_program(SLANGSIM_PYTHON python3 HINTS /usr/bin REQUIRED)
find_file(SLANGSIM_LIT lit.py PATHS "${LLVM_INSTALL_PREFIX}/build/utils/lit" REQUIRED)
configure_file(lit.site.cfg.py.in lit.site.cfg.py @ONLY)

# `build-test/bin/slang-lit -v test/core/arrays.sl` runs one test.
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/bin/slang-lit" CONTENT [[#!/bin/sh
exec "@SLANGSIM_PYTHON@" "@SLANGSIM_LIT@" --param "site_config=@CMAKE_CURRENT_BINARY_DIR@/lit.site.cfg.py" "$@"
]] @ONLY)
file(CHMOD "${PROJECT_BINARY_DIR}/bin/slang-lit" PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

add_test(NAME lit COMMAND "${PROJECT_BINARY_DIR}/bin/slang-lit" -v "${CMAKE_CURRENT_SOURCE_DIR}")
