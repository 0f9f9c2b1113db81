; The screen: a VT100. Text that only runs on needs no escape sequence, so any terminal can show it.

; By the rows that are lit: 4 top, 2 middle, 1 bottom. Then the left half and the right half.
block_glyphs:
        db " .-o':*#[]"

screen_put:
        push af
        call screen_move_cursor
        inc l
        ld (terminal_cursor), hl
        pop af
send:
        push af
send.wait:
        in a, (CONSOLE_STATUS)
        and MAY_SEND
        jp z, send.wait
        pop af
        out (CONSOLE_DATA), a
        ret

sound_bell:
        ld a, BELL
        jp send

screen_erase_line:
        ld c, 'K'
        jp erase_from_cursor
screen_erase_down:
        ld c, 'J'
erase_from_cursor:
        call screen_move_cursor
        call send_introducer
        ld a, c
        jp send

screen_scroll:
        ld hl, (terminal_cursor)
        ld h, SCREEN_ROWS - 1
        call screen_move_cursor
        ld l, 0
        ld (terminal_cursor), hl
send_new_line:
        ld a, CARRIAGE_RETURN
        call send
        ld a, LINE_FEED
        jp send

; Keeps C, HL.
screen_move_cursor:
        ex de, hl
        ld hl, (terminal_cursor)
        ex de, hl
        ld (terminal_cursor), hl
        compare_hl_de
        ret z
        dec de
        compare_hl_de
        ld a, BACKSPACE
        jp z, send
        inc de
        inc d
        ld a, h
        sub d
        or l
        jp nz, address_cursor
        or h                    ; at start-up the terminal's cursor may be anywhere
        jp nz, send_new_line
address_cursor:
        call send_introducer
        ld a, h
        call send_coordinate
        ld a, ';'
        call send
        ld a, l
        call send_coordinate
        ld a, 'H'
        jp send

send_introducer:
        ld a, ESCAPE
        call send
        ld a, '['
        jp send

; Send A + 1 as two decimal digits. Changes B.
send_coordinate:
        inc a
        ld b, '0' - 1
send_coordinate.tens:
        inc b
        sub 10
        jp nc, send_coordinate.tens
        push af
        ld a, b
        call send
        pop af
        add a, '0' + 10
        jp send

screen_widest:
        db 255                  ; the terminal wraps by itself

; The terminal gets the code as it is, so escape sequences work. Only the column is followed.
console_control:
        call send
        ld hl, cursor
        cp CARRIAGE_RETURN
        jp z, console_control.margin
        cp BACKSPACE
        ret nz
        ld a, (hl)
        or a
        ret z
        dec a
        jp console_control.column
console_control.margin:
        xor a
console_control.column:
        ld (hl), a
        ld (terminal_cursor), a
        ret
