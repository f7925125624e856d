"""The evaluator: plans the order of a method's rules for what a case gives, runs the plan, and records it."""
