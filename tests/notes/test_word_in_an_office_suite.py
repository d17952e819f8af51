import os
import shutil
import subprocess

import pytest

from support import SAMPLE, quick_build
from support.pages import pdf_text


@pytest.mark.skipif(not shutil.which("soffice") and not os.environ.get("CI"), reason="needs LibreOffice on PATH")
def test_libreoffice_opens_the_note_with_its_frame_and_formulas(tmp_path):
    built = quick_build(SAMPLE, tmp_path / "build", ["docx"])
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", tmp_path, built.folder / "note.docx"],
        check=True,
        capture_output=True,
        timeout=240,
    )
    text = pdf_text((tmp_path / "note.pdf").read_bytes())
    assert [
        words for words in ("2026-014-КЖ.РР", "Кол.уч", "отпечаток", "300,5", "Сводка результатов") if words not in text
    ] == []
