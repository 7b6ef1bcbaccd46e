"""Answers that an object works out once, with no lock and little cost to each instance."""

import sys
from collections.abc import Callable, Hashable
from functools import wraps
from typing import TYPE_CHECKING, Any, TypeVar

Question = TypeVar("Question", bound=Hashable)
Answer = TypeVar("Answer")

if TYPE_CHECKING or sys.version_info >= (3, 12):
    from functools import cached_property
else:

    class cached_property:
        """Python 3.11's own has one lock for all instances, so threads would take turns."""

        def __init__(self, compute):
            self.compute, self.__doc__ = compute, compute.__doc__

        def __set_name__(self, owner, name):
            self.name = name

        def __get__(self, instance, owner=None):
            if instance is None:
                return self
            value = instance.__dict__[self.name] = self.compute(instance)
            return value


def cached_method(method: Callable[[Any, Question], Answer]) -> Callable[[Any, Question], Answer]:
    """For a method of one argument. The answers go when their instance does."""
    name = f"_answers_of_{method.__name__}"

    @wraps(method)
    def remembering(self: Any, question: Question) -> Answer:
        answers: dict[Question, Answer] = self.__dict__.setdefault(name, {})
        if question not in answers:
            answers[question] = method(self, question)
        return answers[question]

    return remembering


__all__ = ["cached_method", "cached_property"]
