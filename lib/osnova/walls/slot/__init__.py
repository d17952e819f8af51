"""`slot_joint`: the slot in a base slab that holds a precast stem."""
