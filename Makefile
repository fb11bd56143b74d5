# Every target does its own set-up. PYTHON must be 3.11 or newer.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: run site test kernels lint format

run: $(VENV)/.app
	$(BIN)/detcolor app $(ARGS)

site: $(VENV)/.app
	$(BIN)/detcolor site -o site $(ARGS)

test: $(VENV)/.dev kernels
	$(BIN)/python scripts/ensure_browser.py
	$(BIN)/python -m pytest -n 2 --dist loadgroup $(ARGS)

# Compiled once here, and not again in each process of the tests.
kernels: $(VENV)/.dev
	$(BIN)/python -c "from detcolor.scenes import warm_up; warm_up.use_every_kernel()"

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

.PHONY: browsers
browsers: $(VENV)/.browsers
	$(BIN)/python scripts/ensure_browser.py
	$(BIN)/python -m scripts.browsers $(ARGS)

$(VENV)/.browsers: $(VENV)/.dev
	$(BIN)/uv pip install --quiet --python $(BIN)/python --group browsers
	touch $@

$(VENV)/.app: requirements.txt pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --upgrade "pip>=25.1"
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

# uv installs in a tenth of pip's time, which counts on a machine that starts afresh for each check.
$(VENV)/.dev: requirements.txt pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet uv
	$(BIN)/uv pip install --quiet --python $(BIN)/python --editable . --group dev
	touch $(VENV)/.app $@

node_modules/.installed: package.json
	npm install --no-audit --no-fund
	touch $@
