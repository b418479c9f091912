"""Makes a function of this process the program's `--simulator`."""

import contextlib
import json
import os
import shlex
import socket
import sys
from collections.abc import Callable

from .._types import Json

# From a request and the seed to the reply.
Simulator = Callable[[Json, int], Json]

# The command only hands its pipes and its seed over. Relaying each line would double the time of a step.
_HAND_OVER = (
    "import os, socket, sys; "
    "socket.send_fds(socket.socket(fileno=int(sys.argv[1])), [os.environb[b'LCP_SEED']], [0, 1])"
)


class Channel:
    def __init__(self, simulator: Simulator) -> None:
        self._simulator = simulator
        self._ours, self._theirs = socket.socketpair()
        self._pipes: list[int] = []
        self._seed = 0
        self._unfinished = b""
        self.inherited = (self._theirs.fileno(),)
        command = shlex.join([sys.executable, "-I", "-S", "-c", _HAND_OVER, str(self._theirs.fileno())])
        # No time limit: a pause in a debugger is no failure, and Ctrl + C ends a hang.
        self.words = [f"--simulator={command}", "--simulator-timeout=1e9"]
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
            reply = json.dumps(self._simulator(json.loads(request), self._seed)).encode() + b"\n"
            with contextlib.suppress(BrokenPipeError):  # The program has ended, and says why itself.
                while reply:
                    written = os.write(self._pipes[1], reply)
                    reply = reply[written:]

    def close(self) -> None:
        for pipe in self._pipes:
            os.close(pipe)
        self._ours.close()
        self._theirs.close()
