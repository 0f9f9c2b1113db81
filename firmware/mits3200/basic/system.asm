; BASIC for the starter floppy. The boot PROM loads its first track at 0000, which any Altair has room for.
; The code there checks the memory and reads the rest.

DISK                    equ 0
MAY_SHED                equ 1
LAYER_RAM               equ 0F300h
HIGH_CODE               equ LAYER_RAM - HIGH_CODE_SIZE

        include "mits3200/basic/settings.asm"

head_track              equ TERMINAL_RAM_END
sector_buffer           equ head_track + 1

        org 0
        ld hl, LAYER_RAM + LAYER_RAM_SIZE - 1
        xor a
        ld (hl), a
        or (hl)
        jp nz, too_little_memory
        ld sp, hl
        call forget_track
        ld de, SYSTEM_BLOCK + TRACK_BLOCKS
        ld hl, TRACK_BLOCKS * BLOCK_SIZE
load_system:
        push de
        call block_read
        pop de
        jp c, load_failed
        inc de
        ld a, h
        cp high (LOW_CODE_END + HIGH_CODE_SIZE)
        jp c, load_system
        call disk_stop

        call raise_high_code
        ld sp, WORKSPACE + 80h
        ld hl, -1
        ld (terminal_cursor), hl
        ld hl, HIGH_CODE - 1
        jp start_basic

load_failed:
        ld hl, load_failed_text
        jp give_up
too_little_memory:
        ld hl, too_little_memory_text
give_up:
        ld sp, small_stack
give_up.next:
        ld a, (hl)
        inc hl
        call send
        or a
        jp nz, give_up.next
        halt
load_failed_text:
        db "BASIC cannot be read.", 0
too_little_memory_text:
        db "BASIC needs memory up to FEFF.", 0
        ds 4
small_stack:

        include "mits3200/basic/terminal.asm"
        include "mits3200/basic/disk.asm"

        if $ > TRACK_BLOCKS * BLOCK_SIZE
        .error The loader has outgrown its track
        endif

        include "mits3200/basic/keyboard.asm"
        include "mits3200/basic/ports.asm"
        include "basic/common/layer.asm"

machine_words:
        db "FILES", 0
        dw statement_files
        db 0

statement_system        equ BOOT
statement_line          equ error_disk_only
pixel_set               equ block_set
pixel_reset             equ block_reset
pixel_test              equ block_test

        include "basic/common/high_code.asm"
