# SPDX-License-Identifier: LGPL-2.1-or-later
"""Calls from several threads."""
from __future__ import annotations

import functools
import os
import threading
from typing import Any, Callable, TypeVar, cast

_Function = TypeVar("_Function", bound=Callable[..., Any])
_Class = TypeVar("_Class", bound=type)

# Guards every object's state, and makes one step of a call's several ioctls. A signal handler
# may take it again, and a child must not inherit it from a thread that it does not have.
_LOCK = threading.RLock()
os.register_at_fork(before=_LOCK.acquire, after_in_parent=_LOCK.release,
                    after_in_child=_LOCK.release)


def locked(function: _Function) -> _Function:
    @functools.wraps(function)
    def call(*arguments: object, **named: object) -> object:
        with _LOCK:
            return function(*arguments, **named)
    return cast(_Function, call)


def all_locked(cls: _Class) -> _Class:
    """Lock the constructor, and each public method and property, that this class defines."""
    for name, member in list(vars(cls).items()):
        if isinstance(member, property):
            setattr(cls, name, property(member.fget and locked(member.fget),
                                        member.fset and locked(member.fset)))
        elif callable(member) and (name == "__init__" or not name.startswith("_")):
            setattr(cls, name, locked(member))
    return cls


class Positions:
    """Placing text takes two calls, and another thread's two may come between them."""

    def __init__(self) -> None:
        self._unused: dict[int, tuple[int, int]] = {}
        self._last_thread = 0

    def set(self, position: tuple[int, int]) -> None:
        self._last_thread = threading.get_ident()
        self._unused[self._last_thread] = position

    def take(self, current: tuple[int, int]) -> tuple[int, int]:
        """Where this thread is to write, given where the cursor is."""
        before, self._last_thread = self._last_thread, threading.get_ident()
        own = self._unused.pop(self._last_thread, None)
        if own is None:
            # The thread before has placed the cursor for this one.
            self._unused.pop(before, None)
        return current if own is None or before == self._last_thread else own
