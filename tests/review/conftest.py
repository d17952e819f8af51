import pytest
from typer.testing import CliRunner

from osnova.cli import application
from osnova.review.archive import create_archive
from support import sample_project, write_project


@pytest.fixture(scope="session")
def archive(tmp_path_factory):
    folder = tmp_path_factory.mktemp("архив проекта")
    create_archive(write_project(folder, sample_project()), folder / "том 1.zip")
    return folder / "том 1.zip"


@pytest.fixture
def osnova():
    return lambda *arguments: CliRunner().invoke(application(), list(map(str, arguments)), catch_exceptions=False)
