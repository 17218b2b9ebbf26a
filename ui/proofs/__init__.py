"""The topics of the Proofs page."""
