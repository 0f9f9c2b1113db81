# The listing loader tokenises with the interpreter's own table. 91 is '['.
backplane_pasmo(basic/keywords.bin keywords.asm FLAGS --equ POWER_SIGN=91)
backplane_pasmo(basic/extra_keywords.bin extended/keywords.asm)

backplane_pasmo(model3/disk_basic.bin ../model3/disk_basic/basic.asm HIDDEN)
backplane_nasm(model3/basic.cmd ../model3/disk_basic/load_file.asm FLAGS -Werror
  NEEDS model3/disk_basic.bin)

# For a machine with no starter disk, whose samples go on the disk of its system.
foreach(name primes wave)
  backplane_embed(basic/samples/${name}.bas ${CMAKE_CURRENT_SOURCE_DIR}/common/samples/${name}.bas)
endforeach()
