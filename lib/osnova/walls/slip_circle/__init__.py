"""Overall stability on a circular slip surface, by section 9 of the manual to СНиП 2.09.03-85."""
