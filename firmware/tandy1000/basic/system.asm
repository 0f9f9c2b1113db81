; BASIC for the BIOS, which enters it at the start of the ROM.
;
; Tables, variables and the stack have a 64K segment to themselves, and ES is the BIOS's data.
; Routines keep the contracts of docs/basic-internals.md, with AL, CX, DX and BX for A, BC, DE and HL.

cpu 8086
bits 16

section code start=0
section data follows=code align=1 vstart=0

%include "hardware.inc"
%include "data_area.inc"
%include "basic/macros.inc"

BASIC_DATA_SEGMENT      equ 0x0600      ; it ends at 88K, which leaves a 128K machine its 32K of graphics

section code
        mov     ax, cs
        mov     ds, ax
        mov     ax, BASIC_DATA_SEGMENT
        mov     es, ax
        cli
        mov     ss, ax
        mov     sp, WORKSPACE + 0x80
        sti
        cld
        mov     si, section.data.start
        xor     di, di
        mov     cx, tables_end
        rep movsb
        mov     ds, ax
        mov     ax, DATA_SEGMENT
        mov     es, ax
        call    screen_start
        mov     bx, 0xFFFF
        jmp     start_basic

%include "tandy1000/interpreter.inc"

absolute LAYER_RAM + LAYER_RAM_SIZE     ; well short of a 64K boundary, which DMA cannot cross
sector_buffer:  resb BLOCK_SIZE
%include "basic/layer.asm"
%include "basic/disk.asm"

statement_system:
        call    screen_stop
        int     INT_BOOT

section data
tables_end:
