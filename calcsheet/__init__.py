"""Calcsheet."""
