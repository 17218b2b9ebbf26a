"""From bytes to text, and from text to the name of its format."""
