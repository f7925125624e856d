"""Calcsheet's speed, as ratios to other ways of doing the same work. `python -m benchmarks` runs them."""
