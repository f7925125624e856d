"""Sheets: one layout from the trace, and a writer for each format."""
