"""What the standards page may ask for, and its answer."""

from typing import Any

from pydantic import BaseModel, ConfigDict, ValidationError

from soilrules.api.standards import Changes, standard_sheet
from soilrules.errors import SoilrulesError
from soilrules.workbench.requests import VARIANT


class StandardRequest(BaseModel):
    model_config = ConfigDict(extra="forbid")

    base: str
    variant: str | None = None
    change: Changes | None = None


def standard_answer(body: bytes) -> dict[str, Any]:
    """A mistake in the user's rules is `refused`, which the page shows where it was typed."""
    try:
        request = StandardRequest.model_validate_json(body)
    except ValidationError as error:
        fault = error.errors()[0]
        place = ".".join(map(str, fault["loc"]))
        return {"error": f"the request is malformed at '{place}': {fault['msg']}."}
    try:
        return {"sheet": standard_sheet(request.base, request.variant, VARIANT, request.change)}
    except SoilrulesError as error:
        return {"refused": str(error)}
