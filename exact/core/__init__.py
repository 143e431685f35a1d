"""What all of the solver builds on: numbers, errors, options, instances and results."""
