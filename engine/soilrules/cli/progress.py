"""A progress bar, on a terminal only, for work that turns out to take a while."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Timer

from soilrules.wording import printable

_PATIENCE = 0.7  # seconds


@contextmanager
def progress(name: str) -> Iterator[Callable[[float], None]]:
    """Gives a function to call with the share that is done. Until then, the bar only pulses."""
    if not sys.stderr.isatty():
        yield lambda share: None
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeElapsedColumn

    columns = BarColumn(), TaskProgressColumn(), TimeElapsedColumn()
    console = Console(stderr=True)
    bar = Progress(
        "{task.description}", *columns, console=console, transient=True, redirect_stdout=False
    )
    task = bar.add_task(escape(printable(name)), total=None)
    timer = Timer(_PATIENCE, bar.start)
    timer.start()
    try:
        yield lambda share: bar.update(task, total=1, completed=share)
    finally:
        timer.cancel()
        timer.join()
        if bar.live.is_started:
            bar.stop()
