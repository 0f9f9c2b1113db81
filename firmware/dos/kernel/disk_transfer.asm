; The built-in disk driver's reading and writing. SI is the `unit`, and `job` is what remains of the request.
;
; A floppy is read ahead to the end of the track. A program that reads a little at a time would otherwise wait
; a turn of the disk for each sector.

DISK_ATTEMPTS           equ 3

read_disk:
        mov     byte [job.operation], DISK_READ
        jmp     serve_transfer
write_disk:
        mov     byte [job.operation], DISK_WRITE
        mov     al, [es:bx + request.command]
        sub     al, DO_WRITE
        mov     [job.verify], al
serve_transfer:
        call    find_unit
        test_floppy
        jnz     .ready
        call    claim_lone_drive
.ready: mov     ax, [es:bx + request.sector]
        xor     dx, dx
        cmp     ax, 0xFFFF
        jne     .numbered
        mov     ax, [es:bx + request.big_sector]
        mov     dx, [es:bx + request.big_sector + 2]
.numbered:
        save    bx, es
        les     di, [es:bx + request.buffer]
        call    run_job
        restore bx, es
        mov     cx, [job.count]
        sub     [es:bx + request.count], cx
        ret

; In: job.operation, DX:AX = sector, CX = count, ES:DI = buffer. Out: AX = status, CF set for a fault. Changes BX to DX.
run_job:
        save    di, es
        add     ax, [si + unit.start]
        adc     dx, [si + unit.start + 2]
        mov     [job.sector], ax
        mov     [job.sector + 2], dx
        mov     [job.count], cx
        call    normalise
        mov     [job.buffer], di
        mov     [job.buffer + 2], es
.next:  cmp     word [job.count], 0
        je      .finished
        call    move_run
        jc      .fault
        xor     ah, ah
        sub     [job.count], ax
        add     [job.sector], ax
        adc     word [job.sector + 2], 0
        shift   shl, ax, 5
        add     [job.buffer + 2], ax
        jmp     .next
.finished:
        mov     ax, DONE
        jmp     .done
.fault: mov     byte [si + unit.known], 0
        mov     bx, disk_faults - 2
.code:  add     bx, 2
        cmp     [bx], ah
        je      .coded
        cmp     byte [bx], 0
        jne     .code
.coded: mov     al, [bx + 1]
        mov     ah, (FAULT | DONE) >> 8
        stc
.done:  restore di, es
        ret

; Moves the job's next sectors, all from one track.
; Out: AL = how many, or CF set and AH = the BIOS's status. Changes BX, CX, DX, DI, ES.
move_run:
        call    locate_sector
        jc      .done
        cmp     byte [job.operation], DISK_READ
        jne     .writing
        test_floppy
        jnz     .direct
        call    copy_from_cache
        jnc     .done
        cmp     [job.count], di
        jae     .direct
        cmp     word [job.count], TRACK_CACHE_SECTORS
        jae     .direct
        call    fill_cache
        jnc     copy_from_cache
        cmp     ah, DISK_TIMEOUT
        stc
        jne     .direct                 ; the trouble may be in a sector that nobody wants
.done:  ret
.writing:
        call    empty_track_cache
.direct:
        at_most di, [job.count]
        les     bx, [job.buffer]
        mov     ax, es                  ; the DMA chip cannot cross a multiple of 64K
        shift   shl, ax, 4
        add     ax, bx
        neg     ax
        jz      .clear
        mov     al, ah
        shr     al, 1
        cbw
        jz      bounce_sector
        at_most di, ax
.clear: mov     ax, di
        jmp     call_bios

; Moves one sector by way of the cache's memory. In: CX and DX for the BIOS. Out: as move_run.
bounce_sector:
        call    empty_track_cache
        cmp     byte [job.operation], DISK_READ
        je      .move
        save    cx, si
        mov     si, bx
        mov     di, track_cache
        mov     cx, SECTOR_BYTES
        call    fetch_bytes
        restore cx, si
