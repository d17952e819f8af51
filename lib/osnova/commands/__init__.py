"""The subcommands of `osnova`. Each module has `register(app)`, and imports what is slow only when it runs."""
