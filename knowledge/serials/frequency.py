"""How often it appears now (310) and before (321)."""

import re
from functools import partial

from knowledge.interview.question import UNKNOWN
from knowledge.marc.record import field
from knowledge.notation.frequency import Frequency, of_code, parse_frequency
from knowledge.serials.serial import Serial
from knowledge.shelf import RULES, text
from knowledge.text import InputError

MOST_FORMER = 3
_YEAR = re.compile("[0-9]{4}")


def ask_frequency(serial: Serial) -> None:
    talk = serial.talk
    codes = RULES.load("serials.frequency")["codes"]
    offered = [name for name in (*codes, "other") if name != "continuous" or serial.is_integrating]
    leaning = {"annual": "annual", "programme": "annual", "newspaper": "daily"}.get(serial.kind)
    chosen = talk.choice("serials.frequency.current", only=offered, default=leaning)
    if chosen == "other":
        serial.frequency = talk.required("serials.frequency.other", partial(parse_frequency, language=serial.language))
    else:
        serial.frequency = of_code("u" if chosen == UNKNOWN else codes[chosen], serial.language)
    put_frequency(serial)


def put_frequency(serial: Serial) -> None:
    frequency = serial.frequency
    dates = frequency.dates
    if dates.endswith("-") and serial.run.status == "ceased":
        dates += serial.run.last.end_year if serial.run.last else "".join(_YEAR.findall(serial.years[1])[-1:])
    current = field("310", "##", ("a", frequency.statement), ("b", dates))
    serial.put("310", current, "frequency.current", frequency.explanation)


def _dated(typed: str, language: str) -> Frequency:
    frequency = parse_frequency(re.sub(r"(?<=[^\W\d]{5}) \(?([0-9]{4}[-0-9]*)\)?$", r", \1", typed), language)
    if not frequency.dates:
        raise InputError(text("serials.frequency.no_dates", typed=typed))
    return frequency


def ask_former_frequencies(serial: Serial) -> None:
    talk = serial.talk
    former = talk.lines("serials.frequency.former", partial(_dated, language=serial.language))
    former.sort(key=lambda frequency: _YEAR.findall(frequency.dates))
    stated = [(frequency.statement, frequency.dates) for frequency in former]
    if len(former) > MOST_FORMER:
        span = f"{former[0].dates.partition('-')[0]}-{former[-1].dates.rpartition('-')[2]}"
        stated = [(serial.words("frequency.varies"), span)]
    for statement, dates in stated:
        serial.add(field("321", "##", ("a", statement), ("b", dates)), "frequency.former")
    next_year = int(_YEAR.findall(former[-1].dates)[-1]) + 1
    since = talk.text("serials.frequency.since", default=str(next_year))
    serial.frequency = serial.frequency._replace(dates=since.rstrip("- ") + "-")
    put_frequency(serial)
