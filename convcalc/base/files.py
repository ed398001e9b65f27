"""Files that appear whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from convcalc.base.errors import InputError, quoted


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path to write to, which replaces `path` if the block ends well."""
    if path.exists() and not path.is_file():
        yield path  # a device or a pipe must be written to, not replaced
        return
    target = path.resolve()
    scratch = target.with_name(f".{target.name[:100]}.{os.urandom(6).hex()}.tmp")
    try:
        yield scratch
        with suppress(OSError):
            scratch.chmod(target.stat().st_mode)
        scratch.replace(target)
    finally:
        with suppress(OSError):
            scratch.unlink()


@contextmanager
def writing(name: str, flag: str) -> Iterator[Path]:
    """Like `replacing`, for a file that the user named with an option."""
    try:
        with replacing(Path(name)) as scratch:
            yield scratch
    except BrokenPipeError:
        raise
    except OSError as error:
        reason = error.strerror or error
        raise InputError(f"{flag} {quoted(name)} cannot be written: {reason}. Choose another path.") from None
