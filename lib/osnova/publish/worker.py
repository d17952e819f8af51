"""A worker process: it makes the calls that arrive on its standard input, and ends when that closes."""

import gc
import importlib
import os
import pickle
import queue
import signal
import threading
import traceback

from osnova.publish.errors import BuildError
from osnova.startup import trim_imports


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the build stops its workers itself
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    waiting: queue.SimpleQueue[bytes] = queue.SimpleQueue()

    def listen() -> None:
        try:
            while True:
                waiting.put(pickle.load(requests))
        finally:
            os._exit(0)  # also in the middle of a calculation, when the build was killed

    def reply(kind: str, value: object) -> None:
        try:
            pickle.dump((kind, value), replies)
            replies.flush()
        except OSError:
            os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    trim_imports()
    importlib.import_module("osnova.publish.calculate")
    gc.freeze()
    while True:
        request = waiting.get()
        try:
            (module, name), arguments = pickle.loads(request)
            reply("done", getattr(importlib.import_module(module), name)(lambda cell: reply("cell", cell), *arguments))
        except BuildError as error:
            reply("error", str(error))
        except Exception:
            reply("error", traceback.format_exc())
