# Puts the browser's C++ among the desktop build's compile commands, where clang-tidy finds it. It
# is not built there. The platform's unit gets a place of its own, since it defines what posix/ does.
backplane_unit(bindings frontend-web/bindings)
backplane_unit(platform core/platform/web)
set(moved ${PROJECT_BINARY_DIR}/units/frontend-web/platform/unit.cpp)
configure_file(${platform} ${moved} COPYONLY)
add_library(web-for-lint OBJECT EXCLUDE_FROM_ALL ${bindings} ${moved})
target_link_libraries(web-for-lint PRIVATE backplane-runtime nlohmann_json::nlohmann_json)
