; RND and RANDOMIZE in Microsoft's dialect.

; RND, with HL at its token. A positive argument, or none, gives the next fraction; 0 gives the last again;
; and a negative one starts a sequence of its own.
operand_rnd:
        next_char
        cp '('
        br nz, operand_rnd.next
        call parenthesised
        push hl
        call value_sign
        br z, operand_rnd.again
        call m, seed_from_value
        pop hl
operand_rnd.next:
        push hl
        call random_fraction
        pop hl
        ret
operand_rnd.again:
        ld hl, (random_seed)
        ld a, (random_seed + 2)
        call seed_as_fraction
        pop hl
        ret

seed_from_value:
        call to_single
        call load_single
        ld a, e
        xor b
        ld (random_seed), a
        ld a, d
        xor c
        ld l, a
        ld h, c
        ld (random_seed + 1), hl
        jp random_fraction      ; which spreads the bits of like seeds

statement_randomize:
        br z, statement_randomize.ask
        call evaluate
        push hl
statement_randomize.seed:
        call seed_from_value
        pop hl
        ret
statement_randomize.ask:
        push hl
        ld hl, seed_text
        call print_text
        call ask_for_line
        inc hl
        call parse_signed_number
        bra statement_randomize.seed

seed_text:
        db "Random number seed", 0
