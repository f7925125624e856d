"""The formulas, checks and tables that a case adds itself. They are compiled into an ordinary method."""
