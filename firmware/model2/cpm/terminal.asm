; The screen as a terminal. It obeys the common ANSI sequences, and the codes of the ADM-3A and the Kaypro.
; Each routine takes the cursor in HL, with H the row and L the column, and gives it back there.

ESCAPE          equ 1Bh
LAST_ROW        equ SCREEN_ROWS - 1
SCREEN_END      equ SCREEN + SCREEN_ROWS * SCREEN_COLUMNS

; Show C.
write_screen:
        ld a, c
        and 7Fh
        ld hl, (cursor)
        ld de, (state)
        ld bc, plain
        ld (state), bc
        call jump_de
        ld (cursor), hl
        call address
        ld a, CRTC_CURSOR_ADDRESS
        out (PORT_CRTC_INDEX), a
        ld a, d
        sub high SCREEN
        out (PORT_CRTC_DATA), a
        ld a, CRTC_CURSOR_ADDRESS + 1
        out (PORT_CRTC_INDEX), a
        ld a, e
        out (PORT_CRTC_DATA), a
        ret

; Out: DE = the cursor's address. Keeps BC, HL.
address:
        push hl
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
        ex de, hl
        pop hl
        ret

; The states, which take the next character in A.
plain:  ld de, controls
        cp ' '
        jr c, look_up
        cp DEL
        ret z
        push af
        ld a, l
        cp SCREEN_COLUMNS       ; a full row ends only when more comes
        call z, next_row
        call address
        pop bc
        ld a, (attribute)
        or b
        inc l
        ld b, d
        ld c, e
        inc bc
; Store A from DE up to BC. Keeps HL.
store:  push hl
        ex de, hl
        ld e, a
        call video_fill
        pop hl
        ret

after_escape:
        ld de, 0
        ld (numbers), de
        ld de, escapes
; Go to the routine for A in the table at DE, if it has one. It gets B = the first number, at least 1.
look_up:
        ld c, a
        ld a, (numbers)
        cp 1
        adc a, 0
        ld b, a
look_up.entry:
        ld a, (de)
        or a
        ret z
        inc de
        cp c
        jr z, look_up.found
        inc de
        inc de
        jr look_up.entry
look_up.found:
        ex de, hl
        ld a, (hl)
        inc hl
        ld h, (hl)
        ld l, a
        ex de, hl
jump_de:
        push de
        ret

; Of a sequence's numbers, the last is in `numbers` and the one before it follows.
in_sequence:
        ld de, sequences
        cp '@'
        jr nc, look_up
        ld de, (numbers)
        cp ';'
        jr z, in_sequence.another
        sub '0'
        cp 10
        jr nc, begin_sequence
        ld c, a
        ld a, e
        add a, a
        add a, a
        add a, e
        add a, a
        add a, c
        ld e, a
        jr in_sequence.store
in_sequence.another:
        ld d, e
        ld e, 0
        ld a, 1
        ld (two_numbers), a
in_sequence.store:
        ld (numbers), de
begin_sequence:
        ld de, in_sequence
next_state:
        ld (state), de
        ret

begin_escape:
        xor a
        ld (two_numbers), a
        ld de, after_escape
        jr next_state

; The Kaypro's attributes are passed over.
skip_one:
        ld de, skip_one.taken
        ld (state), de
skip_one.taken:
        ret

begin_address:
        ld de, take_row
        jr next_state
take_row:
        sub ' '
        ld h, a
        ld de, take_column
        ld (state), de
        jr limit
take_column:
        sub ' '
        ld l, a
        jr limit

move_to:
        ld l, b
        ld a, (two_numbers)
        or a
        ld a, (numbers + 1)
        jr nz, move_to.row
        ld l, 1
        ld a, b
move_to.row:
        sub 1
        adc a, 0
        ld h, a
        dec l
; Bring the cursor on to the screen.
limit:  ld a, LAST_ROW
        cp h
        jr nc, limit.column
        ld h, a
limit.column:
        ld a, SCREEN_COLUMNS - 1
        cp l
        ret nc
        ld l, a
        ret

