"""Warm worker processes. A call that hangs or kills its worker costs only that worker."""

import contextlib
import os
import pickle
import queue
import subprocess
import sys
import threading
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, Self

from osnova.i18n import _, language
from osnova.publish.errors import BuildError

_START = "import sys; sys.path[:] = sys.argv[1:]; from osnova.publish.worker import serve; serve()"


class WorkerLost(BuildError):
    def __init__(self, cause: str, cell: int | None) -> None:
        super().__init__(cause)
        self.cell = cell  # the index of the cell that it was running


class _Worker:
    def __init__(self) -> None:
        command = [sys.executable, "-P", "-c", _START, *filter(None, sys.path)]
        environment = os.environ | {"OSNOVA_LANG": language()}
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment)

    def call(self, request: bytes, limit: float) -> Any:
        assert self.process.stdin and self.process.stdout
        late, cell = threading.Event(), None

        def expire() -> None:
            late.set()
            self.process.kill()

        timer = threading.Timer(limit, expire)
        timer.daemon = True
        try:
            pickle.dump(request, self.process.stdin)
            self.process.stdin.flush()
            while (reply := pickle.load(self.process.stdout))[0] == "cell":
                if cell is None:  # starting the worker does not count
                    timer.start()
                cell = reply[1]
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            self.stop()
            if late.is_set():
                message = _("no result within the time limit of {limit:g} s; `--time-limit` raises it")
                raise WorkerLost(message.format(limit=limit), cell) from None
            raise WorkerLost(
                _("the process ended abruptly, with status {status}").format(status=self.process.returncode), cell
            ) from None
        finally:
            timer.cancel()
        if reply[0] == "error":
            raise BuildError(reply[1])
        return reply[1]

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()
        for pipe in filter(None, (self.process.stdin, self.process.stdout)):
            with contextlib.suppress(OSError):
                pipe.close()


class Workers:
    """The first worker starts at once, and warms up while the project is read. Others start when there is work."""

    def __init__(self) -> None:
        self._all = [_Worker()]
        self._idle: queue.LifoQueue[_Worker] = queue.LifoQueue()
        self._idle.put(self._all[0])
        self._threads = ThreadPoolExecutor(1)
        self._guard, self._closed = threading.Lock(), False

    def allow(self, count: int) -> None:
        self._threads.shutdown()
        self._threads = ThreadPoolExecutor(max(count, 1))

    def submit(self, function: str, *arguments: object, limit: float = 3600) -> Future[Any]:
        """Call a function of `publish.calculate`, which is named so that this process need not import it."""
        return self._threads.submit(
            self._call, pickle.dumps((("osnova.publish.calculate", function), arguments)), limit
        )

    def _call(self, request: bytes, limit: float) -> Any:
        with self._guard:
            if self._closed:
                return None
            if self._idle.empty():
                self._all.append(_Worker())
                self._idle.put(self._all[-1])
            worker = self._idle.get()
        try:
            return worker.call(request, limit)
        finally:
            if worker.process.poll() is None:
                self._idle.put(worker)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        with self._guard:
            self._closed = True
        for worker in self._all:
            worker.process.kill()
        self._threads.shutdown(cancel_futures=True)
        for worker in self._all:
            worker.stop()
