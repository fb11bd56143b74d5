"""``detcolor sweep``."""

from pathlib import Path
from typing import Any

import click

from detcolor.cli.options import PATH, read_file, with_options
from detcolor.cli.output import check_output, tell, write_output
from detcolor.settings import SETTINGS


@click.command(short_help="Run every combination of settings.")
@click.argument("file", type=PATH)
@click.option("--output", "-o", type=PATH, default="-", metavar="ROWS.csv", help="Default: stdout.")
@click.option("--candidates", metavar="N", help="Sets both hash counts.")
@click.option("--start", metavar="hashed|crowded", help="crowded: recolor greedily first.")
@with_options(*SETTINGS)
def sweep(file: Path, output: Path, **options: Any) -> None:
    """Run every combination of settings, given as lists: --eta 0.1,0.25 --bins 2,4,8.

    Writes a row for each splitting round of each run's first ColorExtend call. Unless
    told otherwise it uses the paper's test: --need worst-case --last-test invariant, and in
    practical mode --extend-at 1.5.
    """
    from detcolor.lab import sweep_run, sweeping, tables

    axes, _ = sweeping.split_axes(
        {
            name: sweeping.parse_values(row, str(options[name]))
            for name, row in (SETTINGS | sweep_run.EXTRAS).items()
            if options[name] is not None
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
