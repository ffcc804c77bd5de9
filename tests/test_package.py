import os
import subprocess
import sys
import zipfile

from tests.support import ROOT


def test_the_wheel_has_every_file_and_works_outside_the_checkout(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "installed")
        packed = set(wheel.namelist())
    sources = (path for package in ("knowledge", "tui") for path in (ROOT / package).rglob("*") if path.is_file())
    assert {str(path.relative_to(ROOT)) for path in sources if "__pycache__" not in path.parts} <= packed

    program = "import tui.cli as cli; print(cli.__file__); cli.main(['compare', 'Salud mental', 'Salud dental'])"
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "installed")}
    done = subprocess.run(
        [sys.executable, "-c", program], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert done.stdout.startswith(str(tmp_path / "installed"))
    assert "Registro nuevo" in done.stdout
