"""Saving an instance. A format with a grammar of its own keeps its writer beside its reader."""
