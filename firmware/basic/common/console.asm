; The Model III's control codes, on a screen that can only put, erase and scroll.
; Throughout, H is a row and L a column.

; Clear the screen, which has A columns.
console_start:
        ld (screen_width), a
        jp statement_cls

console_write:
        push hl
        push de
        push bc
        ld hl, (cursor)
        call obey_character
        ld (cursor), hl
        call screen_move_cursor
        pop bc
        pop de
        pop hl
        ret

console_column:
        ld a, (cursor)
        ret

; Microsoft's dialect gets all of the screen. One that is narrower than LINE_WIDTH stays as it is.
console_widen:
        ld a, (screen_width)
        cp LINE_WIDTH
        br c, console_widen.granted
        call test_dialect
        ld a, LINE_WIDTH
        br z, console_widen.set
        ld a, (screen_widest)
console_widen.set:
        ld (screen_width), a
console_widen.granted:
        ld c, a
        call test_dialect
        ld a, b
        ret z
        cp c
        ret c
        ld a, c
        ret

console_locate:
        ex de, hl
        ld a, l
        and LINE_WIDTH - 1
        add hl, hl
        add hl, hl
        ld l, a
        ld a, (screen_width)
        dec a
        cp l
        jp c, error_function_call
        ld (cursor), hl
        jp screen_move_cursor

; Each routine takes the cursor in HL, and returns it there.
control_codes:
        db CARRIAGE_RETURN
        dw new_line
        db LINE_FEED
        dw new_line
        db BELL
        dw ring_bell
        db BACKSPACE
        dw rub_out
        db CURSOR_ON
        dw switch_cursor
        db CURSOR_OFF
        dw switch_cursor
        db 18h
        dw cursor_left
        db 19h
        dw cursor_right
        db 1Ah
        dw cursor_down
        db 1Bh
        dw cursor_up
        db CURSOR_HOME
        dw cursor_to_corner
        db 1Dh
        dw cursor_to_margin
        db 1Eh
        dw erase_line
        db ERASE_TO_SCREEN_END
        dw erase_down
        db 0

; In: A = a character, which a control code's routine finds in B.
obey_character:
        ld b, a
        or a
        jp m, put_beyond_ascii
        cp ' '
        br nc, put_character
        ld de, control_codes
obey_character.search:
        ld a, (de)
        or a
        ret z
        inc de
        cp b
        br z, obey_character.found
        inc de
        inc de
        bra obey_character.search
obey_character.found:
        push hl
        ex de, hl
        call word_at_hl
        ex (sp), hl
        ret

; Level II has blocks and runs of blanks here. In Microsoft's dialect these are the screen's own characters.
put_beyond_ascii:
        call test_dialect
        ld a, b
        br nz, put_character
        cp FIRST_BLANKS
        br nc, put_blanks
        sub FIRST_BLOCKS
        call draw_blocks
        bra cursor_right

put_blanks:
        cp FIRST_BLANKS
        ret z
        push af
        ld a, ' '
        call put_character
        pop af
        dec a
        bra put_blanks

put_character:
        call draw_character
cursor_right:
        inc l
        ld a, (screen_width)
        cp l
        ret nz
        ld l, 0
cursor_down:
        inc h
        ld a, h
        cp SCREEN_ROWS
        ret c
        dec h
        push hl
        ld hl, map_top
        inc (hl)
        ld hl, 100h * (SCREEN_ROWS - 1)
        call erase_map_line
        call screen_scroll
        pop hl
        ret

; As on the Model III, the new line is erased.
new_line:
        ld l, 0
        ld a, h
        cp SCREEN_ROWS - 1
        br z, cursor_down
        inc h
        ld a, (rows_in_use)
        scf
        sbc a, h
        ret c
erase_line:
        call erase_map_line
        push hl
        call screen_erase_line
        pop hl
        ret

erase_down:
        ld a, h
        inc a
        ld (rows_in_use), a
        push hl
erase_down.row:
        call erase_map_line
        ld l, 0
        inc h
        ld a, h
        cp SCREEN_ROWS
        br c, erase_down.row
        pop hl
        push hl
        call screen_erase_down
        pop hl
        ret

cursor_left:
        dec l
        ret p
        ld a, h
        or a
        br z, cursor_to_margin
        ld a, (screen_width)
        dec a
        ld l, a
cursor_up:
        dec h
        ret p
        inc h
        ret

cursor_to_corner:
        ld h, 0
cursor_to_margin:
        ld l, 0
        ret

ring_bell:
        push hl
        call sound_bell
        pop hl
        ret

switch_cursor:
        push hl
        ld a, b
        cp CURSOR_ON
        call screen_show_cursor
        pop hl
        ret

rub_out:
        call cursor_left
        ld a, ' '
; Show character A at HL. Keeps HL.
draw_character:
        ld b, 0
; The same, and note in the map that it stands for the blocks in B.
draw_cell:
        push hl
        ld c, a
        ld a, (rows_in_use)
        cp h
        br z, draw_cell.new_row
        br nc, draw_cell.map
draw_cell.new_row:
        ld a, h
        inc a
        ld (rows_in_use), a
draw_cell.map:
        call map_address
        ld a, b
        ld (de), a
        ld a, c
        call screen_put
        pop hl
        ret
