"""Bounds from the configuration LP for malleable jobs: the witness ``configurations``, with bands.

Each job takes a mix of sets of machines, and each machine a mix of *configurations*: jobs with
their times, which add up to less than the deadline. If no mix fits, the duals are prices at which
the jobs pay more than the machines can earn. Times and deadlines are counted in cells of a grid.

- ``levels`` lists the speeds that a job can reach, with its time at each;
- ``tariffs`` finds the sets that are cheapest at given prices;
- ``program`` generates the LP's columns and rows, and leaves the kind of rows to
- ``cuts``, which suits machines that hold one or two jobs, and
- ``links``, which suits those that hold several;
- ``leaf`` writes prices as a witness;
- ``search`` raises the deadline.

All this is in floats, and only the checker's own rule accepts the witness.
"""
