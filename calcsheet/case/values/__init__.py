"""Turns one typed value into a number or an option of its quantity."""
