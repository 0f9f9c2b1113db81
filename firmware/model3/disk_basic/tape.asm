; CSAVE and CLOAD, through the ROM's documented calls.

tape_stop               equ 01F8h
tape_blink_star         equ 022Ch
tape_read_byte          equ 0235h
tape_write_byte         equ 0264h
tape_write_leader       equ 0287h
tape_find_sync          equ 0296h

; While BASIC runs, this and the ROM's vector have changed places. The ROM's leads to its own BASIC.
other_tape_break:
        jp tape_broken

tape_broken:
        call tape_stop
        jp basic_start

        include "model3/basic_tape.asm"
