"""JupyterLab in a real browser, with no network."""

import shutil
import socket
import subprocess
import sys
import time
import urllib.error
import urllib.request

import psutil
import pytest
from playwright.sync_api import expect, sync_playwright

from osnova.project import read_project
from osnova.starting.lab import write_notebook
from support import sample_project, write_project


def test_run_all_gives_the_projects_own_numbers(tmp_path):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = [
        sys.executable,
        "-m",
        "osnova",
        "lab",
        write_project(tmp_path, sample_project()),
        "ФЛ-1",
        "--no-browser",
        "--port",
        str(port),
    ]
    server = psutil.Popen(command, stdout=subprocess.PIPE, stdin=subprocess.DEVNULL, encoding="utf-8")
    try:
        url = next(line.strip() for line in server.stdout if line.startswith("http"))
        root = url.partition("/lab")[0]
        while not (listening := [each.laddr.ip for each in server.net_connections() if each.status == "LISTEN"]):
            time.sleep(0.1)
        assert listening == ["127.0.0.1"]
        with pytest.raises(urllib.error.HTTPError, match="403"):
            urllib.request.build_opener(urllib.request.ProxyHandler({})).open(f"{root}/api/contents")
        with sync_playwright() as playwright:
            page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page(
                viewport={"width": 1300, "height": 20_000}
            )
            page.route(lambda address: not address.startswith(root), lambda route: route.abort())
            page.goto(url)
            expect(page.locator(".jp-Notebook")).to_contain_text("'id': 'ФЛ-1'", timeout=90_000)
            page.get_by_text("Osnova | Idle").wait_for(timeout=90_000)
            page.get_by_role("menuitem", name="Run", exact=True).click()
            page.get_by_text("Run All Cells", exact=True).click()
            for words in ("291,3", "Условия всех проведённых проверок выполняются"):
                expect(page.locator(".jp-Notebook")).to_contain_text(words, timeout=90_000)
    finally:
        for process in (*server.children(recursive=True), server):
            process.kill()
        server.communicate()


def test_an_edited_notebook_is_never_replaced(tmp_path):
    project = read_project(write_project(tmp_path, sample_project()))
    first = write_notebook(project, None)
    assert write_notebook(project, "Ф-1") == first
    first.write_bytes(edited := first.read_bytes().replace(b"1500", b"1600"))
    assert (write_notebook(project, None).name, first.read_bytes()) == ("001-Ф-1-2.ipynb", edited)
