# Each target first sets up what it needs, in a virtual environment of its own.
PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
# pip compiles what it installs, but not an editable project. Where Python keeps no cache, each start would do it again.
COMPILE = @$(BIN)/python -m compileall -q engine methods standards templates

.PHONY: note serve test lint bench catalogue

note: $(VENV)/.installed
	$(BIN)/calctrace run examples/spring.yaml

# The workbench edits its folder, so it gets a copy of the examples.
serve: $(VENV)/.installed
	@test -d jobs || cp -R examples jobs
	$(BIN)/calctrace serve jobs

test: $(VENV)/.installed-test
	$(BIN)/python -m pytest -n auto

lint: $(VENV)/.installed-lint $(VENV)/.installed-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: $(VENV)/.installed-bench
	$(BIN)/python benchmarks/run.py

catalogue: $(VENV)/.installed
	$(BIN)/python tools/measure_units.py
	$(BIN)/python docs/catalogue/generate.py

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	$(COMPILE)
	@touch $@

$(VENV)/.installed-test: EXTRAS = test,cluster,data
$(VENV)/.installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$(or $(EXTRAS),$*)]"
	$(COMPILE)
	@touch $@ $(VENV)/.installed
