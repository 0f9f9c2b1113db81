; The statement loop, and the ways a program stops.

; Every statement returns here. In: HL = the colon or zero before the next one.
next_statement:
        ld (statement_start), hl
        ex de, hl
        ld hl, 0
        add hl, sp
        ld (statement_stack), hl
        ex de, hl
        console_may_have_key
        call nz, check_break
        ld a, (hl)
        cp ':'
        br z, next_statement.run
        or a
        jp nz, error_syntax
        inc hl
        inc hl
        or (hl)                 ; the link's high byte
        jp z, end_of_program
        inc hl
        ld e, (hl)
        inc hl
        ld d, (hl)
        ex de, hl
        ld (current_line), hl
        ld a, (tracing)
        or a
        call nz, trace_line
        ex de, hl
next_statement.run:
        ld de, next_statement
        push de
        call advance
; Run the statement at HL. In: A and Z as from this_char.
dispatch_statement:
        ret z
        sub FIRST_TOKEN
        jp c, statement_let
        cp TOKEN_TAB - FIRST_TOKEN
        if EXTENDED
        jp nc, extended_statement
        or_plain error_syntax
        else
        jp nc, error_syntax
        endif
        ex de, hl
        ld hl, statement_table
        call table_entry
        push hl
        ex de, hl
        jp advance

; Show line number HL for TRON. Keeps DE.
trace_line:
        push de
        ld a, '<'
        call print_char
        call print_unsigned
        pop de
        ld a, '>'
        jp print_char

statement_troff:
        xor a
        bra set_tracing
statement_tron:
        ld a, 1
set_tracing:
        ld (tracing), a
        ret

; Look at the keyboard: stop on Break, wait on the pause key, and keep any other key for INKEY$.
; Keeps BC, DE, HL.
check_break:
        call console_poll
        or a
        ret z
        cp KEY_PAUSE
        br nz, check_break.key
check_break.paused:
        call console_poll
        or a
        br z, check_break.paused
        cp KEY_PAUSE
        br z, check_break.paused
check_break.key:
        cp KEY_BREAK
        br z, break_statement
        if defined QUEUES_KEYS
        jp keep_key
        else
        ld (pending_key), a
        ret
        endif

statement_stop:
        ret nz
        ld (statement_start), hl
; Stop so that CONT goes on from statement_start.
break_statement:
        ld hl, (statement_stack)
        ld sp, hl
        call note_stopping_place
        call start_fresh_line
        ld hl, break_text
; Print the text at HL and the line that was running, if any; then READY.
report_stop:
        call print_text
        ld hl, ready
        push hl
; Print " in " and the running line, if any.
print_place:
        call test_direct
        ret z
        push hl
        ld hl, in_text
        call print_text
        pop hl
        jp print_unsigned

break_text:
        db "Break", 0
in_text:
        db " in ", 0

end_of_program:
        call test_direct
        jp z, ready
        ld a, (handling_error)
        or a
        ld e, ERROR_NO_RESUME
        jp nz, raise_error
        bra finish

statement_end:
        ret nz
        ld (statement_start), hl
        pop bc
finish:
        close_any_files
        call note_stopping_place
        jp ready

; Remember the running statement for CONT, unless it was typed directly. Changes A, HL.
note_stopping_place:
        call test_direct
        ret z
        ld (continue_line), hl
        ld (dot_line), hl
        ld hl, (statement_start)
        ld (continue_text), hl
        ret

; Out: HL = current_line; Z if a typed command is running. Changes A.
test_direct:
        ld hl, (current_line)
        ld a, h
        and l
        inc a
        ret

statement_cont:
        ld hl, (continue_line)
        ex de, hl
        ld hl, (continue_text)
        ld a, h
        or a
        jp nz, continue_in_line
        ld e, ERROR_CANNOT_CONTINUE
        jp raise_error
