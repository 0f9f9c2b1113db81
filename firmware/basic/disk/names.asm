; The names of files, and KILL, NAME and FILES.

; Evaluate a name into disk_name. Out: as this_char.
parse_disk_name:
        call evaluate_text
; The same for the B characters at DE. Blanks are dropped, since names often come from padded fields.
store_disk_name:
        push hl
        ld hl, disk_name
        ld c, DISK_NAME_SIZE - TYPE_SIZE
        inc b
store_disk_name.next:
        dec b
        br z, store_disk_name.end
        ld a, (de)
        inc de
        cp ' '
        br z, store_disk_name.next
        br c, error_bad_file_name
        call capitalise
        ld (hl), a
        inc hl
        dec c
        br nz, store_disk_name.next
error_bad_file_name:
        ld e, ERROR_BAD_FILE_NAME
        jp raise_error
store_disk_name.end:
        ld (hl), b
        call system_respell
        pop hl
        jp skip_blanks

TYPE_SIZE               equ 4                   ; with the mark before it

; Copy the name at HL to DE. Changes A, BC.
copy_name:
        ld a, DISK_NAME_SIZE
        jp copy_bytes

; Keeps HL.
copy_to_other_name:
        push hl
        ld hl, disk_name
        ld de, other_name
        call copy_name
        pop hl
        ret

; Exchange disk_name and other_name.
swap_names:
        ld hl, disk_name
        ld de, other_name
        ld b, DISK_NAME_SIZE
        jp swap_bytes

; Give disk_name the type of a program, unless it has one.
add_program_type:
        call system_find_type
        ret z
        ld de, program_type
; Insert the type at DE, with its mark, into disk_name at HL.
insert_type:
        ld b, TYPE_SIZE
insert_type.character:
        push hl
        ld a, (de)
        inc de
insert_type.shift:
        ld c, (hl)
        ld (hl), a
        inc hl
        or a
        ld a, c
        br nz, insert_type.shift
        pop hl
        inc hl
        loop_b insert_type.character
        ret

program_type:
        db TYPE_MARK, "BAS"

; Return if there is no carry, or if error E only says that there is no such file. Keeps the flags.
allow_no_such_file:
        ret nc
        ld a, e
        cp ERROR_NO_SUCH_FILE
        scf
        ret z
        jp raise_error

; Out: carry and E = the error if disk_name cannot be deleted.
kill_named:
        ld de, close_if_named
        call search_channels
        jp system_kill

; A name with no type may be a program's.
statement_kill:
        call evaluate_text
; In: the name is the B characters at DE.
kill_text:
        call store_disk_name
        jp nz, error_syntax
        push hl
        call kill_named
        call allow_no_such_file
        br nc, statement_kill.done
        call add_program_type
        call kill_named
        jp c, raise_error
statement_kill.done:
        pop hl
        ret

; NAME old$ AS new$
statement_name:
        call parse_disk_name
        call copy_to_other_name
        call expect_as
        call parse_disk_name
        jp nz, error_syntax
        push hl
        call open_program_file
        call allow_no_such_file
        br nc, statement_name.exists
        call swap_names
        ld de, close_if_named
        call search_channels
        call system_rename
        jp c, raise_error
        pop hl
        ret
statement_name.exists:
        call close_channel
        ld e, ERROR_ALREADY_EXISTS
        jp raise_error

; FILES [pattern$]
statement_files:
        ld b, 0
        call nz, evaluate_text
; In: B characters at DE are the pattern.
list_files:
        call store_disk_name
        jp nz, error_syntax
        push hl
        call system_list
        jp c, raise_error
        pop hl
        jp start_fresh_line
