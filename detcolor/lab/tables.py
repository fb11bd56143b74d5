"""A table is a list of rows, each a dict. This writes one as CSV that is safe in a spreadsheet."""

import csv
import io
from collections.abc import Sequence
from typing import Any, TypeAlias

from detcolor.colorings.csv_file import guarded

Row: TypeAlias = dict[str, Any]
Table: TypeAlias = list[Row]


def table_csv(rows: Table, columns: Sequence[str] = ()) -> str:
    out = io.StringIO()
    writer = csv.DictWriter(out, columns or list(rows[0] if rows else ()), lineterminator="\n")
    writer.writeheader()
    for row in rows:
        writer.writerow({k: guarded(v) if isinstance(v, str) else v for k, v in row.items()})
    return out.getvalue()
