# Every target does its own set-up. PYTHON must be 3.11 or newer.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: run site test lint format wheel-check

run: $(VENV)/.app
	$(BIN)/detcolor app $(ARGS)

site: $(VENV)/.app
	$(BIN)/detcolor site -o site $(ARGS)

test: $(VENV)/.dev
	$(BIN)/python scripts/ensure_browser.py
	$(BIN)/python -m pytest -n 2 --dist worksteal $(ARGS)

lint: $(VENV)/.dev node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	npm run --silent lint
	npm run --silent typecheck

format: $(VENV)/.dev node_modules/.installed
	$(BIN)/ruff check --fix-only --quiet .
	$(BIN)/ruff format .
	npm run --silent format

wheel-check: $(VENV)/.dev
	$(BIN)/python scripts/ensure_browser.py
	$(BIN)/python -m scripts.check_install

.PHONY: browsers
browsers: $(VENV)/.browsers
	$(BIN)/python scripts/ensure_browser.py
	$(BIN)/python -m scripts.browsers $(ARGS)

$(VENV)/.browsers: $(VENV)/.dev
	$(BIN)/python -m pip install --quiet --group browsers
	touch $@

$(VENV)/.app: requirements.txt pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --upgrade "pip>=25.1"
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.dev: $(VENV)/.app
	$(BIN)/python -m pip install --quiet --group dev
	touch $@

node_modules/.installed: package.json
	npm install --no-audit --no-fund
	touch $@
