; The Altair's ports, and what the boot PROM and the monitor know of each other.

DISK_STATUS     equ 08h         ; each bit is 0 when true
WRITE_WANTED    equ 01h
HEAD_MAY_MOVE   equ 02h
HEAD_LOADED     equ 04h
DRIVE_ENABLED   equ 08h
TRACK_ZERO      equ 40h         ; bit 7, a byte to read, is tested as the sign
DISK_SELECT     equ 08h
NO_DRIVE        equ 80h
DISK_SECTOR     equ 09h         ; bits 5-1 the sector; bit 0 is 0 as it begins
DISK_FUNCTION   equ 09h
STEP_IN         equ 01h
STEP_OUT        equ 02h
LOAD_HEAD       equ 04h
WRITE_SECTOR    equ 80h
DISK_DATA       equ 0Ah
        if defined MINIDISK     ; there LOAD_HEAD restarts the timer that switches the drive off
SECTORS         equ 16
        else
SECTORS         equ 32
        endif

CONSOLE_STATUS  equ 10h         ; the first MC6850 of the 88-2SIO
RECEIVED        equ 01h
MAY_SEND        equ 02h
CONSOLE_CONTROL equ 10h
ACIA_RESET      equ 03h
ACIA_8N2        equ 11h
CONSOLE_DATA    equ 11h
AUX_CONTROL     equ 12h

MONITOR_SWITCH  equ 0FDh        ; 1 shows the monitor's ROM
MONITOR         equ 0F800h      ; entered with one of these reasons in B
NO_DISK         equ 0
NOT_BOOTABLE    equ 1
BOOT            equ 0FF00h
LEAVE_MONITOR   equ 0FFFCh      ; hides the monitor and jumps to HL
