; Double-precision arithmetic. A wide number is a mantissa with its guard byte, in memory from low to high.

WIDE_BITS               equ 64

subtract_double:
        call negate_float
add_double:
        call store_left
        ld a, (acc_exponent)
        cp b
        call c, swap_doubles
        ld hl, (left_top)
        ld a, h
        or a
        ret z
        ld a, (acc_exponent)
        sub h
        cp WIDE_BITS - 7
        ret nc
        ld b, a
        ld c, l
        ld hl, acc_top
        ld a, (hl)
        ld (result_sign), a
        xor c
        push af
        call restore_leading_ones
        ld a, c
        ld (left_top), a
        ld a, b
        call align_left
        pop af
        ld de, acc_guard
        ld hl, left_guard
        jp m, add_double.unlike_signs
        ld b, WIDE_SIZE
add_double.add:
        ld a, (de)
        adc a, (hl)
        ld (de), a
        inc de
        inc hl
        loop_b add_double.add
        br nc, round_double
        ex de, hl
        inc (hl)
        jp z, float_overflow
        dec hl
        call shift_wide_right
        bra round_double
add_double.unlike_signs:
        call subtract_wide
        br nc, normalise_double
        ld hl, result_sign
        ld a, (hl)
        cpl
        ld (hl), a
        ld hl, acc_guard
        ld bc, WIDE_SIZE * 256
        or a
add_double.negate:
        ld a, c
        sbc a, (hl)
        ld (hl), a
        inc hl
        loop_b add_double.negate

; Shift the accumulator's wide mantissa up until its top bit is set; then round and pack it.
normalise_double:
        ld hl, acc_guard
        ld b, WIDE_SIZE
        xor a
normalise_double.any_bit:
        or (hl)
        inc hl
        loop_b normalise_double.any_bit
        or a
        jp z, set_zero
normalise_double.bit:
        ld a, (acc_top)
        or a
        jp m, round_double
        ld hl, acc_guard
        call shift_wide_left
        dec (hl)
        br nz, normalise_double.bit
        ret
round_double:
        ld hl, acc_guard
        ld a, (hl)
        rla
        br nc, round_double.pack
        ld b, DOUBLE            ; a carry out of the mantissa goes into the exponent
round_double.carry:
        inc hl
        inc (hl)
        br nz, round_double.pack
        loop_b round_double.carry
        jp float_overflow
round_double.pack:
        ld hl, acc_top
        ld a, (result_sign)
        xor (hl)
        and SIGN_BIT
        xor (hl)
        ld (hl), a
        ret

; Complete the left operand in memory from BCDE, and clear both guard bytes. Keeps BC.
store_left:
        ex de, hl
        ld (left_single), hl
        ld h, b
        ld l, c
        ld (left_top), hl
        xor a
        ld (left_guard), a
        ld (acc_guard), a
        ret

; Shift the left operand's wide mantissa right by A places.
align_left:
        sub 8
        br c, align_left.bits
        push af
        ld hl, left_double
        ld de, left_guard
        ld bc, WIDE_SIZE - 1
        copy_ascending
        xor a
        ld (de), a
        pop af
        bra align_left
align_left.bits:
        and 7
        ret z
        ld c, a
align_left.bit:
        ld hl, left_top
        or a
        call shift_wide_right
        dec c
        br nz, align_left.bit
        ret

swap_doubles:
        ld hl, acc_double
        ld de, left_double
        ld b, DOUBLE
; Exchange the B bytes at HL and DE. Changes A, C.
swap_bytes:
        ld c, (hl)
        ld a, (de)
        ld (hl), a
        ld a, c
        ld (de), a
        inc hl
        inc de
        loop_b swap_bytes
        ret

; Subtract the wide number at HL from the one at DE. Out: carry on a borrow.
subtract_wide:
        ld b, WIDE_SIZE
        or a
subtract_wide.byte:
        ld a, (de)
        sbc a, (hl)
        ld (de), a
        inc de
        inc hl
        loop_b subtract_wide.byte
        ret

; Rotate the wide number whose low byte is at HL, or B bytes there, left through carry. Out: HL is past it.
shift_wide_left:
        ld b, WIDE_SIZE
shift_bytes_left:
        ld a, (hl)
        rla
        ld (hl), a
        inc hl
        loop_b shift_bytes_left
        ret

; Rotate the wide number whose high byte is at HL right through carry.
shift_wide_right:
        ld b, WIDE_SIZE
shift_wide_right.byte:
        ld a, (hl)
        rra
        ld (hl), a
        dec hl
        loop_b shift_wide_right.byte
        ret

PRODUCT_SIZE            equ 2 * WIDE_SIZE - 1

; Accumulator = the left mantissa x its own, a word of the one by a byte of the other at a time.
multiply_wide:
        call store_left
        ld hl, product
        ld b, PRODUCT_SIZE
        call clear_bytes
        ld c, a                 ; offset of the word
multiply_wide.word:
        ld a, c
        ld hl, left_guard
        call word_at_offset
        ex de, hl
        ld a, d
        or e
        br z, multiply_wide.next_word
        ld hl, product
        add hl, bc
        push bc
        ld bc, acc_double
multiply_wide.byte:
        push bc
        ld a, (bc)
        call multiply_and_add
        pop bc
        inc hl
        inc bc
        ld a, c
        cp low acc_exponent
        br nz, multiply_wide.byte
        pop bc
multiply_wide.next_word:
        inc c
        inc c
        ld a, c
        cp WIDE_SIZE
        br nz, multiply_wide.word
        ld hl, product + PRODUCT_SIZE - WIDE_SIZE
; Accumulator = the wide mantissa at HL.
take_wide_result:
        ld de, acc_guard
        ld a, WIDE_SIZE
        call copy_bytes
        jp normalise_double

; Accumulator = the left mantissa / its own. The left operand becomes the remainder.
divide_wide:
        call store_left
        ld hl, product + WIDE_SIZE
        ld b, WIDE_SIZE
        or a
divide_wide.byte:
        dec hl
        push bc
        push hl
        ld c, 1                 ; collects eight bits of the quotient
divide_wide.bit:
        br c, divide_wide.fits
        ld de, left_top
        ld hl, acc_top
        ld b, WIDE_SIZE
        call compare_down
        br c, divide_wide.record
divide_wide.fits:
        ld de, left_guard
        ld hl, acc_guard
        call subtract_wide
        or a
divide_wide.record:
        ccf
        ld a, c
        rla
        ld c, a
        sbc a, a
        ld e, a                 ; -1 when the byte is complete
        ld hl, left_guard
        or a
        call shift_wide_left
        inc e
        br nz, divide_wide.bit
        pop hl
        ld (hl), c
        pop bc
        loop_b divide_wide.byte
        bra take_wide_result

; Compare B bytes from DE downwards with those from HL. Out: Z if equal, carry if DE's are less.
compare_down:
        ld a, (de)
        cp (hl)
        ret nz
        dec de
        dec hl
        dec b
        br nz, compare_down
        ret

; As compare_single, for doubles.
compare_double:
        call compare_single
        ret nz
        ld a, b
        or a
        ret z
        ld de, left_single - 1
        ld hl, acc - 1
        ld b, DOUBLE - SINGLE
        call compare_down
        ret z
        jp order_by_magnitude
