; What a program needs to call the Model III's DOS. docs/trsdos-calls.md gives each call's registers.

; ---- Calls

DOS_EXIT            equ 402Dh
DOS_ABORT           equ 4030h
DOS_ADD_TASK        equ 403Dh
DOS_REMOVE_TASK     equ 4040h
DOS_REPLACE_TASK    equ 4043h
DOS_END_TASK        equ 4046h
DOS_CHECK_DRIVE     equ 4209h
DOS_LOG             equ 428Ah
DOS_READ_DIRECTORY  equ 4290h
DOS_FILE_NAME       equ 4293h
DOS_COMMAND         equ 4299h
DOS_CALL_COMMAND    equ 429Ch
DOS_ERROR           equ 4409h
DOS_SHOW_DIRECTORY  equ 4419h
DOS_TAKE_NAME       equ 441Ch
DOS_CREATE          equ 4420h
DOS_OPEN            equ 4424h
DOS_CLOSE           equ 4428h
DOS_KILL            equ 442Ch
DOS_LOAD            equ 4430h
DOS_RUN             equ 4433h
DOS_READ            equ 4436h
DOS_WRITE           equ 4439h
DOS_WRITE_VERIFIED  equ 443Ch
DOS_REWIND          equ 443Fh
DOS_POSITION        equ 4442h
DOS_BACKSPACE       equ 4445h
DOS_TO_END          equ 4448h
DOS_ADD_EXTENSION   equ 444Bh
DOS_MULTIPLY        equ 444Eh
DOS_DIVIDE          equ 4451h
DOS_PARAMETERS      equ 4454h
DOS_CHECK_END       equ 4458h
DOS_SET_END         equ 445Bh
DOS_DISPLAY         equ 4467h
DOS_PRINT           equ 446Ah
DOS_RECORD_NUMBER   equ 446Dh
DOS_RECORD_COUNT    equ 4470h

; ---- Memory

DOS_STACK           equ 41E0h
COMMAND_LINE        equ 4225h
COMMAND_LENGTH      equ 63
DIRECTORY_DIGIT     equ 4271h   ; TRSDOS 1.3's programs put the drive for DOS_SHOW_DIRECTORY here
SYSTEM_BUFFER       equ 4300h
HIGHEST_FREE        equ 4411h
HIGHEST_RAM         equ 4415h
PROGRAM_AREA        equ 5200h

; ---- The ROM's calls that both ours and Tandy's have

ROM_GET             equ 0013h
ROM_PUT             equ 001Bh
ROM_POLL_KEY        equ 002Bh
ROM_SHOW            equ 0033h
ROM_READ_LINE       equ 0040h
ROM_WAIT_KEY        equ 0049h
ROM_DELAY           equ 0060h
ROM_CLEAR_SCREEN    equ 01C9h
ROM_SHOW_TEXT       equ 021Bh
ROM_CLOCK_ON        equ 0298h
ROM_CLOCK_OFF       equ 02A1h
ROM_DATE_TEXT       equ 3033h
ROM_TIME_TEXT       equ 3036h

; ---- A file control block. Until it is opened, and once it is closed, it holds the file's name.

FCB_STATE           equ 0
FCB_FLAGS           equ 1
FCB_CHANGED         equ 2
FCB_BUFFER          equ 3
FCB_OFFSET          equ 5       ; of the next byte, in FCB_SECTOR
FCB_DRIVE           equ 6
FCB_SLOT            equ 7
FCB_END_OFFSET      equ 8
FCB_RECORD_LENGTH   equ 9
FCB_SECTOR          equ 10
FCB_END_SECTOR      equ 12      ; as the disk's directory counts it: see file_end
FCB_FIRST_EXTENT    equ 14
FCB_RUN_START       equ 16      ; the extent last used: its first sector in the file,
FCB_RUN_LENGTH      equ 18      ; how many it has,
FCB_RUN_PLACE       equ 20      ; and the first one's number on the disk
FCB_INITIALS        equ 22      ; two letters of the name, to notice that the disk was changed
FCB_SIZE            equ 32

FILE_IS_OPEN        equ 80h     ; FCB_STATE

; Bits of FCB_FLAGS
BY_RECORDS          equ 7       ; records are shorter than a sector
KEEPS_END           equ 6       ; a write does not make the file end there
BUFFER_STALE        equ 5
BUFFER_DIRTY        equ 4

; ---- Errors

ERROR_LOST_DATA     equ 3
ERROR_CRC           equ 4
ERROR_NO_SECTOR     equ 5
ERROR_MARKED        equ 6       ; the sector was read, and has the directory's data mark
ERROR_NO_DISK       equ 8
ERROR_WHILE_WRITING equ 8       ; added to the codes from 3 to 6
ERROR_PROTECTED     equ 15
ERROR_BAD_SLOT      equ 16
ERROR_NO_DIRECTORY  equ 17
ERROR_BAD_NAME      equ 19
ERROR_NOT_FOUND     equ 24
ERROR_DENIED        equ 25
ERROR_NO_SLOT       equ 26
ERROR_DISK_FULL     equ 27
ERROR_AT_END        equ 28
ERROR_PAST_END      equ 29
ERROR_NO_EXTENT     equ 30
ERROR_NO_PROGRAM    equ 31
ERROR_BAD_DRIVE     equ 32
ERROR_NOT_PROGRAM   equ 34
ERROR_OVER_DOS      equ 35
ERROR_NOT_OPEN      equ 38
ERROR_PARAMETER     equ 44
ERROR_NO_DEBUGGER   equ 45
ERROR_CODE_BITS     equ 3Fh
ERROR_RETURNS       equ 80h     ; added for DOS_ERROR
