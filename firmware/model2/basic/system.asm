; BASIC for the starter hard disk: an image of memory from 0000, which lies on the disk from its first sector.
; The boot ROM reads as far as the sector with the end mark. The code in that sector reads the rest.

DISK                    equ 0
MAY_SHED                equ 1
GRAPHICS_MAP            equ 0
LAYER_RAM               equ 0EC00h
HIGH_CODE               equ LAYER_RAM - HIGH_CODE_SIZE

        include "model2/basic/settings.asm"
        include "basic/common/definitions.asm"

SECOND_STAGE            equ ROM_SIZE + BLOCK_SIZE

        org 0
        ds ROM_SIZE, 0
        db "/* END BOOT */"
        di
        ld a, MODE_VIDEO_RAM or MODE_PAGE_1
        out (PORT_MODE), a
        ld sp, LAYER_RAM + LAYER_RAM_SIZE
        ld de, SECOND_STAGE / BLOCK_SIZE
        ld hl, SECOND_STAGE
load_system:
        push de
        call read_sector
        pop de
        jr c, load_failed
        inc e
        ld a, h
        cp high (LOW_CODE_END + HIGH_CODE_SIZE)
        jr c, load_system

        call raise_high_code
        ld sp, WORKSPACE + 80h
        xor a
        out (PORT_ROM_SWITCH), a
        call printer_start
        ld hl, HIGH_CODE - 1
        jp start_basic

load_failed:
        ld hl, load_failed_text
        ld de, SCREEN
        ld bc, load_failed_text.end - load_failed_text
        ldir
        halt
load_failed_text:
        db "BASIC cannot be read from the hard disk."
load_failed_text.end:

        include "model2/basic/hard_disk.asm"

        if $ > SECOND_STAGE
        .error The loader has outgrown its sector
        endif

        include "model2/basic/screen.asm"
        include "model2/basic/ports.asm"
        include "basic/common/layer.asm"

statement_system:
        ld a, SHOW_ROM
        out (PORT_ROM_SWITCH), a
        rst 0

machine_words:
        db "FILES", 0
        dw statement_files
        db 0

statement_line          equ error_disk_only
pixel_set               equ block_set
pixel_reset             equ block_reset
pixel_test              equ block_test

        include "basic/common/high_code.asm"
