"""What a reader would find wrong on the pages of a PDF."""

import io
import re

import pdfplumber

MM = 72 / 25.4
_MARKUP = re.compile(
    r"\$|\\[a-z]|[{}]|\*\*|#[a-z]|<[a-z/]|&[a-z]+;|\b(None|nan|inf|True|False)\b|(?<![A-Za-z])[^\W\d_]['′]?_\w"
)


def page_faults(pdf, markup=True):
    faults = []
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        for page in document.pages:
            stamp_top = {1: 292, 2: 252}.get(page.page_number, 277)
            for char in page.chars:
                left, right, middle = char["x0"] / MM, char["x1"] / MM, (char["top"] + char["bottom"]) / 2 / MM
                place = f"page {page.page_number}, {left:.0f} × {middle:.0f} mm"
                if char["text"] in ("\x00", "\ufffd", "") or char["text"].startswith("(cid:0)"):
                    faults.append(f"{place}: missing glyph")
                in_binding_margin = abs(char["matrix"][0]) < 0.01 and left > 8 and right < 20 and middle > 207
                in_format_mark = middle > 292 and (169 < left < 190 or 19.9 < left < 90)
                in_stamp = stamp_top < middle < 292 and left > 20 and right < 205
                in_text = left > 23 and right < 202 and 10 < middle < stamp_top - 3
                if char["text"].strip() and not (in_binding_margin or in_format_mark or in_stamp or in_text):
                    faults.append(f"{place}: {char['text']!r} is outside the frame")
            if markup:
                text = "".join(char["text"] for char in page.chars)
                faults += [
                    f"page {page.page_number}: raw markup in {text[max(0, m.start() - 20) : m.end() + 20]!r}"
                    for m in _MARKUP.finditer(text)
                ]
    return faults


def pdf_text(pdf):
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        return " ".join(" ".join(page.extract_text() for page in document.pages).split())
