"""nbconvert exporters. A build gives them a whole volume; `jupyter nbconvert --to osnova_pdf` gives one notebook."""

from collections.abc import Sequence
from typing import Any, ClassVar

from nbconvert.exporters.exporter import Exporter
from nbformat import NotebookNode

from osnova.notebook import RECORD
from osnova.publish.chapter import chapter
from osnova.publish.front import assemble
from osnova.publish.html import html
from osnova.publish.pdf.document import PartSetter, pdf, set_parts
from osnova.publish.record import heading_of
from osnova.publish.typeset import typeset
from osnova.publish.volume import FRONT_CHAPTERS, Volume
from osnova.publish.word import docx


class NoteExporter(Exporter):
    extension: ClassVar[str]
    default_preprocessors: Any = []  # noqa: RUF012  (nbconvert's own would only cost time: the record needs none)

    def from_volume(self, volume: Volume, setter: PartSetter = set_parts) -> bytes:
        raise NotImplementedError

    def from_notebooks(self, notebooks: Sequence[NotebookNode]) -> bytes:
        formats = [self.extension.lstrip(".")]
        chapters = [
            typeset(heading_of(notebook)["id"], chapter(notebook, number), formats)
            for number, notebook in enumerate(notebooks, FRONT_CHAPTERS + 1)
        ]
        page = notebooks[0]["metadata"].get(RECORD, {}).get("project") or {"title": heading_of(notebooks[0])["title"]}
        return self.from_volume(assemble(chapters, {"project": page}, formats))

    def from_notebook_node(self, nb: NotebookNode, resources: Any = None, **kw: Any) -> tuple[Any, dict[str, Any]]:
        return self.from_notebooks([nb]), {**(resources or {}), "output_extension": self.extension}


class PdfExporter(NoteExporter):
    extension = ".pdf"
    output_mimetype = "application/pdf"

    def from_volume(self, volume: Volume, setter: PartSetter = set_parts) -> bytes:
        return pdf(volume, setter)


class HtmlExporter(NoteExporter):
    extension = ".html"
    output_mimetype = "text/html"

    def from_volume(self, volume: Volume, setter: PartSetter = set_parts) -> bytes:
        return html(volume)


class DocxExporter(NoteExporter):
    extension = ".docx"
    output_mimetype = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"

    def from_volume(self, volume: Volume, setter: PartSetter = set_parts) -> bytes:
        return docx(volume)


EXPORTERS: dict[str, type[NoteExporter]] = {"pdf": PdfExporter, "html": HtmlExporter, "docx": DocxExporter}
