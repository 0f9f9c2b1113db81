; What the starter disk's BASIC and CP/M's have in common. Emits no code.

        include "model2/hardware.asm"

Z80                     equ 1

console_may_have_key macro
        in a, (PORT_VIDEO_STATUS)
        and STATUS_KEY_WAITING
        endm
