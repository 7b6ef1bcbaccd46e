"""soilrules serve"""

import sys
from contextlib import suppress
from typing import Annotated

import typer


def command(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8765,
) -> None:
    """Open the workbench in a browser, on this computer only."""
    import threading
    import webbrowser

    from soilrules.workbench.server import serve

    def ready(address: str) -> None:
        print(f"The workbench is at {address} (Ctrl-C stops it)", flush=True)
        if sys.stdout.isatty():
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()

    with suppress(KeyboardInterrupt):
        serve(port, ready)
