; Loading boot code from the hard disk: drive 0, cylinder 0, head 0, 512-byte sectors from 1.
;
; They go to address 0 upward, under the ROM, until one starts with the end mark. The code is entered
; just after the mark.

HARD_RESTORE        equ 1Fh     ; 7.5 ms a step, which any drive can follow

HARD_PROBE          equ 0AAh
HARD_PATIENCE       equ 10000   ; milliseconds: a restore may take 1,024 steps

; Out: carry clear and HL = the entry point, or carry set and HL = a message.
hard_disk_load:
        call hard_disk_read_boot_code
        ld a, HARD_OFF
        out (PORT_HARD_CONTROL), a
        ret

hard_disk_read_boot_code:
        call hard_disk_find
        ld hl, no_hard_disk_message
        jr nz, hard_disk_give_up
        ld a, HARD_LONG_SECTORS
        out (PORT_HARD_SDH), a
        in a, (PORT_HARD_STATUS)
        and HARD_READY
        ld hl, hard_disk_not_ready_message
        jr z, hard_disk_give_up
        ld a, HARD_RESTORE
        call hard_disk_command
        jr nz, hard_disk_explain

        ld hl, 0
        ld a, 1
hard_disk_next_sector:
        out (PORT_HARD_SECTOR), a
        ld a, HARD_READ
        call hard_disk_command
        jr nz, hard_disk_explain
        push hl
        ld bc, PORT_HARD_DATA   ; and B = 0, for 256 bytes
        inir
        inir
        ex (sp), hl
        call hard_disk_is_end_mark
        pop de
        ret z
        ex de, hl
        in a, (PORT_HARD_SECTOR)
        inc a
        cp HARD_SECTORS + 1
        jr c, hard_disk_next_sector
hard_disk_no_system:
        ld hl, no_hard_disk_system_message
hard_disk_give_up:
        scf
        ret

; A track that is blank, or formatted in another way, has no such sector.
hard_disk_explain:
        in a, (PORT_HARD_ERROR)
        cp HARD_ID_NOT_FOUND
        jr z, hard_disk_no_system
        ld hl, hard_disk_error_message
        jr hard_disk_give_up

; In: HL = a sector in memory.
; Out: Z and carry clear if it starts with the mark, and then HL is just past that.
hard_disk_is_end_mark:
        ld de, end_mark
        jp text_matches

; Resets the controller. Out: Z if there is one.
hard_disk_find:
        ld a, HARD_RESET
        out (PORT_HARD_CONTROL), a
        call pause_millisecond
        ld a, HARD_POLLED
        out (PORT_HARD_CONTROL), a
        call pause_millisecond
        ld a, HARD_PROBE
        out (PORT_HARD_COUNT), a
        in a, (PORT_HARD_COUNT)
        cp HARD_PROBE
        ret

; In: A = a command. Out: Z if it has ended without an error. Changes A, B and DE.
hard_disk_command:
        out (PORT_HARD_COMMAND), a
        ld de, HARD_PATIENCE
hard_disk_poll:
        call pause_millisecond
        in a, (PORT_HARD_STATUS)
        ld b, a
        and HARD_BUSY or HARD_SEEK_COMPLETE
        cp HARD_SEEK_COMPLETE
        jr z, hard_disk_ended
        dec de
        ld a, d
        or e
        jr nz, hard_disk_poll
        ld b, HARD_ERROR
hard_disk_ended:
        ld a, b
        and HARD_ERROR
        ret

end_mark:
        db "/* END BOOT */", 0

no_hard_disk_message:
        db "Hard disk: none.", 0
hard_disk_not_ready_message:
        db "Hard disk: drive 0 is not ready.", 0
no_hard_disk_system_message:
        db "Hard disk: no system on drive 0.", 0
hard_disk_error_message:
        db "Hard disk: drive 0 cannot be read.", 0
