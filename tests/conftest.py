import gc
import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from proofs_checks.campaign.runner import without_local_constants

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

# The suite's heap is large, and Python's default would search it for cycles far too often.
gc.set_threshold(100_000, 50, 100)

ROOT = Path(__file__).parent.parent


@pytest.fixture(autouse=True, scope="session")
def steady_draws():
    """What Hypothesis draws must not depend on which tests have run before."""
    with without_local_constants():
        yield


@pytest.fixture(scope="session")
def data():
    """The folder of public benchmarks, which are not part of the project."""
    folder = Path(os.environ.get("MALLEABLE_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        pytest.skip("the public benchmarks are absent; set MALLEABLE_DATA to their folder")
    return folder
