"""Starts the command line, for `python -m bot` and for the `loyalty-bot` script."""

import gc

from bot import memory


def main() -> int:
    # At its default the collector walks the libraries again and again while they load: a fifth of a start.
    gc.set_threshold(20_000)
    memory.keep_small()
    from bot import cli

    return cli.main()


if __name__ == "__main__":
    raise SystemExit(main())
