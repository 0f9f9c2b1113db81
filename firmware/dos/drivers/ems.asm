; EMS.SYS [PORT [FRAME]]: expanded memory to the LIM 3.2 specification, on a board with four page registers.
; The numbers are hexadecimal, by default 260 and E000. DS is CS.

%include "dos/calls.inc"
%include "dos/driver.inc"
%include "dos/drivers/caller.inc"

INT_EMS                 equ 0x67
EMS_VERSION             equ 0x32
FIRST_FUNCTION          equ 0x40
COUNT_HANDLES           equ 0x4B        ; the function, which shares its routine with 4D
MOST_PAGES              equ 128
MOST_HANDLES            equ 64
WINDOWS                 equ 4
NO_PAGE                 equ 0xFF
UNOWNED                 equ 0xFFFF

BAD_HANDLE              equ 0x83
BAD_FUNCTION            equ 0x84
NO_HANDLES              equ 0x85
MAP_IS_SAVED            equ 0x86
MORE_THAN_FITTED        equ 0x87
MORE_THAN_FREE          equ 0x88
ZERO_PAGES              equ 0x89
BAD_PAGE                equ 0x8A
BAD_WINDOW              equ 0x8B
ALREADY_SAVED           equ 0x8D
NOTHING_SAVED           equ 0x8E
BAD_SUBFUNCTION         equ 0x8F

struc handle
.pages:         resb 1                  ; 0 if it is not in use
.is_saved:      resb 1
.saved:         resb WINDOWS
endstruc

        org     0
        dw      0xFFFF, 0xFFFF, IS_CHARACTER, note_request, serve_request
        db      "EMMXXXX0"

noted_request:  dd      0
port:           dw      0x260
frame:          dw      0xE000
fitted_pages:   dw      0
free_pages:     dw      0
shown:          times WINDOWS db NO_PAGE ; the registers cannot be read
owners:         times MOST_PAGES dw UNOWNED ; for each page: its handle above its number in that handle
handles:        times MOST_HANDLES * handle_size db 0

note_request:
        mov     [cs:noted_request], bx
        mov     [cs:noted_request + 2], es
        retf

serve_request:
        save    ax, bx, cx, dx, si, di, ds, es
        copy    ds, cs
        les     bx, [noted_request]
        mov     word [es:bx + request.status], DONE
        cmp     byte [es:bx + request.command], DO_INITIALISE
        jne     .done
        call    initialise
.done:  restore ax, bx, cx, dx, si, di, ds, es
        retf

; A function gets the caller's AL, BX and DX, ES = CS and BP = `caller`. It gives its status in AH, and may change anything.
functions:
        dw      succeed, get_frame, count_pages, allocate, map_page, release, get_version, save_map
        dw      restore_map, unknown, unknown, count_handles, count_handles_pages, list_handles, exchange_map
.end:

ems_interrupt:
        cld
        save    es, ds, bp, di, si, dx, cx, bx, ax
        mov     bp, sp
        copy    ds, cs
        copy    es, cs
        mov     si, unknown
        sub     ah, FIRST_FUNCTION
        cmp     ah, (functions.end - functions) / 2
        jae     .call
        mov     cl, ah
        xor     ch, ch
        mov     si, cx
        shl     si, 1
        mov     si, [functions + si]
.call:  call    si
finish: mov     sp, bp
        mov     [bp + caller.ah], ah
        restore es, ds, bp, di, si, dx, cx, bx, ax
        iret

%macro fail_if 2
        mov     ah, %2
        j%+1    finish
%endmacro

unknown:
        mov     ah, BAD_FUNCTION
        ret

get_frame:
        copy    word [bp + caller.bx], word [frame]
succeed:
        xor     ah, ah
        ret

get_version:
        mov     byte [bp + caller.al], EMS_VERSION
        jmp     succeed

count_pages:
        copy    word [bp + caller.bx], word [free_pages]
        copy    word [bp + caller.dx], word [fitted_pages]
        jmp     succeed

; In: DX = a handle, from 1, that must be in use. Out: SI = its `handle`. Changes AH.
find_handle:
        mov     si, dx
        dec     si
        cmp     si, MOST_HANDLES
        fail_if ae, BAD_HANDLE
        push    ax
        mov     ax, si
        mov     ah, handle_size
        mul     ah
        add     ax, handles
        mov     si, ax
        pop     ax
        cmp     byte [si + handle.pages], 0
        fail_if e, BAD_HANDLE
        ret

allocate:
        test    bx, bx
        fail_if z, ZERO_PAGES
        cmp     bx, [fitted_pages]
        fail_if a, MORE_THAN_FITTED
        cmp     bx, [free_pages]
        fail_if a, MORE_THAN_FREE
        mov     si, handles - handle_size
        xor     dx, dx
.handle:
        add     si, handle_size
        inc     dx
        cmp     dx, MOST_HANDLES
        fail_if a, NO_HANDLES
        cmp     byte [si + handle.pages], 0
        jne     .handle
        mov     [bp + caller.dx], dx
        mov     [si + handle.pages], bl
        sub     [free_pages], bx
        xchg    dl, dh
        mov     di, owners
        mov     cx, MOST_PAGES
        mov     ax, UNOWNED
.page:  repne scasw
        mov     [di - 2], dx
        inc     dx
        cmp     dl, bl
        jb      .page
        jmp     succeed

