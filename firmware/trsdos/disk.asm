; How disks are laid out, and how the DOS describes a drive. media/filesystems/trsdos_layout.hpp
; explains granules, groups, the GAT, the HIT and slots.

; ---- The directory

GAT_SECTOR          equ 0
HIT_SECTOR          equ 1
FIRST_ENTRY_SECTOR  equ 2
MOST_ENTRY_SECTORS  equ 32

GAT_LOCKOUT         equ 60h
GAT_VERSION         equ 0CBh
GAT_CONFIGURATION   equ 0CDh
GAT_PASSWORD        equ 0CEh
GAT_NAME            equ 0D0h
GAT_DATE            equ 0D8h
GAT_AUTO            equ 0E0h
GAT_TABLE_MARK      equ 0F5h    ; on a hard disk, 3 here is followed by the drive's table
TABLE_MARK          equ 3
LDOS_VERSION        equ 53h

ENTRY_FLAGS         equ 0
ENTRY_MONTH         equ 1
ENTRY_DAY           equ 2       ; TRSDOS 1.3 has the year here
ENTRY_END_OFFSET    equ 3
ENTRY_RECORD_LENGTH equ 4
ENTRY_NAME          equ 5
ENTRY_PASSWORDS     equ 16
ENTRY_TIME          equ 18      ; with NEW_DATES: hour, minute and year in 5, 6 and 5 bits
ENTRY_END_SECTOR    equ 20
ENTRY_EXTENTS       equ 22
ENTRY_LINK          equ 30      ; LDOS: MORE_IN_SLOT and a slot

STEM_LENGTH         equ 8
NAME_LENGTH         equ 11

; ENTRY_FLAGS
FILE_CONTINUES      equ 80h
FILE_SYSTEM         equ 40h
FILE_IN_USE         equ 10h
FILE_INVISIBLE      equ 08h

NO_MORE_EXTENTS     equ 0FFh
MORE_IN_SLOT        equ 0FEh
COUNT_BITS          equ 1Fh     ; of an extent's second byte, and of LDOS's slots and shapes

LDOS_ENTRY_SIZE     equ 32
LDOS_EXTENTS        equ 4
LDOS_NO_PASSWORD    equ 4296h

TRSDOS_ENTRY_SIZE   equ 48
TRSDOS_EXTENTS      equ 13
TRSDOS_NO_PASSWORD  equ 5CEFh
TRSDOS_PER_SECTOR   equ 5
TRSDOS_SLOTS        equ 80
TRSDOS_CYLINDERS    equ 40

DOUBLE_SECTORS      equ 18      ; on a track
SINGLE_SECTORS      equ 10

; ---- A drive's table, at IY. These ten bytes are LDOS's "drive code table".

DRIVE_TABLES        equ 4700h
DRIVE_TABLE_SIZE    equ 10
DRIVES              equ 8
FLOPPY_DRIVES       equ 4

DRIVE_JUMP          equ 0       ; to the driver; a return if there is no drive
DRIVE_FLAGS         equ 3       ; bits 1-0: a hard disk's unit
DRIVE_OPTIONS       equ 4       ; bits 3-0: a floppy's select line, or a partition's first head
DRIVE_CYLINDER      equ 5       ; where the head is; FF if that is unknown
DRIVE_LAST_CYLINDER equ 6
DRIVE_TRACKS        equ 7       ; heads and sectors, each less one, in 3 and 5 bits
DRIVE_GRANULES      equ 8       ; granules on a track and their sectors, likewise
DRIVE_DIRECTORY     equ 9       ; its cylinder

IS_DOUBLE_DENSITY   equ 6       ; DRIVE_FLAGS, and GAT_CONFIGURATION
IS_HARD             equ 3       ; DRIVE_FLAGS
IS_DOUBLED          equ 5       ; DRIVE_OPTIONS, and GAT_CONFIGURATION: two sides, or cylinders in pairs

