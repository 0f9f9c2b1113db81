add_library(backplane-sdk INTERFACE)
add_library(Backplane::sdk ALIAS backplane-sdk)
set_target_properties(backplane-sdk PROPERTIES EXPORT_NAME sdk)
target_include_directories(backplane-sdk INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
if(EMSCRIPTEN)
  include(${PROJECT_SOURCE_DIR}/cmake/linked_plugins.cmake)
else()
  include(cmake/add_plugin.cmake)
endif()
include(cmake/add_firmware.cmake)

# The examples ship with the programs, which look for them in ../lib/backplane/plugins.
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/backplane/plugins)
backplane_add_plugin(clock examples/clock.c)
backplane_add_plugin(orchestra90 examples/orchestra90.cpp)
add_subdirectory(cards)

# What `backplane plugin new` writes.
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/template template/*)
foreach(file IN LISTS files)
  backplane_embed(plugin-template/${file} ${CMAKE_CURRENT_SOURCE_DIR}/template/${file})
endforeach()

backplane_generate(examples/small-z80.rom DEPENDS examples/small-z80.asm
  COMMAND ${PASMO} examples/small-z80.asm ${BACKPLANE_RESOURCE_DIR}/examples/small-z80.rom)
