"""What is on screen, and how it reaches links and the browser's storage."""
