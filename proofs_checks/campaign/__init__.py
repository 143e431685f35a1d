"""Campaigns: properties run in seeded shards, on any number of workers, and saved as they end."""
