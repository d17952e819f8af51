import json
import os
import subprocess
import sys
import zipfile

import pytest

from osnova.note import Refusal
from osnova.publish.manifest import sha256
from osnova.review import product
from osnova.review.archive import CHECKSUMS, checksum_list, create_archive, write_files
from osnova.review.verify import verify
from osnova.review.zipped import unzipped, zipped
from support import ROOT, sample_project, write_project

pytestmark = pytest.mark.xdist_group("review")
WHEEL = f"wheel/{product.WHEEL}"


def repacked(archive, folder, changes, *, covered=False):
    """A copy with files replaced. `covered` also rewrites every checksum, as a careful editor would."""
    files = {name: content for name, content in (unzipped(archive) | changes).items() if content is not None}
    if covered:
        manifest = json.loads(files["output/manifest.json"])
        for prefix, key in (("project", "inputs"), ("output", "outputs")):
            manifest[key] = {name: sha256(files[f"{prefix}/{name}"]) for name in manifest[key]}
        files["output/manifest.json"] = json.dumps(manifest).encode()
        files[CHECKSUMS] = checksum_list(files)
    (folder / "copy.zip").write_bytes(zipped(files))
    return folder / "copy.zip"


def other_results(archive):
    results = json.loads(unzipped(archive)["output/results.json"])
    results["calculations"]["Ф-1"]["values"]["R"]["value"] = 350.0
    return {"output/results.json": json.dumps(results).encode()}


def test_it_holds_everything_needed_to_compute_again(archive):
    files = unzipped(archive)
    assert {
        *("README.txt", "constraints.txt", CHECKSUMS, WHEEL, "project/project.json", "templates/shallow_foundation.ipynb"),
        *(f"output/{name}" for name in ("note.pdf", "note.html", "note.docx", "results.json", "manifest.json")),
    } <= set(files)  # fmt: skip
    assert sum(name.startswith("output/notebooks/") for name in files) == 2
    assert not [name for name in files if "/." in name]
    assert f"pip install -c constraints.txt {WHEEL}" in files["README.txt"].decode("utf-8-sig")
    pinned = dict(line.split("==") for line in files["constraints.txt"].decode().splitlines())
    assert {"papermill", "typst", "pydantic-core"} <= set(pinned) and "pytest" not in pinned


def test_one_input_gives_one_archive(archive, tmp_path):
    create_archive(write_project(tmp_path, sample_project()), tmp_path / "again.zip")
    assert (tmp_path / "again.zip").read_bytes() == archive.read_bytes()


def test_its_wheel_alone_rebuilds_the_same_numbers(archive, tmp_path, osnova):
    write_files(tmp_path, unzipped(archive))
    install = ["pip", "install", "--quiet", "--no-deps", "--no-index", "--no-compile", "--target", "installed", WHEEL]
    subprocess.run([sys.executable, "-m", *install], cwd=tmp_path, check=True)
    script = "import osnova, osnova.cli; assert 'installed' in osnova.__file__; osnova.cli.main()"
    command = [sys.executable, "-c", script, "build", "project/project.json", "-o", "rebuilt", "--format", "json"]
    subprocess.run(command, cwd=tmp_path, check=True, env=os.environ | {"PYTHONPATH": str(tmp_path / "installed")})
    assert osnova("diff", tmp_path / "output", tmp_path / "rebuilt").exit_code == 0


def test_an_intact_archive_agrees(archive, osnova):
    result = osnova("verify", archive)
    assert (result.exit_code, "the documents byte for byte" in result.output) == (0, True)


def test_a_released_archive_still_verifies():
    """The sample is frozen. Its wheel and documents are left out, to keep it small."""
    found = verify(ROOT / "tests" / "samples" / "archive-format-1.zip")
    assert (found.finding, found.same_product, found.changes) == ("agrees", False, ())


def test_a_changed_input_is_an_alteration_and_each_value_is_reported(archive, tmp_path, osnova):
    project = sample_project()
    project["calculations"][0]["loads"][0]["N"] = 3000
    result = osnova("verify", repacked(archive, tmp_path, {"project/project.json": json.dumps(project).encode()}))
    assert result.exit_code == 1
    assert "project/project.json does not match its checksum" in result.output
    assert all(word in result.output for word in ("ALTERED", "244.3", "p_max", "FAILS"))


def test_missing_and_added_files_are_named(archive, tmp_path):
    found = verify(repacked(archive, tmp_path, {"project/project.json": None, "extra.txt": b"?"}))
    assert found.finding == "altered"
    assert found.damage[:2] == ("project/project.json is missing or unreadable", "extra.txt was added after archiving")


def test_rewritten_checksums_do_not_hide_a_changed_result(archive, tmp_path):
    found = verify(repacked(archive, tmp_path, other_results(archive), covered=True))
    assert (found.finding, found.damage) == ("altered", ())
    assert [(c.calculation, c.name, c.old, round(c.new, 1)) for c in found.changes] == [("Ф-1", "R", 350, 300.5)]


def test_rewritten_checksums_do_not_hide_a_changed_document(archive, tmp_path):
    page = unzipped(archive)["output/note.html"].replace(b"300,5", b"350,0")
    found = verify(repacked(archive, tmp_path, {"output/note.html": page}, covered=True))
    assert found.damage == ("output/note.html is not the document that this input gives",)


def test_other_results_from_another_version_are_a_changed_product_and_its_code_never_runs(archive, tmp_path, osnova):
    code = f"open({str(tmp_path / 'ran')!r}, 'w')".encode()
    changes = {WHEEL: zipped({"osnova/__init__.py": code}), "templates/shallow_foundation.ipynb": code}
    result = osnova("verify", repacked(archive, tmp_path, changes | other_results(archive), covered=True))
    assert (result.exit_code, "the product has changed" in result.output) == (1, True)
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize(
    "name", ["../out.txt", "project/../../out.txt", "/out.txt", "C:/out.txt", "a\\..\\b", "project/CON"]
)
def test_a_name_that_leaves_the_folder_is_refused(tmp_path, name):
    with zipfile.ZipFile(tmp_path / "stranger.zip", "w") as file:
        file.writestr(name, "text")
    with pytest.raises(Refusal, match="leads outside its folder"):
        verify(tmp_path / "stranger.zip")
    assert [path.name for path in tmp_path.iterdir()] == ["stranger.zip"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"plain text", "as a zip archive"),
        (zipped({"a.txt": b""}), "not an archive of Osnova"),
        (zipped({"archive.json": b'{"format": 2, "project": "project.json"}'}), "format 1 only"),
        (zipped({"a.txt": b"", "A.TXT": b""}), "stands twice"),
    ],
    ids=["text", "other zip", "newer", "repeated name"],
)
def test_what_is_not_an_archive_is_refused(tmp_path, content, cause):
    (tmp_path / "file.zip").write_bytes(content)
    with pytest.raises(Refusal, match=cause):
        verify(tmp_path / "file.zip")


def test_archiving_overwrites_only_an_archive(tmp_path):
    (tmp_path / "photos.zip").write_bytes(other := zipped({"site.jpg": b"..."}))
    with pytest.raises(Refusal, match="was not written by Osnova"):
        create_archive(write_project(tmp_path, sample_project()), tmp_path / "photos.zip")
    assert (tmp_path / "photos.zip").read_bytes() == other
