"""What tests share: running a template or a project as a build would."""

import atexit
import csv
import json
import os
import re
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

from osnova.note import Refusal
from osnova.project.catalog import built_in_templates
from osnova.publish.build import build
from osnova.publish.engine import execute
from osnova.publish.results import calculation_result
from osnova.publish.workers import Workers
from osnova.starting import project as starting

ROOT = Path(__file__).parents[2]
SAMPLE = ROOT / "tests" / "samples" / "format-1.json"


def sample_project():
    return json.loads(SAMPLE.read_bytes())


def write_project(folder, project):
    path = folder / "project.json"
    path.write_text(json.dumps(project, ensure_ascii=False), encoding="utf-8")
    return path


def run_notebook(site, calculation):
    """The executed notebook of one calculation. Raises Refusal as a build would."""
    template = built_in_templates()[calculation["template"]]
    execution = execute(template.path, {"site": site, "calculation": {"id": "Р-1", **calculation}})
    if execution.problems:
        raise Refusal(execution.problems)
    errors = [o for cell in execution.notebook.cells for o in cell.get("outputs", ()) if o["output_type"] == "error"]
    assert not errors, "".join(errors[0]["traceback"])
    return execution.notebook


def run(site, calculation):
    """One calculation's entry of results.json, with its printed arithmetic verified on the way."""
    from support.printed import arithmetic_faults

    notebook = run_notebook(site, calculation)
    assert not (faults := arithmetic_faults(notebook)), faults
    return calculation_result(notebook)


def values(result):
    return {key: item["value"] for key, item in result["values"].items()}


def checks(result):
    return {check["name"]: check for check in result["checks"]}


def printed_text(notebook):
    outputs = (output for cell in notebook["cells"] for output in cell.get("outputs", ()))
    return "\n".join("".join(output["data"]["text/plain"]) for output in outputs)


@cache
def default_notebook(template):
    execution = execute(built_in_templates()[template].path, None)
    assert not execution.problems and not execution.crash, execution
    return execution.notebook


@cache
def workers():
    """Shared by a test session's builds, which saves a second on each."""
    started = Workers()
    atexit.register(started.__exit__)
    return started


def cli(*arguments, cwd=None, **environment):
    command = [sys.executable, "-m", "osnova", *map(str, arguments)]
    return subprocess.run(
        command, capture_output=True, encoding="utf-8", cwd=cwd, env=os.environ | environment, timeout=300
    )


def built_notebooks(project, folder):
    """Build a project to JSON only; returns the build and its executed notebooks."""
    built = build(project, folder, formats=["json"], jobs=1, workers=workers())
    return built, [json.loads((folder / name).read_bytes()) for name in built.files if name.endswith(".ipynb")]


def example(name, calculation=None):
    """The site and one calculation of a worked example or a demo project, for a test to change."""
    folder = ROOT / "projects" / name if (ROOT / "projects" / name).is_dir() else ROOT / "projects" / "examples" / name
    project = json.loads((folder / "project.json").read_bytes())
    site = {key: item for key, item in project.items() if key not in ("format", "project", "calculations")}
    return site, next(each for each in project["calculations"] if calculation in (None, each["id"]))


def refused(site, calculation):
    """The message of the refusal that the calculation must end in."""
    with pytest.raises(Refusal) as caught:
        run_notebook(site, calculation)
    return str(caught.value)


def tutorial_template():
    return re.search(
        r"```python\n(.*?)```", (ROOT / "docs" / "own-templates.md").read_text(encoding="utf-8"), re.DOTALL
    )[1]


def with_own_template(folder, project, last_lines=""):
    """Adds the tutorial's calculation, as Т-1, to the sample project. `last_lines` run before its conclusion."""
    (folder / "templates").mkdir(parents=True, exist_ok=True)
    source = tutorial_template().replace("task.conclude(", f"{last_lines}\ntask.conclude(")
    (folder / "templates" / "buried_pipe.py").write_text(source, encoding="utf-8")
    project["calculations"].insert(
        1, {"id": "Т-1", "template": "buried_pipe", "borehole": "С-1", "z": 2, "q": 40, "limit": 100}
    )
    return write_project(folder, project)


def quick_build(project, output=None, formats=("json",), **options):
    return build(project, output, formats=formats, workers=workers(), **options)


def snapshot(folder):
    """Every file that a user sees there."""
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file() and ".osnova" not in path.parts
    }


def many_footings(count):
    project = sample_project()
    first = project["calculations"][0]
    project["calculations"] = [
        first | {"id": f"Ф-{n}", "loads": [{"name": "Основное", "group": "II", "N": 1200 + n % 300}]}
        for n in range(1, count + 1)
    ]
    return project


def ground(*layers, water=None, **site):
    """A site with the borehole С-1 through (soil, bottom) pairs."""
    soils = {f"ИГЭ-{number}": soil for number, (soil, _bottom) in enumerate(layers, 1)}
    log = [{"soil": name, "bottom": bottom} for name, (_soil, bottom) in zip(soils, layers, strict=True)]
    return {"soils": soils, "boreholes": {"С-1": {"layers": log, "water_depth": water}}, **site}


def starter(template):
    return starting.starter(built_in_templates()[template])


def sample_rows(name):
    with (ROOT / "tests" / "samples" / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))