.move:  copy    es, cs
        mov     bx, track_cache
        mov     al, 1
        call    call_bios
        jc      .done
        cmp     byte [job.operation], DISK_READ
        je      deliver_sectors
        clc
.done:  ret

; Out: AL = sectors copied, or CF set if the job's next one is not in the cache. Changes AH, BX; if it copies, CX, DI, ES.
copy_from_cache:
        cmp     si, [cached.unit]
        jne     .absent
        mov     bx, [job.sector]
        sub     bx, [cached.first]
        mov     ax, [cached.count]
        sub     ax, bx
        ja      .present
.absent:
        stc
        ret
.present:
        at_most ax, [job.count]
        xchg    bl, bh
        shl     bx, 1
        add     bx, track_cache
; In: BX = sectors in the kernel, AL = how many. Out: CF clear. Changes CX, DI, ES.
deliver_sectors:
        push    si
        mov     si, bx
        les     di, [job.buffer]
        mov     ch, al
        xor     cl, cl
        rep movsw
        pop     si
        ret

; Tries once. In: CX and DX for the BIOS, DI = sectors left on the track. Out: CF set and AH = status if it fails.
; Changes AL, BX, ES.
fill_cache:
        call    empty_track_cache
        copy    word [cached.first], word [job.sector]
        mov     ax, di
        at_most ax, TRACK_CACHE_SECTORS
        mov     [cached.count], ax
        copy    es, cs
        mov     bx, track_cache
        mov     ah, DISK_READ
        call    try_bios
        jc      .done
        mov     [cached.unit], si
.done:  ret

; Out: CX and DX as INT 13 wants them for the job's next sector, DI = sectors from there to the track's end;
; or CF set and AH = a status. Changes AX.
locate_sector:
        mov     ax, [job.sector + 2]
        xor     dx, dx
        mov     di, [si + unit.bpb + bpb.track_sectors]
        div     di
        mov     cx, ax
        mov     ax, [job.sector]
        div     di
        sub     di, dx
        xchg    cx, dx
        inc     cx
        cmp     dx, [si + unit.bpb + bpb.heads]
        jae     .beyond
        div     word [si + unit.bpb + bpb.heads]
        cmp     ax, 1024
        jae     .beyond
        mov     ch, al
        shift   ror, ah, 2
        or      cl, ah
        mov     dh, dl
        mov     dl, [si + unit.bios]
        ret
.beyond:
        mov     ah, 0x04
        stc
        ret

; Carries out job.operation, with retries. In: AL, ES:BX, CX and DX for the BIOS.
; Out: CF set and AH = status if it fails. Changes DI.
call_bios:
        mov     di, DISK_ATTEMPTS
.again: mov     ah, [job.operation]
        call    try_bios
        jc      .failed
        cmp     byte [job.operation], DISK_READ
        je      .done
        cmp     byte [job.verify], 0
        je      .done
        mov     ah, DISK_VERIFY
        call    try_bios
        jnc     .done
.failed:
        cmp     ah, DISK_TIMEOUT
        stc
        je      .done
        dec     di
        jnz     .again
.done:  ret

; One call of INT 13, and a reset if it fails. Out: CF and AH from the BIOS.
try_bios:
        save    bx, cx, dx, di, es, ax
        test_floppy
        jnz     .call
        push    ds
        mov     al, [si + unit.bpb + bpb.track_sectors]
        at_least al, TRACK_CACHE_SECTORS
        xor     di, di
        mov     ds, di
        mov     [DISKETTE_LAST_SECTOR], al
        pop     ds
        pop     ax
        push    ax
.call:  int     INT_DISK
        jnc     .worked
        push    ax
        service INT_DISK, DISK_RESET
        pop     ax
        stc
        jmp     .done
.worked:
        call    read_ticks
        mov     [si + unit.used], ax
.done:  pop     bx
        mov     al, bl
        restore bx, cx, dx, di, es
        ret
