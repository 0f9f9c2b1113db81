; MOUSE.COM's search for the mouse, which is not kept. The exit code is 1 if there is none.

SERIAL_PORTS            equ 2
FIRST_PORT_BIT          equ 0x01        ; of the address's high byte: 3F8 has IRQ 4, and 2F8 IRQ 3
POWER_TICKS             equ 3
OPCODE_IRET             equ 0xCF

install:
        dos     GET_VECTOR | INT_MOUSE
        mov     ax, es
        test    ax, ax
        jz      .search
        cmp     byte [es:bx], OPCODE_IRET
        je      .search
        mov     dx, .already
        dos     PUT_STRING
        dos     EXIT << 8
.search:
        xor     ax, ax
        mov     es, ax
        mov     si, BIOS_SERIAL_PORTS
.port:  es lodsw
        mov     [uart], ax
        test    ax, ax
        jz      .other
        call    probe_port
        je      .found
.other: inc     byte [.digit]
        cmp     si, BIOS_SERIAL_PORTS + 2 * SERIAL_PORTS
        jb      .port
        mov     dx, .absent
        dos     PUT_STRING
        dos     (EXIT << 8) | 1

.found: mov     al, [uart + 1]
        and     al, FIRST_PORT_BIT
        add     al, 3
        mov     [irq], al
        add     al, FIRST_IRQ_INTERRUPT
        mov     dx, serial_interrupt
        dos     SET_VECTOR >> 8
        mov     dx, mouse_interrupt
        dos     SET_VECTOR | INT_MOUSE
        dos     GET_VECTOR | INT_VIDEO
        mov     [old_video], bx
        mov     [old_video + 2], es
        mov     dx, video_interrupt
        dos     SET_VECTOR | INT_VIDEO
        call    use_usual_settings
        call    start_port
        mov     dx, .ready
        dos     PUT_STRING
        mov     es, [psp.environment]
        dos     FREE
        mov     bx, STANDARD_PRINTER
.close: dos     CLOSE
        dec     bx
        jns     .close
        mov     dx, paragraphs(install - $$ + psp_size)
        dos     STAY_RESIDENT
.already:
        db      "A mouse driver is already loaded.", CR, LF, "$"
.absent:
        db      "There is no mouse on COM1 or COM2.", CR, LF, "$"
.ready: db      "The mouse is on COM"
.digit: db      "1.", CR, LF, "$"

; Turns the port's power off and on. In: ES = 0. Out: ZF set if a mouse says M. Changes AX, BX, DX.
probe_port:
        call    set_line_format
        set_uart UART_INTERRUPTS, 0
        set_uart UART_LINES, 0
        call    .wait
        mov     dx, [uart]
        in      al, dx
        set_uart UART_LINES, POWER_AND_IRQ
        mov     bx, [es:BIOS_TICKS]
.poll:  mov     dx, [uart]
        add     dx, UART_STATUS
        in      al, dx
        test    al, DATA_READY
        jz      .silent
        mov     dx, [uart]
        in      al, dx
        and     al, 0x7F
        cmp     al, 'M'
        je      .done
.silent:
        call    .elapsed
        jbe     .poll
.done:  ret
.wait:  mov     bx, [es:BIOS_TICKS]
.tick:  call    .elapsed
        jbe     .tick
        ret
.elapsed:
        mov     ax, [es:BIOS_TICKS]
        sub     ax, bx
        cmp     ax, POWER_TICKS
        ret
