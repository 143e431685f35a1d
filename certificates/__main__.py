"""The command ``python -m certificates``."""

import argparse
import sys

from certificates.command import run

if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        prog="python -m certificates",
        description="Check certificates. Exit status: 0 valid, 1 a claim is false, 2 bad input.",
    )
    parser.add_argument(
        "paths", nargs="+", metavar="CERT", help="a certificate, or a folder of them"
    )
    parser.add_argument("--explain", action="store_true", help="walk through each proof")
    parser.add_argument("--json", action="store_true", help="print one JSON object a line")
    arguments = parser.parse_args()
    sys.exit(run(arguments.paths, explain=arguments.explain, as_json=arguments.json))
