"""The detcolor app: ``streamlit run app.py``."""

from detcolor.ui.shell import run_page

run_page()
