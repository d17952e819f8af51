"""What makes Osnova's own processes start quickly. A program that imports Osnova is left as it is."""

import gc
import os
import sys
from typing import Any


def trim_imports() -> None:
    # jsonschema, under nbformat, builds this package's grammar for seconds if it can import it. No notebook needs it.
    unwanted: dict[str, Any] = {"rfc3987_syntax": None}
    sys.modules.update(unwanted)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(20_000, 20, 20)
