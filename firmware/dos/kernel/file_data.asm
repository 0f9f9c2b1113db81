; Moving a file's bytes. Whole sectors go straight between the disk and the caller, as many at once as lie in a row.
; SI is the `file` throughout, and `io` holds the transfer's state.

; In: AL = DO_READ or DO_WRITE, ES:DI = buffer, CX = bytes. Out: CX = bytes moved.
transfer_file:
        save    ax, bx, dx, di, es
        mov     [io.command], al
        copy    word [drive], word [si + file.dpb]
        call    normalise
        mov     [io.buffer], di
        mov     [io.buffer + 2], es
        cmp     al, DO_READ
        je      .reading
        and     byte [si + file.info], ~INFO_CLEAN
        jmp     .sized
.reading:
        mov     ax, [si + file.size]
        mov     dx, [si + file.size + 2]
        sub     ax, [si + file.position]
        sbb     dx, [si + file.position + 2]
        jb      .at_end
        jnz     .sized
        at_most cx, ax
        jmp     .sized
.at_end:
        xor     cx, cx
.sized: mov     [io.left], cx
        push    cx

.next:  cmp     word [io.left], 0
        je      .done
        call    locate_position
        jc      .stopped
        mov     bx, [drive]
        mov     cx, [bx + dpb.sector_bytes]
        cmp     word [io.offset], 0
        jne     .part
        cmp     [io.left], cx
        jb      .part
        call    move_whole_sectors
        jmp     .moved
.part:  call    move_part_of_sector
.moved: call    advance_file
        jmp     .next
.stopped:
        cmp     byte [io.command], DO_READ
        je      .done
        call    trim_chain
.done:  pop     cx
        sub     cx, [io.left]
        restore ax, bx, dx, di, es
        ret

; In: CX = bytes that have moved. Changes AX, DX, DI, ES.
advance_file:
        sub     [io.left], cx
        mov     ax, cx
        shift   shr, ax, 4
        add     [io.buffer + 2], ax
        mov     ax, cx
        and     ax, 0x000F
        add     ax, [io.buffer]
        cmp     al, 16
        jb      .normal
        sub     al, 16
        inc     word [io.buffer + 2]
.normal:
        mov     [io.buffer], ax
        add     [si + file.position], cx
        adc     word [si + file.position + 2], 0
        call    compare_position
        jc      take_position_as_size
        ret

; Out: CF set if the position is past the end of the file. Changes AX.
compare_position:
        mov     ax, [si + file.size]
        cmp     ax, [si + file.position]
        mov     ax, [si + file.size + 2]
        sbb     ax, [si + file.position + 2]
        ret

take_position_as_size:
        copy    word [si + file.size], word [si + file.position]
        copy    word [si + file.size + 2], word [si + file.position + 2]
        ret

; In: DX:AX = sector, CX = its size. Out: CX = bytes moved. Changes AX, BX, DX, DI, ES.
move_part_of_sector:
        sub     cx, [io.offset]
        at_most cx, [io.left]
        mov     bx, [io.offset]
        cmp     byte [io.command], DO_READ
        jne     .write
        call    read_buffer
        push    si
        lea     si, [bx + di + buffer.data]
        les     di, [io.buffer]
        push    cx
        shr     cx, 1
        rep movsw
        adc     cx, cx
        rep movsb
        restore si, cx
        ret
.write: test    bx, bx
        jnz     .old
        push    ax
        mov     ax, [si + file.position]
        cmp     ax, [si + file.size]
        mov     ax, [si + file.position + 2]
        sbb     ax, [si + file.size + 2]
        pop     ax
        jc      .old
        call    blank_buffer
        jmp     .fill
.old:   call    read_buffer
.fill:  or      byte [di + buffer.flags], DIRTY
        push    si
        lea     di, [bx + di + buffer.data]
        les     si, [io.buffer]
        call    fetch_bytes
        pop     si
        ret

; In: DX:AX = sector, CX = its size, BX = DPB. Out: CX = bytes moved. Changes AX, BX, DX, DI, ES.
move_whole_sectors:
        save    cx, ax, dx
        mov     ax, [io.left]
        at_most ax, 0xFE00              ; so that the offset cannot wrap
        xor     dx, dx
        div     cx
        mov     cx, ax
