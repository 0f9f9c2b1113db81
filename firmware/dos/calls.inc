; The interface between the kernel and a program.

%include "dos/macros.inc"
%include "dos/bios.inc"
%include "dos/disk.inc"

INT_EXIT                equ 0x20
INT_DOS                 equ 0x21
INT_RETURN              equ 0x22
INT_CTRL_C              equ 0x23
INT_CRITICAL            equ 0x24
INT_ABSOLUTE_READ       equ 0x25
INT_ABSOLUTE_WRITE      equ 0x26
INT_STAY                equ 0x27
INT_IDLE                equ 0x28
INT_FAST_OUTPUT         equ 0x29
INT_COMMAND             equ 0x2E
INT_MULTIPLEX           equ 0x2F
INT_CPM                 equ 0x30        ; holds a far jump, not a vector

PUT_CHARACTER           equ 0x02
GET_KEY                 equ 0x08
PUT_STRING              equ 0x09
GET_LINE                equ 0x0A
FLUSH_AND_GET_KEY       equ 0x0C08
SET_DRIVE               equ 0x0E
GET_DRIVE               equ 0x19
SET_DTA                 equ 0x1A
SET_VECTOR              equ 0x2500
PARSE_NAME              equ 0x2901      ; skipping leading separators
GET_DATE                equ 0x2A
SET_DATE                equ 0x2B
GET_TIME                equ 0x2C
SET_TIME                equ 0x2D
SET_VERIFY              equ 0x2E
STAY_RESIDENT           equ 0x3100
GET_BREAK               equ 0x3300
SET_BREAK               equ 0x3301
GET_VECTOR              equ 0x3500
GET_FREE_SPACE          equ 0x36
MAKE_DIRECTORY          equ 0x39
REMOVE_DIRECTORY        equ 0x3A
SET_DIRECTORY           equ 0x3B
CREATE                  equ 0x3C
OPEN_TO_READ            equ 0x3D00
OPEN_TO_UPDATE          equ 0x3D02
CLOSE                   equ 0x3E
READ                    equ 0x3F
WRITE                   equ 0x40
DELETE                  equ 0x41
SEEK_FROM_START         equ 0x4200
SEEK_FROM_HERE          equ 0x4201
SEEK_FROM_END           equ 0x4202
GET_ATTRIBUTES          equ 0x4300
GET_HANDLE_INFO         equ 0x4400
SET_HANDLE_INFO         equ 0x4401
DUPLICATE               equ 0x45
DUPLICATE_ONTO          equ 0x46
GET_DIRECTORY           equ 0x47
ALLOCATE                equ 0x48
FREE                    equ 0x49
RESIZE                  equ 0x4A
EXECUTE                 equ 0x4B00
LOAD_OVERLAY            equ 0x4B03
EXIT                    equ 0x4C
GET_EXIT_CODE           equ 0x4D
FIND_FIRST              equ 0x4E
FIND_NEXT               equ 0x4F
SET_PSP                 equ 0x50
GET_PSP                 equ 0x51
GET_VERIFY              equ 0x54
RENAME                  equ 0x56
GET_FILE_TIME           equ 0x5700
SET_FILE_TIME           equ 0x5701
TRUE_NAME               equ 0x60

ERROR_FUNCTION          equ 1
ERROR_NO_FILE           equ 2
ERROR_NO_PATH           equ 3
ERROR_NO_HANDLES        equ 4
ERROR_DENIED            equ 5
ERROR_HANDLE            equ 6
ERROR_ARENA             equ 7
ERROR_NO_MEMORY         equ 8
ERROR_BLOCK             equ 9
ERROR_ENVIRONMENT       equ 10
ERROR_FORMAT            equ 11
ERROR_ACCESS_CODE       equ 12
ERROR_DRIVE             equ 15
ERROR_CURRENT_DIRECTORY equ 16
ERROR_OTHER_DRIVE       equ 17
ERROR_NO_MORE_FILES     equ 18
ERROR_FIRST_FAULT       equ 19          ; plus a driver's FAULT_ code
ERROR_EXISTS            equ 80
ERROR_CRITICAL          equ 83

