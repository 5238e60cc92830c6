PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check
OLD_CLIENTS := .venv/old-clients

.PHONY: refresh report test lint docs benchmark

refresh: .venv/installed
	@$(BIN)/forest-emissions refresh

report: refresh
	@$(BIN)/forest-emissions report

test: .venv/installed-dev $(OLD_CLIENTS)
	FOREST_EMISSIONS_OLD_CLIENTS=$(CURDIR)/$(OLD_CLIENTS) $(BIN)/pytest -n 2 --dist loadfile

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --cache-dir .import_linter_cache
	$(BIN)/sqlfluff lint --processes 2 dbt_project/models dbt_project/tests

docs: .venv/installed
	mkdir -p .venv/no-files
	$(BIN)/forest-emissions refresh --raw .venv/no-files --warehouse .venv/docs.duckdb
	$(BIN)/python scripts/make_docs.py .venv/docs.duckdb docs

benchmark: .venv/installed-dev
	$(BIN)/python benchmarks/refresh.py
	$(BIN)/python benchmarks/facts.py
	$(BIN)/python benchmarks/slash.py

.venv/installed: pyproject.toml constraints.txt
	@echo "Installing into .venv, which takes a few minutes the first time"
	$(PYTHON) -m venv .venv
	$(INSTALL) --constraint constraints.txt --editable .
	touch $@

.venv/installed-dev: .venv/installed
	$(INSTALL) --constraint constraints.txt --editable '.[dev]'
	touch $@

# The versions that BI tools carry, which must be able to open the warehouse.
$(OLD_CLIENTS): | .venv/installed
	$(INSTALL) --no-warn-conflicts --target $@ duckdb==1.1.3 duckdb-engine==0.17.0 sqlalchemy==1.4.54 pytz
