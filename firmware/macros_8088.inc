; Macros that the Tandy 1000's BIOS and the DOS both use.

%macro save 1-*
  %rep %0
        push    %1
    %rotate 1
  %endrep
%endmacro

; Takes its list in the same order as save.
%macro restore 1-*
  %rep %0
    %rotate -1
        pop     %1
  %endrep
%endmacro

; Shifts or rotates by a constant without using CL.
%macro shift 3
        times %3 %1 %2, 1
%endmacro
