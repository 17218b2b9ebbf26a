"""Work on the server: the host's budgets, the shared cache, runs and the solver."""
