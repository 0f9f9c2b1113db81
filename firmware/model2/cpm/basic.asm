; BASIC.COM: our BASIC as a CP/M program, with the screen and the ports of the starter disk's.

GRAPHICS_MAP            equ 3800h

        include "cpm/interface.asm"
        include "cpm/layout.asm"
        include "model2/basic/settings.asm"
        include "cpm/basic/settings.asm"
        include "basic/common/definitions.asm"

        org PROGRAM
        ld sp, BDOS
        call raise_high_code
        ld sp, WORKSPACE + 80h
        call show_video
        jp start_program

; BASIC keeps the video memory mapped, where it hides the BIOS. Make call C. Keeps the result.
system_call:
        call hide_video
        call SYSTEM
system_returned:
show_video:
        push af
        ld a, MODE_VIDEO_RAM or MODE_PAGE_1
        out (PORT_MODE), a
        pop af
        ret

hide_video:
        ld a, MODE_PAGE_1
        out (PORT_MODE), a
        ret

system_leave:
        xor a
        call screen_show_cursor
        call hide_video
        ld c, 'Z' and CTRL      ; clears the screen, since the BIOS does not know where the cursor has gone
        call BIOS + TO_CONSOLE
        jp WARM_START

        include "model2/basic/screen.asm"
        include "model2/basic/ports.asm"
        include "cpm/basic/layer.asm"

        include "basic/common/high_code.asm"
