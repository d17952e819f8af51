"""The volume as a PDF/A-3, set by Typst with its built-in fonts only."""
