import re

import pytest

from knowledge.text import InputError, Text
from knowledge.training.own import read_own
from tests.support import ROOT

EXAMPLE = re.search(r"```toml\n(.*?)```", (ROOT / "docs/training.md").read_text(encoding="utf-8"), re.DOTALL)[1]


def problems(source):
    with pytest.raises(InputError) as refused:
        read_own(source.encode(), "c.toml")
    return refused.value.text.en.splitlines()


def line_of(source, words):
    return source[: source.index(words)].count("\n") + 1


def test_the_documented_example():
    chosen, typed, case = read_own(EXAMPLE.encode(), "c.toml")
    assert (chosen.topic, chosen.rule, chosen.answer) == ("changes", "minor.3", chosen.options[1])
    assert chosen.slip(chosen.options[0]).why.es == "No ha entrado ninguna palabra nueva."
    assert typed.prompt.eu == "Zer doa 008/18 posizioan?"
    assert [typed.accepts(Text.literal(answer)) for answer in ("Q", "q r", "t")] == [True, True, False]
    assert (case.page[0], [field.tag for field in case.model]) == ("La voz del valle", ["245", "260", "362"])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_a_file_as_people_save_it(encoding, line_end):
    source = EXAMPLE.replace("→", "->")
    saved = source.replace("\n", line_end).replace(" = ", "\xa0= ").encode(encoding)
    assert read_own(saved, "c.toml") == read_own(source.encode(), "c.toml")


@pytest.mark.parametrize(
    ("sound", "spoilt", "said"),
    [
        ('rule = "minor.3"', 'rule = "minor.33"', "no rule “minor.33”"),
        ('topic = "changes"', 'topic = "fishing"', "“fishing”"),
        ('answer = "Un 246 en', 'answer = "Un 247 en', "none of the options"),
        ('why_not."Un registro nuevo"', 'why_not."Dos"', "not one of the wrong answers"),
        ("also =", "allso =", "You can use: also."),
        ('answer = "q"', "answer = “q”", "straight quotes"),
        ('answer = "q"', 'answer = "q', "not valid TOML"),
        ('answer = "q"', "answer = true", "must be text"),
        ('"260 ## $aAmurrio', '"260 Amurrio', "260 Amurrio"),
        ('"260 ## $aAmurrio', '"260 \\# $aAmurrio', "backslash"),
        ("version = 1", "version = 2", "version 2"),
        ("[[case]]", "[case]", "double brackets"),
        ("[[case]]", "[[cases]]", "You can use: case."),
    ],
)
def test_a_mistake_is_reported_with_its_line(sound, spoilt, said):
    source = EXAMPLE.replace(sound, spoilt)
    (problem,) = problems(source)
    assert problem.startswith(f"c.toml, line {line_of(source, spoilt)}: ")
    assert said in problem


def test_every_mistake_is_reported_at_once_and_text_is_not_mistaken_for_a_header():
    source = (
        '[[exercise]]\nprompt = """\n[[exercise]]\n"""\nanswer = "a"\n\n[[exercise]]\nprompt = "{x}"\nanswer = ""\n'
    )
    assert [problem.split(":")[0] for problem in problems(source)] == [f"c.toml, line {line}" for line in (1, 7, 9)]


def test_a_string_never_closed_is_reported_where_it_opens():
    assert "line 2:" in problems('[[case]]\npage = """\nLa voz\n\nrecord = []\n')[0]


def test_an_empty_file_is_refused():
    assert problems("# nothing yet\n") == ["c.toml has no [[exercise]] and no [[case]]."]
