"""`foundation_schedule`: the foundations of a whole building, from a table of supports."""
