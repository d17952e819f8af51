import json

import pytest

from osnova.ground import Site
from osnova.note import Refusal
from osnova.project import read_project
from support import write_project


def plain(model):
    return json.loads(model.model_dump_json(), parse_float=lambda text: round(float(text), 8))


@pytest.fixture
def read(tmp_path):
    """The validated site and calculations of a project, as plain numbers in the fields' own units."""

    def reader(project, **files):
        for name, content in files.items():
            (tmp_path / name.replace("_", ".")).write_bytes(content.encode() if isinstance(content, str) else content)
        if isinstance(project, bytes):
            (tmp_path / "project.json").write_bytes(project)
        else:
            write_project(tmp_path, project)
        jobs = read_project(tmp_path).jobs
        return [
            (plain(site := Site.read(job.site)), plain(job.template.model.read_on(site, job.calculation)))
            for job in jobs
        ]

    return reader


@pytest.fixture
def refusal_of(read):
    def message(project, **files):
        with pytest.raises(Refusal) as caught:
            read(project, **files)
        return str(caught.value)

    return message
