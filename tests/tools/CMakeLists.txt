backplane_test(tests/tools backplane-core)
add_dependencies(test-tools tool-asm8x300 tool-font tool-rompack tool-to8088)
