"""The routes. Nothing is stored: the page sends what each request needs."""

import asyncio
import base64
import json
import logging
import os
import re
import socket
import sys
from collections.abc import AsyncIterator, Callable
from contextlib import suppress
from functools import cache
from importlib.resources import files
from typing import Any

import uvicorn
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import Request as HttpRequest
from starlette.responses import HTMLResponse, JSONResponse, Response, StreamingResponse
from starlette.routing import Route
from starlette.types import ASGIApp, Receive, Scope, Send

from soilrules.api.choices import choices
from soilrules.api.controls import on_the_page
from soilrules.api.grids import grids
from soilrules.api.pages import rendered, row_view, sample_sheet, sample_view
from soilrules.errors import SoilrulesError
from soilrules.workbench.requests import Request
from soilrules.workbench.standards import standard_answer

LOOPBACK = "127.0.0.1"
MAX_UPLOAD = 50_000_000  # bytes of files in one request
MAX_JOBS = 4  # at once; others wait
_SCRIPTS = (
    "shell", "standards", "data", "grid", "typing", "columns", "form", "classify", "downloads",
    "one", "verify",
)  # fmt: skip

_EDIT_SCRIPTS = (
    "edit-variant",
    "edit-rows",
    "edit-values",
    "edit-tables",
    "edit-envelopes",
    "edit-report",
    "edit",
)

_POLICY = (
    "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; "
    "img-src data: blob:; connect-src 'self'"
)


class OnlyOurPage:
    """Other sites can reach loopback through the user's browser, by a form or by DNS rebinding."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        headers, answer = Headers(scope=scope), self.app
        host = headers.get("host", "")
        local = re.fullmatch(r"(127\.0\.0\.1|localhost)(:\d+)?", host)
        if not local or headers.get("origin", f"http://{host}") != f"http://{host}":
            answer = JSONResponse({"error": "only this computer's own page may ask."}, 403)
        await answer(scope, receive, send)


@cache
def _page() -> str:
    def own(name: str) -> str:
        return (files("soilrules.workbench") / "assets" / name).read_text("utf-8")

    def part(name: str) -> str:
        scripts = [*_SCRIPTS, *_EDIT_SCRIPTS]
        return rendered(own(name), own=own, part=part, choices=offered, scripts=scripts)

    offered = choices() | {"maxUpload": MAX_UPLOAD, "example": own("example.csv")}
    return part("workbench.html")


def page(_: HttpRequest) -> Response:
    headers = {
        "Content-Security-Policy": _POLICY,
        "X-Frame-Options": "DENY",
        "Cache-Control": "no-store",
    }
    return HTMLResponse(_page(), headers=headers)


async def _body(request: HttpRequest) -> bytes:
    body, most = bytearray(), MAX_UPLOAD * 4 // 3 + 2_000_000  # as base64, with a rule file
    too_large = HTTPException(
        413, f"the files are over {MAX_UPLOAD // 10**6} MB. Use the command line."
    )
    if int(request.headers.get("content-length", 0)) > most:
        raise too_large
    async for chunk in request.stream():
        body += chunk
        if len(body) > most:
            raise too_large
    return bytes(body)


def _one_sample(body: bytes) -> dict[str, Any]:
    try:
        request = Request.parse(body)
        sets, values, scale = request.sets, request.values, request.reading.scale
        if request.download != "pdf":
            return sample_view(sets, values, scale)
        warnings: list[str] = []
        sheet = sample_sheet(sets, values, scale, request.particulars, warnings.append)
        return {"file": base64.b64encode(sheet).decode(), "warning": " ".join(warnings)}
    except SoilrulesError as error:
        return {"error": on_the_page(str(error))}


def _grid(body: bytes) -> dict[str, Any]:
    try:
        request = Request.parse(body)
        return grids(request.bench) if request.row is None else row_view(request.bench, request.row)
    except SoilrulesError as error:
        return {"error": on_the_page(str(error))}


async def grid(request: HttpRequest) -> Response:
    """In this process, as starting another would take longer than the work."""
    body = await _body(request)
    async with request.app.state.grids:
        if await request.is_disconnected():
            return JSONResponse({})  # the page has asked again since
        return JSONResponse(await run_in_threadpool(_grid, body))


async def sample(request: HttpRequest) -> Response:
    return JSONResponse(await run_in_threadpool(_one_sample, await _body(request)))


async def standard(request: HttpRequest) -> Response:
    return JSONResponse(await run_in_threadpool(standard_answer, await _body(request)))


async def job(request: HttpRequest) -> Response:
    events = _events(
        request.url.path.rpartition("/")[2], await _body(request), request.app.state.jobs
    )
    return StreamingResponse(events, media_type="application/x-ndjson")


async def _events(name: str, body: bytes, turns: asyncio.Semaphore) -> AsyncIterator[bytes]:
    """A job's lines as they come. If the page stops listening, the job is ended."""
    async with turns:
        pipe = asyncio.subprocess.PIPE
        command = [sys.executable, "-P", "-m", "soilrules.workbench.jobs", name]
        process = await asyncio.create_subprocess_exec(*command, stdin=pipe, stdout=pipe)
        assert process.stdin and process.stdout
        try:
            process.stdin.write(body)
            process.stdin.close()
            while chunk := await process.stdout.read(1 << 20):
                yield chunk
            if await process.wait():
                stopped = "the work stopped unexpectedly. The terminal may say why."
                yield f"\n{json.dumps({'error': stopped})}\n".encode()
        finally:
            with suppress(ProcessLookupError):
                process.kill()


def _refusal(_: HttpRequest, error: Any) -> Response:
    return JSONResponse({"error": error.detail}, error.status_code)


def application() -> Starlette:
    routes = [
        Route("/", page),
        Route("/api/standard", standard, methods=["POST"]),
        Route("/api/sample", sample, methods=["POST"]),
        Route("/api/grid", grid, methods=["POST"]),
        *(Route(f"/api/{name}", job, methods=["POST"]) for name in ("classify", "check", "verify")),
    ]
    app = Starlette(
        routes=routes,
        middleware=[Middleware(OnlyOurPage)],
        exception_handlers={HTTPException: _refusal},
    )
    app.state.jobs = asyncio.Semaphore(MAX_JOBS)
    app.state.grids = asyncio.Semaphore(MAX_JOBS)
    return app


def _is_a_fault(record: logging.LogRecord) -> bool:
    """Stopping the workbench cancels the jobs under way, which uvicorn logs as failures."""
    return not (record.exc_info and isinstance(record.exc_info[1], asyncio.CancelledError))


def serve(port: int, ready: Callable[[str], None]) -> None:
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        reason = os.strerror(error.errno or 0)
        raise SoilrulesError(
            f"cannot use port {port}: {reason}. Give another with --port."
        ) from None
    with listener:
        ready(f"http://{LOOPBACK}:{listener.getsockname()[1]}/")
        config = uvicorn.Config(
            application(),
            log_level="warning",
            lifespan="off",
            ws="none",
            timeout_graceful_shutdown=1,
        )
        logging.getLogger("uvicorn.error").addFilter(_is_a_fault)
        uvicorn.Server(config).run([listener])
