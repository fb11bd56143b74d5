"""``detcolor sweep``."""

from pathlib import Path
from typing import Annotated, Any

import typer

from detcolor.cli.options import File, read_file, with_options
from detcolor.cli.output import check_output, tell, write_output
from detcolor.settings import SETTINGS


@with_options(*SETTINGS)
def sweep(
    file: File,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="ROWS.csv", help="Default: stdout.")
    ] = Path("-"),
    candidates: Annotated[
        str | None, typer.Option(metavar="N", help="Sets both hash counts.")
    ] = None,
    start: Annotated[
        str | None, typer.Option(metavar="hashed|crowded", help="crowded: recolor greedily first.")
    ] = None,
    **options: Any,
) -> None:
    """Run every combination of settings, given as lists: --eta 0.1,0.25 --bins 2,4,8.

    Writes a row for each splitting round of each run's first ColorExtend call.
    """
    from detcolor.lab import sweep_run, sweeping, tables

    given = {**options, "candidates": candidates, "start": start}
    axes, _ = sweeping.split_axes(
        {
            name: sweeping.parse_values(row, str(given[name]))
            for name, row in (SETTINGS | sweep_run.EXTRAS).items()
            if given[name] is not None
        }
    )
    check_output(output, file)
    graph = read_file(file, options)
    tell(graph.notices)
    rows = []
    for point in sweeping.points(axes):
        cell = sweep_run.measure_run(graph, point)
        rows += sweeping.round_rows(point, cell)
        if not cell.rounds:
            where = ", ".join(f"{name} = {value}" for name, value in point.items()) or "this run"
            tell([f"No row for {where}. {cell.why_not_split}"])
    columns = list(dict.fromkeys(["eta", "bins", *axes, *sweeping.ROUND_COLUMNS]))
    write_output(output, [tables.table_csv(rows, columns)])
