; The printer, INP, OUT, USR and RANDOM.

printer_start:
        ld a, PIO_BIT_MODE
        out (PORT_PIO_A_CONTROL), a
        ld a, PIO_STATUS_INPUTS
        out (PORT_PIO_A_CONTROL), a
        ld a, PIO_OUTPUT_MODE
        out (PORT_PIO_B_CONTROL), a
        ret

printer_write:
        push af
printer_write.wait:
        in a, (PORT_PRINTER_STATUS)
        and PRINTER_BUSY
        jr nz, printer_write.wait
        pop af
        out (PORT_PRINTER_DATA), a
        ret

port_read:
        ld c, e
        in a, (c)
        ret

port_write:
        ld c, e
        out (c), a
        ret

call_user_routine:
        jp (hl)

random_entropy:
        ld a, r
        ret
