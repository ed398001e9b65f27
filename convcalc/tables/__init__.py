"""The one reader of users' tables: batch files, fluid tables and profiles."""
