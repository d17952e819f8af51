"""Several load cases of one calculation: a table of them all, and the governing ones in full."""

import math
from collections.abc import Mapping
from typing import Any

from osnova.note.elements import Cell, Check, Condition, Heading, Part, Result, Table, Values, checks_of
from osnova.note.symbols import Symbol
from osnova.note.text import say

_SHARE = Symbol("", "Коэффициент использования", decimals=2)


def severity(check: Check | Condition) -> float:
    share = check.utilisation if isinstance(check, Check) else None
    return share if share is not None else -1 if check.ok else math.inf


def governing_cases(cases: Mapping[str, Result]) -> Result:
    """Each check stands once, for its worst case. A result's key comes from the worst case that gives it."""
    if len(cases) == 1:
        return next(iter(cases.values()))
    worst: dict[str, Check | Condition] = {}
    rows: list[list[Cell]] = []
    for name, case in cases.items():
        for check in checks_of(case):
            rows.append(
                [
                    name,
                    check.title,
                    check.utilisation if isinstance(check, Check) else None,
                    "да" if check.ok else "НЕТ",
                ]
            )
            if check.name not in worst or severity(check) > severity(worst[check.name]):
                worst[check.name] = check
    table = Table("Проверки по сочетаниям", ["Сочетание", "Проверка", _SHARE, "Выполняется"], rows)
    steps: list[Part] = [say("Все сочетания даны в таблице {t}; определяющие расписаны ниже.", t=table), table]
    values: dict[str, Any] = {}
    for name, case in sorted(cases.items(), key=lambda item: -max(map(severity, checks_of(item[1])), default=-1)):
        if any(check is worst[check.name] for check in checks_of(case)):
            steps.append(Heading(f"Сочетание «{name}»"))
            for step in case.steps:
                if isinstance(step, Values):
                    values = {**step.items, **values}
                elif not isinstance(step, Check | Condition) or step is worst[step.name]:
                    steps.append(step)
    return Result((steps, Values(values)))
