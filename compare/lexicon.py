"""Times the loading of large dictionaries, and parsing with them.

    python -m compare.lexicon

Made-up nouns, verbs, idioms and irregular forms are added to the bundled `english`. Times are CPU
seconds. The sentences are those of its suite, whose counts are checked.
"""

from __future__ import annotations

import gc
import statistics
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import click

import sax
from sax.workbench.suites import read_suite


def _made_up_word(number: int) -> str:
    return "z" + "".join("bakodeluni"[int(digit)] for digit in str(number))


def made_up_entries(size: int) -> Iterator[str]:
    for number in range(size):
        word = _made_up_word(number)
        if number % 50 == 49:
            yield f"v(ref({_made_up_word(number - 1)}, ed)) --> [{word}]."
        elif number % 10 == 7:
            yield f"v(base, intransitive) --> [take, the, {word}], !."
        elif number % 2:
            yield f"n(sg, count, thing) --> [{word}]."
        else:
            yield f"v(base, object(pp(p{number}))) --> [{word}]."


def _measure(path: Path) -> tuple[float, float]:
    cases = read_suite("english")
    gc.collect()  # The last run's grammar is garbage, and no part of this load.
    began = time.process_time()
    parser = sax.Parser(sax.load("english", lexicon=path))
    gc.collect()  # The collection that loading has made due belongs to it.
    loaded = time.process_time()
    for case in cases:
        if not case.accepts(parser.parse(case.sentence).count):
            raise click.ClickException(f"a wrong count for {case.sentence}")
    return loaded - began, time.process_time() - loaded


@click.command(help=__doc__)
@click.option("-n", "--size", "sizes", multiple=True, type=int, default=[0, 10_000, 100_000])
@click.option("--runs", default=5, show_default=True)
def main(sizes: tuple[int, ...], runs: int) -> None:
    print("| Entries added | Load, s | Parse the suite, s |\n| --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for size in sizes:
            path = Path(folder, f"{size}.lex")
            path.write_text("\n".join(made_up_entries(size)))
            load, parse = map(statistics.median, zip(*(_measure(path) for _ in range(runs))))
            print(f"| {size:,} | {load:.2f} | {parse:.3f} |")


if __name__ == "__main__":
    main()
