import sys
from contextlib import ExitStack

import pytest

from tests.ssh.server import Server
from tests.support import tool


@pytest.fixture
def start_server(tmp_path):
    if sys.platform != "linux":
        pytest.skip("the server's processes are found through /proc")
    tool("ssh")
    with ExitStack() as running:
        yield lambda **how: running.enter_context(Server(tmp_path / "server", tool("sshd"), **how))


@pytest.fixture
def server(start_server):
    return start_server()
