import os

import pytest

os.environ["OSNOVA_LANG"] = "en"


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.suffix == ".ipynb":
            item.add_marker(pytest.mark.xdist_group(item.path.stem))


def pytest_collectstart(collector):
    # Templates store only their plain text, which holds every number.
    if hasattr(collector, "skip_compare"):
        collector.skip_compare += ("text/html",)
