"""Laying the parts of a long PDF over its numbered sheets."""

import io
from collections.abc import Sequence

import pikepdf


class Part:
    """Some chapters on bare pages. Its last page holds only a link to each anchor, which tells where that fell."""

    def __init__(self, content: bytes) -> None:
        self.document = pikepdf.open(io.BytesIO(content))
        *self.pages, self.index = self.document.pages
        self.count = len(self.pages)
        self.numbers = {page.obj.objgen: number for number, page in enumerate(self.pages)}

    def target(self, link: pikepdf.Object) -> tuple[int, float]:
        """The page that a link leads to, and the height on it."""
        destination = link.Dest
        return self.numbers[destination[0].objgen], float(destination[3])

    def places(self) -> list[tuple[int, float]]:
        """Each anchor's page, and its distance in points from the top."""
        height = float(self.index.mediabox[3])
        return [(page, height - y) for page, y in map(self.target, _links(self.index))]


def _links(page: pikepdf.Page) -> list[pikepdf.Object]:
    return list(page.obj.Annots.as_list()) if "/Annots" in page.obj else []


def _form(book: pikepdf.Pdf, page: pikepdf.Page) -> pikepdf.Object:
    """The page's own content stream as a form, which saves unpacking it and packing it again."""
    stream = page.obj.Contents
    stream.Type, stream.Subtype = pikepdf.Name.XObject, pikepdf.Name.Form
    stream.BBox, stream.Resources = page.mediabox, page.obj.Resources
    return book.copy_foreign(stream)


def bound(sheets: bytes, surround: bytes, parts: Sequence[Part]) -> bytes:
    book, border = pikepdf.open(io.BytesIO(sheets)), pikepdf.open(io.BytesIO(surround))
    frame, drawing = _form(book, border.pages[0]), book.make_stream(b"q /Surround Do Q q /Text Do Q\n")
    blank = list(book.pages)
    start = len(blank) - sum(part.count for part in parts)
    for part in parts:
        for sheet, page in zip(blank[start : start + part.count], part.pages, strict=True):
            resources = pikepdf.Dictionary(dict(sheet.obj.Resources.items()))
            resources.XObject = pikepdf.Dictionary(Surround=frame, Text=_form(book, page))
            sheet.obj.Resources, sheet.obj.Contents = resources, pikepdf.Array([drawing, sheet.obj.Contents])
            links = []
            for link in _links(page):
                number, y = part.target(link)
                target = [blank[start + number].obj, pikepdf.Name.XYZ, 0, y, 0]
                fields = {
                    "/Rect": [float(edge) for edge in link.Rect.as_list()],
                    "/Border": [0, 0, 0],
                    "/F": 4,
                    "/Dest": target,
                }
                links.append(
                    book.make_indirect(
                        pikepdf.Dictionary(fields | {"/Type": pikepdf.Name.Annot, "/Subtype": pikepdf.Name.Link})
                    )
                )
            sheet.obj.Annots = pikepdf.Array(links)
        start += part.count
    output = io.BytesIO()
    book.save(
        output,
        deterministic_id=True,
        fix_metadata_version=False,
        stream_decode_level=pikepdf.StreamDecodeLevel.none,
        compress_streams=False,
    )
    return output.getvalue()
