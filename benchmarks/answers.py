"""Time to answer, bytes sent and memory, in real conversations: `python -m benchmarks.answers`.

Each conversation is a new process on a pseudo-terminal, so the first use of every rule book is counted, and so is
saving the draft. The full screen is 132 columns wide, so that the record is redrawn beside each question.
"""

import sys
import tempfile
from statistics import median

from benchmarks import typist
from benchmarks.figures import PROGRAM, Figure, as_installed, ms, percentile, print_table
from benchmarks.sitting import BARE_PROMPT, LINE_PROMPT, TEXTUAL_INPUT, Sitting, megabytes
from benchmarks.start import FOOT_OF_SCREEN

EACH = 2  # conversations of each of the four kinds
READING = 1.0  # seconds before the first key
IDLE = 3.0
TITLE = "Boletín de la Sociedad de Estudios Vascos = Eusko Ikaskuntzaren aldizkaria : revista trimestral de cultura"
SLOWEST = 0.050
MOST_MEGABYTES = 80
MOST_BYTES = {True: 1000, False: 100}


def _mode(full_screen: bool) -> tuple[str, list[str], bytes]:
    return ("full screen", [], FOOT_OF_SCREEN) if full_screen else ("line mode", ["--plain"], LINE_PROMPT)


def _baseline(full_screen: bool) -> Sitting:
    sitting = Sitting([sys.executable, "-c", TEXTUAL_INPUT if full_screen else BARE_PROMPT])
    sitting.drawn(b"ready")
    return sitting


def answering(conversations: list[typist.Conversation], full_screen: bool) -> list[Figure]:
    name, flags, mark = _mode(full_screen)
    times, peaks = [], []
    for conversation in conversations:
        with (
            tempfile.TemporaryDirectory() as home,
            Sitting([PROGRAM, conversation.command, *flags], (132, 40), KATALAGUNA_HOME=home) as sitting,
        ):
            sitting.drawn(mark)
            sitting.listen(READING)
            times += typist.answer_all(sitting, conversation, full_screen)
            peaks.append(megabytes(sitting.child.pid))
            typist.finish(sitting)
    with _baseline(full_screen) as sitting:
        base = []
        for number in range(20):
            sitting.send(str(number)).drawn()
            base.append(sitting.send("\r").drawn(b"" if full_screen else LINE_PROMPT))
        base_peak = megabytes(sitting.child.pid)
    other = "Textual's `Input`" if full_screen else "a bare prompt"
    slow = percentile(times, 95)
    return [
        Figure(
            f"answer to next question, {name}, {len(times)} answers",
            f"p95 {ms(slow)} (median {ms(median(times))}, worst {ms(max(times))})",
            f"p95 {ms(percentile(base, 95))}, {other}",
            f"p95 under {ms(SLOWEST)}",
            slow < SLOWEST,
        ),
        Figure(
            f"memory of a conversation, {name}",
            f"{max(peaks):.0f} MB at most",
            f"{base_peak:.0f} MB, {other}",
            f"under {MOST_MEGABYTES} MB",
            max(peaks) < MOST_MEGABYTES,
        ),
    ]


def _bytes_sent(sitting: Sitting) -> tuple[int, list[int]]:
    sitting.listen(READING)
    sizes = []
    for character in TITLE:
        sitting.send(character).drawn()
        sizes.append(len(sitting.received))
    return sitting.listen(IDLE), sizes


def traffic(full_screen: bool) -> list[Figure]:
    """At 80 by 24, with a title long enough to run on to a second line."""
    name, flags, mark = _mode(full_screen)
    with Sitting([PROGRAM, "compare", *flags]) as sitting:
        sitting.drawn(mark)
        idle, sizes = _bytes_sent(sitting)
    with _baseline(full_screen) as sitting:
        base_idle, base_sizes = _bytes_sent(sitting)
    most = MOST_BYTES[full_screen]
    return [
        Figure(f"bytes in {IDLE:.0f} idle seconds, {name}", f"{idle:,}", f"{base_idle:,}", "none", not idle),
        Figure(
            f"bytes for a typed character, {name}",
            f"at most {max(sizes):,} (median {median(sizes):.0f})",
            f"at most {max(base_sizes):,} (median {median(base_sizes):.0f})",
            f"at most {most:,}",
            max(sizes) <= most,
        ),
    ]


def measure() -> list[Figure]:
    conversations = typist.conversations(EACH)
    return [figure for full in (True, False) for figure in (*answering(conversations, full), *traffic(full))]


if __name__ == "__main__":
    with as_installed():
        sys.exit(print_table(measure()))
