"""The entry point of the `subanneal` command, in an editable install."""

from core.cli import main as main
