; INPUT#, LINE INPUT# and INPUT$. An item is gathered in shared_block.

LONGEST_ITEM            equ 255

; INPUT#. In: HL at the "#".
statement_input_tape:
        call parse_input_file
        expect ','
statement_input_tape.variable:
        ld bc, read_item
        call input_variable
        call accept_comma
        br z, statement_input_tape.variable
        ret

; LINE INPUT#. In: HL at the "#".
statement_line_input_file:
        call parse_input_file
        expect ','
        ld bc, read_line_item
; Assign to the variable at HL what the routine at BC puts in the accumulator, given value_type.
input_variable:
        push bc
        call locate_variable
        ex (sp), hl
        ld a, (value_type)
        push af
        push de
        call select_input_file
        call require_more
        call jump_to_hl
        pop de
        pop af
        pop hl
        jp assign_value

parse_input_file:
        call parse_file_number
        ld (input_file), a
; A subscript may have used another channel. Keeps BC, DE, HL.
select_input_file:
        ld a, (input_file)
        call select_file
        cp MODE_OUTPUT
        ret nz
        jp error_bad_file_mode

; Out: A = the next byte, which there must be. Keeps BC, DE, HL.
require_more:
        call peek_byte
        ret nc
        ld e, ERROR_INPUT_PAST_END
        jp raise_error

; As peek_byte, but the end of a record is only an end.
peek_text:
        ld a, (channel_mode)
        cp MODE_RANDOM
        jp nz, peek_byte
        push hl
        ld hl, (channel_left)
        ld a, h
        or l
        pop hl
        jp nz, peek_byte
        scf
        ret

; Step past the next byte if it is the one in C. Out: Z if it was. Keeps BC, DE, HL.
accept_byte:
        call peek_text
        br c, accept_byte.end
        cp c
        ret nz
        jp step_cursor
accept_byte.end:
        sbc a, a
        ret

; Changes C.
skip_file_blanks:
        ld c, ' '
        call accept_byte
        br z, skip_file_blanks
        ret

; Step past the end of a line. Out: Z if there was one. Keeps B, DE, HL.
accept_line_end:
        ld c, CARRIAGE_RETURN
        call accept_byte
        ld c, LINE_FEED
        br z, accept_line_end.feed
        ld a, (channel_line_end)
        cp c
        ret nz
        bra accept_byte
accept_line_end.feed:
        call accept_byte
        xor a
        ret

; Gather text up to the end of the line, the byte in D or that in E, and leave that unread. Zeros, which pad
; files, are passed over. Out: HL = the text, with a zero after it; B = its length; carry if there was too much.
gather_text:
        xor a
        ld (shared_owner), a
        ld b, a
        ld hl, shared_block
gather_text.next:
        call peek_text
        br c, gather_text.end
        or a
        br z, gather_text.step
        cp d
        br z, gather_text.end
        cp e
        br z, gather_text.end
        cp CARRIAGE_RETURN
        br z, gather_text.end
        ld c, a
        ld a, (channel_line_end)
        cp c
        br z, gather_text.end
        ld a, b
        add a, 100h - LONGEST_ITEM
        br c, gather_text.close
        ld (hl), c
        inc hl
        inc b
        if LINES_END_WITH_FEED
        ld a, c
        cp LINE_FEED            ; Microsoft's BASICs write a break inside a line as a feed and a return
        br nz, gather_text.step
        call step_cursor
        ld c, CARRIAGE_RETURN
        call accept_byte
        bra gather_text.next
        endif
gather_text.step:
        call step_cursor
        bra gather_text.next
gather_text.end:
        or a
gather_text.close:
        ld (hl), 0
        ld hl, shared_block
        ret

; Gather a line and step past its end. Out: as gather_text.
gather_line:
        ld de, 0
        call gather_text
        push af
        call accept_line_end
        pop af
        ret

read_line_item:
        call require_string
        call gather_line
; Accumulator = a string of the B characters at HL.
string_from_text:
        ld a, b
        push af
        call new_string
        pop af
        jp copy_bytes

; Accumulator = the next item. A number also ends at a blank, and a quoted string only at its quote.
read_item:
        call skip_file_blanks
        call require_more
        test_type
        br nz, read_item.number
        ld c, '"'
        call accept_byte
        br z, read_item.quoted
        ld de, ',' * 256
        call gather_text
        br c, string_from_text
        call skip_separator
        bra string_from_text
read_item.quoted:
        ld de, '"' * 256
        call gather_text
        ld c, d
        call accept_byte
        call skip_separator
        bra string_from_text
read_item.number:
        ld de, ',' * 256 + ' '
        call gather_text
        call skip_separator
        jp parse_signed_number

; Step past blanks, and then one comma or the end of a line. Keeps B, DE, HL.
skip_separator:
        call skip_file_blanks
        ld c, ','
        call accept_byte
        ret z
        jp accept_line_end

; INPUT$(count [, number]): so many bytes from a file, or from the keyboard without an echo.
operand_input_string:
        next_char
        expect '$'
        expect '('
        call evaluate_byte
        or a
        jp z, error_function_call
        push af
        call accept_comma
        ld bc, await_key
        br nz, operand_input_string.source
        ld a, (input_file)      ; this may be a subscript in an INPUT#
        push af
        call parse_input_file
        pop af
        ld (input_file), a
        ld bc, require_byte
operand_input_string.source:
        expect ')'
        ex (sp), hl
        ld a, h
        push af
        push bc
        call new_string
        pop hl
        pop bc
operand_input_string.next:
        call jump_to_hl
        ld (de), a
        inc de
        loop_b operand_input_string.next
        pop hl
        ret

; These two give the next byte in A, and keep BC, DE, HL.
require_byte:
        call require_more
        jp step_cursor

await_key:
        if defined QUEUES_KEYS
        push hl
        call bring_queued_key
        pop hl
        endif
        ld a, (pending_key)
        or a
        br nz, await_key.taken
        call console_poll
        or a
        br z, await_key
        cp KEY_BREAK
        br nz, await_key.taken
        call reset_temporaries
        jp break_statement
await_key.taken:
        push af
        xor a
        ld (pending_key), a
        pop af
        ret
