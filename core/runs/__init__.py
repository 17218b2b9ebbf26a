"""What the runs of both algorithms share: the state at a temperature, and the report."""
