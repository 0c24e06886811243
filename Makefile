# .python-version is there for Heroku. If pyenv lacks that version, its python3 only works outside this folder.
WHICH := python3 -c 'import sys; print(sys.executable)'
PYTHON ?= "$(shell $(WHICH) 2>/dev/null || (cd / && $(WHICH)))"
BIN := .venv/bin
# Each worker would compile every module again where bytecode is turned off.
PYTEST := PYTHONDONTWRITEBYTECODE= $(BIN)/pytest -q --dist worksteal

.PHONY: install demo quick test lint soak bench

install: .venv/.installed

.venv/.installed: requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed. Try: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet -r requirements.txt -e .
	@touch $@

.venv/.developing: .venv/.installed requirements-dev.txt
	$(BIN)/pip install --quiet -r requirements-dev.txt
	@touch $@

demo: .venv/.installed
	@$(BIN)/loyalty-bot demo

quick: .venv/.developing
	$(PYTEST) -n auto --maxprocesses 4 -m "not (postgresql or over_http or slow)" tests/unit tests/scenarios

# The tests with real processes mostly wait, so a third worker pays even on two cores.
test: .venv/.developing
	$(PYTEST) -n 3

lint/node_modules/.installed: lint/package-lock.json
	npm ci --prefix lint --silent --no-audit --no-fund
	@touch $@

lint: .venv/.developing lint/node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python lint/rules.py
	lint/node_modules/.bin/biome ci --error-on-warnings
	lint/node_modules/.bin/tsc -p lint

soak: .venv/.developing
	$(BIN)/python -m tests.simulation $(ARGS)

bench: .venv/.developing
	$(BIN)/python -m bench $(ARGS)
