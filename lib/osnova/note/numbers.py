"""Numbers as users write them and as a Russian note prints them. Rounding here is for display only."""

import math
import re
from decimal import ROUND_HALF_UP, Context, Decimal

from osnova.note.units import raised

NOISE = 1e-12  # what is left of a zero after floating-point arithmetic
_SIGNIFICANT = 3
_WIDE = Context(prec=400)
_SPACES = re.compile(r"[\s\u200b\ufeff]+")
_MINUSES = str.maketrans("−–‒—‐‑", "------")
_NUMBER = re.compile(r"([+-]? ?(?:(?:\d{1,3}(?: \d{3}(?!\d))+|\d+)(?:[.,]\d+)?|[.,]\d+)(?:[eE][+-]?\d+)?) ?(.*)")
_PLAIN = re.compile(r"(-?[0-9]+(?:[.,][0-9]+)?)(?: ([А-яA-Za-z][А-яA-Za-z·*/]*))?")
_ANGLE = re.compile(r"(-?)(\d+) ?[°º] ?(\d+(?:[.,]\d+)?) ?['′’] ?(?:(\d+(?:[.,]\d+)?) ?(?:\"|″|''))?")


def read_number(written: str) -> tuple[float, str] | None:
    """Split `1 500,5 кН` or `20°30′` into the number and its unit; None if it starts with no number."""
    if plain := _PLAIN.fullmatch(written):  # most cells of a long table
        return float(plain[1].replace(",", ".")), plain[2] or ""
    cleaned = _SPACES.sub(" ", written).strip().translate(_MINUSES)
    if angle := _ANGLE.fullmatch(cleaned):
        degrees, minutes, seconds = (float((part or "0").replace(",", ".")) for part in angle.groups()[1:])
        if minutes >= 60 or seconds >= 60:
            return None
        return (-1 if angle[1] else 1) * (degrees + minutes / 60 + seconds / 3600), "deg"
    match = _NUMBER.fullmatch(cleaned)
    if match is None or (re.match(r"[\d.,]", match[2]) and not match[2].startswith("1/")):
        return None
    return float(match[1].replace(" ", "").replace(",", ".")), match[2]


def places_for(value: float, decimals: int) -> int:
    """The decimals usual for the quantity, or more so that a small value keeps three significant digits."""
    if abs(value) < NOISE:
        return decimals
    magnitude = math.floor(math.log10(abs(value)))
    if magnitude >= 7:
        return 3 - magnitude
    return max(min(decimals, max(0, 4 - magnitude)), _SIGNIFICANT - 1 - magnitude)


def rounded(value: float, places: int) -> Decimal:
    """Half away from zero, as a calculator's user expects."""
    exact = Decimal(0) if abs(value) < NOISE else Decimal(f"{value:.12g}")
    return exact.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, _WIDE)


def spell(number: Decimal, *, keep_zeros: bool = False) -> str:
    """Decimal comma, a true minus, grouped thousands, and a power of ten for the very large and very small."""
    if number and not -5 < number.adjusted() < 7:
        exponent = number.adjusted()
        return f"{spell(number.scaleb(-exponent))}·10{raised(str(exponent))}"
    whole, _, fraction = f"{abs(number):f}".partition(".")
    if not keep_zeros:
        fraction = fraction.rstrip("0")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", "\u00a0")
    return ("−" if number < 0 else "") + whole + (f",{fraction}" if fraction else "")


def number(value: float, decimals: int = 3) -> str:
    """A bare number for a label or a sentence."""
    return spell(rounded(value, places_for(value, decimals)))


def exact_places(value: float) -> int | None:
    """The decimals that print a short number in full; None for the long result of arithmetic."""
    _, digits, exponent = Decimal(f"{value:.12g}").normalize().as_tuple()
    return max(0, -int(exponent)) if len(digits) <= 6 else None
