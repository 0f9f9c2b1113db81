; STAT shows free space and the sizes of files, and sets attributes and the IOBYTE.

        include "cpm/tools/common.asm"

WORD_LENGTH     equ 4           ; of a device's name or an attribute

main:   call pass_blanks
        jp z, show_drives
        ld hl, logical_devices
        ld c, 4
        call look_up
        jp z, assign_device
        ld hl, pattern
        call parse_fcb
        call pass_blanks
        push af
        ld a, (pattern + FCB_NAME)
        cp ' '
        jp z, main.drive
        pop af
        jp nz, set_attribute
        call show_files
        jp show_named_drive
main.drive:
        pop af
        jp nz, usage
show_named_drive:
        ld a, (pattern)
        dec a
        ld c, GET_DRIVE
        call m, call_system
; Show the state of the drive in register A.
show_drive:
        ld e, a
        ld c, SELECT_DRIVE
        call call_system
        ld a, e
        add a, 'A'
        call put
        push de
        ld c, GET_PROTECTED
        call SYSTEM
        pop de
        call drive_bit
        ld de, writable_text
        jp nc, show_drive.state
        ld de, protected_text
show_drive.state:
        call put_text
        call count_free_blocks
        call put_kilobytes
        ld de, free_text
        jp put_text

usage:  ld de, usage_text
        jp give_up

; Show each drive that is logged in.
show_drives:
        ld e, 0
show_drives.next:
        push de
        ld c, GET_LOGGED_IN
        call SYSTEM
        pop de
        push de
        call drive_bit
        ld a, e
        call c, show_drive
        pop de
        inc e
        ld a, e
        cp 16
        jp nz, show_drives.next
        ret

; Out: carry if drive E's bit is set in HL. Keeps E.
drive_bit:
        ld a, 15
        sub e
drive_bit.shift:
        add hl, hl
        dec a
        jp p, drive_bit.shift
        ret

; Out: HL = the current drive's free blocks.
count_free_blocks:
        ld c, GET_PARAMETERS
        call SYSTEM
        ld a, DPB_SHIFT
        call add_a
        ld a, (hl)
        ld (block_shift), a
        ld a, DPB_LAST_BLOCK - DPB_SHIFT
        call add_a
        ld e, (hl)
        inc hl
        ld d, (hl)
        inc de
        push de
        ld c, GET_BLOCK_MAP
        call SYSTEM
        pop de
        push hl
        ld hl, 0
count_free_blocks.byte:
        ex (sp), hl
        ld c, (hl)
        inc hl
        ex (sp), hl
        ld b, 8
count_free_blocks.bit:
        ld a, c
        add a, a
        ld c, a
        jp c, count_free_blocks.used
        inc hl
count_free_blocks.used:
        dec de
        ld a, d
        or e
        jp z, count_free_blocks.done
        dec b
        jp nz, count_free_blocks.bit
        jp count_free_blocks.byte
count_free_blocks.done:
        pop de
        ret

; Show HL blocks in K.
put_kilobytes:
        ld a, (block_shift)
put_kilobytes.double:
        cp 3                    ; 1K
        jp z, put_number
        add hl, hl
        dec a
        jp put_kilobytes.double

; Show HL in decimal. Keeps BC, DE.
put_number:
        push bc
        push de
        ld bc, -10
        ld de, -1
put_number.tens:
        inc de
        add hl, bc
        jp c, put_number.tens
        ex de, hl
        ld a, h
        or l
        call nz, put_number
        ld a, e
        add a, '0' + 10
        pop de
        pop bc
        jp put

; Show each file's name, length and attributes.
show_files:
        ld hl, show_file
; Call the routine at HL with the FCB `file` naming each file that fits the pattern.
for_each_file:
        ld (for_each_file.action + 1), hl
        ld de, pattern
        call list_files
        ld de, no_file_text
        jp z, give_up
for_each_file.next:
        ld de, file
        call next_listed_file
        ret z
for_each_file.action:
        call 0
        jp for_each_file.next

