"""One module for each theorem, written by `make formal`. Never edit them."""