STANDARD_INPUT          equ 0
STANDARD_OUTPUT         equ 1
STANDARD_ERROR          equ 2
STANDARD_AUX            equ 3
STANDARD_PRINTER        equ 4
HANDLES                 equ 20
CLOSED                  equ 0xFF

; What GET_HANDLE_INFO gives. A file has its drive in the low six bits; a device has its driver's IS_ bits.
INFO_CONSOLE            equ 0x0003
INFO_SCREEN             equ 0x0010
INFO_RAW                equ 0x0020
INFO_CLEAN              equ 0x0040      ; a file: not written. A device: not at its end
INFO_DEVICE             equ 0x0080
INFO_PRIVATE            equ 0x1000      ; not inherited
INFO_DATED              equ 0x4000      ; a file whose time the program has set

; AH for INT 24, and the answers in AL.
CRITICAL_WRITING        equ 0x01
CRITICAL_MAY_FAIL       equ 0x08
CRITICAL_MAY_RETRY      equ 0x10
CRITICAL_MAY_IGNORE     equ 0x20
CRITICAL_CHARACTER      equ 0x80
ANSWER_IGNORE           equ 0
ANSWER_RETRY            equ 1
ANSWER_ABORT            equ 2
ANSWER_FAIL             equ 3

; AH from GET_EXIT_CODE.
ENDED_BY_CTRL_C         equ 1
ENDED_BY_ABORT          equ 2
ENDED_RESIDENT          equ 3

PATH_BYTES              equ 128
TAIL_BYTES              equ 128

struc psp
.exit:          resw 1
.memory_end:    resw 1
                resb 1
.cpm_call:      resb 5
.vectors:       resd 3                  ; INT 22 to 24, as they were at the start
.parent:        resw 1
.handles:       resb HANDLES
.environment:   resw 1
.stack:         resd 1
.handle_count:  resw 1
.handle_table:  resd 1
.previous:      resd 1
                resb 20
.dos_call:      resb 12
.fcb1:          resb 16
.fcb2:          resb 20
.tail:          resb TAIL_BYTES
endstruc

; The paragraph before each block of memory.
struc block
.mark:          resb 1
.owner:         resw 1
.size:          resw 1
endstruc
MORE_BLOCKS             equ 'M'
LAST_BLOCK              equ 'Z'

; What FIND_FIRST leaves in the transfer area.
struc search
.drive:         resb 1
.pattern:       resb NAME_BYTES
.wanted:        resb 1
.index:         resw 1
.directory:     resw 1
                resb 4
.attributes:    resb 1
.time:          resw 1
.date:          resw 1
.size:          resd 1
.name:          resb 13
endstruc

; The parameters of EXECUTE.
struc launch
.segment:                               ; of an overlay
.environment:   resw 1
.relocation:                            ; of an overlay
.tail:          resd 1
.fcb1:          resd 1
.fcb2:          resd 1
.stack:         resd 1                  ; the results of loading without starting
.start:         resd 1
endstruc

EXTENDED_FCB            equ 0xFF
EXTENSION_BYTES         equ 7           ; the mark, five spare bytes and the attributes
struc fcb
.drive:         resb 1
.name:          resb NAME_BYTES
.block:         resw 1
.record_bytes:  resw 1
.size:          resd 1
.date:          resw 1
.time:          resw 1
.info:          resb 1                  ; from here to .record, the kernel's own
.entry_index:   resb 1
.driver:
.cluster:       resw 1
.entry_sector:  resd 1
.record:        resb 1
.random:        resd 1
endstruc
fcb.new_name            equ 0x11        ; in renaming
fcb.search_index        equ 0x0D        ; in searching
fcb.search_directory    equ 0x0F
fcb.search_drive        equ 0x15
