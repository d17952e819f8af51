"""Bytes as text, in the encodings that Windows programs write."""

import codecs
import re

from osnova.i18n import _
from osnova.note import refusal

_EXPECTED = re.compile(r"[\x00-\x7fА-яЁё№°·«»–—’“”±…\xa0]")
_CODE_PAGES = ("cp1251", "cp866")
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def decoded(content: bytes, encoding: str | None = None) -> str:
    encoding = encoding or next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)
    if encoding is None and b"\0" in content[:2000]:
        encoding = "utf-16-be" if content[:2000:2].count(0) > content[1:2000:2].count(0) else "utf-16-le"
    try:
        return content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding is not None or re.search(rb"(?:[\xd0\xd1][\x80-\xbf]){3}", content):
            message = _("byte {position} is not valid {encoding}; save the file as UTF-8")
            raise refusal(message.format(position=error.start, encoding=error.encoding)) from None
    # Russian text read in the wrong code page is full of box-drawing and Serbian letters.
    readings = [content.decode(page, "replace") for page in _CODE_PAGES]
    strange = [
        len(_EXPECTED.sub("", text)) + len(re.findall(r"[А-я][·°№«±…][А-я]|\xa0[А-я]", text)) / 2 for text in readings
    ]
    if strange[0] == strange[1]:
        raise refusal(_("cannot tell Windows-1251 from CP866 here; save the file as UTF-8"))
    return readings[strange.index(min(strange))]
