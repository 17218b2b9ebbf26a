"""What every reader builds on: the draft that it fills in, numbers, lines, JSON and XML."""
