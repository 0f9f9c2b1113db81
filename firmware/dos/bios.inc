; What the DOS uses of the BIOS, and the control characters.

INT_DIVIDE              equ 0x00
INT_VIDEO               equ 0x10
INT_EQUIPMENT           equ 0x11
INT_MEMORY_SIZE         equ 0x12
INT_DISK                equ 0x13
INT_SERIAL              equ 0x14
INT_KEYBOARD            equ 0x16
INT_PRINTER             equ 0x17
INT_BOOT                equ 0x19
INT_TICKS               equ 0x1A
INT_BREAK_KEY           equ 0x1B
INT_DISKETTE_TABLE      equ 0x1E

VIDEO_SET_MODE          equ 0x00
VIDEO_SET_CURSOR        equ 0x02
VIDEO_SCROLL_UP         equ 0x06
VIDEO_WRITE_CELL        equ 0x09
VIDEO_TELETYPE          equ 0x0E
VIDEO_GET_MODE          equ 0x0F
FIRST_GRAPHICS_MODE     equ 4
MONOCHROME_MODE         equ 7
SCREEN_ROWS             equ 25
WHITE_ON_BLACK          equ 0x07

DISK_RESET              equ 0x00
DISK_READ               equ 0x02
DISK_WRITE              equ 0x03
DISK_VERIFY             equ 0x04
DISK_GEOMETRY           equ 0x08
DISK_TIMEOUT            equ 0x80
FIRST_HARD_DISK         equ 0x80
SECTOR_BYTES            equ 512

SERIAL_SET_FORMAT       equ 0x00
SERIAL_SEND             equ 0x01
SERIAL_RECEIVE          equ 0x02
SERIAL_STATUS           equ 0x03
PRINTER_SEND            equ 0x00
PRINTER_STATUS          equ 0x02
KEYBOARD_READ           equ 0x00
KEYBOARD_PEEK           equ 0x01
TICKS_GET               equ 0x00
TICKS_SET               equ 0x01

; Addresses in segment 0.
BIOS_SERIAL_PORTS       equ 0x400
BIOS_VIDEO_MODE         equ 0x449
BIOS_COLUMNS            equ 0x44A
BIOS_PAGE_OFFSET        equ 0x44E
BIOS_CURSORS            equ 0x450
BIOS_VIDEO_PAGE         equ 0x462
BIOS_TICKS              equ 0x46C
LONE_DRIVE_LETTER       equ 0x504       ; 0 or 1: whether a lone floppy drive is now A or B
DISKETTE_TABLE          equ 0x522
DISKETTE_TABLE_BYTES    equ 11
DISKETTE_LAST_SECTOR    equ DISKETTE_TABLE + 4
BOOT_SECTOR             equ 0x7C00

CARRY_FLAG              equ 0x0001
ZERO_FLAG               equ 0x0040
STARTING_FLAGS          equ 0xF202      ; interrupts on

CTRL_C                  equ 0x03
BELL                    equ 0x07
BACKSPACE               equ 0x08
TAB                     equ 0x09
LF                      equ 0x0A
CR                      equ 0x0D
CTRL_P                  equ 0x10
CTRL_S                  equ 0x13
CTRL_Z                  equ 0x1A
ESCAPE                  equ 0x1B
RUBOUT                  equ 0x7F
