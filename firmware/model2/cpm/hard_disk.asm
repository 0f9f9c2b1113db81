; Hard drive 0. Tracks are counted through the heads, and then the cylinders. The BIOS and FORMAT both use this.

HARD_BLOCKS             equ 2048        ; of 4K, which is all that CP/M 2.2 can count
HARD_ENTRIES            equ 512

; Carry out command C on sector B of track DE, with the sector's bytes at HL. Out: NZ on failure.
hard_transfer:
        ld a, b
        out (PORT_HARD_SECTOR), a
        push hl
        ex de, hl
        ld de, -HARD_HEADS
        ld a, -1
hard_transfer.divide:
        inc a
        add hl, de
        jr c, hard_transfer.divide
        out (PORT_HARD_CYLINDER), a
        xor a
        out (PORT_HARD_CYLINDER + 1), a
        ld a, l
        add a, HARD_HEADS + HARD_LONG_SECTORS
        out (PORT_HARD_SDH), a
        pop hl
        ld a, c
        out (PORT_HARD_COMMAND), a
        ld bc, PORT_HARD_DATA
        cp HARD_READ
        jr z, hard_transfer.read
        otir
        otir
; Wait for the command to end. Out: NZ if it failed, or there is no controller.
hard_result:
        in a, (PORT_HARD_STATUS)
        cp HARD_ABSENT
        jr z, hard_result.known
        cp HARD_BUSY
        jr nc, hard_result
hard_result.known:
        and HARD_ERROR
        ret
hard_transfer.read:
        call hard_result
        push af
        inir
        inir
        pop af
        ret
