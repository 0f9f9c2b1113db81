; What the starter floppy's BASIC and CP/M's have in common. Emits no code.

Z80                     equ 0
SCREEN_ROWS             equ 24
GRAPHICS_MAP            equ 3800h
QUEUES_KEYS             equ 1
KEY_QUEUE_SIZE          equ 30

console_may_have_key macro
        in a, (CONSOLE_STATUS)
        and RECEIVED
        endm

        include "mits3200/hardware.asm"
        include "basic/common/definitions.asm"

terminal_cursor         equ MACHINE_RAM         ; column, row
key_polls               equ MACHINE_RAM + 2
escape_seen             equ MACHINE_RAM + 3     ; not 0 while keys are queued
key_queue               equ escape_seen + 1     ; oldest first, and zeros after them
key_queue_end           equ key_queue + KEY_QUEUE_SIZE
TERMINAL_RAM_END        equ key_queue_end + 1
