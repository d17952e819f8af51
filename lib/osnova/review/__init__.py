"""For the reviewer: archives, their verification, differences between builds, and the verification volume."""
