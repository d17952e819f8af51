"""Changes as tables in the terminal."""

from collections.abc import Sequence

from rich.console import Console
from rich.table import Table
from rich.text import Text

from osnova.review.changes import Change
from osnova.review.report import cells, heads, sections


def print_changes(console: Console, changes: Sequence[Change], columns: Sequence[str] = ()) -> None:
    for title, rows in sections(changes):
        table = Table(title=title, title_justify="left", title_style="bold", box=None)
        for head in columns or heads():
            table.add_column(head, overflow="fold")
        for change in rows:
            style = "bold red" if change.kind == "verdict" and change.new is False else ""
            table.add_row(*map(Text, cells(change)), style=style)
        console.print(table, "")
