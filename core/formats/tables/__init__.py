"""Formats that are rows of cells, in text or in a workbook."""
