"""Small tools that every layer uses: limits, progress, wording, paths and safe saving."""
