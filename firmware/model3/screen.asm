; The screen driver. Each action takes the cursor's address in HL and returns it there.

FIRST_BLANK_RUN     equ 0C0h
FIRST_MODE_CODE     equ 15h
SCROLL_PROTECT_MASK equ 7

; In: C = character. Out: A = C, Z, interrupts enabled.
        pin 0473h
screen_driver:
        di                      ; the timer blinks the cursor
; LDOS enters here.
        pin 0474h
        ld hl, (CURSOR_ADDRESS)
        call screen_wrap
        ld a, (CURSOR_HIDES)
        or a
        jr z, screen_driver_act
        ld (hl), a
screen_driver_act:
        push bc
        call screen_act
        pop bc
        call screen_wrap
        ld (CURSOR_ADDRESS), hl
        ld a, (CURSOR_HIDES)
        or a
        jr z, screen_driver_done
        ld a, (hl)
        ld (CURSOR_HIDES), a
        ld a, (CURSOR_GLYPH)
        ld (hl), a
screen_driver_done:
        xor a
        ld a, c
        ei
        ret

; Brings HL back onto the screen from either end.
screen_wrap:
        ld a, h
        and high (SCREEN_END - SCREEN_START - 1)
        or high SCREEN_START
        ld h, a
        ret

screen_act:
        ld a, c
        cp ' '
        jr c, screen_control
        sub FIRST_BLANK_RUN
        jr c, screen_draw
        ld b, a
        ld a, (HIGH_CODES_DRAWN)
        or a
        jr nz, screen_draw
        ld c, ' '
        inc b
screen_blank_run:
        dec b
        ret z
        push bc
        call screen_draw
        pop bc
        jr screen_blank_run

screen_draw:
        ld (hl), c
        call screen_step
        add hl, de
screen_scroll_if_past_end:
        ld a, h
        cp high SCREEN_END
        ret c
        call screen_top
        ex de, hl
        ld hl, SCREEN_END - SCREEN_COLUMNS
        push hl
        or a
        sbc hl, de
        ld b, h
        ld c, l
        ld hl, SCREEN_COLUMNS
        add hl, de
        ldir
        pop hl
        jr screen_erase_line

screen_new_line:
        call screen_down
        call screen_line_start
        call screen_scroll_if_past_end
screen_erase_line:
        push hl
screen_erase_line_next:
        ld (hl), ' '
        inc hl
        ld a, l
        and COLUMN_MASK
        jr nz, screen_erase_line_next
        ex de, hl               ; DE = the next line, for screen_erase_rest
        pop hl
        ret

screen_erase_rest:
        push hl
screen_erase_rest_next:
        call screen_erase_line
        ex de, hl
        ld a, h
        cp high SCREEN_END
        jr c, screen_erase_rest_next
        pop hl
        ret

screen_control:
        cp CHAR_RUB_OUT
        jr z, screen_rub_out
        cp CHAR_LINE_FEED
        jr z, screen_new_line
        sub CHAR_ENTER
        jr z, screen_new_line
        dec a
        jr z, screen_cursor_on
        dec a
        jr z, screen_set_cursor
        ld a, c
        sub FIRST_MODE_CODE
        ret c
        push hl
        ld hl, screen_actions
        call table_entry
        ex (sp), hl
        ret

screen_actions:
        dw screen_toggle_high_codes     ; 15
        dw screen_toggle_symbols        ; 16
        dw screen_wide                  ; 17
        dw screen_left                  ; 18
        dw screen_right                 ; 19
        dw screen_down                  ; 1A
        dw screen_up                    ; 1B
        dw screen_home                  ; 1C
        dw screen_line_start            ; 1D
        dw screen_erase_line            ; 1E
        dw screen_erase_rest            ; 1F

screen_rub_out:
        call screen_step
        sbc hl, de
        call screen_wrap
        ld (hl), ' '
        ret

screen_cursor_on:
        inc a
screen_set_cursor:
        ld (CURSOR_HIDES), a
        ret

screen_toggle_high_codes:
        ld a, (HIGH_CODES_DRAWN)
        xor 1
        ld (HIGH_CODES_DRAWN), a
        ret

screen_toggle_symbols:
        ld a, (MODE_COPY)
        xor MODE_SYMBOLS
        jr set_mode

screen_wide:
        inc hl                  ; only even addresses show
        res 0, l
        ld a, (MODE_COPY)
        or MODE_WIDE
        jr set_mode

screen_home:
        call screen_top
        ld a, (MODE_COPY)
        and low (not MODE_WIDE)

; Writes A to the mode port and to its copy.
set_mode:
        ld (MODE_COPY), a
        out (PORT_MODE), a
        ret

; Left and right stay on the line.
screen_left:
        call screen_step
        ld a, l
        sub e
        jr screen_set_column
screen_right:
        call screen_step
        ld a, l
        add a, e
        jr screen_set_column
screen_line_start:
        xor a
screen_set_column:
        xor l
        and COLUMN_MASK
        xor l
        ld l, a
        ret

screen_up:
        ld de, -SCREEN_COLUMNS
        add hl, de
        ret

screen_down:
        ld de, SCREEN_COLUMNS
        add hl, de
        ret

; Out: DE = bytes from one character to the next, carry clear. Changes A.
screen_step:
        ld a, (MODE_COPY)
        and MODE_WIDE
        ld de, 1
        ret z
        inc e
        ret

; Out: HL = the first line that scrolls. Changes A.
screen_top:
        ld a, (SCROLL_PROTECT)
        and SCROLL_PROTECT_MASK
        rrca
        rrca
        ld l, a
        and 1
        or high SCREEN_START
        ld h, a
        res 0, l
        ret
