; Giving up the high code when a Level II program needs its memory. What is left is plain Level II, until the next boot.
; Each way from the core into the high code is marked with or_plain, which lists it at PLAIN_TARGETS.

SHEDDING_MARGIN         equ 400h                ; shed this early, so that the stack need never ask
HIGH_CODE_END           equ HIGH_CODE + HIGH_CODE_SIZE

; Shed if the program and its data, as they are, need it. Keeps BC, DE.
seek_room_to_run:
        ld hl, (arrays_end)
; The same, if they are to end at HL. Keeps BC, DE, HL.
seek_room:
        push hl
        push de
        push hl
        ld hl, (string_floor)
        ex de, hl
        ld hl, (memory_top)
        call subtract_words
        pop de
seek_room.sum:
        push bc
        add hl, de
        call nc, weigh_room
        pop bc
        pop de
        pop hl
        ret

; The same, for DE bytes of string space and no variables.
seek_string_room:
        push hl
        push de
        ld hl, (variables_start)
        bra seek_room.sum

; The same, for a program of file_length bytes that replaces this one. RUN asks again, once its words can be seen.
seek_file_room:
        ld hl, (program_start)
        ex de, hl
        ld hl, (file_length)
        add hl, de
        ret c
        ld de, STACK_RESERVE + FOR_FRAME_SIZE - SHEDDING_MARGIN
        add hl, de
        ld a, h
        ld (replacing), a
        call seek_room
        xor a
        ld (replacing), a
        ret

; In: HL = where the program, its data and string space would end if they lay together.
weigh_room:
        ld a, (memory_top + 1)
        cp high HIGH_CODE
        br nc, drop_high_code   ; the program has poked a higher top
        ld a, h
        sub high (HIGH_CODE - SHEDDING_MARGIN)
        cp high (HIGH_CODE_SIZE + SHEDDING_MARGIN)
        ret nc
        ld hl, (memory_top)
        ld de, HIGH_CODE - 1
        compare_hl_de
        ret nz                  ; memory is being kept for machine code
        call test_sheddable
        ret nz
        ld hl, 8                ; past the return address and what seek_room keeps
        add hl, sp
        call find_high_return
        ret c
        ld a, (replacing)
        or a
        br nz, weigh_room.shed
        call find_extended_word
        ret nc
weigh_room.shed:
        call drop_high_code
; Move the strings and the stack up into the high code's place.
        ld hl, HIGH_CODE_END - 1
        ld (memory_top), hl
        call collect_garbage
        ld de, HIGH_CODE_SIZE
        ld hl, (statement_stack)
        add hl, de
        ld (statement_stack), hl
        ld hl, 0
        add hl, sp
        ex de, hl
        ld hl, (string_floor)
        push hl
        call subtract_words
        ld b, h
        ld c, l
        inc bc
        pop de
        ld hl, HIGH_CODE_SIZE
        add hl, de
        ld (string_floor), hl
        ex de, hl
        copy_descending
        ld hl, HIGH_CODE_SIZE
        add hl, sp
        ld sp, hl
        ret

; POKE is about to write at DE. Keeps A, DE, HL.
guard_high_code:
        ld b, a
        ld a, d
        sub high HIGH_CODE
        cp high HIGH_CODE_SIZE
        ld a, b
        ret nc
        push af
        push de
        push hl
        call drop_high_code
        pop hl
        pop de
        pop af
        ret

; Point the core at its plain routines, if that is allowed and has not been done.
drop_high_code:
        call test_sheddable
        ret nz
        ld (dialect_signature), a
        ld hl, PLAIN_TARGETS
drop_high_code.next:
        ld e, (hl)
        inc hl
        ld d, (hl)
        inc hl
        ld a, d
        or e
        ret z
        ld a, 2
        call copy_bytes
        bra drop_high_code.next

; Z, and A = 0, if the high code is there and the dialect is Level II.
test_sheddable:
        call test_dialect
        ret nz
        ld a, (chosen_dialect)
        or a
        ret nz
        ld a, (dialect_signature)
        sub HAS_DIALECTS
        ret

; Carry if this statement's part of the stack, from HL up, may hold an address in the high code.
find_high_return:
        ex de, hl
        ld hl, (statement_stack)
        ex de, hl
find_high_return.next:
        compare_hl_de
        ret nc
        inc hl
        ld a, (hl)
        inc hl
        sub high HIGH_CODE
        cp high HIGH_CODE_SIZE
        br nc, find_high_return.next
        ret

; No carry if the program has anything beyond Level II.
find_extended_word:
        ld hl, (program_start)
        dec hl
        dec hl
find_extended_word.next:
        ld e, d                 ; the token before
        call next_token
        ret c
        cp ' '
        br z, find_extended_word.next
        ld d, a
        cp TOKEN_DEF
        ret z
        cp TOKEN_INSTR
        ret z
        cp TOKEN_LINE
        ret z
        cp '&'
        ret z
        cp TOKEN_MID
        br z, find_extended_word.mid
        sub '0'
        cp 10
        br nc, find_extended_word.next
        ld a, e
        cp TOKEN_RESTORE
        ret z
        bra find_extended_word.next
find_extended_word.mid:
        ld a, e                 ; is it a statement?
        or a
        ret z
        cp ':'
        ret z
        cp TOKEN_THEN
        ret z
        cp TOKEN_ELSE
        ret z
        bra find_extended_word.next

; What stands in for the routines that the core has no plain form of.

; For begin_run: a program that is marked as Microsoft's cannot run.
plain_begin_run:
        ld hl, (variables_start)
        dec hl
        dec hl
        ld a, (hl)
        sub DIALECT_MARK + MICROSOFT
        cp MBASIC
        jp c, error_disk_only
plain_nothing:
        ret

plain_extra_items:
        ld hl, extra_text
        jp print_text

plain_redo_text:
        ld hl, redo_text
        ret

plain_width:
        ld a, (output_device)
        or a
        ld a, LINE_WIDTH
        ret z
        ld a, PRINTER_LINE_WIDTH
        ret

replacing:
        db 0                    ; non-zero if the program in memory is about to go
