"""File formats that are made for graphs, each with a signature of its own."""
