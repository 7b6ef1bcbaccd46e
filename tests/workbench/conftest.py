import re
import signal
import subprocess
import sys

import pytest


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    """A workbench of our own on loopback, which must stop cleanly and leave nothing behind."""
    folder = tmp_path_factory.mktemp("served")
    command = [sys.executable, "-m", "soilrules", "serve", "--port", "0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    server = subprocess.Popen(command, cwd=folder, text=True, **pipes)
    try:
        yield re.search(r"http://\S+", server.stdout.readline())[0]
        server.send_signal(signal.SIGTERM)
        assert "Traceback" not in server.communicate(timeout=20)[1]
        assert list(folder.iterdir()) == []
    finally:
        server.kill()
