cmake_minimum_required(VERSION 3.25)
project(Backplane VERSION 0.1.0 LANGUAGES C CXX
  DESCRIPTION "An emulator of four computers, built from pluggable parts")

option(BACKPLANE_QT "Build the desktop app" ON)
option(BACKPLANE_TESTS "Build the tests and benchmarks" OFF)
option(BACKPLANE_FUZZ "Build the fuzzer, with Clang" OFF)
option(BACKPLANE_WERROR "Make warnings errors" OFF)
option(BACKPLANE_JOINED "Compile several folders as one: a quicker first build, slower rebuilds" ON)

include(GNUInstallDirs)
include(cmake/compiler.cmake)
include(cmake/folders.cmake)
include(cmake/resources.cmake)
if(EMSCRIPTEN)
  include(third_party/dependencies-web.cmake)
else()
  include(third_party/dependencies.cmake)
endif()

add_subdirectory(tools)
add_subdirectory(firmware)
if(BACKPLANE_FUZZ)
  include(cmake/fuzzing.cmake)
endif()
add_subdirectory(sdk)

backplane_headers(common-headers)

# The layers, lowest first. Each includes only from those that it links. The core is apart because it
# has the libraries' own code, and the processors because they have options of their own.
backplane_layer(core APART
  LINKS backplane-resources fmt::fmt spdlog::spdlog tomlplusplus::tomlplusplus PkgConfig::xxhash)
# For core/platform/ alone.
target_link_libraries(backplane-core PRIVATE Boost::headers PkgConfig::archive PkgConfig::sndfile
  PkgConfig::expat PkgConfig::zstd PNG::PNG Threads::Threads ${CMAKE_DL_LIBS})
backplane_layer(media LINKS backplane-core Boost::headers)
backplane_layer(cpus APART LINKS backplane-media)
backplane_threaded(cpus/i8080 cpus/z80)
backplane_layer(devices LINKS backplane-cpus)
backplane_layer(machines LINKS backplane-cpus backplane-devices)
backplane_layer(runtime COLD
  LINKS backplane-machines backplane-sdk PkgConfig::telnet Boost::headers nlohmann_json::nlohmann_json
        Threads::Threads ${CMAKE_DL_LIBS})
target_link_libraries(backplane-runtime PUBLIC CLI11::CLI11)
backplane_list_parts(backplane-machines cpus devices machines)
backplane_embed_machines()
backplane_embed(backplane.svg ${PROJECT_SOURCE_DIR}/frontend-qt/backplane.svg)
foreach(name plain_picture.svg plain_keyboard.toml plain_monitor.toml
             tube/quad.vert tube/phosphor.frag tube/glow.frag tube/glass.frag)
  backplane_embed(${name} ${PROJECT_SOURCE_DIR}/runtime/appearance/${name})
endforeach()
backplane_resource_library(backplane-resources)

if(EMSCRIPTEN)
  # Emscripten's C library and its files in memory are POSIX enough for these.
  backplane_unit(unit core/platform/posix ONLY folders home host_file local_time streams)
  target_sources(backplane-core PRIVATE ${unit})
  add_subdirectory(frontend-web)
  return()
endif()
include(frontend-web/lint.cmake)
add_subdirectory(frontend-cli)
add_executable(Backplane::backplane ALIAS backplane)
add_subdirectory(frontend-c)
if(BACKPLANE_QT)
  add_subdirectory(frontend-qt)
endif()
include(cmake/install.cmake)
if(BACKPLANE_TESTS)
  enable_testing()
  add_subdirectory(tests)
elseif(BACKPLANE_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
