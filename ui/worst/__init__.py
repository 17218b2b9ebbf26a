"""The views of the Worst cases page."""
