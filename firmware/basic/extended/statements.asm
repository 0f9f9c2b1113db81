; SWAP, ERASE, RESTORE with a line, WAIT and CALL.

ARRAY_HEADER            equ VARIABLE_HEADER + 2

statement_swap:
        call locate_variable
        ld a, (value_type)
        push af
        push hl
        ld hl, (arrays_start)   ; a new second variable moves the arrays, so an element is kept as an offset
        ex de, hl
        push hl
        call subtract_words
        pop de
        br nc, statement_swap.second
        ex de, hl
statement_swap.second:
        ex (sp), hl
        push af
        expect ','
        call locate_variable
        pop af
        ex (sp), hl
        br c, statement_swap.found
        ld b, h
        ld c, l
        ld hl, (arrays_start)
        add hl, bc
statement_swap.found:
        ex (sp), hl
        ld (saved_text), hl
        pop hl
        pop bc
        ld a, (value_type)
        cp b
        jp nz, error_type_mismatch
        call swap_bytes
        ld hl, (saved_text)
        ret

statement_erase:
        call parse_name
        push hl
        call find_array
        jp c, error_function_call
        push hl
        add hl, de              ; find_array leaves the length of the rest there
        ex de, hl
        ld hl, (arrays_end)
        call subtract_words
        ld b, h
        ld c, l
        inc bc                  ; never none
        pop hl
        push de
        ld de, -ARRAY_HEADER
        add hl, de
        ex de, hl
        pop hl
        copy_ascending
        ex de, hl
        dec hl
        ld (arrays_end), hl
        pop hl
        call accept_comma
        br z, statement_erase
        ret

statement_restore_line:
        jp nc, statement_restore
        call parse_line_number
        push hl
        call require_line
        ex de, hl
        dec hl
        ld (data_pointer), hl
        pop hl
        ret

; WAIT port, mask [,bits to invert]
statement_wait:
        call evaluate_integer
        push de
        call evaluate_next_byte
        push af
        ld e, 0
        call accept_comma
        call z, evaluate_byte
        pop bc
        ld c, e
        ex (sp), hl
statement_wait.poll:
        push hl
        push bc
        ex de, hl
        call port_read
        pop bc
        pop hl
        xor c
        and b
        br nz, statement_wait.done
        call check_break
        bra statement_wait.poll
statement_wait.done:
        pop hl
        ret

statement_call:
        call parse_name
        cp '('
        jp z, error_disk_only
        call operand_variable.simple
        push hl
        call to_address
        call call_user_routine
        pop hl
        ret
