; Telling keywords from names in Microsoft's dialect. MBASIC 5 wants whole words, and so allows TOTAL; Altair BASIC
; finds keywords anywhere, and so allows FORI=1TO9. A line is read by whole words until it shows that it is crunched.
; media/basic/microsoft_words.cpp does the same on the host.

start_tokenising:
        xor a
        ld (crunched), a
        ld (statement_token), a
        ld a, ':'
        ld (token_buffer - 1), a
        ret

; As match_keyword, in the dialect. It may first store bytes at DE, and step DE past them.
match_word:
        call test_dialect
        jp z, match_keyword
        call upper_case
        cp '?'
        br z, match_question_mark
        cp '['
        br z, match_bracket
        cp ']'
        br z, match_bracket.closing
        call test_capital_letter
        jp c, match_keyword
        push bc
        call previous_byte
        ld c, a
        call test_statement_start
        br nz, match_word.look_up
        xor a
        ld (statement_token), a
match_word.look_up:
        push hl
        call find_keyword
        br c, match_word.name
        ld b, a
        ld a, (crunched)
        or a
        call z, test_keyword_stands
        br z, match_word.name
        pop af
        call test_statement_start
        br nz, match_word.token
        ld a, b
        ld (statement_token), a
match_word.token:
        ld a, b
        cp FIRST_TOKEN
        br nc, match_word.done
        ld a, TOKEN_EXTRA
        ld (de), a
        inc de
        ld a, b
        add a, FIRST_EXTRA - 1
        ld (de), a
        inc de
        inc hl
        pop bc
        pop af                  ; a second byte is no token of the core's, so tokenise must not look at it
        jp tokenise.next
match_word.done:
        pop bc
        ret
match_word.name:
        pop hl
        ld a, (crunched)
        or a
        br nz, match_word.last
match_word.letter:
        inc hl
        call test_name_character
        call c, test_name_goes_on
        dec hl
        br nc, match_word.last
        call upper_case
        ld (de), a
        inc de
        inc hl
        bra match_word.letter
match_word.last:
        pop bc
        jp upper_case

; Square brackets become parentheses. One that is never closed is the power operator.
match_bracket:
        push hl
match_bracket.next:
        inc hl
        ld a, (hl)
        or a
        br z, match_bracket.end
        cp ']'
        br nz, match_bracket.next
match_bracket.end:
        pop hl
        or a
        jp z, match_keyword
        ld a, '('
        ret
match_bracket.closing:
        ld a, ')'
        ret

match_question_mark:
        inc hl
        call test_name_character
        dec hl
        ld a, TOKEN_SPACED_PRINT
        ret c
        ld a, TOKEN_PRINT
        ret

; Carry unless one of the keywords that no name may hold starts at HL, with A.
test_name_goes_on:
        cp 'T'
        br z, test_name_goes_on.look
        cp 'G'
        br z, test_name_goes_on.look
        cp 'E'
        scf
        ret nz
test_name_goes_on.look:
        push hl
        call match_keyword
        pop hl
        call test_strong_keyword
        scf
        ret nz
        ld (crunched), a
        or a
        ret

; Z if A is a keyword that counts wherever it stands. Keeps A, C, DE, HL.
test_strong_keyword:
        cp TOKEN_THEN
        ret z
        cp TOKEN_ELSE
        ret z
        cp TOKEN_GOTO
        ret z
        cp TOKEN_GOSUB
        ret

; A = the last byte before DE that is no blank.
previous_byte:
        push de
previous_byte.back:
        dec de
        ld a, (de)
        cp ' ' + 1
        br c, previous_byte.back
        pop de
        ret

; Z if a statement starts after byte C. Changes A.
test_statement_start:
        ld a, c
        cp ':'
        ret z
        cp TOKEN_THEN
        ret z
        cp TOKEN_ELSE
        ret

; Carry if byte C ends an operand. Changes A.
test_operand_end:
        ld a, c
        call test_name_byte
        ret c
        cp ')'
        scf
        ret z
        cp '#'                  ; which starts a file's number more often than it ends a name
        ret z
        cp '&'
        ret

; A = the keyword that may stand at HL after byte C, with HL at its last character; or carry.
; The dialect's own keywords count from 1 here. Keeps C, DE.
find_keyword:
        push hl
        call match_extra_keyword
        cp FIRST_EXTRA
        br c, find_keyword.core
        cp EXTRA_SPC
        br c, find_keyword.statement
        cp EXTRA_MOD
        br c, find_keyword.extra
        call test_operand_end
        br c, find_keyword.extra
        bra find_keyword.core
find_keyword.statement:
        call test_statement_start
        br nz, find_keyword.core
find_keyword.extra:
        pop af
        ld a, b
        sub FIRST_EXTRA - 1
        ret
