import pytest


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """No test sees the settings, drafts or index of whoever runs it."""
    folder = tmp_path / "katalaguna-home"
    monkeypatch.setenv("KATALAGUNA_HOME", str(folder))
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    monkeypatch.delenv("LANGUAGE", raising=False)
    monkeypatch.setenv("KATALAGUNA_SITE", str(tmp_path / "no-site-settings.toml"))
    monkeypatch.setenv("KATALAGUNA_DEBUG", "1")
    return folder
