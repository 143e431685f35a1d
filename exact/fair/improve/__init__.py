"""Our additions to the paper, which improve its answer and its bound. ``run`` drives them."""
