"""Reinforced concrete by СП 63.13330: sections, and the footings made of them."""
