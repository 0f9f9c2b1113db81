; MOUSE.COM's cursor, in the text modes and in the CGA's and the Tandy's graphics modes.

VIDEO_SEGMENT           equ 0xB800
BANK_BYTES              equ 0x2000
NARROW_ROW_BYTES        equ 80
SCREEN_LINES            equ 200
DOUBLED_MODE            equ 9           ; a bit of the shape covers two of the screen
PLANAR_MODE             equ 10          ; or one in each of a pair of bytes
SHAPE_LINES             equ 16

; For each mode, the bits that count in x.
x_masks:        db      0xF0, 0xF0, 0xF8, 0xF8, 0xFE, 0xFE, 0xFF, 0xF8, 0xFC, 0xFE, 0xFF
mode:           db      0
covered:        times SHAPE_LINES * 6 * 3 db 0 ; the address and old value of each byte under the cursor
covered_end:    dw      covered

; Out: CX and DX = the place, at the corner of its pixel or character; `mode`. Changes BX.
read_place:
        push    ds
        xor     bx, bx
        mov     ds, bx
        mov     bl, [BIOS_VIDEO_MODE]
        pop     ds
        at_most bl, PLANAR_MODE
        mov     [mode], bl
        mov     cx, [now + settings.x + axis.place]
        mov     dx, [now + settings.y + axis.place]
        and     cl, [x_masks + bx]
        cmp     bl, FIRST_GRAPHICS_MODE
        jae     .done
        and     dl, 0xF8
.done:  ret

; Changes all but BP.
redraw_cursor:
        mov     ax, VIDEO_SEGMENT
        mov     es, ax
        mov     si, covered
.erase: cmp     si, [covered_end]
        je      .erased
        lodsw
        mov     di, ax
        movsb
        jmp     .erase
.erased:
        mov     word [covered_end], covered
        cmp     word [now + settings.hidden], 0
        jne     .done
        call    read_place
        cmp     byte [mode], FIRST_GRAPHICS_MODE
        jae     draw_shape
        cmp     dx, SCREEN_LINES
        jae     .done
        cmp     cx, 8 * NARROW_ROW_BYTES
        jae     .done
        mov     al, 2 * NARROW_ROW_BYTES / 8
        mul     dl
        shift   shr, cx, 2
        add     ax, cx
        cmp     byte [mode], 2
        jae     .wide
        shr     ax, 1
.wide:  push    ds
        xor     di, di
        mov     ds, di
        add     ax, [BIOS_PAGE_OFFSET]
        pop     ds
        mov     di, ax
        mov     al, [now + settings.text_keep]
        mov     ah, [now + settings.text_flip]
        call    cover_byte
        mov     al, [now + settings.text_keep + 1]
        mov     ah, [now + settings.text_flip + 1]
        jmp     cover_byte
.done:  ret

; In: ES:DI = a byte of the screen, AL = bits to keep, AH = bits to flip. Out: DI = the next. Changes AL.
cover_byte:
        save    bx, dx
        mov     bx, [covered_end]
        mov     dl, [es:di]
        mov     [bx], di
        mov     [bx + 2], dl
        add     word [covered_end], 3
        and     al, dl
        xor     al, ah
        stosb
        restore bx, dx
        ret

; In: CX, DX = the place, BX = mode. Changes all but BP.
draw_shape:
        sub     cx, [now + settings.hot_x]
        and     cl, [x_masks + bx]
        sub     dx, [now + settings.hot_y]
        mov     si, now + settings.shape
.line:  cmp     dx, SCREEN_LINES
        jae     .passed
        save    cx, dx, bp
        call    line_address
        mov     bp, cx
        shift   sar, bp, 3
        and     cl, 7
        mov     al, 0xFF                ; the three bytes that the line touches
        mov     ah, 0
        mov     bx, [si]
        mov     dx, [si + 2 * SHAPE_LINES]
        call    .byte
        xchg    bl, bh
        xchg    dl, dh
        call    .byte
        mov     bh, 0xFF
        mov     dh, 0
        call    .byte
        restore cx, dx, bp
.passed:
        inc     dx
        add     si, 2
        cmp     si, now + settings.shape + 2 * SHAPE_LINES
        jb      .line
        ret
; In: AX = the shape's last pair of bytes, BH and DH = its next, CL = the shift, BP = column, DI = the line's address.
; Out: AX = that next pair, BP = the next column.
.byte:  save    bx, dx, di
        mov     bl, bh
        mov     bh, al
        shr     bx, cl
        mov     dl, dh
        mov     dh, ah
        shr     dx, cl
        mov     al, bl
        mov     ah, dl
        cmp     bp, NARROW_ROW_BYTES
        jae     .clipped
        call    cover_column
.clipped:
        restore bx, dx, di
        mov     al, bh
        mov     ah, dh
        inc     bp
        ret

; In: DX = line. Out: DI = its address. Changes AX, BX.
line_address:
        mov     ax, dx
        mov     di, dx
        mov     bx, 1
        mov     ah, NARROW_ROW_BYTES / 2
        cmp     byte [mode], DOUBLED_MODE
        jb      .banked
        mov     bl, 3
.banked:
        and     di, bx
        shift   ror, di, 3              ; times BANK_BYTES
        not     bl
        and     al, bl
        mul     ah
        add     di, ax
        ret

; In: DI = a line's address, BP = a column of eight places, AL and AH as for cover_byte. Changes AX, BX, DX, DI.
cover_column:
        add     di, bp
        cmp     byte [mode], DOUBLED_MODE
        jb      cover_byte
        lea     di, [bp + di]
        mov     dx, ax
        je      .doubled
        call    cover_byte
        mov     ax, dx
        jmp     cover_byte
.doubled:
        shift   shr, ax, 4
        call    .half
        mov     ax, dx
.half:  and     ax, 0x0F0F
        mov     bx, .pixels
        xlatb
        xchg    al, ah
        xlatb
        xchg    al, ah
        jmp     cover_byte
.pixels:                                ; the first bit of each two decides a whole pixel
%assign bits 0
%rep 16
        db      ((bits >> 3) * 0xF0) | (((bits >> 1) & 1) * 0x0F)
  %assign bits bits + 1
%endrep
