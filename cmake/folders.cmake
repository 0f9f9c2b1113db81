# The .cpp files of one folder are compiled as one unit, so that the standard and library headers are
# read once a folder. That is what keeps the build and the lint short on two cores.

if(EMSCRIPTEN)
  set(BACKPLANE_OTHER_HOSTS "^core/platform/(posix|codecs)")
else()
  set(BACKPLANE_OTHER_HOSTS "^core/platform/web")
endif()

# Sets `result` to the folders at or below `top` that hold .cpp files, relative to the project.
function(backplane_folders result top)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
    ${PROJECT_SOURCE_DIR}/${top}/*.cpp)
  list(TRANSFORM sources REPLACE "/[^/]*$" "")
  list(REMOVE_DUPLICATES sources)
  list(FILTER sources EXCLUDE REGEX ${BACKPLANE_OTHER_HOSTS})
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# backplane_unit(RESULT FOLDER [ONLY NAME...]) sets RESULT to the unit of one folder. A main.cpp is
# left out.
function(backplane_unit result folder)
  cmake_parse_arguments(arg "" "" "ONLY" ${ARGN})
  file(GLOB sources RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  if(arg_ONLY)
    list(JOIN arg_ONLY "|" names)
    list(FILTER sources INCLUDE REGEX "/(${names})\\.cpp$")
  endif()
  list(TRANSFORM sources REPLACE "(.+)" "#include \"\\1\"\n")
  string(JOIN "" text ${sources})
  set(unit ${PROJECT_BINARY_DIR}/units/${folder}/unit.cpp)
  file(CONFIGURE OUTPUT ${unit} CONTENT "${text}")
  set(${result} ${unit} PARENT_SCOPE)
endfunction()

# Replaces the units in `list` by fewer, which each include several. A compiler spends much of its
# time on the standard templates that every unit repeats.
function(backplane_join_units list top)
  set(units_in_one 7)
  set(rest ${${list}})
  set(joined "")
  while(rest)
    list(SUBLIST rest 0 ${units_in_one} some)
    list(REMOVE_ITEM rest ${some})
    list(TRANSFORM some REPLACE "(.+)" "#include \"\\1\"\n")
    string(JOIN "" text ${some})
    list(LENGTH joined number)
    set(unit ${PROJECT_BINARY_DIR}/units/${top}/joined${number}.cpp)
    file(CONFIGURE OUTPUT ${unit} CONTENT "${text}")
    list(APPEND joined ${unit})
  endwhile()
  set(${list} ${joined} PARENT_SCOPE)
endfunction()

# The static library backplane-TOP, from every folder at or below TOP. A layer that is APART keeps a
# unit for each folder.
function(backplane_layer top)
  cmake_parse_arguments(arg "APART;COLD" "HEADERS" "LINKS" ${ARGN})
  backplane_folders(folders ${top})
  list(APPEND folders ${top})
  list(REMOVE_DUPLICATES folders)
  set(units "")
  foreach(folder IN LISTS folders)
    backplane_unit(unit ${folder})
    list(APPEND units ${unit})
  endforeach()
  if(BACKPLANE_JOINED AND NOT arg_APART)
    backplane_join_units(units ${top})
  endif()
  add_library(backplane-${top} STATIC ${units})
  target_include_directories(backplane-${top} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(backplane-${top} PUBLIC ${arg_LINKS})
  if(NOT arg_HEADERS)
    set(arg_HEADERS common-headers)
  endif()
  target_precompile_headers(backplane-${top} REUSE_FROM ${arg_HEADERS})
  if(arg_COLD)
    backplane_cold(backplane-${top})
  endif()
endfunction()

# Each folder NAME with a parts.cpp defines bp::parts::NAME(PartRegistry&). This writes
# bp::builtin_parts(), which calls them all.
function(backplane_list_parts target)
  foreach(top IN LISTS ARGN)
    file(GLOB_RECURSE found ${PROJECT_SOURCE_DIR}/${top}/parts.cpp)
    foreach(file IN LISTS found)
      string(REGEX REPLACE ".*/([^/]+)/parts.cpp" "\\1" name ${file})
      string(MAKE_C_IDENTIFIER ${name} name)
      string(APPEND declarations "void ${name}(PartRegistry& registry);\n")
      string(APPEND calls "    parts::${name}(registry);\n")
    endforeach()
  endforeach()
  configure_file(${PROJECT_SOURCE_DIR}/machines/builtin_parts.cpp.in builtin_parts.cpp @ONLY)
  target_sources(${target} PRIVATE ${PROJECT_BINARY_DIR}/builtin_parts.cpp)
endfunction()

# For folders whose handlers jump straight to each other. GCC would otherwise share their tails, keep
# values alive through all of them, and pack A and the flags into a vector only to unpack them again.
function(backplane_threaded)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    list(TRANSFORM ARGN REPLACE ".+" "${PROJECT_BINARY_DIR}/units/\\0/unit.cpp" OUTPUT_VARIABLE units)
    set_property(SOURCE ${units} PROPERTY COMPILE_OPTIONS
      -fno-crossjumping -fno-gcse -fno-tree-slp-vectorize -falign-labels=16)
  endif()
endfunction()
