; A few programs that show the hardware. With no disk to hold them, FILES and LOAD find them here.

; A zero; then each name, and its lines. An empty text ends the list.
samples:
        db 0
        include "model3/samples.inc"    ; made from the machine's folder
        db 0
