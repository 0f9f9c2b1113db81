; Choosing a drive, and the calls that concern a whole one.

; The result is FF if a name on drive A starts with a dollar sign, so that $$$.SUB is worth looking for.
call_reset_disks:
        ld de, 0FFFFh
        call call_reset_drives
        ld de, TAIL
        call call_set_buffer
        xor a
call_select:
        push af
        call activate
        pop af
        ld (current_drive), a
        ret

; Forget the drives whose bits are set in DE.
call_reset_drives:
        ld hl, logged_in
        call call_reset_drives.word
call_reset_drives.word:
        ld a, e
        call call_reset_drives.byte
        ld a, d
call_reset_drives.byte:
        cpl
        and (hl)
        ld (hl), a
        inc hl
        ret

call_set_buffer:
        ex de, hl
        ld (record_buffer), hl
; Point the BIOS at the caller's buffer.
use_record_buffer:
        ld hl, (record_buffer)
; Point the BIOS at HL.
use_buffer:
        ld b, h
        ld c, l
        jp BIOS + TO_SET_BUFFER

call_get_drive:
        ld a, (current_drive)
        jp give

call_user:
        cp ASK
        ld a, (user)
        jp z, give
        ld a, e
        and 1Fh
        ld (user), a
        ret

call_logged_in:
        ld hl, (logged_in)
        jp give_word

call_protected:
        ld hl, (protected)
        jp give_word

call_block_map:
        call activate_current
        ld hl, (block_map)
        jp give_word

call_parameters:
        call activate_current
        ld hl, (parameters_address)
give_word:
        ld (result), hl
        ret

call_protect:
        call activate_current
protect:
        ld de, protected
; Set the active drive's bit in the word at DE.
include_drive:
        ld hl, (active_bit)
        ex de, hl
        ld a, e
        or (hl)
        ld (hl), a
        inc hl
        ld a, d
        or (hl)
        ld (hl), a
        ret

; Out: NZ if the active drive is protected. Changes DE, HL.
is_protected:
        ld hl, (protected)
; Out: NZ if the active drive's bit is set in HL. Changes DE, HL.
includes_drive:
        ex de, hl
        ld hl, (active_bit)
        ld a, d
        and h
        ret nz
        ld a, e
        and l
        ret

activate_current:
        ld a, (current_drive)
; Make the drive in register A the one that is worked on, and log it in if it is new.
activate:
        ld (active_drive), a
        ld c, a
        ld hl, 1
        call shift_left
        ld (active_bit), hl
        ld hl, (logged_in)
        call includes_drive
        push af
        ld e, 0
        jp z, activate.select
        inc e
activate.select:
        call BIOS + TO_SELECT
        ld a, h
        or l
        jp z, fail_no_drive
        ld (header_address), hl
        ld de, header
        ld b, HEADER_LENGTH
        call copy
        ld hl, (parameters_address)
        ld b, DPB_LENGTH
        call copy
        pop af
        ret nz

; Read the whole directory, for its checksums and the blocks that are in use.
log_in: call empty_block_map
        call rewind
        inc hl
        call set_entries_used
log_in.next:
        ld a, 1
        ld (recording_sums), a
        call next_entry
        ld a, 0
        ld (recording_sums), a
        ld de, logged_in
        jp c, include_drive
        ld a, (hl)
        cp UNUSED
        jp z, log_in.next
        call note_submit_file
        call note_entry_used
        ld c, 0FFh
        call mark_entry_blocks
        jp log_in.next

; In: HL = an entry, A = its user.
note_submit_file:
        ld c, a
        ld a, (user)
        cp c
        ret nz
        inc hl
        ld a, (hl)
        cp '$'
        ret nz
        jp give_failure

; Shift HL left by A bits. Changes A.
shift_left:
        dec a
        ret m
        add hl, hl
        jp shift_left

; Shift HL right by B bits, at least one. Changes A, B.
shift_right:
        xor a
        or h
        rra
        ld h, a
        ld a, l
        rra
        ld l, a
        dec b
        jp nz, shift_right
        ret
