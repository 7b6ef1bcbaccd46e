import gc


def main() -> None:
    # Importing makes no garbage, and looking for it would take a tenth of a short run.
    gc.disable()
    from soilrules import cli

    gc.freeze()
    gc.set_threshold(50_000)
    gc.enable()
    cli.main()


if __name__ == "__main__":
    main()
