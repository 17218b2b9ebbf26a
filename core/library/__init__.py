"""The public functions: other packages' graphs in, and runs out to them. See docs/library.md."""
