"""converse.py COMMAND [TEXT KEYS]...

Runs a command on a pseudo-terminal. Waits for each text and then presses its keys, and at last
waits for the command to end. If it fails, it prints what the terminal showed.
"""

import os
import pty
import select
import signal
import sys
import termios

PATIENCE = 60  # seconds; it only keeps a failure from hanging


def read_more(terminal: int) -> bytes:
    """Nothing once the command has ended."""
    if not select.select([terminal], [], [], PATIENCE)[0]:
        raise TimeoutError
    try:
        return os.read(terminal, 4096)
    except OSError:
        return b""


def converse(terminal: int, dialogue: list[bytes], shown: bytearray) -> None:
    seen = 0
    for text, keys in zip(dialogue[::2], dialogue[1::2], strict=True):
        while text not in shown[seen:]:
            more = read_more(terminal)
            if not more:
                raise EOFError
            shown += more
        seen = shown.index(text, seen) + len(text)
        os.write(terminal, keys)
    while more := read_more(terminal):
        shown += more


def main() -> int:
    child, terminal = pty.fork()
    if child == 0:
        termios.tcsetwinsize(0, (30, 200))
        os.environ["TERM"] = "xterm"
        os.execvp("sh", ["sh", "-c", "exec " + sys.argv[1]])
    shown = bytearray()
    try:
        converse(terminal, [os.fsencode(word) for word in sys.argv[2:]], shown)
    except (TimeoutError, EOFError) as failure:
        os.kill(child, signal.SIGKILL)
        print(type(failure).__name__, "after", bytes(shown))
        return 1
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


if __name__ == "__main__":
    sys.exit(main())
