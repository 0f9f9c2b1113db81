set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

add_compile_options(-Wall -Wextra -Wconversion)
if(EMSCRIPTEN)
  # To GCC, -Wconversion does not include the signs. A file's offsets have 64 bits and size_t has
  # 32 here, but each reader's size limit comes before the two meet.
  add_compile_options(-fwasm-exceptions -Wno-sign-conversion -Wno-sign-compare -Wno-shorten-64-to-32)
  add_compile_options(
    $<$<COMPILE_LANGUAGE:CXX>:--include=${PROJECT_SOURCE_DIR}/core/platform/web/prelude.hpp>)
  add_compile_definitions(_GNU_SOURCE)  # as GCC does for C++
  add_link_options(-fwasm-exceptions)
else()
  # The programs and libbackplane link the same objects. The last two keep calls direct and inlined.
  add_compile_options(-fPIC -fvisibility=hidden -fno-semantic-interposition)
  find_program(MOLD mold)
  if(MOLD)
    add_link_options(-fuse-ld=mold)
  endif()
  add_link_options(LINKER:--as-needed)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 reports overlapping copies inside std::string that cannot happen (GCC bug 105329).
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wno-restrict>)
endif()
if(BACKPLANE_WERROR)
  add_compile_options(-Werror)
endif()

# A compiler cache does better without precompiled headers.
if(CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_DISABLE_PRECOMPILE_HEADERS ON)
endif()

# backplane_headers(NAME [HEADERS ...] [LINKS ...] [OPTIONS ...]) precompiles common.hpp and HEADERS,
# for target_precompile_headers(... REUSE_FROM NAME).
function(backplane_headers name)
  cmake_parse_arguments(arg "" "" "HEADERS;LINKS;OPTIONS" ${ARGN})
  file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/empty.cpp CONTENT "")
  add_library(${name} OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/empty.cpp)
  target_precompile_headers(${name} PRIVATE ${PROJECT_SOURCE_DIR}/cmake/common.hpp ${arg_HEADERS})
  target_link_libraries(${name} PRIVATE fmt::fmt ${arg_LINKS})
  target_compile_options(${name} PRIVATE ${arg_OPTIONS})
endfunction()

# Code that no emulated cycle passes through is optimised less, which halves the time to compile it.
function(backplane_cold target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Og>)
endfunction()
