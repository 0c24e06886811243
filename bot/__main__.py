"""Starts the command line, for `python -m bot` and for the `loyalty-bot` script."""

from bot import memory


def main() -> int:
    memory.before_the_start()
    from bot import cli

    return cli.main()


if __name__ == "__main__":
    raise SystemExit(main())
