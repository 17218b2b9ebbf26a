"""The page for drawing, typing, generating, loading and saving a graph."""
