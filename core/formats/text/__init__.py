"""Notations that people type, or paste from a slide or a prompt."""
