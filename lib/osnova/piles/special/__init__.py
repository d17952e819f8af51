"""Piles in special ground and of special use, by the guide to СНиП II-17-77."""
