"""An office's settings, merged under a project's title page."""

from collections.abc import Mapping
from typing import Any

from osnova.note import Problem, Refusal
from osnova.project.files import Files, tidy
from osnova.project.jsonfile import parse_json
from osnova.project.model import Office


def office_path(data: Any) -> str | None:
    return tidy(data["office"]) if isinstance(data, dict) and isinstance(data.get("office"), str) else None


def read_office(files: Files, path: str) -> dict[str, Any]:
    try:
        settings, problems = parse_json(files.read(path))
        if problems:
            raise Refusal(problems)
        logo = Office.read(settings).logo
    except Refusal as error:
        raise Refusal(Problem(str(problem), "office", path) for problem in error.problems) from None
    return dict(settings) | ({"logo": tidy(logo, path)} if logo else {})


def merged(office: Mapping[str, Any], page: Mapping[str, Any]) -> dict[str, Any]:
    return {**office, **page, "signatories": office.get("signatories", {}) | page.get("signatories", {})}
