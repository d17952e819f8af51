"""Calculation notes for foundations, retaining walls and piles to Russian codes."""

__version__ = "0.1.0"
