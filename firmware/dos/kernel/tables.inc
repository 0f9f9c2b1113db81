; The kernel's structures. Programs look into all but `caller`, `function` and `unit`, so those have the layout of DOS 3.3.

struc caller
.ax:
.al:            resb 1
.ah:            resb 1
.bx:
.bl:            resb 1
.bh:            resb 1
.cx:            resw 1
.dx:
.dl:            resb 1
.dh:            resb 1
.si:            resw 1
.di:            resw 1
.bp:            resw 1
.ds:            resw 1
.es:            resw 1
.stack:         resd 1                  ; where its return address and flags are
.function:      resw 1
.cleanup:       resw 1                  ; a routine to run if the call is refused
endstruc
REGISTER_BYTES          equ caller.stack
STACKED_FLAGS           equ 4
%define ALL_REGISTERS es, ds, bp, di, si, dx, cx, bx, ax

struc function
.routine:       resw 1
.kind:          resw 1
endstruc
PLAIN                   equ 0x00
SETS_AL                 equ 0x01        ; 0, or FF if refused
SETS_CARRY              equ 0x02        ; with the error in AX
CONSOLE                 equ 0x04        ; has a stack of its own, so that INT 28 and INT 24 handlers may call the kernel
HARMLESS                equ 0x08        ; uses the spare stack, and may be called during a critical error
QUICK                   equ 0x10        ; stays on the caller's stack, and ends with IRET

NO_LINK                 equ 0xFFFF
UNKNOWN                 equ 0xFFFF
NO_DRIVE                equ 0xFF
LETTERS                 equ 26

; A drive parameter block.
struc dpb
.drive:         resb 1
.unit:          resb 1
.sector_bytes:  resw 1
.cluster_mask:  resb 1
.cluster_shift: resb 1
.fat:           resw 1
.fats:          resb 1
.root_entries:  resw 1
.data:          resw 1
.last_cluster:  resw 1
.fat_sectors:   resb 1                  ; 0 for 256
.root:          resw 1
.driver:        resd 1
.media:         resb 1
.stale:         resb 1
.next:          resd 1
.last_taken:    resw 1
.free:          resw 1                  ; or UNKNOWN
endstruc

; A drive letter's current directory.
CURRENT_PATH_BYTES      equ 67
ROOT_BYTES              equ 3           ; as in A:\ alone
struc cds
.path:          resb CURRENT_PATH_BYTES
.flags:         resw 1
.dpb:           resd 1
.cluster:       resw 1                  ; or UNKNOWN
                resd 1
.root_offset:   resw 1
endstruc
CDS_IN_USE              equ 0x4000

; An open file or device.
struc file
.handles:       resw 1
.mode:          resw 1
.attributes:    resb 1
.info:          resw 1
.dpb:
.driver:        resd 1
.cluster:       resw 1
.time:          resw 1
.date:          resw 1
.size:          resd 1
.position:      resd 1
.near_index:    resw 1                  ; a place in the chain, from which the next can be reached quickly
.near_cluster:  resw 1                  ; the cluster there, or 0
.entry_sector:  resw 1
.entry_index:   resb 1
.name:          resb NAME_BYTES
.entry_sector_high: resw 1
                resw 2
.owner:         resw 1
                resw 1
endstruc
ACCESS_BITS             equ 0x07
ACCESS_READ             equ 0
ACCESS_WRITE            equ 1
ACCESS_BOTH             equ 2
MODE_PRIVATE            equ 0x80

struc file_list
.next:          resd 1
.count:         resw 1
.files:
endstruc

struc buffer
.next:          resd 1
.drive:         resb 1
.flags:         resb 1
.sector:        resw 1
                resw 1
.dpb:           resd 1
.sector_high:   resw 1
.data:          resb SECTOR_BYTES
endstruc
DIRTY                   equ 0x40

; A floppy drive or a partition, for the built-in disk driver.
struc unit
.bios:          resb 1
.known:         resb 1                  ; whether a floppy's BPB has been read
.start:         resd 1
.used:          resw 1                  ; the tick of the last access
.bpb:           resb bpb_size
endstruc
FLOPPY_UNITS            equ 2
MOST_UNITS              equ 10
TRACK_CACHE_SECTORS     equ 9

; Ends the call with an error: always, or on a condition.
%macro refuse 1
        mov     al, %1
        jmp     refuse_call
%endmacro

%macro refuse_if 2
        j%-1    %%allowed
        refuse  %2
%%allowed:
%endmacro
