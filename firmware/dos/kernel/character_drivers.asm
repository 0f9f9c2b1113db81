; The built-in drivers of NUL, CON, the serial ports and the printers, and what all built-in drivers share.
;
; A command's routine gets ES:BX = the request, CX = its count and DX = the port's number. It may change anything,
; and gives the status in AX.

CONSOLE_ATTRIBUTES      equ IS_CHARACTER | IS_INPUT | IS_OUTPUT | HAS_FAST_OUTPUT

%macro device_header 5                  ; label, next, attributes, entry, name
%1:     dw      %2, KERNEL_SEGMENT, %3, note_request, %4
        db      %5
%endmacro

        device_header console_device, aux_device, CONSOLE_ATTRIBUTES, console_entry, "CON     "
        device_header aux_device, prn_device, IS_CHARACTER, com1_entry, "AUX     "
        device_header prn_device, clock_device, IS_CHARACTER, lpt1_entry, "PRN     "
        device_header clock_device, disk_device, IS_CHARACTER | IS_CLOCK, clock_entry, "CLOCK$  "
        device_header disk_device, com1_device, DISK_ATTRIBUTES, disk_entry, {0, "       "}
        device_header com1_device, lpt1_device, IS_CHARACTER, com1_entry, "COM1    "
        device_header lpt1_device, lpt2_device, IS_CHARACTER, lpt1_entry, "LPT1    "
        device_header lpt2_device, lpt3_device, IS_CHARACTER, lpt2_entry, "LPT2    "
        device_header lpt3_device, com2_device, IS_CHARACTER, lpt3_entry, "LPT3    "
        device_header com2_device, NO_LINK, IS_CHARACTER, com2_entry, "COM2    "

noted_request:  dd      0

note_request:
        mov     [cs:noted_request], bx
        mov     [cs:noted_request + 2], es
        retf

%macro driver_entry 3                   ; label, commands, port
%1:     save    dx, si
        mov     dx, %3
        mov     si, %2
        jmp     serve_request
%endmacro

%macro command 2
        db      %1
        dw      %2
%endmacro
OTHERWISE               equ 0xFF

        driver_entry nul_entry, nul_commands, 0
        driver_entry console_entry, console_commands, 0
        driver_entry com1_entry, serial_commands, 0
        driver_entry com2_entry, serial_commands, 1
        driver_entry lpt1_entry, printer_commands, 0
        driver_entry lpt2_entry, printer_commands, 1
        driver_entry lpt3_entry, printer_commands, 2
        driver_entry clock_entry, clock_commands, 0
        driver_entry disk_entry, disk_commands, 0

; In: SI = a list of commands, with the caller's DX and SI on the stack.
serve_request:
        save    ax, cx, di, bp, ds, bx, es
        copy    ds, cs
        cld
        les     bx, [noted_request]
        mov     al, [es:bx + request.command]
.next:  cmp     al, [si]
        je      .found
        add     si, 3
        cmp     byte [si], OTHERWISE
        jne     .next
.found: mov     cx, [es:bx + request.count]
        save    bx, es
        call    [si + 1]
        restore bx, es
        mov     [es:bx + request.status], ax
        restore dx, si, ax, cx, di, bp, ds, bx, es
        retf

read_nothing:
        mov     word [es:bx + request.count], 0
report_done:
        mov     ax, DONE
        ret

report_busy:
        mov     ax, DONE | BUSY
        ret

nul_commands:
        command DO_READ, read_nothing
        command DO_PEEK, report_busy
        command OTHERWISE, report_done

console_commands:
        command DO_PEEK, peek_keyboard
        command DO_READ, read_keyboard
        command DO_FLUSH_INPUT, flush_keyboard
        command DO_WRITE, write_screen
        command DO_WRITE_VERIFY, write_screen
        command OTHERWISE, report_done

CTRL_PRINT_KEY          equ 0x7200
held_key:       db      0               ; the second byte of an extended key, or Ctrl-Break's Ctrl-C

break_key_interrupt:
        mov     byte [cs:held_key], CTRL_C
        iret

peek_keyboard:
        mov     al, [held_key]
        test    al, al
        jnz     .give
        service INT_KEYBOARD, KEYBOARD_PEEK
        jz      report_busy
        test    ax, ax
        jnz     .give
        int     INT_KEYBOARD            ; takes away the empty key that Ctrl-Break leaves
        jmp     peek_keyboard
.give:  mov     [es:bx + request.peeked], al
        jmp     report_done

read_keyboard:
        les     di, [es:bx + request.buffer]
        jcxz    report_done
.next:  xor     ax, ax
        xchg    al, [held_key]
        test    al, al
        jnz     .store
        int     INT_KEYBOARD
        test    ax, ax
        jz      .next
        cmp     ax, CTRL_PRINT_KEY
        jne     .key
        mov     al, CTRL_P
.key:   test    al, al
        jnz     .store
        mov     [held_key], ah
.store: stosb
        loop    .next
        jmp     report_done

flush_keyboard:
        mov     byte [held_key], 0
        service INT_KEYBOARD, KEYBOARD_PEEK
        jz      report_done
        service INT_KEYBOARD, KEYBOARD_READ
        jmp     flush_keyboard

write_screen:
        les     si, [es:bx + request.buffer]
        jcxz    .done
.next:  es lodsb
        int     INT_FAST_OUTPUT
        loop    .next
.done:  jmp     report_done

; INT 29. In: AL = character. Some BIOSes change BP, SI and DI when they scroll.
fast_output_interrupt:
        save    ax, bx, si, di, bp
        mov     bx, WHITE_ON_BLACK
        video   VIDEO_TELETYPE
        restore ax, bx, si, di, bp
        iret

SERIAL_DATA_READY       equ 0x01
SERIAL_TIMEOUT          equ 0x80

serial_commands:
        command DO_READ, read_serial
        command DO_PEEK, peek_serial
        command DO_WRITE, write_serial
        command DO_WRITE_VERIFY, write_serial
        command OTHERWISE, report_done

held_serial:    dw      0, 0            ; for each port: a byte that was peeked at, and 1 above it

peek_serial:
        mov     si, dx
        shl     si, 1
        cmp     word [held_serial + si], 0
        jne     .give
        service INT_SERIAL, SERIAL_STATUS
        test    ah, SERIAL_DATA_READY
        jz      report_busy
        service INT_SERIAL, SERIAL_RECEIVE
        mov     ah, 1
        mov     [held_serial + si], ax
.give:  mov     al, [held_serial + si]
        mov     [es:bx + request.peeked], al
        jmp     report_done

read_serial:
        les     di, [es:bx + request.buffer]
        mov     si, dx
        shl     si, 1
        jcxz    .done
.next:  xor     ax, ax
        xchg    ax, [held_serial + si]
        test    ah, ah
        jnz     .store
        service INT_SERIAL, SERIAL_RECEIVE
        test    ah, SERIAL_TIMEOUT
        jnz     .fault
.store: stosb
        loop    .next
.done:  jmp     report_done
.fault: mov     ax, FAULT | DONE | FAULT_READ
        ret

write_serial:
        les     si, [es:bx + request.buffer]
        jcxz    .done
.next:  es lodsb
        service INT_SERIAL, SERIAL_SEND
        test    ah, SERIAL_TIMEOUT
        jnz     report_write_fault
        loop    .next
.done:  jmp     report_done

report_write_fault:
        mov     ax, FAULT | DONE | FAULT_WRITE
        ret

PRINTER_FAILED          equ 0x09        ; a timeout, or its error line
PRINTER_NO_PAPER        equ 0x20
PRINTER_READY           equ 0x80

printer_commands:
        command DO_WRITE, write_printer
        command DO_WRITE_VERIFY, write_printer
        command DO_OUTPUT_STATUS, printer_status
        command DO_READ, read_nothing
        command DO_PEEK, report_busy
        command OTHERWISE, report_done

write_printer:
        les     si, [es:bx + request.buffer]
        jcxz    .done
.next:  es lodsb
        service INT_PRINTER, PRINTER_SEND
        test    ah, PRINTER_FAILED
        jnz     .fault
        loop    .next
.done:  jmp     report_done
.fault: test    ah, PRINTER_NO_PAPER
        jz      report_write_fault
        mov     ax, FAULT | DONE | FAULT_NO_PAPER
        ret

printer_status:
        service INT_PRINTER, PRINTER_STATUS
        test    ah, PRINTER_READY
        jz      report_busy
        jmp     report_done
