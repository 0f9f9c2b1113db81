; The registers of the program that called a driver's interrupt, as its handler pushes them. BP points here.

struc caller
.ax:
.al:            resb 1
.ah:            resb 1
.bx:            resw 1
.cx:            resw 1
.dx:            resw 1
.si:            resw 1
.di:            resw 1
.bp:            resw 1
.ds:            resw 1
.es:            resw 1
endstruc
