"""The library at work in a browser: what the static site runs under Pyodide."""