; What is known of the disk lies in a second row of tables, just before the first.
VOLUME_DIRECTORY    equ 80      ; subtracted from IY: the number of the GAT's sector
VOLUME_DIRECTORY_HI equ 79
VOLUME_ENTRIES      equ 78      ; sectors of entries
VOLUME_CYLINDER     equ 77      ; sectors in one; 0 is 256
VOLUME_GROUP        equ 76      ; granules in one
VOLUME_GRANULE      equ 75      ; sectors in one
VOLUME_GROUPS       equ 74
VOLUME_KIND         equ 73
VOLUME_STAMP        equ 72      ; a floppy: a sum of its name and date
VOLUME_STAMP_HI     equ 71
VOLUME_START        equ 72      ; a partition: its first cylinder
VOLUME_START_HI     equ 71

; Bits of VOLUME_KIND
IS_KNOWN            equ 0
IS_TRSDOS           equ 1
HAS_DATES           equ 2
NEW_DATES           equ 3       ; and of GAT_CONFIGURATION

; ---- A driver's functions, in B. D = cylinder, E = sector, HL = buffer.

DISK_SELECT         equ 1
DISK_RESTORE        equ 4
DISK_SEEK           equ 6
DISK_STATUS         equ 7
DISK_READ           equ 9
DISK_VERIFY         equ 10
DISK_WRITE          equ 13
DISK_WRITE_MARKED   equ 14
DISK_WRITE_TRACK    equ 15

USUAL_TRIES         equ 4

; ---- The floppy controller

PORT_DISK_TRACK     equ 0F1h
SELECT_SIDE         equ 4       ; bits of PORT_DRIVE_SELECT
SELECT_WAIT         equ 6
SELECT_DOUBLE       equ 7
NMI_MOTOR_OFF       equ 40h

FDC_RESTORE         equ 08h
FDC_SEEK            equ 18h
FDC_READ            equ 80h
FDC_WRITE           equ 0A0h
FDC_INTERRUPT       equ 0D0h
FDC_WRITE_TRACK     equ 0F0h

STATUS_REQUEST      equ 02h
STATUS_INDEX        equ 02h
STATUS_PROTECTED    equ 40h

; ---- The hard disk controller

MODE_IO_BUS         equ 10h
PORT_HARD_PROTECTED equ 0C0h
PORT_HARD_CONTROL   equ 0C1h
PORT_HARD_DATA      equ 0C8h
PORT_HARD_COUNT     equ 0CAh
PORT_HARD_SECTOR    equ 0CBh
PORT_HARD_LOW       equ 0CCh
PORT_HARD_HIGH      equ 0CDh
PORT_HARD_SDH       equ 0CEh
PORT_HARD_COMMAND   equ 0CFh
PORT_HARD_STATUS    equ 0CFh

HARD_READ           equ 20h
HARD_WRITE          equ 30h
HARD_FORMAT         equ 50h
HARD_RESET          equ 10h     ; PORT_HARD_CONTROL
HARD_POLLED         equ 0Ch
HARD_READY          equ 40h     ; PORT_HARD_STATUS
HARD_FAILED         equ 21h
HARD_UNITS          equ 4
HARD_HEADS          equ 8

; ---- The system fills the first two cylinders: two boot sectors, the kernel, and the overlays in order.

KERNEL              equ 4400h
KERNEL_SECTOR       equ 2
OVERLAY_AREA        equ 4E00h
OVERLAY_SECTOR      equ KERNEL_SECTOR + (OVERLAY_AREA - KERNEL) / 256
OVERLAY_MARK        equ 0B7h    ; an overlay starts with this and its number
SYSTEM_DIRECTORY    equ 20      ; the cylinder

OVERLAY_DRIVES      equ 0
OVERLAY_OPEN        equ 1
OVERLAY_SHELL       equ 2
OVERLAY_SPACE       equ 3
OVERLAY_ERRORS      equ 4
OVERLAY_DIRECTORY   equ 5
