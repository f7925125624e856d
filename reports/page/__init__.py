"""Fits a document to A4: the frame, the widths of columns, and every break that a format could get wrong."""
