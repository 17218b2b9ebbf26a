"""The Tour's chapters, one to a file. Every number in their words is computed."""
