"""The Python end of the benchmark's TimerProcess."""

import sys
import time
from contextlib import redirect_stdout
from typing import Any


def serve(names: dict[str, Any]) -> None:
    """Times each line of standard input as an expression in the given names."""
    print("ready", flush=True)
    for line in sys.stdin:
        clock, processor = time.perf_counter(), time.process_time()
        try:
            # Libraries may print, and standard output is for the answers.
            with redirect_stdout(sys.stderr):
                eval(line, dict(names))
            answer = f"{time.perf_counter() - clock} {time.process_time() - processor}"
        except ImportError as error:
            answer = f"missing: install python3-{error.name}"
        except Exception as error:
            answer = f"failed: {error!r}"
        print(answer, flush=True)
