; The keyboard: INT 09 turns scan codes into keystrokes, and INT 16 hands them to programs.

KEY_RELEASED            equ 0x80

SCAN_CTRL               equ 0x1D
SCAN_LEFT_SHIFT         equ 0x2A
SCAN_RIGHT_SHIFT        equ 0x36
SCAN_PRINT              equ 0x37
SCAN_ALT                equ 0x38
SCAN_CAPS               equ 0x3A
SCAN_NUM_LOCK           equ 0x45
SCAN_HOLD               equ 0x46
SCAN_DELETE             equ 0x53
SCAN_BREAK              equ 0x54
SCAN_INSERT             equ 0x55
INSERT_KEYSTROKE        equ 0x5200

; Changes AX.
start_keyboard:
        mov     ax, bios.key_buffer
        mov     [bios.key_buffer_start], ax
        mov     [bios.key_head], ax
        mov     [bios.key_tail], ax
        mov     word [bios.key_buffer_end], bios.seek_state
        output  PPI_SWITCHES, KEYBOARD_ENABLE
        ret

keyboard_irq:
        enter_service
        in      al, PPI_KEYBOARD
        mov     bl, al
        cli
        in      al, PPI_SWITCHES
        or      al, KEYBOARD_CLEAR
        out     PPI_SWITCHES, al
        and     al, ~KEYBOARD_CLEAR
        out     PPI_SWITCHES, al
        ; Hold, Print and Break can last, and need further keys meanwhile. Until then interrupts stay off.
        output  PIC_COMMAND, PIC_END_OF_INTERRUPT
        call    handle_scan_code
        leave_service

; Caps and Num Lock latch in the keyboard, which sends a make on one press and a break on the next.
; So they are followed in the same way as the shift keys.
modifiers:
        db      SCAN_RIGHT_SHIFT, RIGHT_SHIFT
        db      SCAN_LEFT_SHIFT, LEFT_SHIFT
        db      SCAN_CTRL, CTRL
        db      SCAN_ALT, ALT
        db      SCAN_NUM_LOCK, NUM_LOCK
        db      SCAN_CAPS, CAPS_LOCK
.end:

; In: BL = scan code. Like the routines that it jumps to, changes AX, BX, DX, SI.
handle_scan_code:
        mov     dl, bl
        and     dl, ~KEY_RELEASED
        mov     si, modifiers
.find:  cs lodsw
        cmp     al, dl
        je      modifier_changed
        cmp     si, modifiers.end
        jb      .find
        test    bl, KEY_RELEASED
        jz      key_pressed

        cmp     dl, SCAN_INSERT
        jne     .not_insert
        and     byte [bios.keys_held], ~INSERT
.not_insert:
        cmp     dl, SCAN_BREAK
        jne     .done
        and     byte [bios.keys_held], ~SCROLL_LOCK
.done:  ret

; In: BL = scan code, AH = its bit in bios.shift_state.
modifier_changed:
        test    bl, KEY_RELEASED
        jnz     .released
        or      [bios.shift_state], ah
        ret
.released:
        not     ah
        and     [bios.shift_state], ah
        cmp     dl, SCAN_ALT
        jne     .done
        xor     ax, ax
        xchg    al, [bios.alt_number]
        test    al, al
        jnz     store_keystroke
.done:  ret

; In: BL = make code.
key_pressed:
        mov     dh, [bios.shift_state]
        cmp     bl, SCAN_DELETE
        jne     .not_restart
        mov     al, dh
        not     al
        test    al, CTRL | ALT
        jz      restart
.not_restart:
        test    byte [bios.keys_held], HOLDING
        jz      .not_holding
        and     byte [bios.keys_held], ~HOLDING
        ret
.not_holding:
        cmp     bl, SCAN_HOLD
        je      hold
        cmp     bl, SCAN_BREAK
        je      break_pressed
        cmp     bl, SCAN_PRINT
        jne     translate_key
        test    dh, CTRL | ALT
        jnz     translate_key
        test    dh, LEFT_SHIFT | RIGHT_SHIFT
        jz      translate_key
        int     INT_PRINT_SCREEN
        ret

restart:
        mov     word [bios.reset_flag], WARM_START
        jmp     entry_power_on

; Stops the interrupted program until the next key.
hold:
        or      byte [bios.keys_held], HOLDING
