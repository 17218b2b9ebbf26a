"""The subanneal engine."""
