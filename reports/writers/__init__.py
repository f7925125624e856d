"""One thin writer for each format. Each has `write(pages, engine) -> bytes` and decides nothing about content."""
