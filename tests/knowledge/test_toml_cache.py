from knowledge.toml_cache import read_toml


def test_an_edit_or_a_damaged_cache_never_gives_stale_rules(tmp_path):
    rules = tmp_path / "rules.toml"
    rules.write_text("word = 'voz'")
    assert read_toml(str(rules)) == read_toml(str(rules)) == {"word": "voz"}
    rules.write_text("word = 'luz'")
    assert read_toml(str(rules)) == {"word": "luz"}
    (cache,) = (tmp_path / "__pycache__").iterdir()
    cache.write_bytes(cache.read_bytes()[:7])
    assert read_toml(str(rules)) == {"word": "luz"}


def test_works_where_no_cache_can_be_written(tmp_path):
    (tmp_path / "__pycache__").write_text("not a folder")
    (tmp_path / "rules.toml").write_text("word = 'voz'")
    assert read_toml(str(tmp_path / "rules.toml")) == {"word": "voz"}
