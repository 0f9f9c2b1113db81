; COPY SOURCE[+SOURCE...] [TARGET], with /A for text that ends at Ctrl-Z, /B for all bytes, and /V to verify.

LARGEST_COPY_BUFFER     equ 0x0FC0      ; paragraphs

copying:
.buffer:        dw      0
.bytes:         dw      0
.verified:      db      0xFF            ; the setting to put back, if there is one
.cleared:
.sources:       dw      0               ; how many of those named are not yet done
.later:         dw      0               ; the name after the current one
.joining:       db      0
.text:          db      0
.binary:        db      0
.listed:        db      0               ; whether names are shown
.output:        dw      0               ; its handle, or 0
.files:         dw      0
.end:
        section .bss
copy_sources:   resb    LINE_BYTES + 2
copy_target:    resb    PATH_BYTES + NAME_ROOM
true_target:    resb    PATH_BYTES
        section .text

copy_command:
        mov     di, copying.cleared
        mov     cx, copying.end - copying.cleared
        xor     al, al
        rep stosb
        call    read_copy_switches
        call    read_copy_paths
        call    allocate_copy_buffer
        mov     si, copy_sources
.source:
        mov     di, source
        call    copy_text
        call    text_length
        add     si, cx
        inc     si
        mov     [copying.later], si
        call    copy_matches
        mov     si, [copying.later]
        dec     word [copying.sources]
        jnz     .source
        call    close_target
        call    free_copy_buffer
        mov     ax, [copying.files]
        xor     dx, dx
        mov     cx, (' ' << 8) | 9
        call    print_number
        say     " File(s) copied", CR, LF
        ret

; In: SI = arguments. Changes AX.
read_copy_switches:
        mov     al, 'A'
        call    has_switch
        jne     .binary
        mov     [copying.text], al
.binary:
        mov     al, 'B'
        call    has_switch
        jne     .verify
        mov     [copying.binary], al
.verify:
        mov     al, 'V'
        call    has_switch
        jne     .done
        dos     GET_VERIFY
        mov     [copying.verified], al
        dos     (SET_VERIFY << 8) | 1
.done:  ret

; In: SI = arguments. Out: `copy_sources`, and `copy_target`, whose last name may be a pattern. Changes all.
read_copy_paths:
        mov     di, scratch             ; sets each + apart as a word
.spread:
        lodsb
        cmp     al, '+'
        jne     .store
        mov     ax, ' +'
        stosw
.store: stosb
        cmp     di, scratch + LINE_BYTES - 3
        jae     syntax_error
        test    al, al
        jnz     .spread
        mov     si, scratch
        mov     di, copy_sources
.source:
        call    next_path
        jz      .listed
        inc     word [copying.sources]
        call    skip_entry
        push    di
        mov     di, copy_target
        call    next_path
        cmp     word [di], '+'
        pop     di
        jne     .target
        mov     byte [copying.joining], 1
        jmp     .source
.listed:
        mov     byte [copy_target], 0
.target:
        cmp     word [copying.sources], 0
        je      missing_parameter
        mov     di, word_text
        call    next_path
        give_up_if nz, "Invalid number of parameters"
        mov     dx, copy_target
        jmp     spread_directory

allocate_copy_buffer:
        mov     bx, LARGEST_COPY_BUFFER
        dos     ALLOCATE
        jnc     .got
        and     bx, ~(SECTOR_BYTES / 16 - 1)
        jz      out_of_memory
        dos     ALLOCATE
        jc      out_of_memory
.got:   mov     [copying.buffer], ax
        shift   shl, bx, 4
        mov     [copying.bytes], bx
        ret

; Also puts back the setting of VERIFY. Changes AX.
free_copy_buffer:
        mov     al, 0xFF
        xchg    al, [copying.verified]
        cmp     al, 0xFF
        je      .free
        dos     SET_VERIFY
.free:  xor     ax, ax
        xchg    ax, [copying.buffer]
        test    ax, ax
        jz      .done
        mov     es, ax
        dos     FREE
        copy    es, cs
.done:  ret

; Copies the files that `source` names. Changes all.
copy_matches:
        mov     dx, source
        call    spread_directory
        mov     di, dx
        call    has_wildcard
        jne     .search
        mov     byte [copying.listed], 1
        mov     di, copy_target
        call    has_wildcard
        je      .search
        mov     byte [copying.joining], 1
.search:
        xor     cx, cx
        call    first_match
        jc      .absent
.next:  mov     di, source
        call    take_match
        mov     al, [copying.listed]
        or      al, [copying.joining]
        jz      .copy
        mov     si, di
        call    print_line
.copy:  call    copy_file
        call    next_match
        jnc     .next
        ret
.absent:
        mov     si, source
        call    print
        say     " - File not found", CR, LF
        ret

