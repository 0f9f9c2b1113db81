; The screen and the keyboard.

BLINKING_CURSOR         equ 65h
HIDDEN_CURSOR           equ 25h
LAST_ROW                equ SCREEN + (SCREEN_ROWS - 1) * SCREEN_COLUMNS

; By the rows that are lit: 4 top, 2 middle, 1 bottom. Then the left half and the right half.
block_glyphs:
        db ' ', 18h, 16h, 1Ah, REVERSE + 1Ah, REVERSE + 16h, REVERSE + 18h, 1Ch, 1Dh, 1Eh

console_poll:
        console_may_have_key
        ret z
        in a, (PORT_KEY)
        jp translate_key

screen_put:
        ld c, a
        call screen_address
        ld (hl), c
sound_bell:                     ; there is nothing to ring
        ret

; HL = the address of row H, column L. Keeps BC.
screen_address:
        ld e, l
        ld d, high SCREEN
        ld a, h
        add a, a
        add a, a
        add a, h
        ld l, a
        ld h, 0
        add hl, hl
        add hl, hl
        add hl, hl
        add hl, hl
        add hl, de
        ret

screen_scroll:
        ld hl, SCREEN + SCREEN_COLUMNS
        ld de, SCREEN
        ld bc, LAST_ROW - SCREEN
        ldir
        ld hl, 100h * (SCREEN_ROWS - 1)
screen_erase_line:
        ld a, SCREEN_COLUMNS
        sub l
        ld b, a
        call screen_address
screen_erase_line.next:
        ld (hl), ' '
        inc hl
        djnz screen_erase_line.next
        ret

screen_erase_down:
        push hl
        call screen_erase_line
        pop hl
        ld l, 0
        inc h
        ld a, h
        cp SCREEN_ROWS
        jr c, screen_erase_down
        ret

screen_move_cursor:
        call screen_address
        ld a, h
        sub high SCREEN
        ld c, a
        ld a, CRTC_CURSOR_ADDRESS
        call write_crtc
        ld c, l
        ld a, CRTC_CURSOR_ADDRESS + 1
        jr write_crtc

screen_show_cursor:
        ld c, BLINKING_CURSOR
        jr z, screen_show_cursor.set
        ld c, HIDDEN_CURSOR
screen_show_cursor.set:
        ld a, CRTC_CURSOR_SHAPE
; Register A = C.
write_crtc:
        out (PORT_CRTC_INDEX), a
        ld a, c
        out (PORT_CRTC_DATA), a
        ret

screen_widest:
        db SCREEN_COLUMNS

console_control:
        jp translate_control
