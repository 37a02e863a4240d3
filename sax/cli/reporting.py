"""Turns errors and warnings into messages and exit statuses."""

from __future__ import annotations

import io
import math
import os
import sys
import warnings
from collections.abc import Callable
from typing import Any

import click

import sax
from sax.cli.colour import has_colour
from sax.cli.output import ERROR, OK, say
from sax.limits import DEFAULTS, Within

_INTERRUPTED = 130


def reporting(command: Callable[[], Any]) -> Any:
    with warnings.catch_warnings():
        warnings.simplefilter("always", sax.GrammarWarning)
        warnings.showwarning = lambda message, *_, **__: say(f"warning: {message}")
        try:
            try:
                with Within(DEFAULTS, math.inf):  # for when memory runs out
                    return command()
            finally:
                sys.stdout.flush()
        except sax.Error as error:
            say(f"error: {error}")
            sys.exit(ERROR)
        except click.UsageError as error:
            if not has_colour(sys.stderr):
                raise
            error.show(text := io.StringIO())
            say(text.getvalue().rstrip())
            sys.exit(error.exit_code)
        except BrokenPipeError:
            _discard_output()
            sys.exit(OK)
        except OSError as error:
            _discard_output()
            say(f"error: {error}")
            sys.exit(ERROR)
        except KeyboardInterrupt:
            sys.exit(_INTERRUPTED)


def _discard_output() -> None:
    """Python would try to flush it again as it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
