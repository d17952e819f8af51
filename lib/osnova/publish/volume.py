"""The whole note as one list of blocks, which each format then sets."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from nbformat import NotebookNode

from osnova import __version__
from osnova.note.record import Block, bold, paragraph, utilisation_text
from osnova.note.style import Run
from osnova.notebook import RECORD
from osnova.publish.chapter import chapter, heading_block, numbered
from osnova.publish.record import heading_of

KIND = "Расчётная записка"
ROLES = {
    "author": "Разработал",
    "checker": "Проверил",
    "standards_checker": "Нормоконтроль",
    "approver": "Утвердил",
}
_FIRST_CALCULATION = 3  # after the summary and the documents
_MOST_CALCULATIONS_IN_FULL_CONTENTS = 12


@dataclass(frozen=True)
class Volume:
    page: Mapping[str, Any]  # the project's `project` object
    blocks: Sequence[Block]
    contents_depth: int

    def field(self, name: str) -> str:
        return str(self.page.get(name) or "")

    def signatory(self, role: str) -> str:
        return str((self.page.get("signatories") or {}).get(role) or "")

    @property
    def date(self) -> datetime.date | None:
        return datetime.date.fromisoformat(self.page["date"]) if self.page.get("date") else None

    @property
    def framed(self) -> bool:
        return bool(self.page.get("frame", True))

    @property
    def contents(self) -> list[Block]:
        return [block for block in self.blocks if block["type"] == "heading" and block["level"] <= self.contents_depth]


def assemble(notebooks: Sequence[NotebookNode]) -> Volume:
    about = notebooks[0]["metadata"].get(RECORD, {})
    chapters = [chapter(notebook, number) for number, notebook in enumerate(notebooks, _FIRST_CALCULATION)]
    ids = [heading_of(notebook)["id"] for notebook in notebooks]
    body = [block for blocks in chapters for block in blocks]
    blocks = [*numbered(_summary(ids, chapters, about), 1), *numbered(_documents(body, about), 2), *body]
    page = about.get("project") or {"title": heading_of(notebooks[0])["title"]}
    return Volume(page, blocks, 2 if len(notebooks) <= _MOST_CALCULATIONS_IN_FULL_CONTENTS else 1)


def _summary(ids: list[str], chapters: list[list[Block]], about: Mapping[str, Any]) -> list[Block]:
    failed: list[list[list[Run]]] = []
    passed: list[list[list[Run]]] = []
    skipped: dict[tuple[str, str], list[Run]] = {}
    warned: list[str] = []
    for name, blocks in zip(ids, chapters, strict=True):
        for block in blocks:
            link: list[Run] = [{"text": name, "link": block["label"]}]
            if block["type"] == "check":
                result = block["result"]
                title = result["title"] + (f" ({result['case']})" if result["case"] else "")
                share = utilisation_text(result["utilisation"], result["ok"])
                verdict: list[Run] = ["выполняется"] if result["ok"] else [bold("НЕ ВЫПОЛНЯЕТСЯ")]
                (passed if result["ok"] else failed).append([link, [title], block["comparison"], [share], verdict])
            elif "not_checked" in block:
                skipped.setdefault((block["not_checked"]["title"], block["not_checked"]["reason"]), []).extend(
                    [*link, ", "]
                )
            elif "warning" in block:
                warned.append(name)
    total = len(failed) + len(passed)
    summary = [heading_block("Сводка результатов")]
    if about.get("omitted"):
        text = f"Записка содержит не все расчёты проекта: опущено расчётов — {about['omitted']}."
        summary.append(paragraph([bold(text)], "caution"))
    if failed:
        summary.append(paragraph([bold(f"НЕ ВЫПОЛНЯЮТСЯ условия проверок: {len(failed)} из {total}.")], "caution"))
    else:
        text = f"Условия всех проведённых проверок выполняются ({total} из {total})."
        summary.append(
            paragraph([bold(text) if total else "Расчёты определяют значения величин и проверок не содержат."])
        )
    if total:
        lead = "Коэффициент использования — отношение действующей величины к предельной. Проверки сведены в таблицу "
        head = ["Расчёт", "Проверка", "Условие", "Коэф. исп.", "Результат"]
        table = _table("Результаты проверок", head, failed + passed, ["center", "left", "center", "center", "center"])
        summary += [paragraph([lead, _xref(table), "."]), table | {"failed": list(range(len(failed)))}]
    if skipped:
        # Forty ids at most to a row, since a row cannot break across pages.
        rows: list[list[list[Run]]] = [
            [links[start : start + 80][:-1], [title], [reason]]
            for (title, reason), links in skipped.items()
            for start in range(0, len(links), 80)
        ]
        table = _table("Проверки, которые не выполнялись", ["Расчёт", "Проверка", "Причина"], rows, ["left"] * 3)
        summary += [
            paragraph(["Проверки, которые не выполнялись, перечислены в таблице ", _xref(table), "."]),
            table,
        ]
    if warned:
        summary.append(paragraph([f"Есть предупреждения в выводах расчётов: {', '.join(dict.fromkeys(warned))}."]))
    return summary


def _table(caption: str, head: list[str], rows: list[list[list[Run]]], align: list[str]) -> Block:
    return {"type": "table", "caption": caption, "head": [[text] for text in head], "rows": rows, "align": align}


def _xref(table: Block) -> Run:
    return {"text": "", "xref": table["caption"]}


def citations(blocks: Sequence[Block]) -> Iterator[dict[str, str]]:
    """The document, title and clause of every reference that the blocks print."""
    for block in blocks:
        cells = (run for row in block.get("rows", ()) for cell in row for run in cell)
        for run in (*block.get("text", ()), *block.get("verdict", ()), *cells):
            if isinstance(run, dict) and "ref" in run:
                yield run["ref"]


def _documents(body: Sequence[Block], about: Mapping[str, Any]) -> list[Block]:
    titles = sorted({citation["title"] for citation in citations(body)})
    blocks = [heading_block("Нормативные документы и исходные файлы") | {"same_page": True}]
    if titles:
        blocks.append(paragraph(["Расчёты выполнены по следующим документам:"], "lead"))
        blocks += [paragraph([title, "." if title == titles[-1] else ";"], "item") for title in titles]
    files = f" Исходные данные прочитаны из файлов: {', '.join(about['inputs'])}." if about.get("inputs") else ""
    text = (
        f"Записка подготовлена программой Osnova {__version__}.{files} Вычисления ведутся без округления; "
        "числа округлены только при печати."
    )
    return [*blocks, paragraph([text])]
