"""What users store and pass on: links, saved runs and lesson files, in every released version."""
