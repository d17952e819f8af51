"""From project.json to validated jobs. Every mistake that needs no calculating is found here, all at once."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from osnova.ground import Site
from osnova.ground.names import Names
from osnova.ground.site import names_in
from osnova.i18n import _
from osnova.note import Model, Problem, Refusal
from osnova.note.measure import PENDING
from osnova.note.model import as_problem, choices
from osnova.project.catalog import Template, built_in_templates
from osnova.project.jsonfile import parse_json, read_bytes
from osnova.project.model import MOST_CALCULATIONS, ProjectFile, TitlePage
from osnova.project.references import cycle_problems, reference_problems, references, source_of

M = TypeVar("M", bound=Model)


@dataclass(frozen=True)
class Job:
    """One calculation, with the part of the site that it uses: the two parameters of its template."""

    index: int
    id: str
    template: Template
    site: dict[str, Any]
    calculation: dict[str, Any]

    @property
    def needs(self) -> frozenset[str]:
        return frozenset(source_of(reference) for _place, reference in references([self.site, self.calculation]))

    def located(self, problem: Problem) -> Problem:
        """A problem of this calculation, with its place given from the top of the file."""
        first, second = (*problem.path, None, None)[:2]
        # A calculation may have its own list called `soils` or `boreholes`; the site's are keyed by id.
        of_site = first in Site.model_fields and (
            isinstance(second, str) or first not in self.template.model.model_fields
        )
        return _attributed(problem if of_site else problem.within("calculations", self.index), self.id)


@dataclass(frozen=True)
class Project:
    path: Path
    title_page: TitlePage
    jobs: tuple[Job, ...]
    inputs: Mapping[str, str]  # each file read, by its path from the project's folder, with its SHA-256


def project_file(path: Path) -> Path:
    return path / "project.json" if path.is_dir() else path


def read_project(path: Path | str) -> Project:
    """Read a JSON file, or a folder with `project.json`. Raises a `Refusal` that lists every mistake."""
    file = project_file(Path(path))
    content = read_bytes(file)
    data, problems = parse_json(content)
    names = names_in(data)
    problems += _validated(ProjectFile, data, names)[1]
    entries = data.get("calculations") if isinstance(data, dict) else None
    entries = entries if isinstance(entries, list) and len(entries) <= MOST_CALCULATIONS else []
    ids = [_id_of(entry) for entry in entries]
    jobs, first_use = [], dict[str, int]()
    for index, entry in enumerate(entries):
        if ids[index] and first_use.setdefault(ids[index], index) != index:
            message = _("duplicate id, first used by calculations[{index}]; each id may stand once")
            problems.append(
                Problem(message.format(index=first_use[ids[index]]), ("calculations", index, "id"), ids[index])
            )
        job, found = _read_job(index, entry, data, Names(names.soils, names.boreholes))
        jobs += [job] if job else []
        problems += found
    problems += reference_problems(data, ids)
    problems += cycle_problems({job.id: job.needs for job in jobs})
    if problems:
        raise Refusal({str(problem): problem for problem in problems}.values())
    inputs = {file.name: hashlib.sha256(content).hexdigest()}
    return Project(file, TitlePage.read(data["project"]), tuple(jobs), inputs)


def _id_of(entry: Any) -> str:
    return " ".join(entry["id"].split()) if isinstance(entry, dict) and isinstance(entry.get("id"), str) else ""


def _validated(model: type[M], raw: Any, names: Names) -> tuple[M | None, list[Problem]]:
    """No model and no problems means that it waits for another calculation's results."""
    try:
        return model.model_validate(raw, context=names), []
    except ValidationError as error:
        return None, [as_problem(detail) for detail in error.errors() if detail["type"] != PENDING]


def _attributed(problem: Problem, name: str) -> Problem:
    return replace(problem, message=problem.message + (" " + _("(calculation {id})").format(id=name) if name else ""))


def _read_job(index: int, entry: Any, data: dict[str, Any], names: Names) -> tuple[Job | None, list[Problem]]:
    place, templates = ("calculations", index), built_in_templates()
    if not isinstance(entry, dict):
        return None, [Problem(_("expected an object in {{ }}").format(), place, entry)]
    name = entry.get("template")
    if not isinstance(name, str) or name not in templates:
        if "template" not in entry:
            return None, [Problem(_("this field is required") + choices("", templates), (*place, "template"))]
        return None, [Problem(_("unknown template") + choices(str(name), templates), (*place, "template"), name)]
    model = templates[name].model
    calculation, problems = _validated(model, entry, names)
    problems = [_attributed(problem.within(*place), _id_of(entry)) for problem in problems]
    job = Job(index, _id_of(entry), templates[name], _site_part(data, names, model.whole_site), entry)
    site = _validated(Site, job.site, names)[0]
    if calculation is not None and site is not None:
        try:
            problems += map(job.located, calculation.site_problems(site))
        except Refusal as error:
            problems += map(job.located, error.problems)
    return job, problems


def _site_part(data: dict[str, Any], names: Names, whole: bool) -> dict[str, Any]:
    """The site without the soils and boreholes that the calculation never names."""
    site = {key: value for key, value in data.items() if key in Site.model_fields}
    if whole:
        return site
    for key, used in (("boreholes", names.used_boreholes), ("soils", names.used_soils)):
        if isinstance(site.get(key), dict):
            site[key] = {name: item for name, item in site[key].items() if " ".join(name.split()) in used}
        if key == "boreholes":
            _validated(Site, {"boreholes": site.get(key, {})}, names)  # records the soils of their layers
    return site
