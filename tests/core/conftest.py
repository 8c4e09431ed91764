import shutil
from pathlib import Path

import pytest

import springline as sl
from springline.derive.emit.files import generate


@pytest.fixture(scope="session")
def toy_source():
    return Path(__file__).with_name("toy_paper.py")


@pytest.fixture(scope="session")
def toy(toy_source, tmp_path_factory):
    path = Path(shutil.copy(toy_source, tmp_path_factory.mktemp("toy")))
    generate(path)
    return sl.load(path)


@pytest.fixture
def threads():
    yield sl.set_threads
    sl.set_threads(None)
