; MOUSE.COM's serial port: an 8250, at 1200 baud with seven bits.

UART_INTERRUPTS         equ 1
UART_FORMAT             equ 3
UART_LINES              equ 4
UART_STATUS             equ 5
DIVISOR_ACCESS          equ 0x80
DIVISOR_1200            equ 96
SEVEN_BITS              equ 0x02
POWER_AND_IRQ           equ 0x0B        ; DTR, RTS and OUT2
DATA_READY              equ 0x01

%macro set_uart 2
        mov     dx, [uart]
        add     dx, %1
        mov     al, %2
        out     dx, al
%endmacro

; Changes AL, DX.
set_line_format:
        set_uart UART_FORMAT, DIVISOR_ACCESS
        set_uart 0, DIVISOR_1200
        set_uart 1, 0
        set_uart UART_FORMAT, SEVEN_BITS
        ret

; Sets the port up, as another program may have used it. Changes AX, CL, DX.
start_port:
        call    set_line_format
        set_uart UART_LINES, POWER_AND_IRQ
        set_uart UART_INTERRUPTS, DATA_READY
        mov     dx, [uart]
        in      al, dx
        mov     cl, [irq]
        mov     ah, ~1
        rol     ah, cl
        in      al, PIC_MASK
        and     al, ah
        out     PIC_MASK, al
        ret
