; The Model III's ports and memory-mapped devices (technical reference, sections III to V).

PORT_INTERRUPTS     equ 0E0h    ; write: mask; read: sources, active low
PORT_NMI            equ 0E4h    ; write: mask; read: sources, active low
PORT_UART_RESET     equ 0E8h
PORT_BAUD_RATE      equ 0E9h
PORT_UART_CONTROL   equ 0EAh
PORT_UART_STATUS    equ 0EAh
PORT_UART_DATA      equ 0EBh
PORT_MODE           equ 0ECh
PORT_TIMER_CLEAR    equ 0ECh    ; read
PORT_DISK_COMMAND   equ 0F0h
PORT_DISK_STATUS    equ 0F0h
PORT_DISK_SECTOR    equ 0F2h
PORT_DISK_DATA      equ 0F3h
PORT_DRIVE_SELECT   equ 0F4h
PORT_PRINTER        equ 0F8h
PORT_TAPE           equ 0FFh

INTERRUPT_TIMER     equ 04h

NMI_DISK            equ 80h
NMI_RESET_KEY       equ 20h

MODE_CLOCK_SHOWN    equ 01h     ; unused by the hardware; software keeps this flag in the port's copy
MODE_TAPE_MOTOR     equ 02h
MODE_WIDE           equ 04h
MODE_SYMBOLS        equ 08h
MODE_VIDEO_WAITS    equ 20h

KEY_ROW_FIRST       equ 3801h
KEY_ROW_CONTROLS    equ 3840h
KEY_ROWS_ALL        equ 387Fh   ; all but the shift keys
KEY_ROW_SHIFT       equ 3880h
KEY_MASK_BREAK      equ 04h     ; in KEY_ROW_CONTROLS
KEY_MASK_DOWN       equ 10h

SCREEN_START        equ 3C00h
SCREEN_END          equ 4000h
SCREEN_COLUMNS      equ 64
COLUMN_MASK         equ SCREEN_COLUMNS - 1

; Characters that the drivers exchange.
CHAR_BREAK          equ 01h
CHAR_END_OF_TEXT    equ 03h
CHAR_RUB_OUT        equ 08h
CHAR_TAB            equ 09h
CHAR_LINE_FEED      equ 0Ah
CHAR_FORM_FEED      equ 0Ch
CHAR_ENTER          equ 0Dh
CHAR_CURSOR_ON      equ 0Eh
CHAR_CURSOR_OFF     equ 0Fh
CHAR_WIDE           equ 17h
CHAR_SHIFT_LEFT     equ 18h
CHAR_SHIFT_RIGHT    equ 19h
CHAR_HOME           equ 1Ch
CHAR_CLEAR          equ 1Fh

OPCODE_JP           equ 0C3h
OPCODE_RET          equ 0C9h
