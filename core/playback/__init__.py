"""Turns a trace into the film that the browser plays."""
