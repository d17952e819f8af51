"""Where a rule comes from: a document, a clause, and whether we saw it there."""

from collections.abc import Sequence
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Document:
    """`edition` is the value of `codes` that selects this document, if any does."""

    short: str
    title: str
    edition: str | None = None

    def __call__(self, clause: str = "") -> "Ref":
        return Ref(self, clause)


@dataclass(frozen=True)
class Ref:
    """A clause. `a | b` is the same rule in two editions: the note cites the one that the project applies."""

    document: Document
    clause: str
    unconfirmed: str | None = None
    alternatives: tuple["Ref", ...] = ()

    def recalled(self, what: str) -> "Ref":
        """Mark the rule as not seen in the document: the note lists `what` for checking against the official text."""
        return replace(self, unconfirmed=what)

    def __or__(self, other: "Ref") -> "Ref":
        return replace(self, alternatives=(*self.alternatives, other, *other.alternatives))

    def under(self, editions: Sequence[str]) -> "Ref":
        for edition in editions:
            for candidate in (self, *self.alternatives):
                if candidate.document.edition == edition:
                    return candidate
        return self

    def __str__(self) -> str:
        return f"{self.document.short}, {self.clause}" if self.clause else self.document.short
