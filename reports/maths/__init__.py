"""Mathematics as it prints: brackets and line breaks are decided here, once for every format."""
