"""The command line. Each command is a module here, and imports the engine only when it runs."""

from __future__ import annotations

import gc
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from calctrace.cli.console import BAD_INPUT, complain, prepare_streams
from calctrace.errors import CalctraceError
from calctrace.version import __version__

_ORDER = (
    "run",
    "serve",
    "new",
    "methods",
    "explain",
    "inspect",
    "compare",
    "batch",
    "verify",
    "diff",
    "checklist",
    "validate",
    "schema",
    "new-plugin",
)
COMMANDS = tuple(name for name in _ORDER if Path(__file__).with_name(f"{name.replace('-', '_')}.py").exists())


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"{__name__}.{cmd_name.replace('-', '_')}").command if cmd_name in COMMANDS else None

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except CalctraceError as error:
            complain(error)
        except MemoryError:
            complain(CalctraceError("There is not enough memory for this job.", "Use fewer rows or samples."))
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            sys.exit(130)
        sys.exit(BAD_INPUT)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="calctrace")
def calctrace() -> None:
    """From a short job file to a calculation note.

    The exit status is 0 where all checks and expectations hold, 1 where one fails, and 2 for bad input.
    """


def main() -> None:
    prepare_streams()
    gc.set_threshold(1_000_000)  # importing sympy, or a large package, makes many objects and no garbage
    try:
        calctrace(prog_name="calctrace")
    finally:
        gc.freeze()  # nor need they be walked at exit
