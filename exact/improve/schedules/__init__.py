"""The search for better schedules on named machines. It works in floats, so it only proposes."""
