; The disk's directory and its free space. docs/basic-disks.md has the format.

volume_signature:
        db "Backplane FS 1", 0
unused_name:
        ds NAME_SIZE, 0

; Read the whole directory. A disk without our signature is never read further, nor written.
read_directory:
        ld de, 0
        ld hl, directory
        call block_read
        br c, error_no_disk
        ld hl, directory
        ld de, volume_signature
        ld b, volume_blocks - directory
        call match_bytes
        br nz, error_no_disk
        ld de, 1
        ld hl, directory + BLOCK_SIZE
        ld b, DIRECTORY_BLOCKS - 1
; Read B blocks, which may be none, from block DE to HL. Out: DE and HL are past them.
read_blocks:
        inc b
read_blocks.next:
        dec b
        ret z
        push bc
        push de
        push hl
        call block_read
        br c, error_disk_fault
        pop hl
        pop de
        pop bc
        call step_block
        bra read_blocks.next

; Write B blocks from HL to block DE.
write_blocks:
        push bc
        push de
        push hl
        call block_write
        br c, error_disk_fault
        pop hl
        pop de
        pop bc
        call step_block
        loop_b write_blocks
        ret

step_block:
        inc de
        ld a, h
        add a, BLOCK_PAGES
        ld h, a
        ret

error_no_disk:
        ld e, ERROR_NO_DISK
        bra raise_disk_error
error_disk_fault:
        ld e, ERROR_DISK_FAULT
        bra raise_disk_error
error_disk_full:
        ld e, ERROR_DISK_FULL
raise_disk_error:
        push de
        call disk_stop
        pop de
        jp raise_error

machine_error_names:
        db "FFDFBNNDIO"

; Z if the B bytes (0 means 256) at HL and DE are the same, and then both are past them.
match_bytes:
        ld a, (de)
        cp (hl)
        ret nz
        inc de
        inc hl
        loop_b match_bytes
        xor a
        ret

; Write the block that holds the entry at HL. It is read back, as not every drive reports a protected disk.
write_entry:
        ld a, h
        sub high directory
        and 100h - BLOCK_PAGES
        ld e, a
        add a, high directory
        ld h, a
        ld l, 0
        ld d, l
        ld a, e
        rrca
        ld e, a
        push hl
        push de
        ld b, 1
        call write_blocks
        pop de
        call read_into_buffer
        pop hl
        ld de, block_buffer
        call match_bytes
        call z, match_bytes
        br nz, error_disk_fault
        jp disk_stop

; Out: Z and HL = the entry for file_name, if there is one.
find_file:
        ld de, file_name
; The same for the name at DE.
find_entry:
        ld hl, first_entry
        ld c, FILE_LIMIT
find_entry.next:
        push hl
        push de
        ld b, NAME_SIZE
        call match_bytes
        pop de
        pop hl
        ret z
        call next_entry
        br nz, find_entry.next
        inc c
        ret

; Step HL to the next entry and count C down. Out: Z after the last. Keeps B, DE.
next_entry:
        push de
        ld de, ENTRY_SIZE
        add hl, de
        pop de
        dec c
        ret

; In: HL = an entry. Out: DE = its first block, HL = its length. Keeps BC.
file_extent:
        ld de, NAME_SIZE
        add hl, de
        ld e, (hl)
        inc hl
        ld d, (hl)
        inc hl
        jp word_at_hl

; HL = the blocks that HL bytes take. Keeps BC, DE.
count_blocks:
        dec hl
        ld a, h
        or a
        rra
        inc a
        ld l, a
        ld h, 0
        ret

; Set file_start to the first gap that holds file_length bytes.
; An older version of the file counts as in use, so it is whole until the new one is.
find_space:
        ld hl, DIRECTORY_BLOCKS
        call propose_start
find_space.pass:
        ld hl, first_entry
        ld bc, FILE_LIMIT       ; B is set when the proposal moves
find_space.entry:
        push hl
        ld a, (hl)
        or a
        call nz, avoid_file
        pop hl
        call next_entry
        br nz, find_space.entry
        dec b
        br z, find_space.pass
        ld hl, (file_end)
        ex de, hl
        ld hl, (volume_blocks)
        compare_hl_de
        ret nc
        jp error_disk_full

; If the proposal overlaps the file whose entry is at HL, move it past that and set B to 1. Keeps C.
avoid_file:
        call file_extent
        call count_blocks
        add hl, de
        push hl
        ld hl, (file_end)
        ex de, hl
        compare_hl_de
        pop de
        ret nc
        ld hl, (file_start)
        compare_hl_de
        ret nc
        ex de, hl
        ld b, 1
propose_start:
        ld (file_start), hl
        ex de, hl
        ld hl, (file_length)
        call count_blocks
        add hl, de
        ld (file_end), hl
        ret
