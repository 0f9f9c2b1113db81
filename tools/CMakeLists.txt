# Programs that the build runs. The folder NAME becomes the target tool-NAME.

# They run here, so a build for another host makes them with this one's compiler.
function(backplane_host_tool name)
  set(program ${PROJECT_BINARY_DIR}/tools/${name}.host)
  file(GLOB sources ${name}/* *.hpp)
  add_custom_command(OUTPUT ${program} DEPENDS ${ARGN} ${sources}
    COMMAND ${HOST_CXX} -std=c++20 -I${PROJECT_SOURCE_DIR} ${ARGN} -o ${program} VERBATIM)
  add_custom_target(compile-tool-${name} DEPENDS ${program})
  add_executable(tool-${name} IMPORTED GLOBAL)
  set_target_properties(tool-${name} PROPERTIES IMPORTED_LOCATION ${program})
  add_dependencies(tool-${name} compile-tool-${name})
endfunction()

backplane_folders(folders tools)
foreach(folder IN LISTS folders)
  cmake_path(GET folder FILENAME name)
  backplane_unit(unit ${folder})
  if(CMAKE_CROSSCOMPILING)
    backplane_host_tool(${name} ${unit} ${CMAKE_CURRENT_SOURCE_DIR}/${name}/main.cpp)
    continue()
  endif()
  add_executable(tool-${name} ${unit} ${name}/main.cpp)
  target_include_directories(tool-${name} PRIVATE ${PROJECT_SOURCE_DIR})
  set_target_properties(tool-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tools)
  target_compile_options(tool-${name} PRIVATE -O0)
endforeach()
