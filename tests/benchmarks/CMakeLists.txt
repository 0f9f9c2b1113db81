# Built only by ./bench: no test depends on the host's speed.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

backplane_unit(unit tests/benchmarks)
add_executable(benchmark-parts EXCLUDE_FROM_ALL ${unit})
target_link_libraries(benchmark-parts PRIVATE test-bench benchmark::benchmark)

find_library(Z80EX NAMES libz80ex.a z80ex)
if(Z80EX)
  add_executable(peer-z80ex EXCLUDE_FROM_ALL z80ex/main.cpp)
  target_link_libraries(peer-z80ex PRIVATE ${Z80EX})
  add_dependencies(benchmark-parts peer-z80ex)
endif()

if(BACKPLANE_QT)
  add_executable(benchmark-library EXCLUDE_FROM_ALL library/main.cpp)
  target_link_libraries(benchmark-library PRIVATE backplane-frontend-qt)
endif()
