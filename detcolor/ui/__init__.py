"""Streamlit widgets and Altair charts that the pages share."""

import importlib

# Altair uses pandas if it finds it loaded, even while another visitor is still loading it. A page
# builds charts as it is imported, so all pages wait here.
importlib.import_module("pandas")
