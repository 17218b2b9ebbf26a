"""Instances that need no file: the samples and the generated families."""
