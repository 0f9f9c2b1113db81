; How BASIC is set up for the Model III. docs/basic-internals.md gives the contract.

Z80                     equ 1
RESTARTS                equ 1
EXTENDED                equ 0
DISK                    equ 0
WORKSPACE               equ 4000h
TEXT_AREA               equ WORKSPACE
LINE_WIDTH              equ SCREEN_COLUMNS
POWER_SIGN              equ '['
MACHINE_ERROR_COUNT     equ 0

keys_last_seen          equ WORKSPACE + 0DCh
system_entry            equ WORKSPACE + 0DFh    ; where "/" starts a SYSTEM tape

; The keyboard driver is slow, so it runs only when a key has gone down or up.
console_may_have_key macro
        ld a, (keys_last_seen)
        ld b, a
        ld a, (KEY_ROWS_ALL)
        ld (keys_last_seen), a
        cp b
        endm
