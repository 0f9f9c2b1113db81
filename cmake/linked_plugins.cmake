# A page loads no native code, so there the bundled cards are linked in. Each plugin's entry gets a
# name of its own, and core/platform/web/shared_library.cpp finds it in a table.

function(backplane_add_plugin name)
  string(MAKE_C_IDENTIFIER backplane_plugin_${name} entry)
  add_library(${name} STATIC ${ARGN})
  target_link_libraries(${name} PRIVATE Backplane::sdk)
  target_compile_definitions(${name} PRIVATE backplane_plugin=${entry})
  set_property(GLOBAL APPEND PROPERTY backplane_linked_plugins ${name})
endfunction()

# Links every plugin, and their table, into `target`.
function(backplane_link_plugins target)
  get_property(plugins GLOBAL PROPERTY backplane_linked_plugins)
  foreach(name IN LISTS plugins)
    string(MAKE_C_IDENTIFIER backplane_plugin_${name} entry)
    string(APPEND declarations "extern const bp_plugin ${entry};\n")
    string(APPEND rows "    {\"${name}\", &${entry}},\n")
  endforeach()
  file(CONFIGURE OUTPUT linked_plugins.c CONTENT [[
#include <backplane/plugin.h>
@declarations@
const struct { const char* name; const void* entry; } backplane_linked_plugins[] = {
@rows@    {0, 0},
};
]] @ONLY)
  add_library(linked-plugins OBJECT ${CMAKE_CURRENT_BINARY_DIR}/linked_plugins.c)
  target_link_libraries(linked-plugins PRIVATE Backplane::sdk)
  target_link_libraries(${target} PRIVATE linked-plugins ${plugins})
endfunction()
