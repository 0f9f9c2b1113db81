; BASIC.COM: our BASIC as a CP/M program, with the terminal and the ports of the starter floppy's.

        include "cpm/interface.asm"
        include "cpm/layout.asm"
        include "cpm/basic/settings.asm"
        include "mits3200/basic/settings.asm"

        if TERMINAL_RAM_END > BDOS
        .error The queue of keys has grown into the BDOS
        endif

        org PROGRAM
        ld sp, BDOS
        call raise_high_code
        ld sp, WORKSPACE + 80h
        ld hl, -1
        ld (terminal_cursor), hl
        call empty_key_queue
        jp start_program

system_call:
        call SYSTEM
system_returned:
        ret

system_leave            equ WARM_START

        include "mits3200/basic/terminal.asm"
        include "mits3200/basic/keyboard.asm"
        include "mits3200/basic/ports.asm"
        include "cpm/basic/layer.asm"

        include "basic/common/high_code.asm"
