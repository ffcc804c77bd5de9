"""One module per subcommand, imported only when used: `add_arguments(parser, ui)` and `run(options) -> status`."""
