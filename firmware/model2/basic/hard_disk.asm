; Blocks on hard drive 0. A block is a sector, and the first cylinder is left to the system.

CYLINDER_SECTORS        equ HARD_HEADS * HARD_SECTORS

block_read:
        call skip_system
; Read sector DE, counted from the start of the disk, to HL. Out: HL is past it; carry on a fault.
read_sector:
        ld a, HARD_READ
        call start_command
        call finish_command
        inir
        inir
        ld a, e
        rra                     ; HARD_ERROR
disk_stop:
        ret

block_write:
        call skip_system
        ld a, HARD_WRITE
        call start_command
        otir
        otir
        call finish_command
        ld a, e
        rra
        ret

skip_system:
        push hl
        ld hl, CYLINDER_SECTORS
        add hl, de
        ex de, hl
        pop hl
        ret

; Give command A for sector DE. Out: BC is ready to move 256 bytes. Keeps HL.
start_command:
        push af
        ld a, HARD_POLLED
        out (PORT_HARD_CONTROL), a
        ex de, hl
        ld bc, CYLINDER_SECTORS
        call divide_sectors
        out (PORT_HARD_CYLINDER), a
        xor a
        out (PORT_HARD_CYLINDER + 1), a
        ld c, HARD_SECTORS
        call divide_sectors
        or HARD_LONG_SECTORS
        out (PORT_HARD_SDH), a
        ld a, l
        inc a
        out (PORT_HARD_SECTOR), a
        ex de, hl
        pop af
        out (PORT_HARD_COMMAND), a
        ld c, PORT_HARD_DATA
        ret

; A = HL / BC, HL = the remainder.
divide_sectors:
        xor a
divide_sectors.next:
        inc a
        sbc hl, bc
        jr nc, divide_sectors.next
        add hl, bc
        dec a
        ret

; Out: E = the status.
finish_command:
        in a, (PORT_HARD_STATUS)
        ld e, a
        cp HARD_ABSENT
        ret z
        and HARD_BUSY
        jr nz, finish_command
        ret
