"""Spread a long job over the machine's cores."""

import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import TypeVar

Batch = TypeVar("Batch")
Result = TypeVar("Result")

_DONE_ALONE = 3  # batches: so few are done before other processes have started
_MOST_WORKERS = 4  # a server is shared


def spread(work: Callable[[Batch], Result], batches: Iterable[Batch], workers: int = 0) -> Iterator[Result]:
    """Like `map`. Only a few batches are in hand at a time, so a file of any size fits in memory."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    workers, batches = workers or min(cores, _MOST_WORKERS), iter(batches)
    start = list(islice(batches, _DONE_ALONE + 1))
    if len(start) <= _DONE_ALONE or workers < 2:
        yield from map(work, chain(start, batches))
        return
    # One is done here first, so that the workers are born with the rules already loaded.
    yield work(start.pop(0))
    yield from _in_workers(work, chain(start, batches), workers)


def _in_workers(work: Callable[[Batch], Result], batches: Iterator[Batch], workers: int) -> Iterator[Result]:
    from concurrent.futures import Future, ProcessPoolExecutor

    pending: deque[Future[Result]] = deque()
    try:
        pool = ProcessPoolExecutor(workers, initializer=_start_worker)
    except (OSError, NotImplementedError):  # some accounts have no shared memory for its locks
        yield from map(work, batches)
        return
    try:
        for batch in batches:
            pending.append(pool.submit(work, batch))
            if len(pending) > 3 * workers:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    """Ctrl-C is the parent's to handle; and if the parent is killed, a worker must not wait for it for ever."""
    from multiprocessing import parent_process
    from threading import Thread

    def leave_with_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=leave_with_parent, daemon=True).start()
