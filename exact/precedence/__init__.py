"""Task graphs of malleable jobs with preemption.

After Makarychev and Panigrahi, "Precedence-constrained Scheduling of Malleable Jobs with
Preemption", whose numbering the modules use. A job's *share* is the number of machines that it
holds at some moment, perhaps a fraction, and its *rate* is the part of its work that it then does
in a unit of time. Its *allotment* b_j is the share that the LP suggests. A job is *available*
once its predecessors have ended. A *phase* is the time between two ends of jobs, and a *piece* is
a stretch of time in which one job keeps one share.
"""
