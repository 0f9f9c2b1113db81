; What both boot tracks do: set the machine up, and start the BIOS that lies at bios_image.
; In: A = the drive that floppy 0 is to be.

DEFAULT_IOBYTE          equ 10010100b   ; LST: is LPT:, PUN: is PTP:, RDR: is PTR: and CON: is TTY:
HARD_RESTORE            equ 16h         ; and from then on, 3 ms a step
CTC_COUNTER             equ 47h
BAUD_DIVISOR            equ 13          ; 2 MHz / 16 / 13 = 9600 baud

load:   di
        ld sp, CCP
        ex af, af'
        ld hl, port_settings
load.setting:
        ld c, (hl)
        inc hl
        ld b, (hl)
        inc hl
        otir
        ld a, (hl)
        or a
        jr nz, load.setting
        ld hl, bios_image
        ld de, BIOS
        ld bc, bios_image_end - bios_image
        ldir
        ex af, af'
        ld (FIRST_FLOPPY), a
        ld hl, DEFAULT_IOBYTE   ; and LAST_DRIVE
        ld (IOBYTE), hl
load.restoring:
        in a, (PORT_HARD_STATUS)
        inc a                   ; with no controller it is FF
        jp m, load.restoring

        ld hl, banner
load.letter:
        ld c, (hl)
        inc hl
        push hl
        call BIOS + TO_CONSOLE
        pop hl
        ld a, (hl)
        or a
        jr nz, load.letter
        jp BIOS

; A port, a count, and that many bytes for it.
port_settings:
        db PORT_ROM_SWITCH, 1, 0
        db PORT_MODE, 1, MODE_PAGE_1
        db PORT_PIO_A_CONTROL, 2, PIO_BIT_MODE, PIO_STATUS_INPUTS
        db PORT_PIO_B_CONTROL, 1, PIO_OUTPUT_MODE
        db PORT_CTC, 2, CTC_COUNTER, BAUD_DIVISOR
        db PORT_CTC + 1, 2, CTC_COUNTER, BAUD_DIVISOR
        db PORT_CTC + 2, 2, CTC_COUNTER, BAUD_DIVISOR
        db PORT_SIO_A_CONTROL, 6, 4, 44h, 3, 0C1h, 5, 0EAh      ; 8 bits, no parity, 1 stop bit; DTR and RTS
        db PORT_SIO_B_CONTROL, 6, 4, 44h, 3, 0C1h, 5, 0EAh
        db PORT_HARD_CONTROL, 1, HARD_POLLED
        db PORT_HARD_COMMAND, 1, HARD_RESTORE
        db 0

banner: db 1Ah, "Backplane system for CP/M 2.2 programs, 58K free", CR, LF, 0
