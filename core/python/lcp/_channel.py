"""Makes a function of this process the program's `--simulator`."""

import contextlib
import os
import shlex
import socket
import sys
from collections.abc import Callable

# The command only hands its pipes and its seed over. Relaying each line would double the time of a step.
_HAND_OVER = (
    "import os, socket, sys; "
    "socket.send_fds(socket.socket(fileno=int(sys.argv[1])), [os.environb[b'LCP_SEED']], [0, 1])"
)


class Channel:
    """`answer` gets a request's line and the seed, and returns the reply's line."""

    def __init__(self, answer: Callable[[bytes, int], bytes]) -> None:
        self._answer = answer
        self._ours, self._theirs = socket.socketpair()
        self._pipes: list[int] = []
        self._seed = 0
        self._unfinished = b""
        self.inherited = (self._theirs.fileno(),)
        self.command = shlex.join([sys.executable, "-I", "-S", "-c", _HAND_OVER, str(self._theirs.fileno())])
        self.awaited: tuple[int, ...] = (self._ours.fileno(),)

    def serve(self) -> None:
        """Call it when what is `awaited` can be read."""
        if not self._pipes:
            seed, self._pipes, _, _ = socket.recv_fds(self._ours, 64, 2)
            self._seed = int(seed)
            self.awaited = (self._pipes[0],)
            return
        chunk = os.read(self._pipes[0], 65536)
        if not chunk:
            self.awaited = ()
        *requests, self._unfinished = (self._unfinished + chunk).split(b"\n")
        for request in requests:
            reply = self._answer(request, self._seed) + b"\n"
            with contextlib.suppress(BrokenPipeError):  # The program has ended, and says why itself.
                while reply:
                    written = os.write(self._pipes[1], reply)
                    reply = reply[written:]

    def close(self) -> None:
        for pipe in self._pipes:
            os.close(pipe)
        self._ours.close()
        self._theirs.close()
