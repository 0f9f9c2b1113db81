; Entering and leaving a call. A routine that "may fail" jumps to `fail`, which ends the innermost call.

FRAME_BC            equ 6

; As enter, for a call that needs DE to be an open file.
enter_file:
        ld a, (de)
        rlca
        jr c, enter
        pop af
        ld a, ERROR_NOT_OPEN
        or a
        ret

; Called first by a call. The rest of that then runs with IX = DE, IY = that file's drive, and may change
; any register. When it returns, the caller gets them back, with A = 0 and Z.
enter:  ex (sp), hl
        ld (enter_body + 1), hl
        pop hl
        push hl
        push de
        push bc
        push ix
        push iy
        push hl
        ld hl, (unwind)
        ex (sp), hl
        ld (unwind), sp
        push de
        pop ix
        ld a, (ix + FCB_DRIVE)
        call find_drive
enter_body:
        call 0
        xor a
; In: A = the error.
fail:   or a
; Ends the call with AF as it is.
leave:  ld sp, (unwind)
        pop hl
        ld (unwind), hl
        pop iy
        pop ix
        pop bc
        pop de
        pop hl
        ret

; Has the call give HL back in BC. Changes DE, HL.
give_in_bc:
        ex de, hl
        ld hl, (unwind)
        rept FRAME_BC
        inc hl
        endm
        ld (hl), e
        inc hl
        ld (hl), d
        ret

; Obeys the command at HL, and returns when its program ends: with NZ if it aborted.
call_command:
        call enter
        ld de, (unwind)
        ld (command_frame), de
        jp obey_command

abort_program:
        call end_script
        ld b, ERROR_CODE_BITS
        jr end_program
exit_program:
        ld b, 0
end_program:
        ld hl, (command_frame)
        ld (unwind), hl
        ld a, h
        or l
        ld hl, 0
        ld (command_frame), hl
        ld a, b
        jr nz, fail
        ld sp, DOS_STACK
        ld a, 0FFh              ; the program may have used the overlays' memory
        ld (current_overlay), a
        jp prompt
