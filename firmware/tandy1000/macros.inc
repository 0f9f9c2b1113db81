; Conventions shared by the whole BIOS.
;
; DS is DATA_SEGMENT and the direction flag is clear, unless a routine says otherwise.
; A service saves every register in a frame at BP. Its functions get the caller's AX, BX, CX and DX,
; may change anything but BP and DS, and return results by writing to the frame.
; Any other routine keeps the registers that its heading does not list.

%include "macros_8088.inc"

struc frame
.ax:
.al:    resb 1
.ah:    resb 1
.bx:
.bl:    resb 1
.bh:    resb 1
.cx:
.cl:    resb 1
.ch:    resb 1
.dx:    resw 1
.si:    resw 1
.di:    resw 1
.bp:    resw 1
.ds:    resw 1
.es:    resw 1
.ip:    resw 1
.cs:    resw 1
.flags: resw 1
endstruc

%macro use_data_segment 0
        mov     ds, [cs:data_segment]
%endmacro

%macro enter_service 0
        sti
        cld
        save    es, ds, bp, di, si, dx, cx, bx, ax
        mov     bp, sp
        use_data_segment
%endmacro

%macro leave_service 0
        restore es, ds, bp, di, si, dx, cx, bx, ax
        iret
%endmacro

; Calls entry AH of a table that ends at its label .end, if there is such an entry. Changes SI.
%macro dispatch 1
        cmp     ah, (%1.end - %1) / 2
        jae     %%unknown
        mov     si, ax
        mov     al, ah
        cbw
        shl     ax, 1
        xchg    ax, si
        call    [cs:%1 + si]
%%unknown:
%endmacro

; Changes AL, and DX for a port above FF.
%macro output 2
        mov     al, %2
  %if %1 > 0xFF
        mov     dx, %1
        out     dx, al
  %else
        out     %1, al
  %endif
%endmacro

; Pads to an offset in ROM_SEGMENT. Assembly fails if the code has already passed it.
%macro fixed_address 1
        times %1 - ROM_START - ($ - $$) db 0xFF
%endmacro

; Sounds the speaker at a frequency in Hz. Needs no stack. Changes AL.
%macro start_tone 1
        output  PIT_CONTROL, PIT_SPEAKER_SQUARE_WAVE
        output  PIT_SPEAKER, (PIT_HZ / %1) & 0xFF
        output  PIT_SPEAKER, (PIT_HZ / %1) >> 8
        in      al, PPI_SWITCHES
        or      al, SPEAKER_ON
        out     PPI_SWITCHES, al
%endmacro
