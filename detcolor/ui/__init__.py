"""Streamlit widgets and Altair charts that the pages share."""
