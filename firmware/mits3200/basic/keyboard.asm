; The terminal's keys.
;
; INKEY$ gives only the latest key, as in Level II. But an arrow is an escape and then more bytes, which come faster than
; a program takes them. So from an escape on, and until BASIC next reads a line, keys wait their turn in a queue.

console_poll:
        push hl
        ld hl, key_polls
        inc (hl)
        pop hl
        console_may_have_key
        ret z
        in a, (CONSOLE_DATA)
        and 7Fh
        jp translate_key

; Keep key A for INKEY$. It is lost if the queue is full. Keeps BC, DE, HL.
keep_key:
        push hl
        push af
        ld hl, escape_seen
        cp ESCAPE
        jp nz, keep_key.place
        ld (hl), a
keep_key.place:
        ld a, (hl)
        or a
        call nz, skip_line      ; to the zero after the queue's last key
        ld a, l
        cp low escape_seen
        jp nz, keep_key.store
        ld hl, pending_key
keep_key.store:
        pop af
        ld (hl), a
        xor a
        ld (key_queue_end), a
        pop hl
        ret

; If pending_key is empty, move the queue's first key there. Changes A, HL.
bring_queued_key:
        ld a, (pending_key)
        or a
        ret nz
        ld hl, key_queue
        or (hl)
        ld (pending_key), a
        jp remove_character

; The terminal always shows its cursor. But BASIC asks for it around each line that it reads.
screen_show_cursor:
empty_key_queue:
        ld hl, escape_seen
        ld b, TERMINAL_RAM_END - escape_seen
        jp clear_bytes
