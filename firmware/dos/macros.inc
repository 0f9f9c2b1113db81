; Conventions shared by all of the DOS. A routine keeps the registers that its heading does not list,
; and the direction flag is clear.

        cpu     8086

%include "macros_8088.inc"

; Copies a word through the stack, where MOV cannot.
%macro copy 2
        push    %2
        pop     %1
%endmacro

; Lowers a register to an unsigned limit.
%macro at_most 2
        cmp     %1, %2
        jbe     %%within
        mov     %1, %2
%%within:
%endmacro

%macro at_least 2
        cmp     %1, %2
        jae     %%within
        mov     %1, %2
%%within:
%endmacro

; Calls an interrupt with a function in AH, or a function and subfunction in AX.
%macro service 2
  %if %2 > 0xFF
        mov     ax, %2
  %else
        mov     ah, %2
  %endif
        int     %1
%endmacro

%macro dos 1
        service INT_DOS, %1
%endmacro

%macro video 1
        service INT_VIDEO, %1
%endmacro

%define vector(number) ((number) * 4)
%define paragraphs(bytes) (((bytes) + 15) >> 4)
