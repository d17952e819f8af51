"""Piles: the capacity of one pile, field tests, groups, settlement and lateral load."""
