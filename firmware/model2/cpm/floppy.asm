; The FD1791, with the DMA to move its data. The BIOS and FORMAT both use these.

TWO_SIDED               equ 02h

SINGLE_DENSITY          equ 4Fh         ; PORT_FLOPPY_SELECT: side 0, and as yet no drive
DOUBLE_DENSITY          equ 0CFh

FLOPPY_RESTORE          equ 0Ah         ; with the head loaded, at 10 ms a step
FLOPPY_SEEK             equ 1Ah
FLOPPY_READ             equ 80h
FLOPPY_WRITE            equ 0A0h
FLOPPY_READ_ADDRESS     equ 0C0h
FLOPPY_WRITE_TRACK      equ 0F0h
FLOPPY_WRITES           equ 20h         ; the bit that both writes have
FLOPPY_ERRORS           equ 0DCh        ; not ready, protected, no such sector, CRC, lost data

DMA_LOAD                equ 0CFh
DMA_ENABLE              equ 87h
DMA_DISABLE             equ 83h
DMA_B_TO_A              equ 01h

; Select floppy B, at the density in A. Changes BC.
floppy_select:
        ld c, a
        ld a, 80h
        inc b
floppy_select.shift:
        rlca
        djnz floppy_select.shift
        xor c
        out (PORT_FLOPPY_SELECT), a
        ret

; Move the head to track A, and let it settle. Changes B.
floppy_seek:
        out (PORT_FLOPPY_DATA), a
        ld a, FLOPPY_SEEK
        call floppy_command
        ld a, 18                ; 15 ms
floppy_seek.settle:
        djnz $
        dec a
        jr nz, floppy_seek.settle
        ret

; Carry out command A, with the DE + 1 bytes at HL. Out: NZ on failure. Changes BC.
floppy_transfer:
        ld (dma_program.length), de
        ld (dma_program.memory), hl
        push hl
        ld hl, dma_program
        ld bc, 100h * DMA_PROGRAM_LENGTH + PORT_DMA
        otir
        pop hl
        ld b, a
        and FLOPPY_WRITES
        jr z, floppy_transfer.start
        ld a, DMA_B_TO_A        ; a fixed address is loaded only while it is the source, so turn round now
        out (c), a
        ld a, DMA_LOAD
        out (c), a
floppy_transfer.start:
        ld a, DMA_ENABLE
        out (c), a
        ld a, b
        call floppy_command
        and FLOPPY_ERRORS
        ld a, DMA_DISABLE
        out (c), a
        ret

; Carry out command A. Out: A = the status, B = 0.
floppy_command:
        out (PORT_FLOPPY_COMMAND), a
        ld b, 10                ; the status is valid after 28 us
        djnz $
floppy_command.wait:
        in a, (PORT_FLOPPY_STATUS)
        bit 0, a                ; busy
        jr nz, floppy_command.wait
        ret

dma_program:
        db 0C3h                 ; reset
        db 6Dh, PORT_FLOPPY_DATA        ; from A, at this address, to B
dma_program.length:
        dw 0
        db 2Ch, 10h             ; A is a fixed port, and B is rising memory
        db 8Dh                  ; a byte at a time
dma_program.memory:
        dw 0
        db 8Ah, DMA_LOAD        ; ready is active high
DMA_PROGRAM_LENGTH      equ $ - dma_program
