; The built-in driver of floppies and partitions, on INT 13. SI is the `unit`.
; This file finds out what is in a drive; disk_transfer.asm moves its sectors.

DISK_ATTRIBUTES         equ READS_OWN_BPB | HAS_OPEN_CLOSE | HAS_GENERIC_IOCTL | HAS_BIG_SECTORS
SWAP_TICKS              equ 36          ; nobody changes a floppy within two seconds
GET_DEVICE_PARAMETERS   equ 0x60

disk_commands:
        command DO_READ, read_disk
        command DO_CHECK_MEDIA, check_media
        command DO_WRITE, write_disk
        command DO_WRITE_VERIFY, write_disk
        command DO_BUILD_BPB, build_bpb
        command DO_REMOVABLE, report_removable
        command DO_GENERIC_IOCTL, describe_unit
        command DO_GET_LETTER, get_letter
        command DO_SET_LETTER, set_letter
        command OTHERWISE, report_done

; Floppies from before the BPB are known by the first byte of their FAT.
%macro floppy_format 7                  ; media, sectors a track, heads, tracks, sectors a cluster, entries, FAT sectors
        dw      SECTOR_BYTES
        db      %5
        dw      1
        db      2
        dw      %6, %2 * %3 * %4
        db      %1
        dw      %7, %2, %3
%endmacro
floppy_formats:
        floppy_format 0xFD, 9, 2, 40, 2, 112, 2
        floppy_format 0xFC, 9, 1, 40, 1, 64, 2
        floppy_format 0xFF, 8, 2, 40, 2, 112, 1
        floppy_format 0xFE, 8, 1, 40, 1, 64, 1
        floppy_format 0xF9, 9, 2, 80, 2, 112, 3
.end:

; Pairs of the BIOS's status and the driver's fault.
disk_faults:
        db      0x03, FAULT_WRITE_PROTECTED, DISK_TIMEOUT, FAULT_NOT_READY, 0x10, FAULT_DATA
        db      0x40, FAULT_SEEK, 0x04, FAULT_NO_SECTOR, 0, FAULT_GENERAL

lone_drive:     db      0               ; 1 if A and B are the same drive
job:
.operation:     db      0
.verify:        db      0
.sector:        dd      0
.count:         dw      0
.buffer:        dd      0
cached:
.unit:          dw      0
.first:         dw      0
.count:         dw      0

empty_track_cache:
        mov     word [cached.unit], 0
        ret

; In: ES:BX = request. Out: SI = its unit. Changes AX.
find_unit:
        mov     al, unit_size
        mul     byte [es:bx + request.unit]
        add     ax, units
        mov     si, ax
        ret

; Out: ZF set for a floppy.
%macro test_floppy 0
        test    byte [si + unit.bios], FIRST_HARD_DISK
%endmacro

; Out: AX = the low word of the BIOS's ticks.
read_ticks:
        push    ds
        xor     ax, ax
        mov     ds, ax
        mov     ax, [BIOS_TICKS]
        pop     ds
        ret

check_media:
        call    find_unit
        mov     byte [es:bx + request.changed], MEDIA_SAME
        test_floppy
        jnz     report_done
        cmp     byte [si + unit.known], 0
        je      .unsure
        call    read_ticks
        sub     ax, [si + unit.used]
        cmp     ax, SWAP_TICKS
        jb      report_done
.unsure:
        mov     byte [es:bx + request.changed], MEDIA_UNSURE
        call    empty_track_cache
        jmp     report_done

build_bpb:
        call    find_unit
        lea     ax, [si + unit.bpb]
        mov     [es:bx + request.bpb], ax
        mov     [es:bx + request.bpb + 2], cs
        test_floppy
        jnz     report_done
        mov     byte [si + unit.known], 0
        call    claim_lone_drive
        les     di, [es:bx + request.buffer]
        xor     ax, ax
        call    .read
        jc      .done
        lea     bx, [di + BPB_OFFSET]
        call    check_floppy_bpb
        jnc     .take
        mov     ax, 1
        call    .read
        jc      .done
        mov     al, [es:di]
        copy    es, cs
        mov     bx, floppy_formats
