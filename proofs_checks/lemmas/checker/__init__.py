"""The checker cannot be fooled: whatever it accepts, of any model, is true."""