; Out: ZF set if a Ctrl-Z does not end what is copied. Changes AL.
is_binary_copy:
        mov     al, [copying.binary]
        test    al, al
        jnz     .binary
        mov     al, [copying.text]
        or      al, [copying.joining]
        ret
.binary:
        xor     al, al
        ret

; Copies `source`, which is `match`. Changes all.
copy_file:
        cmp     word [copying.output], 0
        jne     .named
        call    name_target
.named: mov     si, source
        call    is_target
        je      copy_onto_itself
        mov     dx, source
        dos     OPEN_TO_READ
        jc      file_not_found
        mov     bp, ax
        cmp     word [copying.output], 0
        jne     .open
        call    check_later_sources
        mov     dx, target
        xor     cx, cx
        dos     CREATE
        jc      creation_error
        mov     [copying.output], ax
        call    make_device_raw
.open:  call    copy_bytes
        mov     bx, bp
        dos     GET_FILE_TIME
        dos     CLOSE
        cmp     byte [copying.joining], 0
        jne     .done
        mov     bx, [copying.output]
        dos     SET_FILE_TIME
        jmp     close_target
.done:  ret

; In: SI = a path. Out: ZF set if it is the target's. Changes AX, DI.
is_target:
        push    si
        mov     di, scratch
        dos     TRUE_NAME
        mov     si, true_target
        call    same_text
        pop     si
        ret

; Ends the command if emptying the target would lose a source that is named later. Changes AX, CX, DX, SI, DI.
check_later_sources:
        mov     si, [copying.later]
        mov     dx, [copying.sources]
.next:  dec     dx
        jz      .done
        call    is_target
        give_up_if e, "The target is one of the files to be joined. Give it another name"
        call    text_length
        add     si, cx
        inc     si
        jmp     .next
.done:  ret

; With /B, a device gets every byte. In: AX = its handle. Changes AX, BX, DX.
make_device_raw:
        cmp     byte [copying.binary], 0
        je      .done
        mov     bx, ax
        dos     GET_HANDLE_INFO
        test    dl, INFO_DEVICE
        jz      .done
        or      dl, INFO_RAW
        xor     dh, dh
        dos     SET_HANDLE_INFO
.done:  ret

; Out: `target` and `true_target` for `match`. Changes all.
name_target:
        mov     si, copy_target
        mov     di, target
        call    copy_text
        mov     di, target
        call    has_wildcard
        jne     .whole
        call    last_name
        mov     si, di
        call    merge_names
.whole: mov     si, target
        mov     di, true_target
        dos     TRUE_NAME
        jc      creation_error
        ret

; The first of several files to be joined is added to. A later one, which a pattern has found, is passed over.
copy_onto_itself:
        cmp     byte [copying.joining], 0
        give_up_if e, "File cannot be copied onto itself"
        cmp     word [copying.output], 0
        jne     .done
        mov     dx, target
        dos     OPEN_TO_UPDATE
        jc      creation_error
        mov     [copying.output], ax
        mov     bx, ax
        call    is_binary_copy
        jz      seek_end
        jmp     seek_end_of_text
.done:  ret

; In: BP = the source's handle. Changes all but BP.
copy_bytes:
        mov     bx, bp
        mov     cx, [copying.bytes]
        mov     ah, READ
        call    use_copy_buffer
        give_up_if c, "The file cannot be read"
        mov     cx, ax
        jcxz    .done
        xor     si, si                  ; set at the end of the text
        test    byte [match + search.attributes], DEVICE_ENTRY
        jnz     .text
        call    is_binary_copy
        jz      .write
.text:  mov     es, [copying.buffer]
        xor     di, di
        call    cut_at_end_mark
        copy    es, cs
        jne     .write
        inc     si
        jcxz    .done
.write: mov     bx, [copying.output]
        mov     ah, WRITE
        call    use_copy_buffer
        jc      .full
        cmp     ax, cx
        jne     .short
        test    si, si
        jz      copy_bytes
.done:  ret
.short: dos     GET_HANDLE_INFO         ; a device stops at Ctrl-Z
        test    dl, INFO_DEVICE
        jnz     .done
.full:  dos     CLOSE
        mov     dx, target
        cmp     byte [copying.joining], 0
        jne     .told                   ; the target may be one of the sources
        dos     DELETE
.told:  give_up "Insufficient disk space"

; In: AH = READ or WRITE, BX = handle, CX = bytes. Out: AX and CF from the kernel. Changes DX.
use_copy_buffer:
        push    ds
        mov     ds, [copying.buffer]
        xor     dx, dx
        int     INT_DOS
        pop     ds
        ret

; Changes AX to DX.
close_target:
        xor     bx, bx
        xchg    bx, [copying.output]
        test    bx, bx
        jz      .done
        inc     word [copying.files]
        call    is_binary_copy
        jz      .close
        mov     dx, .end_mark
        mov     cx, 1
        dos     WRITE
.close: dos     CLOSE
.done:  ret
.end_mark:
        db      CTRL_Z
