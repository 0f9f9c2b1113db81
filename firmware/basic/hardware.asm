; The statements and functions that reach memory, ports and the screen's graphics.

function_peek:
        call_either to_memory_address, to_integer
        ld a, (hl)
        jp set_byte

statement_poke:
        if EXTENDED
        call evaluate
        push hl
        call to_memory_address
        or_plain to_integer
        ex (sp), hl
        else
        call evaluate_integer
        push de
        endif
        call evaluate_next_byte
        pop de
        if_shedding guard_high_code
        ld (de), a
        ret

function_inp:
        call to_integer
        ex de, hl
        call port_read
        jp set_byte

statement_out:
        call evaluate_integer
        push de
        call evaluate_next_byte
        pop de
        push hl
        call port_write
        pop hl
        ret

        if EXTENDED
        if MAY_SHED
        include "basic/plain_usr.asm"
        endif
        else
        include "basic/plain_usr.asm"
        endif

statement_set:
        call parse_point
        push hl
        call pixel_set
        pop hl
        ret

statement_reset:
        if DISK
        cp '('
        jp nz, statement_reset_disks
        endif
        call parse_point
        push hl
        call pixel_reset
        pop hl
        ret

operand_point:
        next_char
        call parse_point
        push hl
        call pixel_test
        call set_integer
        pop hl
        ret

; Read "(x,y)". Out: DE = x, BC = y.
parse_point:
        expect '('
        call evaluate_natural
        push de
        expect ','
        call evaluate_natural
        ld b, d
        ld c, e
        pop de
        expect ')'
        ret

statement_cls:
        ld a, CURSOR_HOME
        call console_write
        ld a, ERASE_TO_SCREEN_END
        jp console_write

operand_inkey:
        next_char
        push hl
        if defined QUEUES_KEYS
        call bring_queued_key
        endif
        ld hl, pending_key
        ld a, (hl)
        or a
        call z, check_break
        ld a, (hl)
        ld (hl), 0
        or a
        br z, operand_inkey.none
        call character_string
        pop hl
        ret
operand_inkey.none:
        call new_string
        pop hl
        ret