release:
        call    find_handle
        cmp     byte [si + handle.is_saved], 0
        fail_if ne, MAP_IS_SAVED
        mov     byte [si + handle.pages], 0
        mov     di, owners
.page:  cmp     [di + 1], dl
        jne     .other
        mov     word [di], UNOWNED
        inc     word [free_pages]
.other: add     di, 2
        cmp     di, owners + 2 * MOST_PAGES
        jb      .page
        jmp     succeed

map_page:
        call    find_handle
        cmp     al, WINDOWS
        fail_if ae, BAD_WINDOW
        mov     cl, [si + handle.pages]
        xor     ch, ch
        cmp     bx, cx
        fail_if ae, BAD_PAGE
        mov     bh, dl
        cbw
        xchg    ax, bx
        mov     di, owners
        mov     cl, MOST_PAGES
        repne scasw
        mov     al, MOST_PAGES - 1
        sub     al, cl
        call    show_page
        jmp     succeed

; In: BX = window, AL = page. Changes DX.
show_page:
        mov     [cs:shown + bx], al
        mov     dx, [cs:port]
        add     dx, bx
        out     dx, al
        ret

save_map:
        call    find_handle
        cmp     byte [si + handle.is_saved], 0
        fail_if ne, ALREADY_SAVED
        inc     byte [si + handle.is_saved]
        lea     di, [si + handle.saved]
; In: ES:DI = room for the map.
give_map:
        mov     si, shown
        times WINDOWS / 2 movsw
        jmp     succeed

restore_map:
        call    find_handle
        cmp     byte [si + handle.is_saved], 0
        fail_if e, NOTHING_SAVED
        dec     byte [si + handle.is_saved]
        add     si, handle.saved
; In: DS:SI = a map.
take_map:
        xor     bx, bx
.next:  lodsb
        call    show_page
        inc     bx
        cmp     bl, WINDOWS
        jb      .next
        jmp     succeed

; AL = 0 gets the map, 1 sets it, 2 does both, and 3 gives its size.
exchange_map:
        cmp     al, 3
        fail_if a, BAD_SUBFUNCTION
        je      .size
        cmp     al, 1
        je      .set
        mov     es, [bp + caller.es]
        call    give_map
        test    al, al
        jz      succeed
.set:   mov     si, [bp + caller.si]
        mov     ds, [bp + caller.ds]
        jmp     take_map
.size:  mov     byte [bp + caller.al], WINDOWS
        jmp     succeed

count_handles_pages:
        call    find_handle
        mov     al, [si + handle.pages]
        xor     ah, ah
        mov     [bp + caller.bx], ax
        ret

list_handles:
        mov     es, [bp + caller.es]
count_handles:
        mov     word [bp + caller.bx], 0
        mov     si, handles
        mov     dx, 1
.next:  cmp     byte [si + handle.pages], 0
        je      .passed
        inc     word [bp + caller.bx]
        cmp     byte [bp + caller.ah], COUNT_HANDLES
        je      .passed
        mov     ax, dx
        stosw
        mov     al, [si + handle.pages]
        stosw
.passed:
        add     si, handle_size
        inc     dx
        cmp     dx, MOST_HANDLES
        jbe     .next
        jmp     succeed

; What follows is not kept. In: ES:BX = request.
initialise:
        save    bx, es
        les     si, [es:bx + request.arguments]
.name:  es lodsb
        cmp     al, ' '
        ja      .name
        dec     si
        mov     di, port
        call    read_hex
        mov     di, frame
        call    read_hex
        call    count_fitted
        restore bx, es
        mov     [es:bx + request.end + 2], cs
        mov     word [es:bx + request.end], 0
        mov     dx, .absent
        mov     [fitted_pages], cx
        mov     [free_pages], cx
        jcxz    .tell
        mov     word [es:bx + request.end], initialise
        mov     dx, ems_interrupt
        dos     SET_VECTOR | INT_EMS
        mov     dx, .present
.tell:  dos     PUT_STRING
        ret
.absent:
        db      "EMS.SYS has found no expanded memory.", CR, LF, "$"
.present:
        db      "Expanded memory is ready.", CR, LF, "$"

; In and out: ES:SI = text in capitals. In: DI = a word, which is set if there is a number. Changes AX, DX.
read_hex:
        es lodsb
        cmp     al, ' '
        je      read_hex
        xor     dx, dx
.digit: sub     al, '0'
        cmp     al, 10
        jb      .add
        sub     al, 'A' - '0'
        cmp     al, 6
        jae     .done
        add     al, 10
.add:   shift   shl, dx, 4
        or      dl, al
        mov     [di], dx
        es lodsb
        jmp     .digit
.done:  dec     si
        ret

; Marks each page, from the last down, and counts those that keep their mark. Out: CX. Changes AX, BX, DX, ES.
count_fitted:
        mov     es, [frame]
        xor     bx, bx
        mov     ax, (0x5A << 8) | (MOST_PAGES - 1)
.mark:  call    show_page
        mov     [es:bx], ax
        dec     al
        jns     .mark
.check: inc     al
        js      .counted
        call    show_page
        cmp     [es:bx], ax
        je      .check
.counted:
        mov     cl, al
        xor     ch, ch
        ret
