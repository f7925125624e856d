"""Works one case, and records it as a trace."""

from .working import trace_of, work

__all__ = ["trace_of", "work"]