.wait:  sti
        hlt
        cli
        test    byte [bios.keys_held], HOLDING
        jnz     .wait
        ret

; Alone it types 0000, with Ctrl it interrupts the program, and with Alt it stands in for Scroll Lock.
; In: DH = shift state.
break_pressed:
        mov     ah, SCROLL_LOCK
        test    dh, ALT
        jnz     toggle_lock
        test    dh, CTRL
        jz      .type
        mov     ax, [bios.key_tail]
        mov     [bios.key_head], ax
        or      byte [bios.break_flag], BREAK_PRESSED
        int     INT_BREAK
        cli
        use_data_segment
.type:  xor     ax, ax
        jmp     store_keystroke

; In: AH = a bit of bios.shift_state. Out: ZF clear if the key is only repeating, and so had no effect.
toggle_lock:
        test    [bios.keys_held], ah
        jnz     .done
        or      [bios.keys_held], ah
        xor     [bios.shift_state], ah
        cmp     ah, ah
.done:  ret

; In: BL = make code, DH = shift state.
translate_key:
        dec     bl
        cmp     bl, (key_table.end - key_table) / key_size
        jae     .done
        mov     al, key_size
        mul     bl
        add     ax, key_table
        mov     si, ax

        test    dh, ALT
        jnz     .alt
        mov     ax, [cs:si + key.ctrl]
        test    dh, CTRL
        jnz     .store

        mov     ax, [cs:si + key.plain]
        mov     bx, [cs:si + key.shifted]
        test    dh, [cs:si + key.lock]
        jz      .unlocked
        xchg    ax, bx
.unlocked:
        test    dh, LEFT_SHIFT | RIGHT_SHIFT
        jz      .chosen
        xchg    ax, bx
.chosen:
        cmp     ax, INSERT_KEYSTROKE
        jne     .store
        mov     ah, INSERT
        call    toggle_lock
        jnz     .done
        mov     ax, INSERT_KEYSTROKE
.store: jmp     store_keystroke

.alt:   mov     ax, [cs:si + key.alt]
        cmp     ah, PAD_DIGIT >> 8
        je      .digit
        mov     byte [bios.alt_number], 0
        jmp     store_keystroke
.digit: mov     ah, [bios.alt_number]
        aad
        mov     [bios.alt_number], al
.done:  ret

; In: AX = keystroke. Beeps if there is no room. Changes BX, SI.
store_keystroke:
        mov     bx, [bios.key_tail]
        mov     si, bx
        call    next_key_slot
        cmp     bx, [bios.key_head]
        je      .full
        mov     [si], ax
        mov     [bios.key_tail], bx
        ret
.full:  in      al, PPI_SWITCHES
        test    al, SPEAKER_ON          ; beeps must not nest without limit
        jnz     .done
        sti
        call    beep
.done:  ret

; In and out: BX = a slot of the buffer.
next_key_slot:
        add     bx, 2
        cmp     bx, [bios.key_buffer_end]
        jb      .done
        mov     bx, [bios.key_buffer_start]
.done:  ret

; INT 16
keyboard_service:
        enter_service
        dispatch keyboard_functions
        leave_service

keyboard_functions:
        dw      read_keystroke          ; 00
        dw      peek_keystroke          ; 01
        dw      read_shift_state        ; 02
.end:

; Out: AH = key code, AL = character.
read_keystroke:
        cli
        mov     bx, [bios.key_head]
        cmp     bx, [bios.key_tail]
        jne     .take
        sti
        hlt
        jmp     read_keystroke
.take:  mov     ax, [bx]
        mov     [bp + frame.ax], ax
        call    next_key_slot
        mov     [bios.key_head], bx
        ret

; Out: ZF set if nothing waits; otherwise AX = the keystroke, which stays in the buffer.
peek_keystroke:
        cli
        or      byte [bp + frame.flags], ZERO_FLAG
        or      word [bp + frame.flags], INTERRUPT_FLAG ; as on the PC, which polling loops rely on
        mov     bx, [bios.key_head]
        cmp     bx, [bios.key_tail]
        je      .done
        mov     ax, [bx]
        mov     [bp + frame.ax], ax
        and     byte [bp + frame.flags], ~ZERO_FLAG
.done:  ret

; Out: AL = shift state.
read_shift_state:
        mov     al, [bios.shift_state]
        mov     [bp + frame.al], al
        ret
