"""Reads and writes the files in which a case is stored, however they were saved."""
