"""The projects that the benchmarks build. They are the same on every run."""

import itertools
import json
import random
from pathlib import Path
from typing import Any

_SAMPLE = Path(__file__).parent.parent / "projects" / "columns" / "project.json"


def _written(folder: Path, calculations: list[dict[str, Any]], **site: Any) -> Path:
    folder.mkdir(exist_ok=True)
    project = json.loads(_SAMPLE.read_bytes()) | site | {"calculations": calculations}
    (folder / "project.json").write_text(json.dumps(project, ensure_ascii=False), encoding="utf-8")
    return folder


def footings(folder: Path, count: int, extra_load: float = 0) -> Path:
    """Each footing has its own loads. `extra_load` goes to the middle one."""
    rng = random.Random(1)
    calculations = [
        {
            "id": f"Ф-{number + 1}",
            "template": "shallow_foundation",
            "borehole": f"С-{number % 4 + 1}",
            "shape": "pad",
            "d": 1.8,
            "b": rng.choice((2.4, 2.7, 3.0)),
            "l": rng.choice((3.0, 3.3, 3.6)),
            "loads": [
                {
                    "name": "Основное",
                    "group": "II",
                    "N": rng.randint(1100, 1700) + extra_load * (number == count // 2),
                    "M_l": rng.randint(50, 200),
                }
            ],
        }
        for number in range(count)
    ]
    return _written(folder, calculations)


def building(folder: Path, columns: int, rows: int, combinations: int = 20) -> Path:
    """Supports on a 6 m grid, lighter along the edges, in a CSV table; the four boreholes stand at the corners."""
    rng, lines = random.Random(1), ["Марка;X, м;Y, м;Сочетание;N, кН;Mx, кН·м;My, кН·м;Qx, кН;Qy, кН"]
    for i, j in itertools.product(range(columns), range(rows)):
        N = 1600 * rng.uniform(0.85, 1.15) * (0.6 if i in (0, columns - 1) else 1) * (0.6 if j in (0, rows - 1) else 1)
        for number in range(combinations):
            forces = N * rng.uniform(0.75, 1), *(rng.uniform(-limit, limit) for limit in (50, 70, 12, 12))
            place = f"К{i + 1}.{j + 1};{6 * i};{6 * j}" if number == 0 else ";;"
            lines.append(f"{place};{number + 1};" + ";".join(f"{force:.1f}" for force in forces))
    boreholes = json.loads(_SAMPLE.read_bytes())["boreholes"]
    for log in boreholes.values():
        log.update(x=6 * columns * (log["x"] > 30), y=6 * rows * (log["y"] > 30))
    schedule = {
        "id": "Ф",
        "template": "foundation_schedule",
        "supports": {"table": "supports.csv", "fill": {"group": "II"}},
        "signs": "compression_positive",
        "max_types": 5,
        "pads": {"d": 1.8, "h_f": 1.65},
    }
    (_written(folder, [schedule], boreholes=boreholes) / "supports.csv").write_text("\n".join(lines), encoding="utf-8")
    return folder
