"""The command's exit status. Scripts rely on 1 meaning "not proper" and nothing else."""

import errno
import os
import sys
import traceback
from collections.abc import Callable
from contextlib import suppress

import click

from detcolor.errors import InputError

NOT_PROPER, BAD_INPUT, UNEXPECTED, INTERRUPTED, CLOSED_PIPE = 1, 2, 3, 130, 141


class NotProperError(Exception):
    """Ends a command with status 1. The command has already said what is wrong."""


def exit_status(command: Callable[[], object]) -> int:
    """Run the command, report on stderr why it failed if it did, and return the status."""
    try:
        command()
    except NotProperError:
        return NOT_PROPER
    except click.exceptions.Exit as ending:
        return ending.exit_code
    except click.ClickException as error:
        try:
            error.show()
        except OSError:
            return CLOSED_PIPE
        return BAD_INPUT
    except (click.Abort, EOFError):
        return _report("Aborted.", UNEXPECTED)
    except SystemExit as ending:
        if isinstance(ending.__context__, BrokenPipeError):
            return CLOSED_PIPE
        if isinstance(ending.code, str):
            return _report(ending.code, UNEXPECTED)
        # Rich and Streamlit both give up with status 1.
        return UNEXPECTED if ending.code == NOT_PROPER else ending.code or 0
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        return CLOSED_PIPE
    except InputError as error:
        return _report(f"Error: {error}", BAD_INPUT)
    except MemoryError:
        return _report("Error: this graph does not fit in the machine's memory.", BAD_INPUT)
    except BaseException as error:  # A panic in a library written in Rust is no Exception.
        if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
            return _report(f"Error: {error.strerror}.", BAD_INPUT)
        return _report(f"{traceback.format_exc()}Error: detcolor failed unexpectedly.", UNEXPECTED)
    finally:
        _drop_unwritable_output()
    return 0


def _report(message: str, status: int) -> int:
    with suppress(OSError):
        click.echo(message, err=True)
    return status


def _drop_unwritable_output() -> None:
    """Python would try to write it again at exit, and then change the status to 120."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
