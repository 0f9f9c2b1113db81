; Microsoft's operators, and its ways from a float to a whole number.

; As to_integer, but to the nearest under MBASIC 5's rules.
to_whole:
        call test_mbasic
        jp z, to_integer
        test_type
        jp m, to_integer
        call to_single
        ld a, (acc_top)
        and SIGN_BIT
        ld c, a
        ld b, high SINGLE_HALF
        ld de, 0
        push af
        call add_single
        pop af
        call nz, truncate
        jp to_integer

; As convert_value, for a variable.
convert_to_store:
        cp INTEGER
        br z, to_whole
        jp convert_value

; As to_whole, but 32768 to 65535 are allowed too.
to_address:
        test_type
        jp m, to_integer
        call to_single
        ld hl, (acc + 1)
        ld a, (acc_exponent)
        cp EXPONENT_BIAS + 16
        br nz, to_whole
        ld a, h
        xor SIGN_BIT
        ld h, a
        jp p, to_whole
        ret

; HL = the accumulator as an address for PEEK or POKE.
to_memory_address:
        call test_dialect
        jp z, to_integer
        bra to_address

; Turn both operands into whole numbers.
floats_to_whole:
        call test_mbasic
        jp z, floats_to_integers
        push bc
        push de
        call to_whole
        pop de
        pop bc
        push hl
        call set_single
        call to_whole
        ex de, hl
        pop hl
        jp set_integer

xor_floats:
        call floats_to_whole
xor_integers:
        ld hl, (acc)
        ld a, l
        xor e
        ld l, a
        ld a, h
        xor d
        ld h, a
        ld (acc), hl
        ret

eqv_floats:
        call floats_to_whole
eqv_integers:
        call complement_left
        bra xor_integers

imp_floats:
        call floats_to_whole
imp_integers:
        call complement_left
        jp or_integers

complement_left:
        ex de, hl
        call complement_word
        ex de, hl
        ret

; Unless ON ERROR wants error E, show its words and give the largest float with the sign of C.
warn_and_go_on:
        ld a, (error_handler + 1)
        or a
        jp nz, raise_error
        ld hl, acc_double
        ld b, DOUBLE
        cpl
        call fill_bytes
        ld a, c
        or SIGN_BIT - 1
        ld (acc_top), a
        ld hl, output_device
        ld c, (hl)
        ld (hl), 0
        ld a, e
        call error_words
        call print_text
        call print_newline
        ld a, c
        ld (output_device), a
        ret

mod_floats:
        call floats_to_whole
mod_integers:
        ld a, d
        push af
        call divide_magnitudes
        bra give_sign

divide_whole_floats:
        call floats_to_whole
divide_whole_integers:
        ld a, (acc + 1)
        xor d
        push af
        call divide_magnitudes
        ex de, hl
; Accumulator = HL, with the sign of the byte on the stack.
give_sign:
        pop af
        or a
        call m, negate_word
        jp set_integer

; Divide the magnitude of DE by the accumulator's.
divide_magnitudes:
        ld hl, (acc)
        call word_magnitude
        ld b, h
        ld c, l
        ld a, h
        or l
        jp z, error_division_by_zero
        ex de, hl
        call word_magnitude
        ex de, hl
; Out: DE = DE / BC, HL = the remainder. BC is at most 8000 hex. Keeps BC.
divide_words:
        ld hl, 0
        ld a, 16
divide_words.bit:
        push af
        add hl, hl
        ex de, hl
        add hl, hl
        ex de, hl
        br nc, divide_words.try
        inc l
divide_words.try:
        ld a, l
        sub c
        ld l, a
        ld a, h
        sbc a, b
        ld h, a
        inc e
        br nc, divide_words.next
        add hl, bc
        dec e
divide_words.next:
        pop af
        dec a
        br nz, divide_words.bit
        ret
