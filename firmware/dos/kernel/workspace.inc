; Memory that takes no room in the file. It lies over the start-up code, which has moved away and cleared it.

STACK_BYTES             equ 512
CONSOLE_LINE_BYTES      equ 128

        absolute resident_end
workspace:
                resb STACK_BYTES
spare_stack:    resb STACK_BYTES
console_stack:  resb STACK_BYTES
disk_stack:

passing:                                ; holds registers for a moment, while stacks are changed
.bx:            resw 1
.sp:            resw 1
.ss:            resw 1
critical_stack: resw 1

packet:         resb request_size
now:            resb moment_size

drive:          resw 1                  ; the DPB that is being worked on
directory:      resw 1                  ; and its CDS
path:           resb PATH_BYTES
pattern:        resb NAME_BYTES + 1     ; the name that is sought
named_device:   resd 1

scan:
.directory:     resw 1                  ; its first cluster, or 0 for the root
.index:         resw 1
.wanted:        resw 1                  ; attributes

found:          resb entry_size         ; a copy of the entry that was found, and its place
.sector:        resd 1
.index:         resw 1
FOUND_BYTES             equ $ - found
kept:           resb FOUND_BYTES

io:
.buffer:        resd 1
.left:          resw 1
.command:       resw 1
.offset:        resw 1                  ; in the sector
.run:           resw 1                  ; sectors known to follow one another

program_file:   resb file_size
header:         resb exe_size
loading:
.environment:   resw 1
.psp:           resw 1
.paragraphs:    resw 1
.image:         resw 1
.relocation:    resw 1

typed:          resb 256
console_line:   resb 2 + CONSOLE_LINE_BYTES + 2

dpbs:           resb LETTERS * dpb_size
units:          resb MOST_UNITS * unit_size
                alignb 2
track_cache:    resb TRACK_CACHE_SECTORS * SECTOR_BYTES

; The tables whose sizes CONFIG.SYS sets follow.
workspace_end:
