"""Linear programming in exact arithmetic."""
