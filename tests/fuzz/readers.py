"""Coverage-guided fuzzing of the readers. It is not part of the test run.

pip install atheris
python -m tests.fuzz.readers CORPUS_FOLDER -max_total_time=600
"""

import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["sax"]):
    from tests.support.samples import SAMPLES, exercise

FORMATS = list(SAMPLES)


def main():
    """The first byte of an input picks the notation."""
    corpus = Path(sys.argv[1])
    corpus.mkdir(exist_ok=True)
    for number, (format, text) in enumerate(SAMPLES.items()):
        (corpus / format).write_bytes(bytes([number]) + text.encode())
    with tempfile.TemporaryDirectory() as folder:

        def one(data):
            exercise(Path(folder), FORMATS[sum(data[:1]) % len(FORMATS)], data[1:])

        atheris.Setup(sys.argv, one)
        atheris.Fuzz()


if __name__ == "__main__":
    main()
