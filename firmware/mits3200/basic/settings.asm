; What the starter floppy's BASIC and CP/M's have in common. Emits no code.

Z80                     equ 0
SCREEN_ROWS             equ 24
GRAPHICS_MAP            equ 3800h

console_may_have_key macro
        in a, (CONSOLE_STATUS)
        and RECEIVED
        endm

        include "mits3200/hardware.asm"
        include "basic/common/definitions.asm"

terminal_cursor         equ MACHINE_RAM         ; column, row
key_polls               equ MACHINE_RAM + 2
TERMINAL_RAM_END        equ MACHINE_RAM + 3
