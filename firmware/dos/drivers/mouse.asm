; MOUSE.COM: the INT 33 driver of a Microsoft serial mouse on COM1 or COM2. DS is CS.
; Places are on a screen of 640 by 200, whatever the mode.

%include "dos/calls.inc"
%include "dos/drivers/caller.inc"

INT_MOUSE               equ 0x33
FIRST_IRQ_INTERRUPT     equ 0x08
PIC_COMMAND             equ 0x20
PIC_MASK                equ 0x21
END_OF_INTERRUPT        equ 0x20
REPORT_START            equ 0x40
REPORT_BYTES            equ 3
BUTTONS                 equ 2
MOVED                   equ 0x01        ; an event; above it, each button's press and release

struc axis
.place:         resw 1
.least:         resw 1
.most:          resw 1
.steps_for_8:   resw 1                  ; steps of the mouse that move the cursor by 8
.remainder:     resw 1
.steps:         resw 1
endstruc

struc click
.count:         resw 1
.x:             resw 1
.y:             resw 1
endstruc

; What a reset restores, and a program may save.
struc settings
.x:             resb axis_size
.y:             resb axis_size
.clicks:        resb 2 * BUTTONS * click_size ; presses and releases, by turns
.hidden:        resw 1
.events:        resw 1
.handler:       resd 1
.text_keep:     resw 1
.text_flip:     resw 1
.hot_x:         resw 1
.hot_y:         resw 1
.shape:         resw 2 * 16             ; bits to keep, then bits to flip
endstruc

        org     psp_size
        jmp     install

uart:           dw      0
irq:            db      0
buttons:        dw      0
report:         times REPORT_BYTES db 0
report_length:  dw      0
in_handler:     db      0
old_video:      dd      0
now:            times settings_size db 0

%include "dos/drivers/mouse_calls.asm"
%include "dos/drivers/mouse_port.asm"
%include "dos/drivers/mouse_cursor.asm"

serial_interrupt:
        save    ax, bx, cx, dx, si, di, bp, ds, es
        copy    ds, cs
        cld
        mov     dx, [uart]
        in      al, dx
        mov     ah, al
        mov     al, END_OF_INTERRUPT
        out     PIC_COMMAND, al
        xor     bx, bx
        test    ah, REPORT_START
        jnz     .store
        or      bx, [report_length]
        jz      .done
.store: mov     [report + bx], ah
        inc     bx
        mov     [report_length], bx
        cmp     bl, REPORT_BYTES
        jb      .done
        mov     byte [report_length], 0
        call    take_report
.done:  restore ax, bx, cx, dx, si, di, bp, ds, es
        iret

; Changes all.
take_report:
        xor     bp, bp                  ; gathers the events
        mov     ax, [report]
        mov     si, now + settings.x
        call    move_axis
        mov     al, [report]
        shift   shr, al, 2
        mov     ah, [report + 2]
        mov     si, now + settings.y
        call    move_axis
        call    take_buttons
        test    bp, MOVED
        jz      .drawn
        call    redraw_cursor
.drawn: mov     ax, bp
        and     ax, [now + settings.events]
        jz      .done
        cmp     byte [in_handler], 0
        jne     .done
        inc     byte [in_handler]
        call    read_place
        mov     bx, [buttons]
        mov     si, [now + settings.x + axis.steps]
        mov     di, [now + settings.y + axis.steps]
        sti
        call    far [now + settings.handler]
        cli
        mov     byte [cs:in_handler], 0
.done:  ret

; In: SI = axis, AL = the movement's top two bits in its lowest, AH = its low six. Changes AX, DX, BP.
move_axis:
        and     ax, 0x3F03
        shift   ror, al, 2
        or      al, ah
        jz      clamp_axis.done
        or      bp, MOVED
        cbw
        add     [si + axis.steps], ax
        shift   shl, ax, 3
        add     ax, [si + axis.remainder]
        cwd
        idiv    word [si + axis.steps_for_8]
        mov     [si + axis.remainder], dx
        add     ax, [si + axis.place]
; In: SI = axis, AX = its new place. Changes AX.
clamp_axis:
        cmp     ax, [si + axis.least]
        jge     .high
        mov     ax, [si + axis.least]
.high:  cmp     ax, [si + axis.most]
        jle     .store
        mov     ax, [si + axis.most]
.store: mov     [si + axis.place], ax
.done:  ret

; Changes all; adds to BP.
take_buttons:
        call    read_place
        mov     si, now + settings.clicks
        mov     di, MOVED << 1
        mov     bx, 0x2001              ; the left button's bit in a report, and in `buttons`
.next:  xor     al, al
        test    [report], bh
        jz      .compare
        mov     al, bl
.compare:
        xor     al, [buttons]
        and     al, bl
        jz      .same
        xor     [buttons], al
        save    si, di
        test    [buttons], bl
        jnz     .note
        add     si, click_size
        shl     di, 1
.note:  or      bp, di
        inc     word [si + click.count]
        mov     [si + click.x], cx
        mov     [si + click.y], dx
        restore si, di
.same:  add     si, 2 * click_size
        shift   shl, di, 2
        shr     bh, 1
        shl     bl, 1
        cmp     bl, 1 << BUTTONS
        jb      .next
        ret

; A change of mode hides the cursor.
video_interrupt:
        test    ah, ah
        jnz     .pass
        mov     word [cs:covered_end], covered
        mov     word [cs:now + settings.hidden], 1
.pass:  jmp     far [cs:old_video]

%include "dos/drivers/mouse_install.asm"
