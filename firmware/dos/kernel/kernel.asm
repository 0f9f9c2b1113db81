; KERNEL.SYS. Code, data, stacks and tables share KERNEL_SEGMENT, which is in CS, DS and SS throughout.
;
; BP points to the `caller` frame. A function starts with the caller's AX to DI, and ES = the caller's DS. It may change
; anything but BP and DS, and gives results by writing to the frame. Any routine may `refuse`, which ends the whole call.

%include "dos/calls.inc"
%include "dos/driver.inc"
%include "dos/kernel/tables.inc"

        org     0
        cld
        copy    ds, cs
        cmp     word [end_mark], BOOT_SIGNATURE
        je      start
        jmp     in_pieces

%include "dos/kernel/data.asm"

; The boot sector reads the kernel as one run of sectors. This must stay in the first of them.
in_pieces:
        mov     si, .complaint
.letter:
        lodsb
        mov     bx, WHITE_ON_BLACK
        video   VIDEO_TELETYPE
        cmp     si, .end
        jb      .letter
.stop:  hlt
        jmp     .stop
.complaint:
        db      "KERNEL.SYS is not in one piece."
.end:
        times -((.end - $$) / SECTOR_BYTES) db 0 ; fails if it does not

%include "dos/kernel/entry.asm"
%include "dos/kernel/functions.asm"
%include "dos/kernel/errors.asm"
%include "dos/kernel/interrupts.asm"
%include "dos/kernel/settings.asm"
%include "dos/kernel/calendar.asm"
%include "dos/kernel/devices.asm"
%include "dos/kernel/characters.asm"
%include "dos/kernel/line_editor.asm"
%include "dos/kernel/drives.asm"
%include "dos/kernel/buffers.asm"
%include "dos/kernel/fat.asm"
%include "dos/kernel/names.asm"
%include "dos/kernel/paths.asm"
%include "dos/kernel/directories.asm"
%include "dos/kernel/path_calls.asm"
%include "dos/kernel/files.asm"
%include "dos/kernel/file_data.asm"
%include "dos/kernel/handles.asm"
%include "dos/kernel/ioctl.asm"
%include "dos/kernel/fcb_names.asm"
%include "dos/kernel/fcb_records.asm"
%include "dos/kernel/memory.asm"
%include "dos/kernel/processes.asm"
%include "dos/kernel/loader.asm"
%include "dos/kernel/character_drivers.asm"
%include "dos/kernel/clock_driver.asm"
%include "dos/kernel/disk_driver.asm"
%include "dos/kernel/disk_transfer.asm"

        align   2
resident_end:
%include "dos/kernel/startup.asm"
%include "dos/kernel/partitions.asm"
%include "dos/kernel/configuration.asm"
        align   2
end_mark:
        dw      BOOT_SIGNATURE
kernel_end:

%include "dos/kernel/workspace.inc"
