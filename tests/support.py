"""What tests of every area share."""

import os
import shutil
import subprocess
import sys
from datetime import date
from pathlib import Path

import pytest

from knowledge.interview.context import Context
from knowledge.interview.engine import run
from knowledge.interview.question import UNKNOWN
from knowledge.rule import rule

ROOT = Path(__file__).parent.parent
CONTEXT = Context(today=date(2026, 1, 15))
PROGRAM = str(Path(sys.executable).with_name("katalaguna"))


def katalaguna(*args, stdin=b"", cwd=None):
    """Run the installed command with no terminal. `stdout` is text; `raw` keeps its bytes."""
    done = subprocess.run([PROGRAM, *map(str, args)], input=stdin, capture_output=True, cwd=cwd, timeout=300)
    done.raw, done.stdout, done.stderr = done.stdout, done.stdout.decode(errors="replace"), done.stderr.decode()
    assert "Traceback" not in done.stderr, done.stderr
    return done


def tool(name):
    """The path of a Debian tool. Without it the test is skipped, except in CI."""
    path = shutil.which(name, path=os.environ["PATH"] + ":/usr/sbin")
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
    return path


def finish(script, answers, context=CONTEXT):
    """Replay answers to the end. Every answer must be used, and every proposed field explained."""
    state = run(script, answers, context)
    assert state.question is None, f"stopped at {state.question.key}: {state.error and state.error.en}"
    unused = set(answers) - {step.question.key for step in state.steps}
    assert not {key for key in unused if not key.startswith(("edit:", "add:"))}, f"never asked: {unused}"
    assert_explained(state)
    return state


def assert_explained(state):
    for proposal in state.proposals:
        for entry in proposal.entries:
            assert entry.status == "kept" or rule(entry.rule).source.section, entry


def lines(proposal, *tags):
    return [str(field) for field in proposal.record.fields if not tags or field.tag in tags]


def walk(script, rng, typed, context=CONTEXT, answers=None, limit=600):
    """Answer at random until the interview ends. `typed(question, rng)` supplies what a person would type."""
    answers = dict(answers or {})
    for _ in range(limit):
        state = run(script, answers, context)
        asked = state.question
        if asked is None:
            assert_explained(state)
            return state
        values = [option.value for option in asked.options]
        if asked.kind == "choice":
            answers[asked.key] = rng.choice(values)
        elif asked.kind == "many":
            answers[asked.key] = rng.sample(values, rng.randint(0, min(4, len(values))))
        elif asked.optional and rng.random() < 0.25:
            answers[asked.key] = ""
        elif asked.unknown and rng.random() < 0.15:
            answers[asked.key] = UNKNOWN
        else:
            answers[asked.key] = typed(asked, rng)
    raise AssertionError(f"no end after {limit} answers; at {asked.key}: {state.error and state.error.en}")
