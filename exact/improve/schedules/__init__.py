"""The search for better schedules: local moves here, and a beam search in ``beam``.

It works in floats, so it only proposes an order of jobs, each with its machines. The times of
the schedule are then worked out exactly.
"""
