"""The pieces that pages show: text, charts, pictures and the player."""
