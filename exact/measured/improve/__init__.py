"""Our searches for a shorter schedule and a higher bound. ``run`` drives them."""
