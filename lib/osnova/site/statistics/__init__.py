"""Normative and design values of a soil from its test results."""
