PYTHON ?= python3

.PHONY: demo test compare clean

demo: .venv-demo/.ready
	.venv-demo/bin/sax parse english "I saw the man she met in the park."

test: .venv/.ready
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	.venv/bin/lint-imports
	.venv/bin/pytest -q -n auto --maxprocesses 4 --dist worksteal

compare: .venv-compare/.ready
	.venv-compare/bin/python -m compare $(ARGS)

.venv-compare/.ready: pyproject.toml
	$(PYTHON) -m venv .venv-compare
	.venv-compare/bin/pip install --quiet --disable-pip-version-check --editable ".[compare]"
	touch $@

.venv-demo/.ready: pyproject.toml
	$(PYTHON) -m venv .venv-demo
	.venv-demo/bin/pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/.ready: pyproject.toml
	$(PYTHON) -m venv .venv
	.venv/bin/pip install --quiet --disable-pip-version-check --no-compile --editable ".[dev]"
	touch $@

clean:
	rm -rf .venv .venv-demo .venv-compare comparison build dist
