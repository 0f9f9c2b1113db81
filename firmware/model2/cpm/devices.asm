; The console, reader, punch and list device, as the IOBYTE assigns them.
; A device is known by the port that gives its status.

SIO_RECEIVED            equ 01h
SIO_MAY_SEND            equ 04h
OWN                     equ PORT_VIDEO_STATUS   ; the keyboard and the screen

; A row for each of the IOBYTE's fields, from bit 0 up.
device_ports:
        db OWN, OWN, OWN, PORT_SIO_A_CONTROL                                    ; CON: TTY CRT BAT UC1
        db OWN, PORT_SIO_A_CONTROL, PORT_SIO_B_CONTROL, PORT_SIO_B_CONTROL      ; RDR: TTY PTR UR1 UR2
        db OWN, PORT_SIO_A_CONTROL, PORT_SIO_B_CONTROL, PORT_SIO_B_CONTROL      ; PUN: TTY PTP UP1 UP2
        db OWN, OWN, PORT_PRINTER_STATUS, PORT_SIO_B_CONTROL                    ; LST: TTY CRT LPT UL1
CONSOLE_FIELD           equ 1
READER_FIELD            equ 2
PUNCH_FIELD             equ 3
LIST_FIELD              equ 4

; Out: A = FF and NZ if a key is waiting, else 0.
key_status:
        ld b, READER_FIELD
        call console_device
input_status:
        in a, (c)
        ld b, SIO_RECEIVED
        inc c                   ; OWN is FF
        jr nz, input_status.test
        ld b, STATUS_KEY_WAITING
input_status.test:
        dec c
        and b
        ret z
        or 0FFh
        ret

; Whoever waits for a key may be about to change a disk.
read_key:
        call release_buffer
        ld b, READER_FIELD
        call console_device
        call read_device
        and 7Fh
        ret

read_reader:
        ld b, READER_FIELD
        call find_device
read_device:
        call input_status
        jr z, read_device
        dec c                   ; an SIO's data is two ports below its status, and the keyboard's three
        dec c
        ld a, c
        cp OWN - 2
        jr nz, read_device.data
        dec c
read_device.data:
        in a, (c)
        ret

list_status:
        ld b, LIST_FIELD
        call find_device
; Out: A = FF and NZ if the device in C can take a byte, else 0.
output_status:
        ld a, c
        cp OWN
        jr z, output_status.yes
        in b, (c)
        cp PORT_PRINTER_STATUS
        ld a, b
        ld b, SIO_MAY_SEND
        jr nz, output_status.test
        cpl
        ld b, PRINTER_BUSY
output_status.test:
        and b
        ret z
output_status.yes:
        or 0FFh
        ret

write_punch:
        ld b, PUNCH_FIELD
        jr write_field
write_list:
        ld b, LIST_FIELD
        jr write_field
write_console:
        ld b, LIST_FIELD
        call console_field
write_field:
        ld e, c
        call find_device
write_field.wait:
        call output_status
        jr z, write_field.wait
        ld a, c
        ld c, e
        cp OWN
        jp z, write_screen
        ld c, PORT_PRINTER_DATA
        cp PORT_PRINTER_STATUS
        jr z, write_field.send
        sub 2
        ld c, a
write_field.send:
        out (c), e
        ret

console_device:
        call console_field
; Out: C = the device of field B. Keeps DE, HL.
find_device:
        push hl
        ld a, (IOBYTE)
        ld hl, device_ports - 4
find_device.field:
        ld c, a
        rrca
        rrca
        inc hl
        inc hl
        inc hl
        inc hl
        djnz find_device.field
        ld a, c
        and 3
        ld c, a
        add hl, bc
        ld c, (hl)
        pop hl
        ret
