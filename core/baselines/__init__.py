"""The rivals of annealing. Each module lists its own, and compare.py registers the modules."""
