"""Functions for a worker to run, and an executor that slips them in. They load no kernel."""

import ctypes
import os
import re
from concurrent.futures import ThreadPoolExecutor


def nothing():
    pass


def crash(*_):
    ctypes.string_at(0)


def hang(*_):
    re.fullmatch("(a*)*b", "a" * 100)  # Like the kernel, this never hands control back.


def last_words(words):
    os.write(2, words)
    os._exit(127)


def be_killed():
    os.kill(os.getpid(), 9)


def chatter():
    os.write(1, b"a line from the kernel\n")
    return os.getpid()


class Meddling(ThreadPoolExecutor):
    """Records each task as (function's name, shaft), and runs a mishap in place of some."""

    def __init__(self, mishaps):
        super().__init__(1)
        self.mishaps, self.seen = mishaps, []

    def submit(self, call, limit, function, job, *arguments):
        self.seen.append((function.__name__, job.shaft))
        if mishap := self.mishaps.get(self.seen[-1]):
            return super().submit(call, 0.5, mishap)
        return super().submit(call, limit, function, job, *arguments)
