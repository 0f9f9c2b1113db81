; PIP's data. It gathers in memory from (list_end) to (filled), and is written when that is full.

; Make the temporary file, unless the target is a device.
begin_target:
        ld hl, (list_end)
        ld (filled), hl
        ld hl, 0
        ld (sum), hl
        ld a, (target_device)
        or a
        ret nz
        call use_own_user
        ld hl, target
        ld de, temporary
        ld b, FCB_TYPE
        call copy
        ex de, hl
        ld a, '$'
        ld b, FCB_EXTENT - FCB_TYPE
        call fill
        ld b, FCB_SIZE - FCB_EXTENT
        call clear
        ld de, target
        ld hl, TAIL
        ld c, OPEN_FILE
        call call_with_record
        ld a, (target + FCB_READ_ONLY)
        or a
        ld de, read_only_text
        jp m, fail
        ld de, temporary
        call find_free_type
        ld c, MAKE_FILE
        call call_system
        ld de, directory_full_text
        jp m, fail
        ld a, 1
        ld (writing), a
        ret

; Step the last letter of the FCB at DE until no file has its name. A file of type $$$ may be the user's only
; copy of what an editor was writing, or the very source. Keeps DE.
find_free_type:
        ld c, SEARCH_FIRST
        call call_system
        ret m
        ld hl, FCB_EXTENT - 1
        add hl, de
        inc (hl)
        jp find_free_type

add_source:
        ld a, (source_device)
        or a
        jp nz, add_device
        call use_source_user
        ld de, source
        ld c, OPEN_FILE
        call call_system
        jp m, missing
add_source.record:
        call make_room
        ld de, source
        ld c, READ_NEXT
        call call_with_record
        ret nz
        ld b, RECORD_LENGTH
        ld a, (binary)
        or a
        jp z, add_source.text
        ld a, b
        call add_a
        ld (filled), hl
        jp add_source.record
add_source.text:
        ld a, (hl)
        cp END_OF_TEXT
        ret z
        inc hl
        ld (filled), hl
        dec b
        jp nz, add_source.text
        jp add_source.record

add_device:
        call make_room
        ld a, (source_device)
        ld c, a
        call call_system
        cp END_OF_TEXT
        ret z
        ld (hl), a
        inc hl
        ld (filled), hl
        cp CR
        jp nz, add_device
        ld a, c
        cp READ_KEY
        jp nz, add_device
        ld a, LF                ; Enter gives only half of a line's end
        ld (hl), a
        inc hl
        ld (filled), hl
        call put
        jp add_device

; Out: HL = where a record may be read.
make_room:
        ld hl, (filled)
        call memory_is_full
        ret nc
        call flush
        call use_source_user
        ld hl, (filled)
        ret

; Write what has gathered, but for a part of a record, which moves to the start.
flush:  call use_own_user
        ld hl, (list_end)
        ld a, (target_device)
        or a
        jp nz, flush_to_device
flush.record:
        push hl
        ld de, RECORD_LENGTH - 1
        add hl, de
        ex de, hl
        ld hl, (filled)
        ex de, hl
        call compare
        pop hl
        jp nc, flush.rest
        ld de, temporary
        ld c, WRITE_NEXT
        call call_with_record
        ld de, disk_full_text
        jp nz, fail
        call add_to_sum
        jp flush.record
flush.rest:
        ld a, e
        sub l
        ld b, a
        ex de, hl
        ld hl, (list_end)
        ex de, hl
        call nz, copy
        ex de, hl
        ld (filled), hl
        ret

; In: A = the device's call, HL = the start.
flush_to_device:
        ld c, a
        ex de, hl
        ld hl, (filled)
        ex de, hl
        ld (filled), hl
flush_to_device.next:
        call compare
        ret z
        push de
        ld e, (hl)
        inc hl
        call call_system
        pop de
        jp flush_to_device.next

; Add the record at HL to the sum, which turns so that order counts. Out: HL is past it.
add_to_sum:
        ex de, hl
        ld hl, (sum)
        ld b, RECORD_LENGTH
add_to_sum.byte:
        add hl, hl
        ld a, (de)
        adc a, l
        ld l, a
        inc de
        dec b
        jp nz, add_to_sum.byte
        ld (sum), hl
        ex de, hl
        ret

; Write the rest, and give the file its name.
end_target:
        ld a, (target_device)
        or a
        jp nz, flush
        ld hl, (filled)
        ld a, (list_end)
        sub l
        and RECORD_LENGTH - 1
        ld b, a
        ld a, END_OF_TEXT
        call nz, fill
        ld (filled), hl
        call flush
        ld de, temporary
        ld c, CLOSE_FILE
        call call_system
        ld de, disk_full_text
        jp m, fail
        ld a, (verifying)
        or a
        call nz, verify
        xor a
        ld (writing), a
        ld hl, target + FCB_TYPE
        ld de, temporary + FCB_TYPE
        ld b, FCB_EXTENT - FCB_TYPE
        call same_bytes
        ret z
        ld de, target
        ld c, DELETE_FILE
        call call_system
        ld hl, target
        ld de, temporary + FCB_BLOCKS
        ld b, FCB_EXTENT
        call copy
        ld de, temporary
        ld c, RENAME_FILE
        call call_system
        ld de, unwritten_text
        jp m, fail
        ret

; Read the temporary file back, and compare its sum.
verify: ld hl, (sum)
        push hl
        ld hl, 0
        ld (sum), hl
        ld hl, temporary + FCB_EXTENT
        ld b, FCB_SIZE - FCB_EXTENT
        call clear
        ld de, temporary
        ld c, OPEN_FILE
        call call_system
verify.record:
        ld de, temporary
        ld hl, TAIL
        ld c, READ_NEXT
        call call_with_record
        jp nz, verify.compare
        call add_to_sum
        jp verify.record
verify.compare:
        pop de
        ld hl, (sum)
        call compare
        ret z
        ld de, unwritten_text
        jp fail

read_only_text:
        db "The file that would be replaced is read-only.$"
directory_full_text:
        db "The directory is full.$"
disk_full_text:
        db "The disk is full.$"
unwritten_text:
        db "The copy does not read back. Is the disk write-protected?$"

writing:        db 0            ; the temporary file exists
verifying:      db 0
sum:            dw 0
filled:         dw 0
temporary:      ds FCB_SIZE
