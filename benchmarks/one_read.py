"""The script that a user of D-Wave's sampler would write for a file of arcs."""

import sys

import dimod
import numpy as np
from dwave.samplers import SimulatedAnnealingSampler

if __name__ == "__main__":
    tails, heads = np.loadtxt(sys.argv[1], dtype=np.int64, unpack=True)
    out_degrees = np.bincount(tails, minlength=max(tails.max(), heads.max()) + 1)
    model = dimod.BinaryQuadraticModel.from_numpy_vectors(
        -out_degrees, (tails, heads, np.ones(len(tails))), 0, "BINARY"
    )
    print(-SimulatedAnnealingSampler().sample(model, seed=1).first.energy)
