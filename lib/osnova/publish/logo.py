"""An office's logo, as every format can show it."""

import io
from dataclasses import dataclass

from osnova.i18n import _
from osnova.note import refusal

_WIDEST, _TALLEST = 70, 22  # mm
_MOST_PIXELS = 900


@dataclass(frozen=True)
class Logo:
    png: bytes
    width: float  # mm
    height: float


def read_logo(content: bytes) -> Logo:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG", "BMP", "GIF")) as source:
            image = source.convert("RGBA")
    except (OSError, ValueError, Image.DecompressionBombError):
        raise refusal(_("not a picture; allowed: PNG, JPEG, BMP or GIF"), ("project", "logo")) from None
    image.thumbnail((_MOST_PIXELS, _MOST_PIXELS))
    on_white, output = Image.new("RGB", image.size, "white"), io.BytesIO()
    on_white.paste(image, mask=image)
    on_white.save(output, "PNG")
    scale = min(_WIDEST / image.width, _TALLEST / image.height)
    return Logo(output.getvalue(), image.width * scale, image.height * scale)
