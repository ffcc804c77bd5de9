from pathlib import Path

import pytest

from knowledge.catalogue.importing import import_records
from knowledge.catalogue.index import open_index
from knowledge.marc.formats import read_text


@pytest.fixture(scope="session")
def library():
    return read_text(Path(__file__).with_name("library.txt").read_text(encoding="utf-8"))


@pytest.fixture
def path(tmp_path, library):
    path = tmp_path / "índice #1?" / "catalogue.sqlite"
    import_records(path, library)
    return path


@pytest.fixture(params=["new", "format 1"])
def index(request, path):
    """Every look-up is also tried on a stored index, which later releases must go on opening."""
    return open_index(path if request.param == "new" else Path(__file__).with_name("format-1.sqlite"))
