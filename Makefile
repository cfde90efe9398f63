PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --no-compile -c constraints.txt
# Each core has its own worker, so threads within a worker would only wait for each other.
PYTEST := OPENBLAS_NUM_THREADS=1 $(BIN)/python -m pytest -n auto --maxprocesses 8

.PHONY: demo serve test test-all lint wheel benchmark pictures tables opengl

demo: $(VENV)/.installed opengl
	$(BIN)/lagergeo build 50

serve: $(VENV)/.installed opengl
	$(BIN)/lagergeo serve

test: $(VENV)/.installed-dev opengl
	$(PYTEST) -m "not sweep"

test-all: $(VENV)/.installed-dev opengl
	$(PYTEST)

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

wheel: $(VENV)/.installed-dev
	$(BIN)/python -m build --outdir dist

benchmark: $(VENV)/.installed-dev opengl
	$(BIN)/python benchmarks/speed.py
	$(BIN)/python benchmarks/memory.py
	$(BIN)/python benchmarks/series.py
	$(BIN)/python benchmarks/line.py
	$(BIN)/python benchmarks/page.py

pictures: $(VENV)/.installed-dev opengl
	$(BIN)/python docs/make_pictures.py

tables: $(VENV)/.installed
	$(BIN)/python docs/make_tables.py

$(VENV)/.installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv $(VENV)
	$(INSTALL) -e .
	touch $@

$(VENV)/.installed-dev: pyproject.toml constraints.txt
	test -x $(BIN)/pip || $(PYTHON) -m venv $(VENV)
	$(INSTALL) -e '.[dev,stress]'
	touch $(VENV)/.installed $@

# The CAD kernel links against libGL, which a bare Linux lacks. As root on Debian or Ubuntu, install it;
# for anyone else lagergeo names the package.
opengl:
	@if command -v apt-get >/dev/null && [ "$$(id -u)" = 0 ] && \
	    ! $(PYTHON) -c "from ctypes import CDLL; CDLL('libGL.so.1'); CDLL('libXrender.so.1')" 2>/dev/null; then \
	    apt-get update -qq && apt-get install -y -qq libgl1 libxrender1; \
	fi
