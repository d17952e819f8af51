"""A whole build: project.json → executed notebooks → documents and results.json."""

import json
import os
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osnova.i18n import _
from osnova.note import Problem, Refusal
from osnova.note.model import choices
from osnova.notebook import RECORD
from osnova.project import Job, Project, read_project
from osnova.publish.manifest import manifest
from osnova.publish.output import MANIFEST, notebook_name, write_output
from osnova.publish.results import project_results
from osnova.publish.runner import run_jobs
from osnova.publish.volume import assemble

DOCUMENTS = ("pdf", "html", "docx")
DEFAULT_FORMATS = (*DOCUMENTS, "json")
Progress = Callable[[int, int, str], None]  # steps done, steps in all, what was just done


@dataclass(frozen=True)
class Build:
    folder: Path
    results: dict[str, Any]
    files: tuple[str, ...]

    @property
    def ok(self) -> bool:
        return all(calculation["ok"] for calculation in self.results["calculations"].values())


def build(
    project: Path | str,
    output: Path | str | None = None,
    *,
    formats: Collection[str] = DEFAULT_FORMATS,
    only: Collection[str] = (),
    jobs: int | None = None,
    isolated: bool = False,
    progress: Progress = lambda done, total, what: None,
) -> Build:
    """Build a project's note. Raises `Refusal` for bad input and `BuildError` for anything else that is foreseen."""
    if unknown := [name for name in formats if name not in DEFAULT_FORMATS]:
        raise Refusal(Problem(_("unknown format") + choices(name, DEFAULT_FORMATS), "format", name) for name in unknown)
    source = read_project(project)
    selected = _selected(source.jobs, only)
    documents = [name for name in DOCUMENTS if name in formats]
    done = iter(range(1, (total := len(selected) + len(documents)) + 1))
    progress(0, total, "")
    notebooks = run_jobs(
        selected, jobs or os.cpu_count() or 1, isolated, lambda job: progress(next(done), total, job.id)
    )
    about = {"project": source.title_page.model_dump(mode="json"), "inputs": list(source.inputs)}
    for notebook in notebooks.values():
        notebook.metadata[RECORD].update(about, omitted=len(source.jobs) - len(selected))
    results = project_results(notebooks.values())
    files: dict[str, bytes] = {}
    if documents:
        from osnova.publish.exporters import EXPORTERS  # nbconvert is slow to load

        volume = assemble(list(notebooks.values()))
        for name in documents:
            files[f"note.{name}"] = EXPORTERS[name]().from_volume(volume)
            progress(next(done), total, f"note.{name}")
    files["results.json"] = _json(results, indent=1)
    files |= {notebook_name(job.index, job.id): _json(notebooks[job.id]) for job in selected}
    files[MANIFEST] = _json(manifest(source, selected, files), indent=1)
    folder = default_output(source) if output is None else Path(output)
    write_output(folder, files)
    return Build(folder, results, tuple(files))


def default_output(project: Project) -> Path:
    folder = project.path.parent / "build"
    return folder if project.path.name == "project.json" else folder / project.path.stem


def _json(data: object, indent: int | None = None) -> bytes:
    return (json.dumps(data, ensure_ascii=False, indent=indent, allow_nan=False) + "\n").encode()


def _selected(jobs: Sequence[Job], only: Collection[str]) -> Sequence[Job]:
    """The calculations asked for, with those that they take values from."""
    by_id = {job.id: job for job in jobs}
    if unknown := [name for name in only if name not in by_id]:
        message = _("no such calculation in the project")
        raise Refusal(Problem(message + choices(name, by_id), "only", name) for name in unknown)
    wanted, waiting = set[str](), list(only or by_id)
    while waiting:
        if (name := waiting.pop()) not in wanted:
            wanted.add(name)
            waiting += by_id[name].needs
    return [job for job in jobs if job.id in wanted]
