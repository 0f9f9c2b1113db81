; BASIC/CMD: Disk BASIC for the Model III, under our DOS, LDOS or TRSDOS 1.3. It carries the whole interpreter, and
; uses only the ROM's documented calls, so it runs on any ROM.
;
; The workspace is where Level II has it. After the code come the channels, the line being typed, and the program.

        include "model3/hardware.asm"
        include "model3/ram.asm"
        include "trsdos/interface.asm"

; The ROM's routines, under the names that the interpreter and basic_console.asm use.
keyboard_poll           equ ROM_POLL_KEY
printer_put             equ 003Bh
console_write           equ 033Ah
console_read_line       equ ROM_READ_LINE
clock_date_text         equ ROM_DATE_TEXT
clock_time_text         equ ROM_TIME_TEXT

WAS_WRITTEN             equ 50                  ; our own byte, after the longest control block, which is TRSDOS 1.3's

Z80                     equ 1
RESTARTS                equ 1
EXTENDED                equ 1
DISK                    equ 1
WORKSPACE               equ 4000h
LINE_WIDTH              equ SCREEN_COLUMNS
POWER_SIGN              equ '['
MACHINE_ERROR_COUNT     equ 0

CHANNEL_COUNT           equ 5
DISK_NAME_SIZE          equ 28                  ; NAME/EXT.PASSWORD:D, and room to add a type
FILE_CONTROL_SIZE       equ WAS_WRITTEN + 1
TYPE_MARK               equ '/'
LINES_END_WITH_FEED     equ 0
CONTROL_Z_ENDS_TEXT     equ 0
SAVES_BESIDE            equ 0                   ; these systems have no call that renames

DISK_RAM                equ (code_end + 0FFh) and 0FF00h
        include "basic/disk/definitions.asm"
TEXT_AREA               equ (DISK_RAM_END - 1E2h + 0FFh) and 0FF00h ; which is used from offset 1E2
        include "basic/definitions.asm"

; The keyboard driver is slow, so it runs only when a key has gone down or up.
console_may_have_key macro
        ld a, (KEY_ROWS_ALL)
        ld b, a
        ld a, (keys_last_seen)
        cp b
        ld a, b
        ld (keys_last_seen), a
        endm

system_commands macro
        db 'I'
        dw command_execute
        db 'L'
        dw command_load
        db 'P'
        dw command_printer
        db 'R'
        dw command_clock_on
        db 'T'
        dw command_clock_off
        endm

        org PROGRAM_AREA
        include "model3/disk_basic/start.asm"
        include "model3/disk_basic/commands.asm"
        include "model3/disk_basic/files.asm"
        include "model3/disk_basic/names.asm"
        include "model3/disk_basic/tape.asm"
        include "model3/basic_console.asm"
        include "model3/basic_graphics.asm"
        include "model3/basic_pace.asm"
        include "basic/interpreter.asm"
        include "basic/machine_words.asm"
        include "basic/extended.asm"
        include "basic/disk/layer.asm"

console_widen:
        ld a, b
        cp LINE_WIDTH
        ret c
        ld a, LINE_WIDTH
        ret
code_end:

console_control         equ translate_control
FIRST_PACED_PAGE        equ high PROGRAM_AREA
PACED_PAGES             equ (high code_end) - FIRST_PACED_PAGE
call_user_routine       equ jump_to_hl
statement_line          equ error_syntax
