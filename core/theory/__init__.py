"""The paper's proofs in numbers: the inequality, the lemmas and the table of results."""
