; FILES, LOAD and RUN, for the sample programs.

machine_words:
        db "FILES", 0
        dw statement_files
        db 0

statement_files:
        push hl
        ld hl, samples
statement_files.name:
        call next_sample
        br z, statement_files.done
        call print_text
        call print_newline
        bra statement_files.name
statement_files.done:
        pop hl
        ret

; From the zero at HL, go to the next sample's name. Out: Z if there is none.
next_sample:
        next_char
        ret nc
        call skip_line
        bra next_sample

; In: DE at the name.
statement_run_file:
        ex de, hl
        scf
; In: carry to run it. No name starts with a digit, so LOAD comes here without.
statement_load:
        push af
        call evaluate_text
        ld hl, samples
        push de
statement_load.name:            ; compare the next one with the B characters on the stack, in either case
        call skip_line
        call next_sample
        jp z, error_disk_only
        pop de
        push de
        ld c, b
        inc c
        dec hl
statement_load.character:
        inc hl
        dec c
        ld a, c
        br z, statement_load.compare
        ld a, (de)
        call capitalise
statement_load.compare:
        cp (hl)
        br nz, statement_load.name
        inc de
        or a
        br nz, statement_load.character
        pop de
        ld de, (program_start)
statement_load.line:
        next_char
        br nc, statement_load.loaded
        push de
        call parse_line_number
        ex (sp), hl
        inc hl
        ld (hl), h              ; any link but 0 will do for now
        inc hl
        ld (hl), e
        inc hl
        ld (hl), d
        inc hl
        ex (sp), hl
        push hl
        call tokenise
        pop hl
        call skip_line
        pop de
        push hl
        ld hl, token_buffer
        inc c
        ldir
        pop hl
        bra statement_load.line
statement_load.loaded:
        xor a
        inc de
        ld (de), a
        pop af
        jp program_loaded
