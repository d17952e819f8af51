"""The verification volume: each worked example, printed against computed."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from osnova import __version__
from osnova.i18n import _
from osnova.note import refusal
from osnova.note.numbers import exact_places, places_for, rounded, spell
from osnova.note.record import Block, bold, paragraph
from osnova.note.style import NBSP, Run
from osnova.note.tabulate import capitalised
from osnova.note.units import russian
from osnova.project.catalog import built_in_templates
from osnova.publish.build import DOCUMENTS
from osnova.publish.chapter import heading_block, numbered
from osnova.publish.exporters import EXPORTERS
from osnova.publish.manifest import versions
from osnova.publish.output import json_bytes, open_output
from osnova.publish.typeset import typeset
from osnova.publish.volume import Volume
from osnova.review.validation import Example, as_json, standing, totals
from osnova.worked_examples import Comparison

_METHOD = (
    "Каждый пример из книги записан как обычный проект и рассчитан теми же шаблонами, что и расчётные записки. "
    "Результат сравнивается с эталоном. Эталон — число, напечатанное в книге; если оно ошибочно или не напечатано, "
    "эталоном служит значение, пересчитанное независимо от программы, а причина приведена под таблицей.",
    "Отклонение отнесено к эталону. Допуск учитывает округления в книге; допуск больше 2 % обоснован в примечании. "
    "Независимый пересчёт и разбор опечаток выполнены языковой моделью; инженер их не проверял, программа не "
    "сертифицирована.",
)


def volume(examples: Sequence[Example]) -> Volume:
    books = [list(group) for _, group in groupby(examples, key=lambda example: example.id.split("-")[0])]
    chapters = [numbered(_book(book), number) for number, book in enumerate(books, 2)]
    headings = [block for blocks in chapters for block in blocks if block.get("level") == 2]
    summary = numbered(_summary(examples, [heading["label"] for heading in headings]), 1)
    page = {"title": f"Программа Osnova {__version__}", "frame": False}
    return Volume(page, [typeset("", blocks, DOCUMENTS) for blocks in (summary, *chapters)], 2, "Отчёт о верификации")


def write_volume(examples: Sequence[Example], folder: Path) -> list[str]:
    book = volume(examples)
    with open_output(folder) as output:
        if (folder / "results.json").exists():
            raise refusal(_("this folder holds a project's note; choose another"), "output", str(folder))
        for name in DOCUMENTS:
            output.add(f"verification.{name}", EXPORTERS[name]().from_volume(book))
        output.add("verification.json", json_bytes(as_json(examples), indent=1))
        output.commit({"versions": versions()})
    return list(output.written)


def _summary(examples: Sequence[Example], labels: Sequence[str]) -> list[Block]:
    total = totals(examples)
    verdict = (
        paragraph([bold(f"НЕ СОВПАДАЮТ с эталоном значений: {total['disagree']} из {total['values']}.")], "caution")
        if total["disagree"]
        else paragraph([bold(f"Все значения совпадают с эталоном в пределах допуска ({total['values']}).")])
    )
    counts = (
        f"Рассчитано примеров: {total['examples']}. Сверено с напечатанными в книгах значений: {total['printed']}; "
        f"с исправленными: {total['corrected']}; с пересчитанными, но в книгах не приведёнными: {total['unprinted']}."
    )
    rows: list[list[list[Run]]] = []
    for example, label in zip(examples, labels, strict=True):
        own, largest = totals([example]), max(abs(each.deviation or 0) for each in example.comparisons)
        numbers = str(own["values"]), str(own["corrected"]), _percent(largest)
        link: Run = {"text": example.id, "link": label}
        rows.append(
            [
                [link],
                [", ".join(example.templates)],
                *(list[Run]([n]) for n in numbers),
                _agreement(not own["disagree"]),
            ]
        )
    head = ["Пример", "Шаблоны", "Значений", "Из них исправлено", "Наибольшее отклонение, %", "Итог"]
    failed = [index for index, example in enumerate(examples) if totals([example])["disagree"]]
    blocks = [heading_block("Итоги и методика"), verdict, *(paragraph([text]) for text in (counts, *_METHOD))]
    if unused := sorted(set(built_in_templates()).difference(*(example.templates for example in examples))):
        blocks.append(paragraph([f"Примеры этого отчёта не затрагивают шаблоны: {', '.join(unused)}."]))
    return [*blocks, _table("Итоги по примерам", head, rows, 2) | {"failed": failed}]


def _book(examples: Sequence[Example]) -> list[Block]:
    title = examples[0].source.partition(", при")[0]
    blocks = [heading_block(title)]
    for example in examples:
        place = capitalised(example.source.removeprefix(f"{title}, "))
        blocks += [{"type": "heading", "level": 2, "text": [f"{place} ({example.id})"]}, *_comparison(example)]
    return blocks


def _comparison(example: Example) -> list[Block]:
    notes = list(dict.fromkeys(each.expected["note"] for each in example.comparisons if each.expected.get("note")))
    rows = [_row(example, each, notes) for each in example.comparisons]
    head = ["Величина", "В книге", "Эталон", "Программа", "Откл., %", "Допуск, %", "Прим."]
    failed = [index for index, each in enumerate(example.comparisons) if not each.agrees]
    return [
        _table(f"Сравнение результатов примера {example.id}", head, rows, 1) | {"failed": failed},
        *(paragraph([f"{number}.{NBSP}{note}"], "where") for number, note in enumerate(notes, 1)),
    ]


def _row(example: Example, comparison: Comparison, notes: list[str]) -> list[list[Run]]:
    entry = comparison.expected
    notation, name = example.names.get(entry["result"], ("", ""))
    label: list[Run] = [capitalised(name)] if name else []
    if name and notation:
        label += [" ", {"sym": notation}]
    if entry["unit"]:
        label.append(f", {russian(entry['unit'])}")
    label.append(f" ({entry['name']})" if label else entry["name"])
    printed, computed = _spelt(entry["printed"]), _spelt(comparison.computed, entry["reference"])
    numeric = comparison.deviation is not None
    return [
        label,
        [bold(printed) if standing(entry) == "corrected" else printed],
        [_spelt(entry["reference"])],
        [computed] if comparison.agrees else [computed, " ", *_agreement(False)],
        [_percent(comparison.deviation or 0) if numeric else "—"],
        [spell(rounded(100 * entry["tolerance"], 2)) if numeric else "—"],
        [str(notes.index(entry["note"]) + 1) if entry.get("note") else ""],
    ]


def _spelt(value: object, reference: object = None) -> str:
    """A computed number gets one digit more than its reference."""
    if isinstance(value, bool):
        return "да" if value else "нет"
    if not isinstance(value, int | float):
        return "—" if value is None else str(value)
    places = exact_places(reference if isinstance(reference, int | float) else value)
    return spell(rounded(value, places_for(value, 2) if places is None else places + (reference is not None)))


def _percent(share: float) -> str:
    return spell(rounded(100 * share, 2), keep_zeros=True)


def _agreement(agrees: bool) -> list[Run]:
    return ["совпадает"] if agrees else [bold("НЕ СОВПАДАЕТ")]


def _table(caption: str, head: list[str], rows: list[list[list[Run]]], texts: int) -> Block:
    align = ["left"] * texts + ["center"] * (len(head) - texts)
    return {"type": "table", "caption": caption, "head": [[text] for text in head], "rows": rows, "align": align}
