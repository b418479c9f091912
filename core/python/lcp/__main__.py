"""The command `lcp`, which is the program that this package carries."""

import os
import signal
import sys

from ._program.process import find_program


def main() -> None:
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # Python ignores it, and the program would inherit that.
    os.execv(find_program(), ["lcp", *sys.argv[1:]])


if __name__ == "__main__":
    main()
