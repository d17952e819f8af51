"""What stands on piles, by the appendices of the guide to СНиП II-17-77."""
