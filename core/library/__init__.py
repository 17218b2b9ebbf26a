"""The library's front: other packages' graphs in, and runs out to them. See docs/library.md.

The engine's traces inherit from `exports`, so this file imports nothing.
"""
