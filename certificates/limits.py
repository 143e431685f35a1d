"""Limits on instances and certificates alike. docs/limits.md explains each."""

FILE_BYTES = 200_000_000
NESTING = 50
BRACKETS = 10_000_000  # that open a list or an object in one file
DIGITS = 100_000  # of a numerator or a denominator
DECIMAL_EXPONENT = 10_000
EXPONENT_DENOMINATOR = 1_000  # of a power or a norm
NORM = 1_000
NAMED_MACHINES = 100_000
COUNTED_MACHINES = 10**12
PAIRS = 20_000_000  # jobs times named machines
TABLE_MACHINES = 12  # of a set function that is listed in full
SUM_BITS = 1_000_000  # of the denominator of a sum
WORK = 30_000_000  # steps, each about a microsecond, for each megabyte of a certificate
WORK_MEGABYTES = 10  # that count towards the steps
TABLE_BYTES = 250_000_000  # of one table that a rule builds
CACHE_BYTES = 100_000_000  # of all caches together; past it they are emptied
