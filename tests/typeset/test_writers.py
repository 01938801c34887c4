"""Each format holds the same mathematics, keeps names as text, and fits its width."""

import json
from xml.etree import ElementTree

import pytest
import typst

from calctrace.typeset import Typesetter, break_lines, to_html, to_text
from calctrace.typeset.latex import to_latex
from calctrace.typeset.omml import to_omml
from calctrace.typeset.typst import to_typst
from typeset import records
from typeset.records import n, record

NAME = "<b>#x $y$ =1+1 {{ z }} & 5%_"


def all_lines(language="en"):
    made = [build(language=language) for build in records.HARD]
    return [line.math for one in made for line in Typesetter(one, lambda name: "here").step(one["steps"][0])]


def named(name):
    made = record(n.a, 1, a=(1, "", name))
    made["quantities"]["a"]["own"] = True
    return Typesetter(made).symbol("a")


@pytest.mark.parametrize("width", [12, 24, 40])
def test_no_line_is_wider_in_typst_than_was_asked(width, tmp_path):
    lines = [line for math in all_lines("uk") for line in break_lines(math, width)]
    widths = ",".join(f"measure([{to_typst(line, display=True)}]).width.pt() / 10" for line in lines)
    source = tmp_path / "lines.typ"
    source.write_text(f"#set text(10pt)\n= A <here>\n#context [#metadata(({widths})) <widths>]", encoding="utf-8")
    measured = json.loads(typst.query(str(source), "<widths>", field="value", one=True, ignore_system_fonts=True))
    assert width * 0.6 < max(measured) <= width


def test_html_and_word_equations_are_well_formed_and_hold_every_digit():
    def digits(text):
        return sorted(character for character in text if character.isascii() and character.isdigit())

    for math in all_lines():
        page = ElementTree.fromstring(f"<p>{to_html(math, 100).replace('<wbr>', '')}</p>")
        word = ElementTree.fromstring(to_omml(math))
        expected = digits(to_text(math).translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")))
        assert digits("".join(page.itertext())) == digits("".join(word.itertext())) == expected


def test_an_operand_links_to_its_anchor_and_the_result_does_not():
    made = record(["add", n.a, n.b], 3, a=1, b=2)
    (line,) = Typesetter(made, {"a": "step-1", "y": "step-2"}.get).step(made["steps"][0])
    assert [link.get("href") for link in ElementTree.fromstring(to_html(line.math)).iter("a")] == ["#step-1"]


def test_a_name_stays_text():
    math = named(NAME)
    assert to_text(math) == NAME
    assert "".join(ElementTree.fromstring(to_html(math)).itertext()).replace("\xa0", " ") == NAME
    assert "".join(ElementTree.fromstring(to_omml(math)).itertext()) == NAME
    assert to_typst(named('a"#b\\')) == r'$upright("a\"#b\\")$'
    assert to_latex(named(r"a_b$\c")) == r"\text{a}{\_}\text{b}{\$}{\backslash }\text{c}"


def test_latex():
    typesetter = Typesetter.for_symbols({"a": "σ_-1D", "b": "K_max"}, language="ru")
    math = typesetter.formula(["div", ["sqrt", n.a], ["mul", 1.5, ["pow", n.b, 2]]])
    assert to_latex(math) == r"\dfrac{\sqrt{{\sigma } _ {{-}1D}}}{1{,}5 \cdot {K} _ {\text{max}}^{2}}"
