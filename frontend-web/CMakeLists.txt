# build-web/core.js and core.wasm, which scripts/bundle.js takes into the site.
backplane_unit(bindings frontend-web/bindings)
add_executable(core ${bindings})
set(host_calls ${PROJECT_SOURCE_DIR}/core/platform/web/host_calls.js)
set_target_properties(core PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} LINK_DEPENDS ${host_calls})
target_link_libraries(core PRIVATE backplane-runtime)
target_compile_definitions(core PRIVATE BACKPLANE_VERSION="${PROJECT_VERSION}")
target_precompile_headers(core REUSE_FROM common-headers)
backplane_cold(core)
backplane_link_plugins(core)

# From -O2 on, linking runs Binaryen, which takes longer than compiling the processors.
target_link_options(core PRIVATE -O1 -sASSERTIONS=0 LINKER:--strip-debug --no-entry
  --js-library=${host_calls}
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=worker -sDYNAMIC_EXECUTION=0
  -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=8MB
  -sFORCE_FILESYSTEM -sEXPORTED_FUNCTIONS=_backplane_call,_malloc,_free
  -sEXPORTED_RUNTIME_METHODS=FS,ENV,HEAPU8,UTF8ToString,stringToNewUTF8)
