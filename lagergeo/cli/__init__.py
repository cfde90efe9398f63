"""The command line. It only parses and prints."""

CHECK_FAILS, BAD_INPUT, NOT_WRITTEN, INTERRUPTED = 1, 2, 3, 130


def main() -> None:
    """Nothing is imported before this runs, so that Ctrl-C gives no traceback however early it comes."""
    try:
        from lagergeo.cli import interrupt

        interrupt.take_over()
        from lagergeo.cli.process import run

        run()
    except KeyboardInterrupt:
        raise SystemExit(INTERRUPTED) from None
