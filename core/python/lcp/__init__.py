"""Plan or learn the policy that satisfies an LTL task with the highest probability, and then the least cost."""

from ._automaton import Automaton, translate
from ._commands import evaluate, learn, solve
from ._errors import Error, InputError, LimitError
from ._policy import Policy
from ._result import Result
from ._scores import Certificate, Score
from ._values import Values
from ._wrapper import TaskWrapper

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
