"""The HTML note in Chromium, with scripts off and no network."""

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from osnova.publish.build import build
from support import sample_project, write_project

BROWSER = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
pytestmark = [
    pytest.mark.skipif(BROWSER is None and not os.environ.get("CI"), reason="needs Chromium on PATH"),
    pytest.mark.xdist_group("html"),
]


@pytest.fixture(scope="module")
def opened(tmp_path_factory):
    folder, project = tmp_path_factory.mktemp("html"), sample_project()
    project["calculations"][0]["overrides"] = {"gamma_c1": {"value": 1.1, "reason": "замачивание <script>"}}
    project["calculations"][1]["loads"][0]["N"] = 450
    build(write_project(folder, project), folder / "out", formats=["html"], jobs=1)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=BROWSER)
        page = browser.new_context(offline=True, java_script_enabled=False).new_page()
        requests = []
        page.on("request", lambda request: requests.append(request.url))
        yield page, (folder / "out" / "note.html").as_uri(), requests
        browser.close()


@pytest.fixture
def page(opened):
    page, address, _ = opened
    page.goto("about:blank")
    page.goto(address)
    return page


def test_it_is_one_file_that_shows_its_formulas_and_drawings(page, opened):
    assert {url for url in opened[2] if not url.startswith("data:")} == {opened[1]}
    assert page.locator("script").count() == 0
    fraction = page.locator("mfrac").first
    above, below = (part.bounding_box() for part in fraction.locator("> mrow").all())
    assert above["y"] + above["height"] <= below["y"] + 1
    assert all(image.bounding_box()["height"] > 150 for image in page.locator("figure img").all())


def test_a_number_leads_to_the_step_or_the_input_that_gave_it(page):
    step = page.locator(".step", has_text="Среднее давление под подошвой").first
    step.get_by_text("7,2", exact=True).click()
    assert "Площадь подошвы" in page.locator(":target").inner_text()
    page.locator(":target").get_by_text("2,4", exact=True).click()
    assert "Ширина подошвы" in page.locator("table:target").inner_text()


def test_the_summary_leads_to_each_check_failures_first(page):
    page.locator(".summary tbody tr").first.locator("a").first.click()
    assert "УСЛОВИЕ НЕ ВЫПОЛНЯЕТСЯ" in page.locator(".check:target").inner_text()


def test_every_link_has_its_target(page):
    links, ids = page.locator("a").evaluate_all("xs => xs.map(x => x.hash.slice(1))"), page.locator("[id]")
    assert len(links) > 100
    assert set(links) <= set(ids.evaluate_all("xs => xs.map(x => x.id)"))


def test_failed_checks_and_overrides_can_be_shown_alone(page):
    page.get_by_label("невыполненные проверки").check()
    assert page.locator(".check:visible").count() == page.locator(".check.failed").count() > 0
    assert page.locator(".step:visible").count() == 0
    page.get_by_label("принятые инженером").check()
    assert ["замачивание <script>" in text for text in page.locator("main p:visible").all_inner_texts()] == [True]
