import io
import threading

from soilrules.cli import progress


class Terminal(io.StringIO):
    def __init__(self):
        super().__init__()
        self.drawn = threading.Event()

    def isatty(self):
        return True

    def write(self, text):
        if "Proving" in text:
            self.drawn.set()
        return super().write(text)


def test_only_work_that_lasts_shows_a_bar(monkeypatch):
    monkeypatch.setattr("sys.stderr", terminal := Terminal())
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(progress, "_PATIENCE", 600)
    with progress.progress("Proving"):
        pass
    assert terminal.getvalue() == ""
    monkeypatch.setattr(progress, "_PATIENCE", 0)
    with progress.progress("Proving"):
        assert terminal.drawn.wait(30)
