import pytest

collect_ignore = ["samples.py"]  # Importing it would add its properties to the project's own.


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
