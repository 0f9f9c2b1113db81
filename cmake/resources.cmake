# Firmware, fonts and descriptors are built into the programs, so these run from any folder.
# core/resources.hpp finds them by name.

set(BACKPLANE_RESOURCE_DIR ${PROJECT_BINARY_DIR}/resources)
add_custom_target(firmware)

# Builds `file` in as the resource `name`.
function(backplane_embed name file)
  set_property(GLOBAL APPEND PROPERTY backplane_resource_names ${name})
  set_property(GLOBAL APPEND PROPERTY backplane_resource_files ${file})
endfunction()

# backplane_generate(NAME [HIDDEN] COMMAND ... [DEPENDS ...] [NEEDS NAME...])
# Runs a command, in the current source folder, that writes ${BACKPLANE_RESOURCE_DIR}/NAME, and
# builds that in unless it is HIDDEN. NEEDS names other generated files that the command reads.
function(backplane_generate name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "HIDDEN" "" "COMMAND;DEPENDS;NEEDS")
  set(output ${BACKPLANE_RESOURCE_DIR}/${name})
  cmake_path(GET output PARENT_PATH folder)
  file(MAKE_DIRECTORY ${folder})
  list(TRANSFORM arg_NEEDS PREPEND ${BACKPLANE_RESOURCE_DIR}/ OUTPUT_VARIABLE needed)
  add_custom_command(OUTPUT ${output} COMMAND ${arg_COMMAND} DEPENDS ${arg_DEPENDS} ${needed}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR} VERBATIM)
  string(MAKE_C_IDENTIFIER "generate_${name}" target)
  add_custom_target(${target} DEPENDS ${output})
  add_dependencies(firmware ${target})
  foreach(other IN LISTS arg_NEEDS)
    string(MAKE_C_IDENTIFIER "generate_${other}" other_target)
    add_dependencies(${target} ${other_target})
  endforeach()
  if(NOT arg_HIDDEN)
    backplane_embed(${name} ${output})
  endif()
endfunction()

# Builds in each machine's folder, and the fragments, apart from their C++.
function(backplane_embed_machines)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
    ${PROJECT_SOURCE_DIR}/machines/*)
  list(FILTER files INCLUDE REGEX "^machines/[^/]+/.*\\.(toml|svg|bas|hex)$")
  foreach(file IN LISTS files)
    backplane_embed(${file} ${PROJECT_SOURCE_DIR}/${file})
  endforeach()
endfunction()

function(backplane_resource_library target)
  get_property(names GLOBAL PROPERTY backplane_resource_names)
  get_property(files GLOBAL PROPERTY backplane_resource_files)
  set(index 0)
  foreach(name file IN ZIP_LISTS names files)
    math(EXPR index "${index} + 1")
    set(symbol file${index})
    if(EMSCRIPTEN)  # whose assembler has no .rodata
      string(APPEND contents
        "static const unsigned char ${symbol}[] = {\n#embed \"${file}\"\n};\n")
      string(APPEND rows "    {\"${name}\", ${symbol}, ${symbol} + sizeof ${symbol}},\n")
    else()
      string(APPEND contents "EMBED(${symbol}, \"${file}\")\n")
      string(APPEND rows "    {\"${name}\", ${symbol}_begin, ${symbol}_end},\n")
    endif()
  endforeach()
  configure_file(${PROJECT_SOURCE_DIR}/cmake/resources.c.in resources.c @ONLY)
  add_library(${target} STATIC ${PROJECT_BINARY_DIR}/resources.c)
  set_source_files_properties(${PROJECT_BINARY_DIR}/resources.c PROPERTIES OBJECT_DEPENDS "${files}")
  add_dependencies(${target} firmware)
  if(EMSCRIPTEN)
    set_target_properties(${target} PROPERTIES C_STANDARD 23)
  endif()
endfunction()
