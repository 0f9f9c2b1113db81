; SET, RESET and POINT on a screen that lacks the Model III's blocks.
;
; GRAPHICS_MAP has the six blocks of each character: bit 0 top left, bit 1 top right, and so on down.
; The screen shows the nearest thing that its font has.

GRAPHICS_WIDTH          equ 128
GRAPHICS_HEIGHT         equ 48
BLOCK_ROWS              equ 3

TOP_BLOCKS              equ 03h
LEFT_BLOCKS             equ 15h
RIGHT_BLOCKS            equ 2Ah
LEFT_GLYPH              equ 8                   ; in block_glyphs, after the eight sets of rows

block_set:
        call find_block
        or c
        bra update_blocks

block_reset:
        call find_block
        or c
        xor c
update_blocks:
        call draw_blocks
        ld hl, (cursor)
        jp screen_move_cursor

block_test:
        call find_block
        and c
        ld hl, 0
        ret z
        dec hl
        ret

; In: DE = x, BC = y. Out: H = row, L = column, C = its bit, A = the blocks there.
find_block:
        ld a, e
        and 100h - GRAPHICS_WIDTH
        or d
        or b
        jp nz, error_function_call
        ld a, c
        cp GRAPHICS_HEIGHT
        jp nc, error_function_call
        ld h, -1
find_block.row:
        inc h
        sub BLOCK_ROWS
        br nc, find_block.row
        add a, BLOCK_ROWS
        ld b, a
        ld a, e
        or a
        rra
        ld l, a
        ld a, b
        adc a, a                ; the bit's number
        ld b, a
        inc b
        ld a, 80h
find_block.bit:
        rlca
        loop_b find_block.bit
        ld c, a
        call map_address
        ld a, (de)
        ret

; DE = the place in the map of row H, column L. Keeps BC, HL.
map_address:
        ld de, beyond_map
        ld a, l
        cp LINE_WIDTH
        ret nc
        push hl
        ld e, l
        ld d, high GRAPHICS_MAP
        ld a, (map_top)
        add a, h
        and MAP_ROWS - 1
        add a, a
        add a, a
        add a, a
        ld l, a
        ld h, 0
        add hl, hl
        add hl, hl
        add hl, hl
        add hl, de
        ex de, hl
        pop hl
        ret

; Forget the blocks from HL to the end of its row. Keeps HL.
erase_map_line:
        call map_address
        ld a, LINE_WIDTH
        sub l
        ret c
        ret z
        ld b, a
        xor a
erase_map_line.next:
        ld (de), a
        inc de
        loop_b erase_map_line.next
        ret

; Show the blocks in A at HL, as the machine's nearest character. Keeps HL.
draw_blocks:
        push af
        ld de, LEFT_GLYPH
        cp LEFT_BLOCKS
        br z, draw_blocks.chosen
        inc e
        cp RIGHT_BLOCKS
        br z, draw_blocks.chosen
        ld e, d
        ld b, BLOCK_ROWS
        ld c, a
draw_blocks.row:
        ld a, c
        and TOP_BLOCKS
        add a, 0FFh             ; carry if either block is lit
        ld a, e
        rla
        ld e, a
        ld a, c
        rrca
        rrca
        ld c, a
        loop_b draw_blocks.row
draw_blocks.chosen:
        push hl
        ld hl, block_glyphs
        add hl, de
        ld a, (hl)
        pop hl
        pop bc
        jp draw_cell
