"""What the models share to improve on a paper's answer. None of it is from the papers.

``schedules`` searches for shorter schedules, ``bounds`` proves higher lower bounds, and
``makespan`` takes turns between the two. They see an instance through ``view`` and ``workload``.
"""
