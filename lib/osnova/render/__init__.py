"""Blocks as a notebook shows them: HTML with MathML, and plain text. Needs neither Jupyter nor any file."""