.extend:
        cmp     [io.run], cx
        jae     .move
        mov     ax, [si + file.near_cluster]
        call    follow_chain
        jc      .short
        dec     ax
        cmp     ax, [si + file.near_cluster]
        jne     .short
        inc     word [si + file.near_cluster]
        inc     word [si + file.near_index]
        mov     al, [bx + dpb.cluster_mask]
        cbw
        inc     ax
        add     [io.run], ax
        jmp     .extend
.short: mov     cx, [io.run]
.move:  restore ax, dx
        mov     bl, [io.command]
        call    bypass_buffers
        les     di, [io.buffer]
        call    move_sectors
        pop     ax
        mul     cx
        mov     cx, ax
        ret

; In: AX = cluster. Out: AX = the next, which is a new one if a write has reached the end; or CF set.
follow_chain:
        push    dx
        mov     dx, ax
        call    next_cluster
        jnc     .done
        cmp     byte [io.command], DO_WRITE
        jb      .done
        mov     ax, dx
        call    grow_chain
.done:  pop     dx
        ret

; In: DX:AX = a place in the file. Out: AX = its cluster, DX = its offset there; or CF set. Changes BX, CX.
reach_place:
        mov     bx, [drive]
        mov     cl, [bx + dpb.cluster_shift]
        mov     bx, [bx + dpb.sector_bytes]
        shl     bx, cl
        cmp     dx, bx
        cmc
        jc      .done
        div     bx
        mov     bx, ax
        mov     ax, [si + file.near_cluster]
        test    ax, ax
        jz      .from_start
        cmp     bx, [si + file.near_index]
        jae     .walk
.from_start:
        mov     ax, [si + file.cluster]
        call    check_cluster
        jnc     .started
        cmp     byte [io.command], DO_WRITE
        jb      .done
        xor     ax, ax
        call    grow_chain
        jc      .done
        mov     [si + file.cluster], ax
.started:
        mov     word [si + file.near_index], 0
.walk:  mov     [si + file.near_cluster], ax
        cmp     bx, [si + file.near_index]
        je      .done
        call    follow_chain
        jc      .done
        inc     word [si + file.near_index]
        jmp     .walk
.done:  ret

; Out: DX:AX = the sector at the file's position, io.offset and io.run; or CF set. Changes BX, CX.
locate_position:
        mov     ax, [si + file.position]
        mov     dx, [si + file.position + 2]
        call    reach_place
        jc      .done
        mov     bx, [drive]
        push    ax
        mov     ax, dx
        xor     dx, dx
        div     word [bx + dpb.sector_bytes]
        mov     [io.offset], dx
        mov     cx, ax
        mov     al, [bx + dpb.cluster_mask]
        inc     ax
        sub     ax, cx
        mov     [io.run], ax
        pop     ax
        call    cluster_sector
        add     ax, cx
        adc     dx, 0
.done:  ret

; Makes the position the file's end, unless the disk is too full. Out: CX = 0. Changes AX, BX, DX.
resize_file:
        copy    word [drive], word [si + file.dpb]
        and     byte [si + file.info], ~INFO_CLEAN
        mov     byte [io.command], DO_WRITE
        mov     ax, [si + file.position]
        mov     dx, [si + file.position + 2]
        sub     ax, 1
        sbb     dx, 0
        jc      .resize
        call    reach_place
        jc      .trim
.resize:
        call    take_position_as_size
.trim:  call    trim_chain
        xor     cx, cx
        ret

; Frees the clusters past the file's size. Changes AX, BX, CX, DX.
trim_chain:
        mov     byte [io.command], DO_READ
        mov     ax, [si + file.size]
        mov     dx, [si + file.size + 2]
        sub     ax, 1
        sbb     dx, 0
        jc      .empty
        call    reach_place
        jc      .done
        mov     bx, ax
        call    next_cluster
        jc      .done
        call    free_chain
        mov     ax, bx
        mov     dx, END_OF_CHAIN
        jmp     write_link
.empty: xor     ax, ax
        mov     [si + file.near_cluster], ax
        xchg    ax, [si + file.cluster]
        jmp     free_chain
.done:  ret
