; GOTO, GOSUB, RETURN, ON, IF, and the statements that are skipped.

statement_run:
        if EXTENDED
        br z, statement_run.here
        jp nc, statement_run_file
statement_run.here:
        close_any_files
        this_char
        endif
        ex de, hl
        jp z, run_program
        if EXTENDED
        else
        cp '"'
        jp z, statement_run_file
        endif
        call clear_variables
        if EXTENDED
        if_shedding seek_room_to_run
        call begin_run
        or_plain plain_begin_run
        endif
        ex de, hl
        call parse_line_number
        call require_line
        ex de, hl
        dec hl
        jp restart_at

statement_gosub:
        call parse_line_number
; Call line DE.
call_line:
        call check_stack
        pop bc
        push hl
        ld hl, (current_line)
        ex (sp), hl
        push hl
        push hl
        ld hl, GOSUB_MARKER
        ex (sp), hl
        push bc
        bra go_to_line

statement_goto:
        call parse_line_number
; Make line DE the next to run. In: HL anywhere in the current line. Out: HL = the zero before line DE.
go_to_line:
        push hl
        ld hl, (current_line)
        compare_hl_de
        pop hl
        br nc, go_to_line.from_start
        call skip_line
        inc hl
        bra go_to_line.search
go_to_line.from_start:
        ld hl, (program_start)
go_to_line.search:
        call find_line_from
        jp nz, error_undefined_line
        dec hl
        ret

statement_return:
        ret nz
        ld d, 0FFh              ; no variable is this high, so every open loop is passed over
        ld e, d
        call find_loop
        cp GOSUB_MARKER
        ld e, ERROR_RETURN_WITHOUT_GOSUB
        jp nz, raise_error
        ld sp, hl
        pop hl
        pop hl
        pop de
        call skip_statement     ; the rest of an ON list
        call continue_in_line
        jp next_statement

; current_line = DE. Keeps HL.
continue_in_line:
        ex de, hl
        ld (current_line), hl
        ex de, hl
        ret

statement_on:
        cp TOKEN_ERROR
        jp z, on_error
        call evaluate_byte
        ld c, a
        ld b, (hl)
        ld a, b
        cp TOKEN_GOSUB
        br z, statement_on.choice
        cp TOKEN_GOTO
        jp nz, error_syntax
statement_on.choice:
        inc hl
        call parse_line_number
        dec c
        br z, statement_on.chosen
        cp ','
        br z, statement_on.choice
        ret
statement_on.chosen:
        ld a, b
        cp TOKEN_GOSUB
        br z, call_line
        bra go_to_line

statement_if:
        call evaluate
        call accept_comma
        ld a, (hl)
        cp TOKEN_THEN
        br z, statement_if.test
        dec hl
statement_if.test:
        push hl
        call value_sign
        pop hl
        br z, statement_if.false
statement_if.clause:
        call advance
        br c, statement_goto
        jp dispatch_statement
statement_if.false:
        ld c, 1                 ; IFs still without their ELSE
statement_if.skip:
        inc hl
        call skip_statement
        or a
        ret z
        next_char
        cp TOKEN_ELSE
        dec hl
        br nz, statement_if.skip
        inc hl
        dec c
        br nz, statement_if.skip
        bra statement_if.clause

; Move HL to the colon or zero that ends the statement. Out: A = that character.
; Adds 1 to C for each IF on the way. Keeps B, DE.
statement_data:
skip_statement:
        dec hl
skip_statement.next:
        inc hl
        ld a, (hl)
        cp ':'
        ret z
        cp TOKEN_IF
        br z, skip_statement.if
        or a
        ret z
        cp '"'
        jp nz, skip_statement.next
skip_statement.quoted:
        inc hl
        ld a, (hl)
        or a
        ret z
        cp '"'
        jp nz, skip_statement.quoted
        bra skip_statement.next
skip_statement.if:
        inc c
        bra skip_statement.next

; Move HL to the zero that ends the line. Out: A = 0.
statement_rem:
skip_line:
        xor a
        dec hl
skip_line.next:
        inc hl
        cp (hl)
        jp nz, skip_line.next
        ret
