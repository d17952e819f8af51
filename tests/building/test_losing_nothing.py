"""Whatever befalls a build, the previous output stays whole and no process stays behind."""

import errno
import hashlib
import json
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from osnova.note import Refusal
from osnova.publish.errors import BuildError
from support import quick_build, sample_project, snapshot, with_own_template, write_project


@pytest.fixture
def before(tmp_path):
    """An earlier build of a project that has since been changed."""
    files = snapshot(quick_build(write_project(tmp_path, project := sample_project()), formats=["pdf", "html"]).folder)
    project["calculations"][0]["b"] = 2.7
    write_project(tmp_path, project)
    return files


def started(folder, *options):
    return psutil.Popen(
        [sys.executable, "-m", "osnova", "build", folder, *options],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
    )


@pytest.mark.parametrize(
    ("stop", "options"),
    [("SIGKILL", ()), ("SIGINT", ()), ("SIGTERM", ()), ("SIGKILL", ("--isolated", "--only", "Т-1"))],
)
def test_a_stopped_build_leaves_the_output_whole_and_no_process(tmp_path, before, stop, options):
    with_own_template(tmp_path, sample_project(), f"open({str(tmp_path / 'reached')!r}, 'w').close()\nwhile True: pass")
    process = started(tmp_path, *options)
    while not (tmp_path / "reached").exists():
        assert process.poll() is None, process.stderr.read()
        time.sleep(0.05)
    children = process.children(recursive=True)
    process.send_signal(getattr(signal, stop))
    assert "Traceback" not in process.communicate(timeout=60)[1]
    assert process.wait() == (-9 if stop == "SIGKILL" else 3)
    assert (
        children
        and [child for child in psutil.wait_procs(children, 3)[1] if child.status() != psutil.STATUS_ZOMBIE] == []
    )
    assert snapshot(tmp_path / "build") == before
    assert quick_build(write_project(tmp_path, sample_project())).ok


@pytest.mark.parametrize(
    ("method", "name", "error"),
    [
        ("write_bytes", "new-2", OSError(errno.ENOSPC, "No space left on device")),
        ("replace", "note.html", PermissionError(errno.EACCES, "Locked")),
        ("replace", "results.json", KeyboardInterrupt()),
    ],
    ids=["full disk", "locked document", "Ctrl-C among the moves"],
)
def test_a_failure_while_writing_is_undone(tmp_path, before, monkeypatch, method, name, error):
    original = getattr(Path, method)

    def failing(path, argument):
        if name in (path.name, getattr(argument, "name", None)) and path.name.startswith("new-"):
            raise error
        return original(path, argument)

    monkeypatch.setattr(Path, method, failing)
    with pytest.raises(BuildError if isinstance(error, OSError) else KeyboardInterrupt):
        quick_build(tmp_path, formats=["pdf", "html"])
    assert snapshot(tmp_path / "build") == before
    monkeypatch.undo()
    assert quick_build(tmp_path, formats=["pdf", "html"]).kept == ()


def test_two_builds_at_once_leave_one_whole_output(tmp_path):
    (other := tmp_path / "other").mkdir()
    project = sample_project()
    paths = write_project(tmp_path, project), write_project(other, project | {"gamma_w": 9.81})
    processes = [started(path, "-o", tmp_path / "out", "--format", "html") for path in paths]
    assert [(process.communicate()[1], process.wait()) for process in processes] == [("", 0)] * 2
    files = snapshot(tmp_path / "out")
    assert json.loads(files.pop("manifest.json"))["outputs"] == {
        name: hashlib.sha256(content).hexdigest() for name, content in files.items()
    }


def test_only_what_the_product_wrote_is_removed_and_an_edited_file_is_kept(tmp_path, before):
    mine = {"план.dwg": b"1", "notebooks/mine.ipynb": b"2", "note.txt": b"3", "note.pdf": b"signed"}
    for name, content in (mine | {"results.json": b"edited"}).items():
        (tmp_path / "build" / name).write_bytes(content)
    assert quick_build(tmp_path, only=["Ф-1"]).kept == ("results.edited-1.json",)
    files = snapshot(tmp_path / "build")
    assert files.items() >= (mine | {"results.edited-1.json": b"edited"}).items()
    assert not {"note.html", "notebooks/002-ФЛ-1.ipynb"} & set(files)


@pytest.mark.parametrize("name", ["results.json", "manifest.json"])
def test_a_strangers_file_in_the_way_is_refused(tmp_path, name):
    (tmp_path / name).write_text("{}")
    with pytest.raises(Refusal, match="was not written by Osnova"):
        quick_build(write_project(tmp_path, sample_project()), tmp_path)
    assert {path.name for path in tmp_path.iterdir()} == {name, "project.json"}


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("1 / 0", "ZeroDivisionError"),
        ("raise SystemExit", "SystemExit"),
        ("import os; os._exit(9)", "status 9"),
        ("while True: pass", "time limit of 4 s"),
    ],
)
def test_one_broken_calculation_stops_no_other_and_yields_no_note(tmp_path, before, fault, cause):
    with pytest.raises(BuildError, match=rf"Calculation Т-1 failed: cell \[4\]: .*{cause}"):
        quick_build(with_own_template(tmp_path, sample_project(), fault), formats=["pdf"], time_limit=4)
    files = snapshot(tmp_path / "build")
    partial = json.loads(files.pop("failed/partial-results.json"))
    assert (partial["missing"], list(partial["calculations"])) == (["Т-1"], ["Ф-1", "ФЛ-1"])
    assert json.loads(files.pop("failed/002-Т-1.ipynb"))["cells"][-1]["outputs"][0]["output_type"] == "error"
    assert files == before
    quick_build(with_own_template(tmp_path, sample_project()))
    assert not (tmp_path / "build" / "failed").exists()
