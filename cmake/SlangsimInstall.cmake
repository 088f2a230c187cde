# What `cmake --install` and CPack put on a machine. Every path inside the tree is relative, so it can be moved.

add_custom_target(tools DEPENDS slangsim_layers slang-run slang-llc slang-report slang-fmt slang-lsp slangsim slangsim_main_bundle)

# Installs `source` as `folder`/NAME.gz, the way Debian wants manual pages and changelogs.
function(slangsim_install_compressed source folder)
  cmake_path(GET source FILENAME name)
  set(packed "${PROJECT_BINARY_DIR}/package/${name}.gz")
  add_custom_command(OUTPUT "${packed}" COMMAND gzip -9nc "${source}" > "${packed}" DEPENDS "${source}" VERBATIM)
  add_custom_target(slangsim_packed_${name} ALL DEPENDS "${packed}")
  add_dependencies(tools slangsim_packed_${name})
  install(FILES "${packed}" DESTINATION ${folder})
endfunction()

# slang-llc looks for the libraries in ../lib, as in the build tree, so the folder's name is not a choice.
install(TARGETS slang-run slang-llc slang-report slang-fmt slang-lsp DESTINATION bin)
install(FILES "$<TARGET_FILE:slangsim>" "${PROJECT_BINARY_DIR}/lib/libslangsim_main.a" DESTINATION lib)
install(FILES runtime/include/slangsim.h DESTINATION include)
file(GLOB pages CONFIGURE_DEPENDS docs/man/*.1)
foreach(page IN LISTS pages)
  slangsim_install_compressed("${page}" share/man/man1)
endforeach()
slangsim_install_compressed("${PROJECT_SOURCE_DIR}/cmake/package/changelog" share/doc/slangsim)
install(DIRECTORY docs examples DESTINATION share/doc/slangsim PATTERN man EXCLUDE)
install(FILES README.md DESTINATION share/doc/slangsim)
install(FILES LICENSE DESTINATION share/doc/slangsim RENAME copyright)
# These are linked or embedded, so their notices go with the programs.
foreach(package llvm-19-dev libzstd-dev libantlr4-runtime-dev libcli11-dev nlohmann-json3-dev libjs-chart.js
                node-dagre-layout node-graphlibrary node-lodash wasi-libc)
  file(REAL_PATH /usr/share/doc/${package}/copyright notice)
  install(FILES "${notice}" DESTINATION share/doc/slangsim/notices RENAME ${package} OPTIONAL)
endforeach()
install(DIRECTORY editors DESTINATION share/slangsim PATTERN node_modules EXCLUDE)

include(CMakePackageConfigHelpers)
get_property(main_system_libs GLOBAL PROPERTY SLANGSIM_MAIN_SYSTEM_LIBS)
configure_file(cmake/package/slangsimConfig.cmake.in package/slangsimConfig.cmake @ONLY)
write_basic_package_version_file("${PROJECT_BINARY_DIR}/package/slangsimConfigVersion.cmake" COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/package/slangsimConfig.cmake" "${PROJECT_BINARY_DIR}/package/slangsimConfigVersion.cmake"
        DESTINATION lib/cmake/slangsim)
configure_file(cmake/package/slangsim.pc.in package/slangsim.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/package/slangsim.pc" DESTINATION lib/pkgconfig)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The slangsim authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "native compiler for the Slang simulation language")
set(CPACK_PACKAGE_DESCRIPTION "Slang is a C-like language for discrete-event simulation. This package has its\ncompiler, its JIT runner, and the runtime library for embedding models.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# g++ links executables. The picture libraries are loaded on demand, where dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "g++, libgif7, libpng16-16")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libsdl2-2.0-0)
include(CPack)
