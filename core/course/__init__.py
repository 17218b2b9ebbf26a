"""The course: prose with terms, and the chapters of the Tour."""
