; Reading program text, and the smallest helpers. HL is the text pointer.

; next_char: step to the next character that is not a blank. this_char: the same, from HL itself.
; Out: A = the character; Z at a colon or the end of the line; carry on a digit.
advance:
        inc hl
skip_blanks:
        ld a, (hl)
        cp ':'
        ret nc
        cp '0'
        br c, skip_blanks.not_digit
        or a
        scf
        ret
skip_blanks.not_digit:
        or a
        ret z
        cp ' '
        br z, advance
        cp LINE_FEED + 1        ; a tab and a line feed are blanks too
        ret nc
        cp LINE_FEED - 1
        br nc, advance
        or a
        ret

        if RESTARTS
; As expect_a, for the character that follows the call.
expect_inline:
        ex (sp), hl
        ld a, (hl)
        inc hl
        ex (sp), hl
        endif

; expect: a syntax error unless A is at HL. Out: as next_char.
expect_a:
        cp (hl)
        br z, advance
        jp error_syntax

; Step over a comma. Out: Z if there was one. Changes A.
accept_comma:
        ld a, (hl)
        cp ','
        ret nz
        next_char
        cp a
        ret

; compare_hl_de. Out: Z if equal, carry if HL is lower. Changes A.
compare_words:
        ld a, h
        sub d
        ret nz
        ld a, l
        sub e
        ret

; test_type. Out: minus for an integer, Z for a string, no carry for a double. A = type - 3.
classify_value:
        ld a, (value_type)
        cp DOUBLE
        dec a
        dec a
        dec a
        ret

; Out: A = the character at HL; carry unless it is a capital letter.
test_letter:
        ld a, (hl)
; The same for the character in A.
test_capital_letter:
        cp 'A'
        ret c
        cp 'Z' + 1
        ccf
        ret

; Read a line number; "." is the line last entered, listed or in error.
; Out: DE = the number, 0 if there are no digits; A and flags as this_char.
parse_line_or_dot:
        ld a, (hl)
        cp '.'
        br nz, parse_line_number
        ex de, hl
        ld hl, (dot_line)
        ex de, hl
        bra advance
parse_line_number:
        ld de, 0
        dec hl
parse_line_number.digit:
        call advance
        ret nc
        push hl
        ld hl, -(LAST_LINE / 10 + 1)
        add hl, de
        jp c, error_syntax
        call append_digit
        pop hl
        jp parse_line_number.digit

; DE = DE x 10 + the digit character in A. Changes A, HL.
append_digit:
        ld h, d
        ld l, e
        add hl, hl
        add hl, hl
        add hl, de
        add hl, hl
        sub '0'
        ld e, a
        ld d, 0
        add hl, de
        ex de, hl
        ret

; HL = the word at index A of the table at HL. Changes A.
table_entry:
        add a, a
; HL = the word at HL + A. Changes A.
word_at_offset:
        add a, l
        ld l, a
        adc a, h
        sub l
        ld h, a
; HL = the word at HL. Changes A.
word_at_hl:
        ld a, (hl)
        inc hl
        ld h, (hl)
        ld l, a
        ret

; HL = HL - DE, with carry on a borrow. Changes A.
subtract_words:
        ld a, l
        sub e
        ld l, a
        ld a, h
        sbc a, d
        ld h, a
        ret

; HL = -HL. Changes A.
negate_word:
        dec hl
complement_word:
        ld a, l
        cpl
        ld l, a
        ld a, h
        cpl
        ld h, a
        ret

; Fill B bytes at HL with 0, or with A. Out: HL is past them.
clear_bytes:
        xor a
fill_bytes:
        ld (hl), a
        inc hl
        loop_b fill_bytes
        ret

; Copy a value of the accumulator's type, or A bytes, from HL to DE. Out: both are past them.
; Changes A, BC.
copy_value:
        ld a, (value_type)
copy_bytes:
        or a
        ret z
        ld c, a
        ld b, 0
        copy_ascending
        ret

; Calling this calls the routine at HL.
jump_to_hl:
        jp (hl)