.format:
        cmp     al, [bx + bpb.media]
        je      .take
        add     bx, bpb.hidden
        cmp     bx, floppy_formats.end
        jb      .format
        mov     ax, FAULT | DONE | FAULT_UNKNOWN_MEDIA
.done:  ret
.take:  inc     byte [si + unit.known]
        lea     di, [si + unit.bpb]
        mov     si, bx
        mov     cx, bpb.hidden
        call    fetch_bytes
        jmp     report_done
; In: AX = sector, ES:DI = buffer. Out: as run_job.
.read:  mov     byte [job.operation], DISK_READ
        cwd
        mov     cx, 1
        jmp     run_job

; In: ES:BX = what may be a BPB. Out: CF set if it is not a floppy's. Changes AX.
check_floppy_bpb:
        cmp     word [es:bx + bpb.sector_bytes], SECTOR_BYTES
        jne     .bad
        cmp     byte [es:bx + bpb.media], 0xF0
        jb      .bad
        mov     ax, [es:bx + bpb.track_sectors]
        dec     ax
        cmp     ax, 63
        jae     .bad
        mov     ax, [es:bx + bpb.heads]
        dec     ax
        cmp     ax, 2
        cmc
        ret
.bad:   stc
        ret

; With one drive, asks for the other letter's disk. In: SI = a floppy's unit.
claim_lone_drive:
        save    ax, si
        call    take_letter
        je      .done
        add     al, 'A'
        mov     [.letter], al
        mov     si, .prompt
        call    announce
        service INT_KEYBOARD, KEYBOARD_READ
.done:  restore ax, si
        ret
.prompt:
        db      CR, LF, "Insert the disk for drive "
.letter:
        db      "A: and press a key", CR, LF, 0

; In: SI = a floppy's unit. Out: ZF clear if a lone drive has changed to its letter, which is AL.
take_letter:
        cmp     byte [lone_drive], 0
        je      .done
        push    es
        xor     ax, ax
        mov     es, ax
        cmp     si, units
        je      .compare
        inc     ax
.compare:
        cmp     al, [es:LONE_DRIVE_LETTER]
        mov     [es:LONE_DRIVE_LETTER], al
        pop     es
.done:  ret

set_letter:
        call    find_unit
        test_floppy
        jnz     get_letter
        call    take_letter
get_letter:
        call    find_unit
        xor     ax, ax
        test_floppy
        jnz     .give
        cmp     [lone_drive], al
        je      .give
        mov     ds, ax
        mov     al, [LONE_DRIVE_LETTER]
        inc     ax
.give:  mov     [es:bx + request.unit], al
        jmp     report_done

report_removable:
        call    find_unit
        test_floppy
        jz      report_done
        jmp     report_busy

describe_unit:
        cmp     byte [es:bx + request.minor], GET_DEVICE_PARAMETERS
        mov     ax, FAULT | DONE | FAULT_UNKNOWN_COMMAND
        jne     .done
        call    find_unit
        les     di, [es:bx + request.parameters]
        mov     al, [si + unit.bpb + bpb.track_sectors]
        mul     byte [si + unit.bpb + bpb.heads]
        mov     cx, ax
        mov     ax, [si + unit.bpb + bpb.big_sectors]
        mov     dx, [si + unit.bpb + bpb.big_sectors + 2]
        cmp     word [si + unit.bpb + bpb.sectors], 0
        je      .cylinders
        mov     ax, [si + unit.bpb + bpb.sectors]
        xor     dx, dx
.cylinders:
        div     cx
        mov     [es:di + 4], ax
        mov     dx, 0x0105              ; a fixed disk, which cannot be removed
        test_floppy
        jnz     .kind
        xor     dx, dx                  ; 360K
        cmp     ax, 40
        jbe     .kind
        mov     dl, 2                   ; 720K
        cmp     byte [si + unit.bpb + bpb.track_sectors], 15
        jb      .kind
        mov     dl, 1                   ; 1.2M
        je      .kind
        mov     dl, 7                   ; 1.44M
.kind:  mov     [es:di + 1], dx
        mov     byte [es:di + 3], 0
        mov     byte [es:di + 6], 0
        add     di, 7
        add     si, unit.bpb
        mov     cx, bpb_size
        rep movsb
        mov     ax, DONE
.done:  ret
