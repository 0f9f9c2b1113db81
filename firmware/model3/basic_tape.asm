; CSAVE, CLOAD and SYSTEM. A program on tape is three marks, a one-letter name, and its lines as in memory.

PROGRAM_MARK            equ 0D3h
PROGRAM_MARKS           equ 3
PROGRAM_END_ZEROS       equ 3

statement_csave:
        call evaluate
        call first_character
        push hl
        ld c, a
        call tape_write_leader
        ld b, PROGRAM_MARKS
statement_csave.mark:
        ld a, PROGRAM_MARK
        call tape_write_byte
        loop_b statement_csave.mark
        ld a, c
        call tape_write_byte
        ld hl, (program_start)
        ld de, (variables_start)
statement_csave.byte:
        ld a, (hl)
        inc hl
        call tape_write_byte
        compare_hl_de
        br nz, statement_csave.byte
        pop hl
        jp tape_stop

statement_cload:
        cp TOKEN_PRINT          ; CLOAD? compares the tape with memory
        push af
        call z, advance
        this_char
        ld a, 0
        br z, statement_cload.named
        call evaluate
        call first_character
statement_cload.named:
        ld c, a
        call program_room
        ld de, (program_start)
        add hl, de
        ex de, hl               ; HL = the program's start, DE = its limit
        call find_tape_program
        pop af
        br z, verify_program
        call tape_read_byte
        call tape_read_byte
        push af
        push hl
        ld hl, (variables_start) ; until the last byte is in, there is no program and no variable
        ld (arrays_start), hl
        ld (arrays_end), hl
        pop hl
        inc hl
        ld (hl), 0
        push hl
        or a
        call nz, read_program
        call tape_stop
        pop hl
        pop af
        ld (hl), a
        jp program_changed

; Read the rest of a program to the bytes after HL, staying below DE.
read_program:
        ld b, PROGRAM_END_ZEROS
read_program.byte:
        inc hl
        compare_hl_de
        br nc, read_program.too_long
        call tape_read_byte
        ld (hl), a
        or a
        br nz, read_program
        call tape_blink_star
        loop_b read_program.byte
        ret
read_program.too_long:
        call tape_stop
        jp error_out_of_memory

verify_program:
        ld de, (variables_start)
verify_program.byte:
        call tape_read_byte
        cp (hl)
        br nz, bad_tape
        inc hl
        compare_hl_de
        br nz, verify_program.byte
        call tape_stop
        jp basic_start

; Read up to the lines of the program named C, or of any program if C is 0. Changes A, B.
find_tape_program:
        call tape_find_sync
        ld b, PROGRAM_MARKS
find_tape_program.mark:
        call tape_read_byte
        cp PROGRAM_MARK
        br nz, find_tape_program
        loop_b find_tape_program.mark
        call tape_read_byte
        inc c
        dec c
        ret z
        cp c
        ret z
        bra find_tape_program

bad_tape:
        call tape_stop
        ld e, ERROR_FILE_DATA
        jp raise_error

; Under a DOS, SYSTEM leaves BASIC instead.
        if DISK
        else
system_prompt_text:
        db CARRIAGE_RETURN, "*? ", 0

; Any name loads the next program on the tape; "/" starts it, or the address that follows.
statement_system:
        ld sp, LOADER_STACK     ; the tape may fill the top of memory
        call SYSTEM_TAPE_HOOK
        entry
        ld hl, system_prompt_text
        call print_text
        call read_input_line
        jp c, basic_start
        next_char
        cp '/'
        br z, statement_system.start
        call system_tape_load
        br nz, bad_tape
        ld (system_entry), hl
        bra statement_system
statement_system.start:
        inc hl
        call parse_line_number
        ex de, hl
        ld a, h
        or l
        jp nz, jump_from_ram
        ld hl, (system_entry)
        jp jump_from_ram
        endif