find_keyword.core:
        pop hl
        call match_keyword
        cp FIRST_TOKEN
        ret c
        cp TOKEN_SET
        br z, find_keyword.graphics
        cp TOKEN_POINT
        br z, find_keyword.graphics
        push de
        ld de, level_2_keywords
        call find_byte
        pop de
        scf
        ret z
        or a
        ret
find_keyword.graphics:
        push hl
        next_char
        pop hl
        cp '('
        ld a, b
        ret z
        scf
        ret

; These are names in Microsoft's dialect, and so are SET and POINT with no parenthesis after them.
level_2_keywords:
        db TOKEN_CMD, TOKEN_RANDOM, TOKEN_TIME, TOKEN_MEM, 0

match_extra_keyword:
        push de
        ld de, extra_keywords - 1
        ld b, FIRST_EXTRA - 1
        jp match_keyword.keyword

; NZ if keyword B, which ends at HL and follows byte C, is no part of a name. Keeps BC, DE, HL.
test_keyword_stands:
        ld a, b
        cp TOKEN_FN
        br z, test_keyword_stands.yes
        cp TOKEN_USR
        br z, test_keyword_stands.yes
        call test_name_character
        br nc, test_keyword_stands.yes
        inc hl
        call test_name_character
        dec hl
        br c, test_keyword_stands.glued
        and 0FEh                ; CLS$ and POS% are names, but INPUT$ is not
        cp '$'
        br nz, test_keyword_stands.yes
        ld a, b
        cp TOKEN_INPUT
        br z, test_keyword_stands.yes
test_keyword_stands.glued:
        ld a, b
        call test_strong_keyword
        br z, test_keyword_stands.crunched
        call test_statement_start
        br z, test_keyword_stands.first
        call test_operand_end
        br nc, test_keyword_stands.no
        ld a, (statement_token)
        cp TOKEN_IF
        br z, test_keyword_stands.crunched
        cp TOKEN_FOR
        br z, test_keyword_stands.crunched
        dec de
        ld a, (de)
        inc de
        sub '0'
        cp 10
        br c, test_keyword_stands.crunched
test_keyword_stands.no:
        xor a
        ret
test_keyword_stands.first:
        push hl
        push de
        push bc
        call test_assignment
        pop bc
        pop de
        pop hl
        ret z
test_keyword_stands.crunched:
        ld a, b
        ld (crunched), a
test_keyword_stands.yes:
        or 1
        ret

; Z if a statement assigns to a name that only starts with keyword B, which ends at HL.
test_assignment:
        ld e, b
        inc hl
        ld a, b
        cp TOKEN_DEF
        br nz, test_assignment.name
        push hl
        call match_keyword
        pop hl
        cp TOKEN_FN
        br z, test_assignment.no
        cp TOKEN_USR
        br z, test_assignment.no
test_assignment.name:
        call skip_name
        ld a, e
        cp TOKEN_LET
        br nz, test_assignment.suffix
        ld a, b
        cp 3
        ret c                   ; LET and a short name
test_assignment.suffix:
        dec hl
        next_char
        dec a
        cp '%'
        call c, advance
        ld d, 0                 ; parentheses that are open
        dec hl
test_assignment.subscripts:
        next_char
        br z, test_assignment.no
        cp '('
        br z, test_assignment.open
        inc d
        dec d
        br z, test_assignment.sign
        cp ')'
        br nz, test_assignment.subscripts
        dec d
        bra test_assignment.subscripts
test_assignment.open:
        inc d
        bra test_assignment.subscripts
test_assignment.sign:
        cp '='
        ret nz
        ld a, e
        ld de, TOKEN_TO * 101h
        cp TOKEN_FOR
        br z, test_assignment.rest
        ld de, TOKEN_THEN * 100h + TOKEN_GOTO
        cp TOKEN_IF
        br z, test_assignment.rest
        xor a
        ret
test_assignment.rest:
        inc hl                  ; a FOR goes on to TO, and an IF to THEN or GOTO
        ld a, (hl)
        or a
        ret z
        cp ':'
        ret z
        push hl
        call match_keyword
        pop hl
        cp d
        br z, test_assignment.no
        cp e
        br nz, test_assignment.rest
test_assignment.no:
        or 1
        ret

; list_text has met a byte beyond the core's tokens, which is in B. HL is past it.
list_extra:
        call test_dialect
        jp z, list_text.character
        ld a, b
        cp TOKEN_EXTRA
        br z, list_extra.keyword
        cp TOKEN_SPACED_PRINT
        jp nz, list_text.plain
        ld a, TOKEN_PRINT - FIRST_TOKEN
        call print_keyword
        ld a, ' '
        jp list_text.plain
list_extra.keyword:
        ld a, (hl)
        sub FIRST_EXTRA
        cp EXTRA_END - FIRST_EXTRA
        jp nc, list_text.character
        inc hl
        ld de, extra_keywords - 1
        call print_keyword.from_table
        jp list_text.next
