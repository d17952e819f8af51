"""Retaining and basement walls."""
