"""Failures that are not the input's fault. Exit status 3."""


class BuildError(Exception):
    """The build failed for a foreseen cause, which the message names."""


class TemplateError(BuildError):
    """A template broke a rule that keeps the note and results.json in agreement."""
