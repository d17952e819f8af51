"""Shallow foundations to СП 22.13330 and СНиП 2.02.01-83*."""
