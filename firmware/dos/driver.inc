; The interface between the kernel and a device driver.

struc device
.next:          resd 1
.attributes:    resw 1
.strategy:      resw 1
.interrupt:     resw 1
.name:          resb 8                  ; or, for disks, the count of units
endstruc

IS_INPUT                equ 0x0001
IS_OUTPUT               equ 0x0002
HAS_BIG_SECTORS         equ 0x0002      ; for disks: takes 32-bit sector numbers
IS_NUL                  equ 0x0004
IS_CLOCK                equ 0x0008
HAS_FAST_OUTPUT         equ 0x0010      ; through INT 29
HAS_GENERIC_IOCTL       equ 0x0040
HAS_OPEN_CLOSE          equ 0x0800
READS_OWN_BPB           equ 0x2000
HAS_IOCTL               equ 0x4000
IS_CHARACTER            equ 0x8000

struc request
.length:        resb 1
.unit:          resb 1
.command:       resb 1
.status:        resw 1
                resb 8
.units:
.peeked:
.category:
.media:         resb 1
.changed:
.minor:
.end:
.buffer:        resd 1
.bpb:
.arguments:
.count:         resw 1
.sector:        resw 1
.first_drive:   resd 1
.big_sector:    resd 1                  ; counts if .sector is FFFF
endstruc
request.parameters      equ 0x13        ; of a generic IOCTL: a far pointer

DO_INITIALISE           equ 0
DO_CHECK_MEDIA          equ 1
DO_BUILD_BPB            equ 2
DO_IOCTL_READ           equ 3
DO_READ                 equ 4
DO_PEEK                 equ 5
DO_FLUSH_INPUT          equ 7
DO_WRITE                equ 8
DO_WRITE_VERIFY         equ 9
DO_OUTPUT_STATUS        equ 10
DO_IOCTL_WRITE          equ 12
DO_OPEN                 equ 13
DO_CLOSE                equ 14
DO_REMOVABLE            equ 15
DO_GENERIC_IOCTL        equ 19
DO_GET_LETTER           equ 23
DO_SET_LETTER           equ 24

DONE                    equ 0x0100
BUSY                    equ 0x0200
FAULT                   equ 0x8000
FAULT_WRITE_PROTECTED   equ 0
FAULT_UNKNOWN_UNIT      equ 1
FAULT_NOT_READY         equ 2
FAULT_UNKNOWN_COMMAND   equ 3
FAULT_DATA              equ 4
FAULT_SEEK              equ 6
FAULT_UNKNOWN_MEDIA     equ 7
FAULT_NO_SECTOR         equ 8
FAULT_NO_PAPER          equ 9
FAULT_WRITE             equ 10
FAULT_READ              equ 11
FAULT_GENERAL           equ 12

MEDIA_UNSURE            equ 0
MEDIA_SAME              equ 1

; What the clock device reads and writes.
struc moment
.days:          resw 1                  ; since the start of 1980
.minutes:       resb 1
.hours:         resb 1
.hundredths:    resb 1
.seconds:       resb 1
endstruc
