"""Array types, wording and file paths, which every other package may use."""
