"""The exhibits of the Hardness page."""