show_file:
        ld hl, file + FCB_NAME
        ld b, FCB_TYPE - FCB_NAME
        call put_letters
        call put_blank
        ld b, FCB_EXTENT - FCB_TYPE
        call put_letters
        call put_blank
        call put_blank
        ld de, file
        ld c, FILE_SIZE
        call call_system
        ld hl, (file + FCB_RANDOM)
        call put_number
        ld de, records_text
        call put_text
        ld a, (file + FCB_READ_ONLY)
        or a
        ld de, read_only_text
        call m, put_text
        ld a, (file + FCB_HIDDEN)
        or a
        ld de, hidden_text
        call m, put_text
        jp new_line

; In: DE = the attribute's word.
set_attribute:
        ld hl, attributes
        ld c, 4
        call look_up
        jp nz, usage
        ld (attribute), a
        ld hl, change_file
        jp for_each_file

change_file:
        ld a, (attribute)
        rra                     ; the carry is the bit's new value
        push af
        ld hl, file + FCB_READ_ONLY
        call add_a
        ld a, (hl)
        add a, a
        ld b, a
        pop af
        ld a, b
        rra
        ld (hl), a
        ld de, file
        ld c, SET_ATTRIBUTES
        call call_system
        jp show_file

; In: A = a logical device, DE = what follows its name. Shows what it is then.
assign_device:
        ld (field), a
        call pass_blanks
        jp z, show_device
        cp '='
        jp nz, usage
        inc de
        call pass_blanks
        call physical_row
        ld c, 4
        call look_up
        jp nz, usage
        ld c, a
        call turn_to_field
        and 0FCh
        or c
assign_device.back:
        dec b
        jp m, assign_device.store
        rlca
        rlca
        jp assign_device.back
assign_device.store:
        ld (IOBYTE), a
show_device:
        call turn_to_field
        and 3
        add a, a
        add a, a
        push af
        call physical_row
        pop af
        call add_a
        ld b, WORD_LENGTH
        call put_letters
        jp new_line

; Out: A = the IOBYTE, turned until the field is in bits 1-0; B = the field. Keeps C.
turn_to_field:
        ld a, (field)
        ld b, a
        ld l, a
        ld a, (IOBYTE)
turn_to_field.next:
        dec l
        ret m
        rrca
        rrca
        jp turn_to_field.next

; Out: HL = the names that the field may take. Keeps DE.
physical_row:
        ld a, (field)
        add a, a
        add a, a
        add a, a
        add a, a
        ld hl, physical_devices
        jp add_a

; Look for the word at DE among the C at HL. Out: Z if found; then A = which, and DE is past it.
look_up:
        xor a
look_up.next:
        push af
        push hl
        push de
        ld b, WORD_LENGTH
        call same_bytes
        jp z, look_up.found
        pop de
        pop hl
        ld a, WORD_LENGTH
        call add_a
        pop af
        inc a
        cp c
        jp nz, look_up.next
        or a
        ret
look_up.found:
        pop hl
        pop hl
        pop af
        cp a
        ret

        include "cpm/tools/file_list.asm"

logical_devices:
        db "CON:RDR:PUN:LST:"
physical_devices:
        db "TTY:CRT:BAT:UC1:", "TTY:PTR:UR1:UR2:", "TTY:PTP:UP1:UP2:", "TTY:CRT:LPT:UL1:"
attributes:
        db "$R/W$R/O$DIR$SYS"
writable_text:
        db ": R/W, $"
protected_text:
        db ": R/O, $"
free_text:
        db "K free", CR, LF, "$"
records_text:
        db " records$"
read_only_text:
        db ", read-only$"
hidden_text:
        db ", hidden$"
no_file_text:
        db "No file has that name.$"
usage_text:
        db "STAT, STAT B:      free space", CR, LF
        db "STAT *.COM         lengths; R/O, R/W, SYS or DIR after a dollar sign sets that", CR, LF
        db "STAT LST:=TTY:     assigns a device$"

block_shift:    db 0
attribute:      db 0
field:          db 0
pattern:        ds FCB_SIZE
file:           ds FCB_SIZE
heap:
