; MODE.COM sets the screen's width and colour, a serial port's format, or a printer's pitch.

%include "dos/calls.inc"

FAILURE_CODE            equ 1
PRINTER_FAULTS          equ 0x29
WIDE_MODE               equ 2           ; the bits of a text mode's number
COLOUR_MODE             equ 1
CONDENSED               equ 0x0F
NOT_CONDENSED           equ 0x12

%macro form 2
        db      %1, 0
        dw      %2
%endmacro

        org     psp_size
        mov     si, psp.tail + 1
        mov     di, forms
.next:  call    take_keyword
        mov     bx, [di]
        jne     .other
        jmp     bx
.other: add     di, 2
        jmp     .next

forms:  form    "COM", set_serial
        form    "CON", set_console
        form    "LPT", set_printer
        form    "CO", colour_screen
        form    "BW", grey_screen
        form    "MONO", no_monochrome
        form    "TV", television
        form    "", same_colour

refuse: mov     dx, usage
        jmp     complain
no_monochrome:
        mov     dx, .text
        jmp     complain
.text:  db      "There is no monochrome adapter.", CR, LF

set_console:
        mov     di, .columns
        call    take_keyword
        je      same_colour
        mov     di, .lines
        call    take_keyword
        jne     refuse
        call    take_number
        cmp     ax, SCREEN_ROWS
        jne     refuse
        call    skip_separators
        jne     set_console
        jmp     succeed
.columns:
        db      "COLS", 0
.lines: db      "LINES", 0

television:
        mov     al, COLOUR_MODE
        jmp     set_screen.chosen
colour_screen:
        mov     bl, COLOUR_MODE
        jmp     set_screen
grey_screen:
        mov     bl, 0
        jmp     set_screen
same_colour:
        video   VIDEO_GET_MODE
        mov     bl, COLOUR_MODE
        cmp     al, FIRST_GRAPHICS_MODE
        jae     set_screen
        and     bl, al
; In: BL = the mode's colour bit. What follows the width would shift the picture, and is passed over.
set_screen:
        call    take_number
        cmp     ax, 40
        je      .sized
        cmp     ax, 80
        jne     refuse
        or      bl, WIDE_MODE
.sized: mov     al, bl
.chosen:
        video   VIDEO_SET_MODE
        jmp     succeed

; Out: BP = the number of a port, from 0. Changes AX, CX, DX.
take_port:
        call    take_number
        dec     ax
        cmp     ax, 4
        jae     refuse
        mov     bp, ax
        ret

; Out: CF clear and AL = the capital of the next field between commas, or CF set if it is empty.
take_field:
        cmp     byte [si], ','
        stc
        jne     .done
        inc     si
        mov     al, [si]
        cmp     al, '0'
        jb      .done
        inc     si
        call    to_capital
        clc
.done:  ret

; The rate may be cut to two digits. Parity, data bits and stop bits are E, 7 and 1 unless given.
set_serial:
        call    take_port
        call    take_number
        mov     di, .rates
        mov     cx, 16
        repne scasw
        jne     refuse
        mov     bl, cl
        not     bl
        mov     cl, 5
        shl     bl, cl                  ; the format: rate, parity, stop bits, data bits
        or      bl, 0b00011010
        call    take_field
        jc      .data
        cmp     al, 'E'
        je      .data
        and     bl, ~0b00010000
        cmp     al, 'O'
        je      .data
        and     bl, ~0b00001000
        cmp     al, 'N'
        jne     refuse
.data:  call    take_field
        jc      .stop
        sub     al, '7'
        cmp     al, 1
        ja      refuse
        or      bl, al
.stop:  call    take_field
        jc      .set
        sub     al, '1'
        cmp     al, 1
        ja      refuse
        shift   shl, al, 2
        or      bl, al
.set:   mov     dx, bp
        shl     bp, 1
        push    ds
        xor     ax, ax
        mov     ds, ax
        cmp     [ds:bp + BIOS_SERIAL_PORTS], ax
        pop     ds
        je      no_port
        mov     al, bl
        service INT_SERIAL, SERIAL_SET_FORMAT
        jmp     succeed
.rates: dw      110, 150, 300, 600, 1200, 2400, 4800, 9600
        dw      11, 15, 30, 60, 12, 24, 48, 96

; 80 or 132 characters to a line, and 6 or 8 lines to an inch, in the codes of IBM's printer.
set_printer:
        call    take_port
        cmp     byte [si], ':'
        jne     .pitch
        inc     si
.pitch: cmp     byte [si], ','
        je      .spacing
        call    skip_separators
        je      .done
        call    take_number
        mov     bl, CONDENSED
        cmp     ax, 132
        je      .send_pitch
        mov     bl, NOT_CONDENSED
        cmp     ax, 80
        jne     refuse
.send_pitch:
        call    .send
.spacing:
        call    take_field
        jc      .done
        mov     bh, '2'
        cmp     al, '6'
        je      .send_spacing
        mov     bh, '0'
        cmp     al, '8'
        jne     refuse
.send_spacing:
        mov     bl, ESCAPE
        call    .send
        mov     bl, bh
        call    .send
.done:  jmp     succeed
.send:  mov     al, bl
        mov     dx, bp
        service INT_PRINTER, PRINTER_SEND
        test    ah, PRINTER_FAULTS
        jnz     no_port
        ret

no_port:
        mov     dx, .text
        jmp     complain
.text:  db      "Nothing answers at that port.", CR, LF

usage:  db      "Give MODE 40, 80, CO40, CO80, BW40, BW80, COMn:RATE,N,8,1 or LPTn:132,8.", CR, LF

%include "dos/programs/tool.inc"
