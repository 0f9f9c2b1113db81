; The cassette drivers. They time the signal by counting, with interrupts off until tape_stop.
;
; 500 baud: a 2 ms cell opens with a pulse, and a second pulse in its middle means 1.
; 1500 baud: a bit is one cycle, 376 us for 1 and 752 us for 0, and a 0 goes before each byte.
; Bytes go high bit first. The slow leader is of zeros.

TAPE_HIGH           equ 1
TAPE_LOW            equ 2

SLOW_SYNC           equ 0A5h
FAST_LEADER         equ 55h
FAST_SYNC           equ 7Fh
LEADER_BYTES_NEEDED equ 8

; Turns of a 13-clock loop.
SLOW_PULSE_HALF     equ 19      ; 128 us
SLOW_PULSE_GAP      equ 111     ; the rest of 1 ms
SLOW_CLOCK_PASSES   equ 75      ; 0.5 ms after the opening pulse
SLOW_DATA_ARRIVES   equ 145     ; 1.45 ms after it
FAST_HALF_ONE       equ 25      ; 188 us
FAST_HALF_ZERO      equ 54      ; 376 us

FAST_ZERO_POLLS     equ 14      ; 282 us, in turns of the loop in tape_read_fast_bit
SYNC_PAUSE_COUNTS   equ 68      ; 1 ms, which readers spend on marking the screen

TAPE_STARS          equ SCREEN_START + SCREEN_COLUMNS - 2

tape_start:
        di
        ld a, (MODE_COPY)
        or MODE_TAPE_MOTOR
        jp set_mode

; Starts the motor and reads up to the end of a leader, of either speed. Changes AF.
tape_find_sync:
        push hl
        ld hl, tape_search
        jr tape_call

; Starts the motor and writes a leader at TAPE_SPEED. Changes AF.
tape_write_leader:
        push hl
        ld hl, tape_lead_in

; Calls HL, keeping BC, DE and the HL that is on the stack.
tape_call:
        push de
        push bc
        call jump_to_hl
        pop bc
        pop de
        pop hl
        ret

; Read as 500 baud, a 1500-baud signal is all ones.
tape_search:
        call tape_start
tape_search_again:
        ld d, LEADER_BYTES_NEEDED
        call tape_read_slow
        inc a
        jr z, tape_search_fast
tape_search_slow:
        call tape_read_slow
        or a
        jr nz, tape_search_again
        dec d
        jr nz, tape_search_slow
tape_search_slow_sync:
        call tape_read_slow_bit
        cp SLOW_SYNC
        jr nz, tape_search_slow_sync
        ld hl, tape_read_slow
        jr tape_found_sync

tape_search_fast:
        call tape_read_fast_bits
        rrca                    ; in the leader, each bit is the opposite of the last
        xor c
        inc a
        jr nz, tape_search_again
        dec d
        jr nz, tape_search_fast
tape_search_fast_sync:
        call tape_read_fast_bit
        cp FAST_SYNC
        jr nz, tape_search_fast_sync
        ld hl, tape_read_fast
tape_found_sync:
        ld (TAPE_READER), hl
        ld hl, '*' * 101h
        ld (TAPE_STARS), hl
        ret

; The readers return the last eight bits in A and C, and change B and E.
        entry
tape_read_slow:
        ld e, 8
tape_read_slow_next:
        call tape_read_slow_bit
        dec e
        jr nz, tape_read_slow_next
        ret

tape_read_slow_bit:
        call tape_check_break
        in a, (PORT_TAPE)
        rla
        jr nc, tape_read_slow_bit
        ld b, SLOW_CLOCK_PASSES
        djnz $
        xor a
        out (PORT_TAPE), a      ; any write clears the pulse latch
        ld b, SLOW_DATA_ARRIVES
        djnz $
        in a, (PORT_TAPE)
        rla
        ld a, b
        out (PORT_TAPE), a
        jr tape_shift_in

        entry
