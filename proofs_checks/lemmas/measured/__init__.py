"""Properties of the measured model, which is ours and follows no one paper."""
