import gc


def main() -> None:
    # Importing makes no garbage, and looking for it would take a tenth of a short run.
    gc.disable()
    from soilrules import cli

    gc.freeze()
    gc.set_threshold(50_000)
    gc.enable()
    try:
        cli.main()
    finally:
        gc.freeze()  # nor is there any need to look for it on the way out


if __name__ == "__main__":
    main()
