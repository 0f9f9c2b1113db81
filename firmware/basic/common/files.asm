; SAVE, LOAD, RUN with a name, KILL and FILES, on a starter disk.

statement_save:
        call parse_file_name
        jp nz, error_syntax
        push hl
        call read_directory
        ld hl, (program_start)
        ex de, hl
        ld hl, (variables_start)
        call subtract_words
        ld (file_length), hl
        call find_space
        call find_file
        ld de, unused_name
        call nz, find_entry
        jp nz, error_disk_full
        push hl

        ld hl, (file_length)
        call count_blocks
        ld b, l
        ld hl, (file_start)
        ex de, hl
        ld hl, (program_start)
        call write_blocks

        pop de
        push de
        ld hl, file_name
        ld a, ENTRY_SIZE
        call copy_bytes
        pop hl
        call write_entry
        pop hl
        ret

statement_kill:
        call parse_file_name
        jp nz, error_syntax
        push hl
        call require_file
        push hl
        ld b, ENTRY_SIZE
        call clear_bytes
        pop hl
        call write_entry
        pop hl
        ret

statement_run_file:
        call parse_file_name
        jp nz, error_syntax
        scf
        bra statement_load.read

; LOAD "NAME", and LOAD "NAME",R which also runs it.
statement_load:
        call parse_file_name
        br z, statement_load.read
        expect ','
        expect 'R'
        jp nz, error_syntax
        scf
statement_load.read:
        push af
        call require_file
        call file_extent
        ld (file_length), hl
        push de
        if_shedding seek_file_room
        call program_room
        ex de, hl
        ld hl, (file_length)
        dec hl
        compare_hl_de
        ld e, ERROR_OUT_OF_MEMORY
        jp nc, raise_disk_error
        call erase_program
        pop de
        call read_program
        call disk_stop
        pop af
        jp program_loaded

; Read file_length bytes from block DE. The first block comes last, so a fault leaves the program empty.
read_program:
        ld hl, (file_length)
        call count_blocks
        ld b, l
        dec b
        br z, read_program.last_block
        push de
        ld hl, (program_start)
        call step_block
        dec b
        call read_blocks
        call read_last_block
        pop de
        call read_into_buffer
        ld hl, (program_start)
        ld bc, BLOCK_SIZE
        bra copy_from_buffer
read_program.last_block:
        ld hl, (program_start)
; Read block DE to HL, but only as far as the file goes: the stack may lie just beyond.
read_last_block:
        push hl
        call read_into_buffer
        ld hl, (file_length)
        dec hl
        ld a, h
        and BLOCK_PAGES - 1
        ld b, a
        ld c, l
        inc bc
        pop hl
copy_from_buffer:
        ex de, hl
        ld hl, block_buffer
        copy_ascending
        ret

read_into_buffer:
        ld hl, block_buffer
        ld b, 1
        jp read_blocks

statement_files:
        jp nz, error_syntax
        push hl
        call read_directory
        call disk_stop
        ld hl, first_entry
        ld c, FILE_LIMIT
statement_files.next:
        push bc
        push hl
        ld a, (hl)
        or a
        call nz, print_file_name
        pop hl
        pop bc
        call next_entry
        br nz, statement_files.next
        pop hl
        jp start_fresh_line

; Print the name at HL in the next print zone that has room.
print_file_name:
        call console_column
        and ZONE_WIDTH - 1
        br z, print_file_name.in_zone
        call print_blank
        bra print_file_name
print_file_name.in_zone:
        call console_column
        add a, NAME_SIZE
        ld b, a
        ld a, (screen_width)
        cp b
        call c, print_newline
        ld b, NAME_SIZE
print_file_name.letter:
        ld a, (hl)
        or a
        ret z
        call print_char
        inc hl
        loop_b print_file_name.letter
        ret

; Out: HL = the entry for file_name.
require_file:
        call read_directory
        call find_file
        ret z
        ld e, ERROR_FILE_NOT_FOUND
        jp raise_disk_error

; Evaluate a name into file_name, in upper case and padded with zeros. Out: as this_char, with no carry if Z.
parse_file_name:
        call evaluate_text
        push hl
        dec a
        cp NAME_SIZE
        br nc, error_bad_name
        push bc
        ld hl, file_name
        ld b, NAME_SIZE
        call clear_bytes
        pop bc
        ld hl, file_name
parse_file_name.letter:
        ld a, (de)
        cp ' '
        br c, error_bad_name
        cp RUB_OUT
        br nc, error_bad_name
        call capitalise
        ld (hl), a
        inc hl
        inc de
        loop_b parse_file_name.letter
        pop hl
        jp skip_blanks

error_bad_name:
        ld e, ERROR_BAD_NAME
        jp raise_error
