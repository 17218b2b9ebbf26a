"""Where the product's own files are, in a checkout and in an installed package alike."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
APP = ROOT / "app.py"
STATIC = ROOT / "static"
SAMPLES = ROOT / "sample_graphs"
