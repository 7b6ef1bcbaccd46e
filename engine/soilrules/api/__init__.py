"""The Python interface. The command line calls it and decides nothing itself."""

from soilrules.api.jobs import stream as stream
from soilrules.api.results import Results as Results
from soilrules.api.runs import classify as classify
from soilrules.api.runs import classify_sample as classify_sample
from soilrules.api.runs import facts as facts
from soilrules.api.runs import verify as verify
from soilrules.api.sample import Classification as Classification
from soilrules.api.sample import SampleResult as SampleResult
from soilrules.errors import SoilrulesError as SoilrulesError
