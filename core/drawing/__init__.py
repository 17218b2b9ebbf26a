"""Where vertices are drawn, and what an edit of the drawing does to an instance."""
