"""Laying the parts of a long PDF over its numbered sheets."""

import io
from collections.abc import Sequence

import pikepdf

_MM = 72 / 25.4  # points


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
    stream.BBox, stream.Resources = pikepdf.Array([-5, -5, 600, 850]), page.obj.Resources
    return book.copy_foreign(stream)


def _number(number: int, widths: Sequence[float], middle: tuple[float, float]) -> str:
    """Typst takes long to number thousands of sheets, so they are numbered here, from its digits."""
    digits = list(map(int, str(number)))
    x, y = middle[0] * _MM - sum(widths[digit] for digit in digits) / 2, middle[1] * _MM - 6.7
    return (
        f"q 1 0 0 1 {x:.2f} {y:.2f} cm "
        + "".join(f"/D{digit} Do 1 0 0 1 {widths[digit]:.2f} 0 cm " for digit in digits)
        + "Q"
    )


def bound(sheets: bytes, surround: bytes, parts: Sequence[Part], number_place: tuple[float, float]) -> bytes:
    book, border = pikepdf.open(io.BytesIO(sheets)), pikepdf.open(io.BytesIO(surround))
    first, *digits = border.pages
    shared = {"/Surround": _form(book, first)} | {f"/D{digit}": _form(book, page) for digit, page in enumerate(digits)}
    widths = [float(page.mediabox[2]) for page in digits]
    blank = list(book.pages)
    start = len(blank) - sum(part.count for part in parts)
    for part in parts:
        texts = {f"/Text{position}": _form(book, page) for position, page in enumerate(part.pages, start)}
        resources = book.make_indirect(pikepdf.Dictionary(XObject=pikepdf.Dictionary(shared | texts)))
        for position, page in enumerate(part.pages, start):
            drawing = f"q /Text{position} Do Q q /Surround Do Q {_number(position + 1, widths, number_place)}"
            sheet = blank[position]
            sheet.obj.Resources, sheet.obj.Contents = resources, book.make_stream(drawing.encode())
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
