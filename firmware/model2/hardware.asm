; The Model II's ports, the values that go through them, and its video memory.

PORT_PRINTER_STATUS equ 0E0h
PORT_FLOPPY_SENSE   equ 0E0h
PORT_PRINTER_DATA   equ 0E1h
PORT_PIO_A_CONTROL  equ 0E2h
PORT_PIO_B_CONTROL  equ 0E3h
PORT_FLOPPY_COMMAND equ 0E4h
PORT_FLOPPY_STATUS  equ 0E4h
PORT_FLOPPY_TRACK   equ 0E5h
PORT_FLOPPY_SECTOR  equ 0E6h
PORT_FLOPPY_DATA    equ 0E7h
PORT_FLOPPY_SELECT  equ 0EFh
PORT_CTC            equ 0F0h    ; four channels
PORT_SIO_A_CONTROL  equ 0F6h
PORT_SIO_B_CONTROL  equ 0F7h
PORT_DMA            equ 0F8h
PORT_ROM_SWITCH     equ 0F9h
PORT_KEY            equ 0FCh    ; read
PORT_CRTC_INDEX     equ 0FCh    ; write
PORT_CRTC_DATA      equ 0FDh
PORT_CLOCK_CLEAR    equ 0FEh
PORT_MODE           equ 0FFh    ; write
PORT_VIDEO_STATUS   equ 0FFh    ; read

PORT_HARD_CONTROL   equ 0C1h
PORT_HARD_DATA      equ 0C8h
PORT_HARD_ERROR     equ 0C9h
PORT_HARD_COUNT     equ 0CAh
PORT_HARD_SECTOR    equ 0CBh
PORT_HARD_CYLINDER  equ 0CCh    ; low, then high
PORT_HARD_SDH       equ 0CEh
PORT_HARD_COMMAND   equ 0CFh
PORT_HARD_STATUS    equ 0CFh

HARD_OFF            equ 00h     ; PORT_HARD_CONTROL
HARD_POLLED         equ 0Ch
HARD_RESET          equ 10h
HARD_ID_NOT_FOUND   equ 10h     ; PORT_HARD_ERROR
HARD_LONG_SECTORS   equ 20h     ; PORT_HARD_SDH: 512 bytes, drive 0, head 0
HARD_READ           equ 20h     ; PORT_HARD_COMMAND
HARD_WRITE          equ 30h
HARD_FORMAT         equ 50h
HARD_ERROR          equ 01h     ; PORT_HARD_STATUS
HARD_SEEK_COMPLETE  equ 10h
HARD_READY          equ 40h
HARD_BUSY           equ 80h
HARD_ABSENT         equ 0FFh
HARD_SECTORS        equ 17
HARD_HEADS          equ 6

PRINTER_BUSY        equ 80h
PIO_OUTPUT_MODE     equ 0Fh
PIO_BIT_MODE        equ 0CFh
PIO_STATUS_INPUTS   equ 0F7h    ; follows PIO_BIT_MODE: all of port A's lines but one are inputs

SHOW_ROM            equ 01h     ; PORT_ROM_SWITCH
MODE_PAGE_1         equ 01h
MODE_VIDEO_RAM      equ 80h
STATUS_KEY_WAITING  equ 80h

SCREEN              equ 0F800h
SCREEN_SIZE         equ 800h
SCREEN_COLUMNS      equ 80
SCREEN_ROWS         equ 24
REVERSE             equ 80h     ; in a character
CRTC_CURSOR_SHAPE   equ 10
CRTC_CURSOR_ADDRESS equ 14      ; high, then low

ROM_SIZE            equ 800h
