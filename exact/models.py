"""The one list of the scheduling models. ``exact.core.model`` says what each must provide."""

from typing import Any

from exact.core.model import Model
from exact.core.result import Result
from exact.fair.allocation import Allocation
from exact.fair.model import FairModel
from exact.identical.model import IdenticalModel
from exact.measured.model import MeasuredModel
from exact.precedence.model import PrecedenceModel
from exact.substitutes.model import SubstitutesModel
from exact.unrelated.model import UnrelatedModel

AnyAnswer = Result | Allocation
"""What solving an instance of some model returns."""

_LIST: tuple[Model[Any, Any], ...] = (
    UnrelatedModel(),
    IdenticalModel(),
    PrecedenceModel(),
    SubstitutesModel(),
    FairModel(),
    MeasuredModel(),
)
MODELS = {model.name: model for model in _LIST}
