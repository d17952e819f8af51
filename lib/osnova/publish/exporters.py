"""nbconvert exporters. A build gives them all of a project's notebooks; `jupyter nbconvert --to osnova_pdf` gives one."""

from collections.abc import Sequence
from typing import Any, ClassVar

from nbconvert.exporters.exporter import Exporter
from nbformat import NotebookNode

from osnova.publish.html import html
from osnova.publish.pdf import pdf
from osnova.publish.volume import Volume, assemble
from osnova.publish.word import docx


class NoteExporter(Exporter):
    extension: ClassVar[str]
    default_preprocessors: Any = []  # noqa: RUF012  (nbconvert's own would only cost time: the record needs none)

    def from_volume(self, volume: Volume) -> bytes:
        raise NotImplementedError

    def from_notebooks(self, notebooks: Sequence[NotebookNode]) -> bytes:
        return self.from_volume(assemble(notebooks))

    def from_notebook_node(self, nb: NotebookNode, resources: Any = None, **kw: Any) -> tuple[Any, dict[str, Any]]:
        return self.from_notebooks([nb]), {**(resources or {}), "output_extension": self.extension}


class PdfExporter(NoteExporter):
    extension = ".pdf"
    output_mimetype = "application/pdf"

    def from_volume(self, volume: Volume) -> bytes:
        return pdf(volume)


class HtmlExporter(NoteExporter):
    extension = ".html"
    output_mimetype = "text/html"

    def from_volume(self, volume: Volume) -> bytes:
        return html(volume).encode()


class DocxExporter(NoteExporter):
    extension = ".docx"
    output_mimetype = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"

    def from_volume(self, volume: Volume) -> bytes:
        return docx(volume)


EXPORTERS: dict[str, type[NoteExporter]] = {"pdf": PdfExporter, "html": HtmlExporter, "docx": DocxExporter}