tape_read_fast:
        call tape_read_fast_bit
tape_read_fast_bits:
        ld e, 8
tape_read_fast_next:
        call tape_read_fast_bit
        dec e
        jr nz, tape_read_fast_next
        ret

; Timing only the high half of a cycle works whichever way up the recorder plays it.
tape_read_fast_bit:
        ld b, 0
        call tape_check_break
tape_await_high:
        in a, (PORT_TAPE)
        rra
        jr c, tape_time_high
        ld a, (KEY_ROW_CONTROLS)
        and KEY_MASK_BREAK
        jr z, tape_await_high
        jr tape_read_fast_bit
tape_time_high:
        inc b
        jr z, tape_shift_in     ; the tape has ended
        in a, (PORT_TAPE)
        rra
        jr c, tape_time_high
        ld a, b
        cp FAST_ZERO_POLLS
tape_shift_in:
        rl c
        ld a, c
        ret

tape_check_break:
        call break_pressed
        ret z
        jp VECTOR_IO_BREAK

tape_lead_in:
        call tape_start
        ld d, 0                 ; 256 bytes
        ld a, (TAPE_SPEED)
        or a
        jr nz, tape_lead_in_fast
tape_lead_in_slow:
        xor a
        call tape_write_slow
        dec d
        jr nz, tape_lead_in_slow
        ld a, SLOW_SYNC
        call tape_write_slow
        ld hl, tape_write_slow
        jr tape_lead_in_done
tape_lead_in_fast:
        ld c, FAST_LEADER
        call tape_write_fast_bits
        dec d
        jr nz, tape_lead_in_fast
        ld c, FAST_SYNC
        call tape_write_fast_bits
        ld hl, tape_write_fast
tape_lead_in_done:
        ld (TAPE_WRITER), hl
        ld bc, SYNC_PAUSE_COUNTS
        jp delay

; The writers take the byte in A, return it there, and change BC and E.
        entry
tape_write_slow:
        ld c, a
        ld e, 8
tape_write_slow_next:
        ld a, TAPE_HIGH
        call tape_write_pulse
        rlc c
        adc a, a
        call tape_write_pulse
        dec e
        jr nz, tape_write_slow_next
        ld a, c
        ret

; Takes 1 ms. In: A = TAPE_HIGH for a pulse, 0 for none. Out: A = 0.
tape_write_pulse:
        out (PORT_TAPE), a
        ld b, SLOW_PULSE_HALF
        djnz $
        add a, a
        out (PORT_TAPE), a
        ld b, SLOW_PULSE_HALF
        djnz $
        xor a
        out (PORT_TAPE), a
        ld b, SLOW_PULSE_GAP
        djnz $
        ret

        entry
tape_write_fast:
        ld c, a
        or a
        call tape_write_cycle
tape_write_fast_bits:
        ld e, 8
tape_write_fast_next:
        rlc c
        call tape_write_cycle
        dec e
        jr nz, tape_write_fast_next
        ld a, c
        ret

; In: carry = the bit. A cycle ends by raising the output, so the caller's time between bytes
; stretches the next start bit and no data bit.
tape_write_cycle:
        ld a, TAPE_LOW
        call tape_write_half
        ld a, TAPE_HIGH
tape_write_half:
        ld b, FAST_HALF_ONE
        jr c, tape_write_half_wait
        ld b, FAST_HALF_ZERO
tape_write_half_wait:
        djnz $
        out (PORT_TAPE), a
        ret

; Asks for TAPE_SPEED. Changes AF, DE, HL.
tape_ask_speed:
        ld hl, tape_speed_question
        call screen_print
        call keyboard_wait
        and low (not ('l' - 'L'))
        sub 'L'
        ld (TAPE_SPEED), a
        ld a, CHAR_ENTER
        jp screen_put

tape_speed_question:
        db "Cass? ", CHAR_END_OF_TEXT
