"""Plan or learn the policy that satisfies an LTL task with the highest probability, and then the least cost."""

from ._commands import evaluate, learn, solve
from ._errors import Error, InputError, LimitError
from ._policies.policy import Policy
from ._results.result import Result
from ._results.scores import Certificate, Score
from ._results.values import Values
from ._training.automaton import Automaton, translate
from ._training.wrapper import TaskWrapper

__all__ = [
    "Automaton",
    "Certificate",
    "Error",
    "InputError",
    "LimitError",
    "Policy",
    "Result",
    "Score",
    "TaskWrapper",
    "Values",
    "evaluate",
    "learn",
    "solve",
    "translate",
]
