"""Results as tables, JSON, CSV, Markdown, JUnit and plots. Nothing here computes."""
