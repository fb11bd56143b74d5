"""The algorithm of Chechik, Chen and Zhang (arXiv:2605.07644), one module per idea.

Start reading at ``driver.py``. docs/algorithm.md maps the names here to the paper's symbols.
"""
