; MOUSE.COM's INT 33. A function gets the caller's BX, CX, DX and ES with interrupts off, and may change anything.

DRIVER_VERSION          equ 0x0600
SERIAL_MOUSE            equ 2

%macro function 2
        dw      %1, %2
%endmacro
functions:
        function 0x03, get_place
        function 0x0B, get_steps
        function 0x01, show_cursor
        function 0x02, hide_cursor
        function 0x05, get_presses
        function 0x06, get_releases
        function 0x04, set_place
        function 0x00, reset
        function 0x07, set_x_range
        function 0x08, set_y_range
        function 0x09, set_shape
        function 0x0A, set_text_cursor
        function 0x0C, set_handler
        function 0x0F, set_ratio
        function 0x10, hide_cursor      ; asked for a region, and undone by function 01 in the same way
        function 0x14, exchange_handler
        function 0x15, get_state_size
        function 0x16, save_state
        function 0x17, restore_state
        function 0x21, reset
        function 0x24, get_version
.end:

mouse_interrupt:
        cli
        cld
        save    es, ds, bp, di, si, dx, cx, bx, ax
        mov     bp, sp
        copy    ds, cs
        mov     si, functions
.next:  cmp     ax, [si]
        je      .found
        add     si, 4
        cmp     si, functions.end
        jb      .next
        jmp     .done
.found: call    [si + 2]
.done:  restore es, ds, bp, di, si, dx, cx, bx, ax
        iret

usual_settings:
        dw      320, 0, 639, 8, 0, 0
        dw      100, 0, 199, 16, 0, 0
        times 2 * BUTTONS * click_size db 0
        dw      1, 0, 0, 0, 0x77FF, 0x7700, 0, 0
%assign row 0                           ; an arrowhead, with a dark edge
%rep 16
  %if row < 10
        dw      0xFFFF >> (row + 2)
  %elif row < 15
        dw      0xFFFF >> (2 * (15 - row))
  %else
        dw      0xFFFF
  %endif
  %assign row row + 1
%endrep
%assign row 0
%rep 16
  %if row < 10
        dw      0x7FFF & ~(0x7FFF >> row)
  %elif row < 14
        dw      0x7FFF & ~(0x7FFF >> (2 * (14 - row) - 1))
  %else
        dw      0
  %endif
  %assign row row + 1
%endrep

reset:  mov     word [bp + caller.ax], 0xFFFF
        mov     word [bp + caller.bx], BUTTONS
        call    start_port
use_usual_settings:
        copy    es, cs
        mov     dx, usual_settings
; In: ES:DX = settings.
restore_state:
        mov     si, dx
        copy    ds, es
        copy    es, cs
        mov     di, now
        mov     cx, settings_size
        rep movsb
        copy    ds, cs
        jmp     redraw_cursor

save_state:
        mov     si, now
        mov     di, dx
        mov     cx, settings_size
        rep movsb
        ret

get_state_size:
        mov     word [bp + caller.bx], settings_size
        ret

get_version:
        mov     word [bp + caller.bx], DRIVER_VERSION
        mov     cl, [irq]
        mov     ch, SERIAL_MOUSE
        mov     [bp + caller.cx], cx
        ret

show_cursor:
        sub     word [now + settings.hidden], 1
        adc     word [now + settings.hidden], 0
        jmp     redraw_cursor

hide_cursor:
        inc     word [now + settings.hidden]
        jmp     redraw_cursor

get_place:
        copy    word [bp + caller.bx], word [buttons]
        call    read_place
give_cx_dx:
        mov     [bp + caller.cx], cx
        mov     [bp + caller.dx], dx
        ret

get_steps:
        xor     cx, cx
        xor     dx, dx
        xchg    cx, [now + settings.x + axis.steps]
        xchg    dx, [now + settings.y + axis.steps]
        jmp     give_cx_dx

get_presses:
        mov     si, now + settings.clicks
        jmp     get_clicks
get_releases:
        mov     si, now + settings.clicks + click_size
get_clicks:
        copy    word [bp + caller.ax], word [buttons]
        mov     word [bp + caller.bx], 0
        cmp     bx, 1
        ja      .done
        jb      .give
        add     si, 2 * click_size
.give:  xor     ax, ax
        xchg    ax, [si + click.count]
        mov     [bp + caller.bx], ax
        mov     cx, [si + click.x]
        mov     dx, [si + click.y]
        jmp     give_cx_dx
.done:  ret

set_place:
        mov     si, now + settings.x
        mov     ax, cx
        call    clamp_axis
        mov     si, now + settings.y
        mov     ax, dx
        call    clamp_axis
        jmp     redraw_cursor

set_x_range:
        mov     si, now + settings.x
        jmp     set_range
set_y_range:
        mov     si, now + settings.y
set_range:
        cmp     cx, dx
        jle     .ordered
        xchg    cx, dx
.ordered:
        mov     [si + axis.least], cx
        mov     [si + axis.most], dx
        mov     ax, [si + axis.place]
        call    clamp_axis
        jmp     redraw_cursor

set_shape:
        mov     [now + settings.hot_x], bx
        mov     [now + settings.hot_y], cx
        mov     si, dx
        copy    ds, es
        copy    es, cs
        mov     di, now + settings.shape
        mov     cx, 2 * 16
        rep movsw
        copy    ds, cs
        jmp     redraw_cursor

; The blinking cursor, which BX = 1 asks for, is left to the program.
set_text_cursor:
        test    bx, bx
        jnz     .done
        mov     [now + settings.text_keep], cx
        mov     [now + settings.text_flip], dx
.done:  jmp     redraw_cursor

exchange_handler:
        copy    word [bp + caller.cx], word [now + settings.events]
        copy    word [bp + caller.dx], word [now + settings.handler]
        copy    word [bp + caller.es], word [now + settings.handler + 2]
set_handler:
        mov     [now + settings.events], cx
        mov     [now + settings.handler], dx
        mov     [now + settings.handler + 2], es
        ret

set_ratio:
        mov     si, now + settings.x
        call    .set
        mov     si, now + settings.y
        mov     cx, dx
.set:   test    cx, cx
        jle     .done
        mov     [si + axis.steps_for_8], cx
        mov     word [si + axis.remainder], 0
.done:  ret
