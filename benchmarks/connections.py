"""Twenty cataloguers at once, beside one alone: `python -m benchmarks.connections`.

They work on the full screen through an OpenSSH server on 127.0.0.1, set up as docs/ssh.md says, and each gives an
answer every one to three seconds. The clients and the server share this machine's processors with the program.
"""

import random
import shutil
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from statistics import median

from benchmarks import typist
from benchmarks.figures import Figure, as_installed, ms, percentile, print_table
from benchmarks.sitting import Sitting, megabytes
from benchmarks.start import FOOT_OF_SCREEN
from tests.ssh.server import Server

CROWD = 20
ANSWERS = 10  # from each
THINKING = (1.0, 3.0)


def work(sitting: Sitting, conversation: typist.Conversation, seed: int) -> list[float]:
    rng, times = random.Random(seed), []
    for step in conversation.steps[:ANSWERS]:
        sitting.listen(rng.uniform(*THINKING))
        times += typist.answer_all(sitting, conversation._replace(steps=[step]), full_screen=True)
    return times


def crowd(sshd: str, conversations: list[typist.Conversation]) -> dict[str, str]:
    with tempfile.TemporaryDirectory() as folder, Server(folder, sshd) as server, ExitStack() as connected:
        started = time.perf_counter()
        commands = (["ssh", *server.arguments(conversation.command, "-t")] for conversation in conversations)
        sittings = [connected.enter_context(Sitting(command)) for command in commands]
        for sitting in sittings:
            sitting.until(FOOT_OF_SCREEN)
        opened = time.perf_counter() - started
        with ThreadPoolExecutor(len(sittings)) as typists:
            each = typists.map(work, sittings, conversations, range(len(sittings)))
            times = [seconds for found in each for seconds in found]
        programs = server.programs()
        peak, shared = max(map(megabytes, programs)), max(megabytes(program, "Pss") for program in programs)
    return {
        "all logging in together, until the last has its question": f"{opened:.1f} s",
        "time to answer": f"p95 {ms(percentile(times, 95))} (median {ms(median(times))})",
        "memory each": f"{peak:.0f} MB ({shared:.0f} MB with shared pages divided)",
    }


def measure() -> list[Figure]:
    sshd = shutil.which("sshd") or shutil.which("/usr/sbin/sshd")
    if not sshd:
        return [Figure("connections", "not measured: sshd is not installed", "")]
    conversations = typist.conversations(CROWD // 4)
    alone = crowd(sshd, [max(conversations, key=lambda conversation: len(conversation.steps))])
    together = crowd(sshd, conversations)
    return [
        Figure(f"{len(conversations)} connections: {what}", together[what], f"{alone[what]}, one alone")
        for what in alone
    ]


if __name__ == "__main__":
    with as_installed():
        sys.exit(print_table(measure()))
