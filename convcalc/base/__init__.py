"""What every layer shares: errors, numerical tools, files and the cache."""
