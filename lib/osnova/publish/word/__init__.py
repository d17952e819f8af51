"""The volume as a Word document with native equations, real styles and the frame."""

from osnova.publish.word.package import docx

__all__ = ["docx"]
