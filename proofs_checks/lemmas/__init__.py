"""The properties, by paper. Every module here is imported when the register is read."""
