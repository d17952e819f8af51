"""What a template's cells use to read their parameters and to show their part of the note."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from osnova.ground import Calculation, Site
from osnova.i18n import _
from osnova.note import Part, Problem, Refusal, Result
from osnova.note.conclusion import ancestry, conclusion
from osnova.note.elements import flatten
from osnova.note.record import Block, blocks
from osnova.note.style import Style
from osnova.render.html import cell_html
from osnova.render.plain import as_text

C = TypeVar("C", bound=Calculation)
RECORD = "osnova"  # the key of an output's metadata, and of the notebook's, that holds the record


@dataclass(frozen=True)
class Shown:
    """A cell's output. Readers see HTML; the documents and results.json are made from the blocks in its metadata."""

    blocks: list[Block]
    heading: Mapping[str, str] | None = None

    def _repr_mimebundle_(
        self, include: object = None, exclude: object = None
    ) -> tuple[dict[str, str], dict[str, Any]]:
        record = {"blocks": self.blocks, **({"calculation": self.heading} if self.heading else {})}
        return {"text/plain": as_text(self.blocks), "text/html": cell_html(self.blocks)}, {RECORD: record}


@dataclass(frozen=True)
class Task(Generic[C]):
    """One calculation with its site. It holds no results: each cell passes on what the next one needs."""

    input: C
    site: Site

    @property
    def style(self) -> Style:
        codes = self.site.codes
        return Style((*self.input.fixed_editions, codes.bases, codes.piles), self.site.units == "tf")

    def show(self, *parts: Part) -> Shown:
        return Shown(blocks(parts, self.style))

    def conclude(self, *parts: Part) -> Shown:
        """The verdict and the assumptions. Pass everything that was shown."""
        everything = Result(tuple(flatten(parts)))
        used = {quantity.origin.key for quantity in ancestry(everything) if quantity.origin.kind == "overridden"}
        message = _("this calculation does not use the value that is overridden; remove the override")
        if idle := [Problem(message, ("overrides", key)) for key in self.input.overridden_keys() if key not in used]:
            raise Refusal(idle)
        heading = {
            "id": self.input.id,
            "template": self.input.template,
            "title": self.input.title or self.input.subject,
        }
        return Shown(conclusion(everything, self.style), heading)


def open_task(model: type[C], site: Mapping[str, Any], calculation: Mapping[str, Any]) -> Task[C]:
    """Validate a template's two parameters, or raise a `Refusal` that lists every mistake."""
    ground = Site.read(site)
    return Task(model.read_on(ground, calculation), ground)
