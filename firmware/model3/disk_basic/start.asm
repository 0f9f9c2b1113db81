; Starting and leaving.

RESTART_BYTES           equ 4 * 3

; In: HL = the rest of the command line.
start_program:
        ld de, input_buffer
        ld bc, COMMAND_LENGTH + 1
        ldir
        ld sp, (HIGHEST_FREE)   ; the DOS's stack lies in the workspace
        call swap_restarts
        ld hl, (HIGHEST_FREE)
        call basic_initialise
        call statement_cls
        jp start_disk_basic

; The interpreter's four restarts go to its own routines while it runs, and not to the ROM's. Changes every register.
swap_restarts:
        ld hl, RESTART_VECTORS
        ld de, other_restarts
        ld b, RESTART_BYTES
        call swap_bytes
        ld hl, VECTOR_IO_BREAK
        ld de, other_tape_break
        ld b, 3
        call swap_bytes
        in a, (PORT_PACE)
        cp PACE_WANTED
        ret nz
        ld hl, INTERRUPT_VECTOR
        ld de, usual_interrupt
        ld b, 3
        di
        call swap_bytes
        ei
        ret

; While BASIC runs, this and the DOS's vector have changed places.
usual_interrupt:
        jp paced_interrupt

other_restarts:
        jp expect_inline
        jp advance
        jp compare_words
        jp classify_value

system_leave:
        call swap_restarts
        jp DOS_EXIT

machine_words:
        db "FILES", 0
        dw statement_files
        db "WRITE", 0
        dw statement_write
        db 0

keys_last_seen:
        db 0
