"""A real OpenSSH server on 127.0.0.1, for whoever runs the tests, with all its files in one temporary folder.

Its restrictions are the block that docs/ssh.md gives, so what is tested is what is documented.
"""

import os
import pwd
import re
import socket
import subprocess
import sys
import time
from pathlib import Path

GUIDE = Path(__file__).parent.parent.parent / "docs/ssh.md"
ENTRY = str(Path(sys.executable).with_name("katalaguna-ssh"))
PATIENCE = 60


def documented_restrictions():
    block = re.search(r"^Match Group .*?\n(.*?)```", GUIDE.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)
    return [line.strip() for line in block[1].splitlines() if "ForceCommand" not in line]


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)
    return found


class Server:
    """`home` stands for the user's home folder. `settings` are sshd_config lines that outrank the documented ones."""

    def __init__(self, root, sshd, command=ENTRY, settings=()):
        self.root, self.home = Path(root), Path(root, "home")
        self.folder, self.site = self.home / "katalaguna", self.root / "site.toml"
        self.own = self.home / ".local/share/katalaguna"
        self.home.mkdir(parents=True, exist_ok=True)
        for name in ("host_key", "user_key"):
            subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", self.root / name], check=True)
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        (self.root / "known_hosts").write_text(f"[127.0.0.1]:{self.port} {(self.root / 'host_key.pub').read_text()}")
        (self.root / "sshd_config").write_text(self._configuration(command, settings))
        if os.getuid() == 0:  # as root, sshd insists on this empty folder, which its service would have made
            os.makedirs("/run/sshd", 0o755, exist_ok=True)
        self.log = self.root / "sshd.log"
        self.log.touch()
        self._process = subprocess.Popen([sshd, "-D", "-f", self.root / "sshd_config", "-E", self.log])
        wait_until(lambda: "Server listening" in self.log.read_text() or self._process.poll() is not None)
        assert self._process.poll() is None, self.log.read_text()

    def _configuration(self, command, settings):
        lines = [
            f"ListenAddress 127.0.0.1:{self.port}",
            f"HostKey {self.root}/host_key",
            f"AuthorizedKeysFile {self.root}/user_key.pub",
            "PidFile none",
            "StrictModes no",
            "UsePAM no",
            "AuthenticationMethods publickey",
            "KexAlgorithms curve25519-sha256",
            "MaxStartups 50",
            "PrintMotd no",
            "PrintLastLog no",
            "Subsystem sftp internal-sftp",
            f"SetEnv HOME={self.home} KATALAGUNA_SITE={self.site} KATALAGUNA_DEBUG=1",
            "Match Address 127.0.0.1",
            f"ForceCommand {command}",
            *settings,
            *documented_restrictions(),
        ]
        return "\n".join([*lines, ""])

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._process.terminate()
        self._process.wait()

    @property
    def client_options(self):
        """For ssh, scp and sftp alike. Nothing of the user's own ~/.ssh is read."""
        options = {
            "Port": self.port,
            "User": pwd.getpwuid(os.getuid()).pw_name,
            "IdentityFile": self.root / "user_key",
            "IdentitiesOnly": "yes",
            "IdentityAgent": "none",
            "UserKnownHostsFile": self.root / "known_hosts",
            "GlobalKnownHostsFile": "none",
            "BatchMode": "yes",
            "EscapeChar": "none",
            "LogLevel": "ERROR",
            "SendEnv": "LANG LC_* NO_COLOR",
        }
        return ["-F", "none", *(f"-o{name}={value}" for name, value in options.items())]

    def arguments(self, command="", *flags):
        return [*self.client_options, *flags, "--", "127.0.0.1", *([command] if command else [])]

    def run(self, command, *flags, stdin=b""):
        done = subprocess.run(
            ["ssh", *self.arguments(command, *flags)], input=stdin, capture_output=True, timeout=PATIENCE
        )
        done.out, done.err = done.stdout.decode(errors="replace"), done.stderr.decode(errors="replace")
        assert "Traceback" not in done.err, done.err
        return done

    def programs(self):
        """The ids of the processes that this server has started for its user."""
        mark, found = f"KATALAGUNA_SITE={self.site}".encode(), []
        for process in Path("/proc").glob("[0-9]*"):
            try:
                is_ours = ENTRY.encode() in (process / "cmdline").read_bytes()
                if is_ours and mark in (process / "environ").read_bytes().split(b"\0"):
                    found.append(int(process.name))
            except OSError:
                continue
        return found
