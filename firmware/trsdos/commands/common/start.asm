; How every command starts. Its `main` gets HL = the arguments, and may fail.

        include "model3/dos/kernel.bin.sym"

NAME_LIST           equ 5C00h   ; commands keep within 5200-7FFF
NAME_LIST_STEP      equ 16
BIG_BUFFER          equ 6C00h
BIG_BUFFER_END      equ 8000h

        org PROGRAM_AREA
        xor a
        ld (zero_is_any_drive), a
        call run_main
        jp exit_or_report
run_main:
        call enter
        jp main

; Fails unless Z.
check:  ret z
        jp fail

; Shows the text that follows the call, up to a 0. Changes A.
say:    ex (sp), hl
say_next:
        ld a, (hl)
        inc hl
        or a
        call nz, show
        jr nz, say_next
        ex (sp), hl
        ret

; Shows the line that follows the call, and ends the command.
give_up:
        pop hl
        call display_text
        jp DOS_ABORT

new_line:
        ld a, CHAR_ENTER
; Shows A.
show:   push af
        push de
        call ROM_SHOW
        pop de
        pop af
        ret

; Shows B characters from HL, and moves HL past them.
show_field:
        ld a, (hl)
        inc hl
        call show
        djnz show_field
        ret

; Out: Z if HL, past its blanks, is at the end of the command.
at_end: call skip_blanks
        cp CHAR_ENTER
        ret

; In: HL = ":D" or "D". Out: carry, C = the drive and HL after it; or no carry if there is none.
take_drive:
        call skip_blanks
        cp ':'
        jr nz, take_drive_digit
        inc hl
        ld a, (hl)
        sub '0'
        cp DRIVES
        ld a, ERROR_BAD_DRIVE
        jp nc, fail
take_drive_digit:
        ld a, (hl)
        sub '0'
        cp DRIVES
        ret nc
        ld c, a
        inc hl
        ret

; In: C = drive. Out: IY = its table. Fails unless it holds a disk.
need_disk:
        call find_drive_c
        call DOS_CHECK_DRIVE
        jp check

; In: HL = a file's name, perhaps after the word TO; DE = a control block for it. Out: HL after it.
take_file:
        call skip_to
        call DOS_TAKE_NAME
        ld a, ERROR_BAD_NAME
        jp check

skip_to:
        call skip_blanks
        push hl
        call is_letter
        cp 'T'
        jr nz, no_to
        inc hl
        ld a, (hl)
        call is_letter
        cp 'O'
        jr nz, no_to
        inc hl
        ld a, (hl)
        cp ' '
        jr nz, no_to
        ex (sp), hl
no_to:  pop hl
        jp skip_blanks

; In: DE = a control block with a name, HL = its buffer. Opens it with records of a sector.
; Out: IX = the file, IY = its drive.
open_or_fail:
        ld b, 0
        call DOS_OPEN
        call check
        push de
        pop ix
        ld a, (ix + FCB_DRIVE)
        jp find_drive

; In: DE = a table for DOS_PARAMETERS. Fails if anything else is left of the command.
take_options:
        call DOS_PARAMETERS
        call z, at_end
        ld a, ERROR_PARAMETER
        jp check

        include "trsdos/overlays/characters.asm"
