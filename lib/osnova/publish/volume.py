"""The whole note: its title page's fields and its chapters, each already set for the formats asked."""

import dataclasses
import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from osnova import __version__
from osnova.note.record import Block
from osnova.publish.logo import Logo

ROLES = {"author": "Разработал", "checker": "Проверил", "standards_checker": "Нормоконтроль", "approver": "Утвердил"}
FRONT_CHAPTERS = 2  # the summary and the list of documents


@dataclass(frozen=True)
class Chapter:
    name: str  # the calculation's id
    digest: Sequence[Block]  # the blocks that the contents and the summary need
    documents: Sequence[str]  # the titles that it cites
    pieces: Mapping[str, bytes]  # its markup under each format's name, and Word's pictures under `media/`


@dataclass(frozen=True)
class Volume:
    page: Mapping[str, Any]  # the project's `project` object
    chapters: Sequence[Chapter]
    contents_depth: int
    kind: str = "Расчётная записка"
    fingerprint: str = ""
    attachments: Mapping[str, bytes] = dataclasses.field(default_factory=dict)
    logo: Logo | None = None

    def field(self, name: str) -> str:
        return str(self.page.get(name) or "")

    def signatory(self, role: str) -> str:
        return str((self.page.get("signatories") or {}).get(role) or "")

    @property
    def date(self) -> datetime.date | None:
        return datetime.date.fromisoformat(self.page["date"]) if self.page.get("date") else None

    @property
    def framed(self) -> bool:
        return bool(self.page.get("frame", True))

    @property
    def mark(self) -> str:
        """What every sheet carries."""
        return f"Osnova {__version__}" + (f", отпечаток {self.fingerprint}" if self.fingerprint else "")

    @property
    def digest(self) -> list[Block]:
        return [block for chapter in self.chapters for block in chapter.digest]

    @property
    def contents(self) -> list[Block]:
        return [block for block in self.digest if block["type"] == "heading" and block["level"] <= self.contents_depth]