move_down:
        ld a, h
        add a, b
        ld h, a
        jr limit
move_right:
        ld a, l
        add a, b
        ld l, a
        jr limit
tab:    ld a, l
        or 7
        inc a
        ld l, a
        jr limit
one_up: ld b, 1
move_up:
        ld a, h
        sub b
        ld h, a
        ret nc
        ld h, 0
        ret
one_left:
        ld b, 1
move_left:
        ld a, l
        sub b
        ld l, a
        ret nc
to_margin:
        ld l, 0
        ret
to_corner:
        ld hl, 0
        ret

next_row:
        ld l, 0
line_feed:
        inc h
        ld a, h
        cp SCREEN_ROWS
        ret c
        dec h
        push hl
        ld h, 0
        call delete_row
        pop hl
        ret

delete_rows:
        push bc
        call delete_row
        pop bc
        djnz delete_rows
        ret

delete_row:
        push hl
        call rows_below
        ld hl, SCREEN_COLUMNS
        add hl, de
        call nz, video_copy
        pop hl
        ld de, SCREEN_END - SCREEN_COLUMNS
        jr erase_from

insert_rows:
        push bc
        push hl
        call rows_below
        push de
        ld hl, SCREEN_END - SCREEN_COLUMNS - 1
        ld de, SCREEN_END - 1
        call nz, video_copy_down
        pop de
        ld hl, SCREEN_COLUMNS
        add hl, de
        ld b, h
        ld c, l
        call erase
        pop hl
        pop bc
        djnz insert_rows
        ret

; Out: DE = the start of the cursor's row; BC = the bytes in the rows below, Z if there are none. Changes HL.
rows_below:
        ld l, 0
        call address
        ld hl, SCREEN_END - SCREEN_COLUMNS
        or a
        sbc hl, de
        ld b, h
        ld c, l
        ret

erase_in_row:
        push hl
        ld l, SCREEN_COLUMNS
        call address
        pop hl
        ld b, d
        ld c, e
        call erase_start
        jr erase

clear_screen:
        ld hl, 0
        ld de, SCREEN
        jr erase_from
erase_in_screen:
        call erase_start
        ld a, (numbers)
        or a
        jr z, erase_from
        ld de, SCREEN
; Erase from DE to the end of the screen.
erase_from:
        ld bc, SCREEN_END
; Erase from DE up to BC.
erase:  ld a, ' '
        jp store

; Out: DE = the cursor's address, or with a number the start of its row. Keeps BC, HL.
erase_start:
        push hl
        call limit
        ld a, (numbers)
        or a
        call nz, to_margin
        call address
        pop hl
        ret

; Reverse is the only attribute that the screen has.
set_attribute:
        ld a, (numbers)
        or a
        jr z, set_attribute.store
        cp 7
        ret nz
        ld a, REVERSE
set_attribute.store:
        ld (attribute), a
        ret

code    macro character, routine
        db character
        dw routine
        endm

controls:
        code CR, to_margin
        code LF, line_feed
        code BS, one_left
        code TAB, tab
        code 0Bh, one_up
        code 0Ch, clear_screen
        code 18h, erase_in_row
        code 1Ah, clear_screen
        code 1Eh, to_corner
        code ESCAPE, begin_escape
        db 0
escapes:
        code '[', begin_sequence
        code '=', begin_address
        code 'Y', begin_address
        code 'B', skip_one
        code 'C', skip_one
        code 'E', insert_rows
        code 'R', delete_rows
        db 0
sequences:
        code 'A', move_up
        code 'B', move_down
        code 'C', move_right
        code 'D', move_left
        code 'H', move_to
        code 'f', move_to
        code 'J', erase_in_screen
        code 'K', erase_in_row
        code 'L', insert_rows
        code 'M', delete_rows
        code 'm', set_attribute
        db 0

cursor:         dw 0
state:          dw plain
numbers:        dw 0
two_numbers:    db 0
attribute:      db 0
