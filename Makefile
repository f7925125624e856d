# `make demo` and `make test` need only Python 3.11 or later: they set up .venv themselves.
PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed

.PHONY: demo test installs lint docs sizes bench picture

demo: $(INSTALLED)
	$(BIN)/calcsheet run examples/fan.toml -o fan.pdf -o fan.tex

test: $(INSTALLED)
	$(BIN)/pytest -n auto

installs:
	PYTHON=$(PYTHON) sh .ci/installs

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	@if [ -n "$$CI" ] || command -v tsc >/dev/null; then set -x; tsc --project calcsheet/web; \
	else echo "TypeScript is not installed, so the types of the page's scripts are not checked."; fi

docs: $(INSTALLED)
	$(BIN)/python docs/reference.py

sizes: $(INSTALLED)
	$(BIN)/python -m calcsheet.units.sizes

bench: $(INSTALLED)
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[bench]"
	$(BIN)/python -m benchmarks

picture: $(INSTALLED)
	$(BIN)/python docs/picture.py

$(INSTALLED): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[dev]"
	touch $@
