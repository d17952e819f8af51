"""Users' tables: wherever project.json takes a list of objects, it may point to a table instead."""
