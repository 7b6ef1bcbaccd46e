import re
import signal
import socket
import subprocess
import sys

import pytest

from soilrules.workbench.server import LOOPBACK

UNFINISHED = (
    b"POST /api/classify HTTP/1.1\r\nHost: localhost\r\n"
    b"Expect: 100-continue\r\nContent-Length: 9\r\n\r\n"
)


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT])
def test_stopping_in_the_middle_of_a_request_prints_no_traceback(stop):
    command = [sys.executable, "-m", "soilrules", "serve", "--port", "0"]
    server = subprocess.Popen(command, text=True, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    try:
        port = int(re.search(r":(\d+)/", server.stdout.readline())[1])
        with socket.create_connection((LOOPBACK, port), timeout=20) as page:
            page.sendall(UNFINISHED)
            assert b"100 Continue" in page.recv(100)
            server.send_signal(stop)
            assert "Traceback" not in server.communicate(timeout=20)[1]
    finally:
        server.kill()
