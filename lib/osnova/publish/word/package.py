"""The parts of a .docx file, zipped with no timestamps."""

import io
import zipfile
from collections.abc import Iterable, Iterator
from html import escape
from pathlib import Path

from osnova.publish.volume import Volume
from osnova.publish.word.body import body
from osnova.publish.word.frame import footer, header
from osnova.publish.word.styles import numbering, styles

_OOXML = "http://schemas.openxmlformats.org"
_RELATIONS = f"{_OOXML}/officeDocument/2006/relationships"
_NAMESPACES = {
    "w": f"{_OOXML}/wordprocessingml/2006/main",
    "r": _RELATIONS,
    "m": f"{_OOXML}/officeDocument/2006/math",
    "wp": f"{_OOXML}/drawingml/2006/wordprocessingDrawing",
    "a": f"{_OOXML}/drawingml/2006/main",
    "pic": f"{_OOXML}/drawingml/2006/picture",
    "v": "urn:schemas-microsoft-com:vml",
}
_TYPE = "application/vnd.openxmlformats-"
# Word fills in the page numbers of the contents when it opens the file.
_SETTINGS = (
    '<w:updateFields w:val="true"/><w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
    '<m:mathPr><m:mathFont m:val="Cambria Math"/></m:mathPr>'
)


def _xml(root: str, attributes: str, content: str) -> bytes:
    return f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<{root} {attributes}>{content}</{root}>'.encode()


def _word_part(root: str, content: str) -> bytes:
    return _xml(f"w:{root}", " ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in _NAMESPACES.items()), content)


def _document(volume: Volume) -> Iterator[bytes]:
    opening, closing = _word_part("document", "\0").split(b"\0")
    yield opening
    yield from body(volume)
    yield closing


def _relationships(targets: dict[str, tuple[str, str]]) -> bytes:
    links = (f'<Relationship Id="{name}" Type="{kind}" Target="{target}"/>' for name, (kind, target) in targets.items())
    return _xml("Relationships", f'xmlns="{_OOXML}/package/2006/relationships"', "".join(links))


def docx(volume: Volume) -> bytes:
    parts = {  # name: kind, root element, content
        "styles": ("styles", "styles", styles()),
        "numbering": ("numbering", "numbering", numbering()),
        "settings": ("settings", "settings", _SETTINGS),
        # One header each for the title page, the first sheet and the rest: a shared one loses its text boxes.
        **{f"header{name}": ("header", "hdr", header(volume, 20 * i)) for i, name in enumerate(("0", "5", ""))},
        "footer5": ("footer", "ftr", footer(volume, "5")),
        "footer6": ("footer", "ftr", footer(volume, "6")),
    }
    holders = [
        *(chapter.pieces for chapter in volume.chapters),
        {"media/logo.png": volume.logo.png} if volume.logo else {},
    ]
    pictures = {name: holder for holder in holders for name in holder if name.startswith("media/")}
    links = {name: (f"{_RELATIONS}/{kind}", f"{name}.xml") for name, (kind, _, _) in parts.items()}
    links |= {Path(name).stem: (f"{_RELATIONS}/image", name) for name in pictures}
    types = {f"/word/{name}.xml": f"officedocument.wordprocessingml.{kind}" for name, (kind, _, _) in parts.items()}
    types |= {
        "/word/document.xml": "officedocument.wordprocessingml.document.main",
        "/docProps/core.xml": "package.core-properties",
    }
    declared = (
        f'<Default Extension="rels" ContentType="{_TYPE}package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/><Default Extension="png" ContentType="image/png"/>'
    ) + "".join(f'<Override PartName="{name}" ContentType="{_TYPE}{kind}+xml"/>' for name, kind in types.items())
    core = f'xmlns:cp="{_OOXML}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"'
    files = {
        "[Content_Types].xml": _xml("Types", f'xmlns="{_OOXML}/package/2006/content-types"', declared),
        "_rels/.rels": _relationships({
            "document": (f"{_RELATIONS}/officeDocument", "word/document.xml"),
            "core": (f"{_OOXML}/package/2006/relationships/metadata/core-properties", "docProps/core.xml"),
        }),
        "docProps/core.xml": _xml("cp:coreProperties", core, f"<dc:title>{escape(volume.field('title')[:250])}</dc:title>"),

        "word/_rels/document.xml.rels": _relationships(links),
        **{f"word/{name}.xml": _word_part(root, content) for name, (_, root, content) in parts.items()},

    }  # fmt: skip
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, content in files.items():
            _store(archive, name, [content])
        _store(archive, "word/document.xml", _document(volume))
        for name, holder in pictures.items():
            _store(archive, f"word/{name}", [holder[name]])
    return output.getvalue()


def _store(archive: zipfile.ZipFile, name: str, pieces: Iterable[bytes]) -> None:
    entry = zipfile.ZipInfo(name)
    entry.create_system, entry.compress_type = 0, zipfile.ZIP_DEFLATED
    with archive.open(entry, "w") as file:
        for piece in pieces:
            file.write(piece)
