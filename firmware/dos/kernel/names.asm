; File names: as text, and packed into eleven bytes as a directory holds them.

; The capitals of code page 437's characters from 80 up, after their count.
        dw      128
capitals:
        db      0x80, 0x9A, "EA", 0x8E, "A", 0x8F, 0x80, "EEEIII", 0x8E, 0x8F
        db      0x90, 0x92, 0x92, "O", 0x99, "OUUY", 0x99, 0x9A, 0x9B, 0x9C, 0x9D, 0x9E, 0x9F
        db      "AIOU", 0xA5, 0xA5
%assign code 0xA6
%rep 0x100 - code
        db      code
  %assign code code + 1
%endrep

far_upper_case:
        test    al, al
        jns     .done
        call    upper_case
.done:  retf

; In and out: AL.
upper_case:
        cmp     al, 'a'
        jb      .done
        cmp     al, 'z'
        ja      .high
        sub     al, 'a' - 'A'
.done:  ret
.high:  test    al, al
        jns     .done
        push    bx
        mov     bx, capitals - 0x80
        cs xlatb
        pop     bx
        ret

punctuation:    db      '."/\[]|<>'
separators:     db      ':+=;,'
.end:

; In: AL = character, DI = a place in the list above. Out: ZF set if it is there or later.
is_listed:
        save    cx, di, es
        copy    es, cs
        mov     cx, separators.end
        sub     cx, di
        repne scasb
        restore cx, di, es
        ret

; Packs a name or an extension, and passes over what does not fit.
; In: ES:SI = text, DI = field, CX = its size, DL = the lowest character that a name may hold.
; Out: SI = the character that ended it, DI = the field's end. Changes AL, CX.
pack_field:
        mov     al, [es:si]
        cmp     al, dl
        jb      .ended
        push    di
        mov     di, punctuation
        call    is_listed
        pop     di
        je      .ended
        inc     si
        jcxz    pack_field
        cmp     al, '*'
        je      .star
        call    upper_case
        mov     [di], al
        inc     di
        dec     cx
        jmp     pack_field
.star:  mov     al, '?'
        call    .fill
        jmp     pack_field
.ended: mov     al, ' '
.fill:  call    fill_bytes
        add     di, cx
        xor     cx, cx
        ret

; In: ES:SI = text. Out: `pattern`, and SI = the character that ended the name. Changes AL.
pack_name:
        save    cx, dx, di
        mov     dl, ' '
        mov     di, pattern
        mov     cx, 8
        call    pack_field
        mov     cl, 3
        mov     al, ' '
        call    fill_bytes
        cmp     byte [es:si], '.'
        jne     .done
        inc     si
        call    pack_field
.done:  restore cx, dx, di
        ret

; In: SI = a packed name, ES:DI = room for its text. Out: DI = the 0 that ends the text.
unpack_name:
        save    ax, cx, si
        mov     cx, 8
        call    .field
        cmp     word [si], '  '
        jne     .extension
        cmp     byte [si + 2], ' '
        je      .done
.extension:
        mov     al, '.'
        stosb
        mov     cl, 3
        call    .field
.done:  mov     byte [es:di], 0
        restore ax, cx, si
        ret
.field: push    bx
        mov     ax, si
        add     ax, cx
        mov     bx, cx
.trim:  cmp     byte [bx + si - 1], ' '
        jne     .copy
        dec     bx
        jnz     .trim
.copy:  mov     cx, bx
        rep movsb
        mov     si, ax
        pop     bx
        ret

; Out: ZF set if `pattern` has a wildcard.
is_wild:
        save    ax, cx, di, es
        copy    es, cs
        mov     di, pattern
        mov     cx, NAME_BYTES
        mov     al, '?'
        repne scasb
        restore ax, cx, di, es
        ret

SKIP_SEPARATOR          equ 0x01
KEEP_DRIVE              equ 0x02
KEEP_NAME               equ 0x04
KEEP_EXTENSION          equ 0x08

; Function 29. `kept` holds the FCB's drive and its old name, and the new name is built in `pattern`.
parse_into_fcb:
        mov     dh, al
        mov     bx, di
        save    si, es
        mov     es, [bp + caller.es]
        mov     si, di
        mov     di, kept
        mov     cx, 1 + NAME_BYTES
        call    fetch_bytes
        restore si, es

        call    skip_blanks
        test    dh, SKIP_SEPARATOR
        jz      .drive
        mov     di, separators
        call    is_listed
        jne     .drive
        inc     si
        call    skip_blanks
.drive: test    dh, KEEP_DRIVE
        jnz     .letter
        mov     byte [kept], 0
.letter:
        cmp     al, ' '
        jbe     .name
        cmp     byte [es:si + 1], ':'
        jne     .name
        add     si, 2
        call    upper_case
        sub     al, 'A' - 1
        mov     [kept], al
        dec     al
        call    select_drive
        jnc     .name
        mov     byte [bp + caller.al], 0xFF

.name:  mov     dl, ' ' + 1
        mov     di, pattern
        mov     cx, 8
        call    pack_field
        test    dh, KEEP_NAME
        jz      .extension
        cmp     byte [pattern], ' '
        jne     .extension
        save    si, di
        mov     si, kept + 1
        mov     di, pattern
        mov     cl, 8
        call    copy_bytes
        restore si, di
.extension:
        mov     cl, 3
        cmp     byte [es:si], '.'
        jne     .absent
        inc     si
        call    pack_field
        jmp     .store
.absent:
        mov     al, ' '
        call    fill_bytes
        test    dh, KEEP_EXTENSION
        jz      .store
        push    si
        mov     si, kept + 1 + 8
        call    copy_bytes
        pop     si

.store: mov     [bp + caller.si], si
        mov     es, [bp + caller.es]
        mov     di, bx
        mov     al, [kept]
        stosb
        mov     si, pattern
        mov     cx, NAME_BYTES
        rep movsb
        xor     ax, ax
        stosw
        stosw
        call    is_wild
        jne     .done
        or      byte [bp + caller.al], 1
.done:  ret

; In and out: ES:SI = text. Out: AL = the character there.
skip_blanks:
        es lodsb
        cmp     al, ' '
        je      skip_blanks
        cmp     al, TAB
        je      skip_blanks
        dec     si
        ret
