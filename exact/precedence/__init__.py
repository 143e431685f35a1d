"""Task graphs of malleable jobs with preemption, after Makarychev and Panigrahi."""
