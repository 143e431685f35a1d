"""Local search for better schedules on named machines.

It works in floats, so it only proposes an order of jobs, each with its machines. The times of
the schedule are then worked out exactly.
"""
