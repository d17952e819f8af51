"""Reading and validating a project, and everything that it points to."""

from osnova.project.reader import Job, Project, read_project

__all__ = ["Job", "Project", "read_project"]
