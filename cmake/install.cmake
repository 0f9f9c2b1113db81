# `cmake --install` and the .deb. The component `desktop` is the app; `base` is everything else.

include(CMakePackageConfigHelpers)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME base)
set(data ${CMAKE_INSTALL_DATADIR})
set(docs ${data}/doc/backplane)

install(TARGETS backplane backplane-sdk backplane-embed EXPORT BackplaneTargets
  RUNTIME DESTINATION bin LIBRARY DESTINATION lib)
# The programs and the library find these from their own place, so the prefix can be anywhere.
install(TARGETS clock orchestra90 LIBRARY DESTINATION lib/backplane/plugins)

install(DIRECTORY sdk/include/backplane TYPE INCLUDE)
install(EXPORT BackplaneTargets NAMESPACE Backplane:: DESTINATION lib/cmake/Backplane)
# The ABI is append-only, so any later version will do.
write_basic_package_version_file(BackplaneConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES sdk/cmake/BackplaneConfig.cmake sdk/cmake/add_plugin.cmake
  sdk/cmake/add_firmware.cmake sdk/cmake/write_firmware_header.cmake
  ${PROJECT_BINARY_DIR}/BackplaneConfigVersion.cmake DESTINATION lib/cmake/Backplane)
foreach(module backplane libbackplane)
  configure_file(packaging/${module}.pc.in ${module}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${module}.pc DESTINATION lib/pkgconfig)
endforeach()

install(DIRECTORY docs sdk/examples sdk/cards DESTINATION ${docs})
install(FILES README.md DESTINATION ${docs} OPTIONAL)
install(PROGRAMS scripts/survey-parallel.sh DESTINATION ${docs}/scripts)
install(FILES LICENSE DESTINATION ${docs} RENAME copyright)

# Installs a program's man page, which `backplane manual ARGN` writes, and its completion.
function(backplane_install_help program component)
  set(page ${PROJECT_BINARY_DIR}/${program}.1)
  add_custom_command(OUTPUT ${page} COMMAND backplane manual ${ARGN} > ${page} DEPENDS backplane)
  add_custom_target(man-${program} ALL DEPENDS ${page})
  install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT ${component})
  install(FILES packaging/backplane.bash DESTINATION ${data}/bash-completion/completions
    RENAME ${program} COMPONENT ${component})
  install(FILES packaging/backplane.fish DESTINATION ${data}/fish/vendor_completions.d
    RENAME ${program}.fish COMPONENT ${component})
endfunction()
backplane_install_help(backplane base)
# One file serves both programs. Debian's zsh looks in the first folder under /usr, and every zsh in
# the second under /usr/local.
foreach(folder vendor-completions site-functions)
  install(FILES packaging/backplane.zsh DESTINATION ${data}/zsh/${folder} RENAME _backplane)
endforeach()

if(BACKPLANE_QT)
  install(TARGETS backplane-qt RUNTIME DESTINATION bin COMPONENT desktop)
  backplane_install_help(backplane-qt desktop --qt)
  install(FILES packaging/backplane.desktop DESTINATION ${data}/applications COMPONENT desktop)
  install(FILES packaging/backplane.xml DESTINATION ${data}/mime/packages COMPONENT desktop)
  install(FILES frontend-qt/backplane.svg DESTINATION ${data}/icons/hicolor/scalable/apps
    COMPONENT desktop)
  # Qt loads these while it runs, so dpkg-shlibdeps cannot see them.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6svg6, fonts-dejavu-core")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME backplane)
set(CPACK_PACKAGE_CONTACT
  "Backplane maintainers <maintainers@users.noreply.backplane.example>")
set(CPACK_PACKAGE_DESCRIPTION "Emulates the Altair 8800b, the TRS-80 Models II and III and the
Tandy 1000, with firmware included. A plugin SDK adds further devices.")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION otherosfs)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libedit2)  # loaded when the console opens
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, cmake, ffmpeg, g++")
include(CPack)
