"""Words what a task has found, for both the terminal and the page. Nothing here prints."""
