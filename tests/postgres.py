"""Runs a throwaway PostgreSQL server on loopback, and a pooler in front of it."""

import contextlib
import os
import shutil
import socket
import subprocess
import tempfile
import time
from itertools import count
from pathlib import Path

from bot.sandbox.loopback import free_port


def find_binaries():
    found = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb")) or [shutil.which("initdb")]
    return found[-1] and Path(found[-1]).resolve().parent


class Postgres:
    def __init__(self, most_connections=20, *, durable=True):
        self.binaries = find_binaries()
        self.port = free_port()
        self.most_connections = most_connections
        self.durable = durable
        self.folder = Path(tempfile.mkdtemp(prefix="loyalty-postgres-"))
        self.user = "postgres" if os.geteuid() == 0 else None  # the server will not run as root
        self._names = count()

    def _run(self, program, *arguments):
        command = [self.binaries / program, *map(str, arguments)]
        return subprocess.run(
            command, user=self.user, cwd=self.folder, check=True, capture_output=True, text=True
        ).stdout

    def __enter__(self):
        if self.user:
            shutil.chown(self.folder, self.user)
        self._run("initdb", "-D", "data", "-U", "bot", "-A", "trust", "-E", "UTF8", "--no-sync", "--no-locale")
        self.start()
        return self

    def __exit__(self, *error):
        self.stop()
        shutil.rmtree(self.folder)

    def start(self):
        options = f"-p {self.port} -k {self.folder} -h 127.0.0.1 -N {self.most_connections}"
        if not self.durable:
            options += " -c fsync=off -c full_page_writes=off"
        self._run("pg_ctl", "-D", "data", "-l", "log", "-o", options, "-w", "start")

    def stop(self):
        self._run("pg_ctl", "-D", "data", "-m", "fast", "-w", "stop")

    def query(self, sql, database="postgres"):
        return self._run("psql", "-h", "127.0.0.1", "-p", self.port, "-U", "bot", "-d", database, "-Atc", sql).strip()

    def new_database(self, template="template1"):
        name = f"bot{next(self._names)}"
        self.query(f"CREATE DATABASE {name} TEMPLATE {template}")
        return f"postgres://bot:unused-password@127.0.0.1:{self.port}/{name}"


def find_pgbouncer():
    return shutil.which("pgbouncer") or shutil.which("pgbouncer", path="/usr/sbin")


@contextlib.contextmanager
def behind_pgbouncer(server, url):
    """Yields the address of the same database through PgBouncer in transaction mode.

    All else is as PgBouncer has it by default.
    """
    port = free_port()
    folder = server.folder
    (folder / "users.txt").write_text('"bot" "unused-password"\n')
    (folder / "pgbouncer.ini").write_text(
        f"[databases]\n* = host=127.0.0.1 port={server.port}\n"
        f"[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\n"
        "auth_type = scram-sha-256\nauth_file = users.txt\npool_mode = transaction\n"
    )
    command = [find_pgbouncer(), "pgbouncer.ini"]
    with subprocess.Popen(command, user=server.user, cwd=folder, stderr=subprocess.DEVNULL) as pooler:
        try:
            while pooler.poll() is None and not _is_listening(port):
                time.sleep(0.02)
            yield url.replace(f":{server.port}/", f":{port}/")
        finally:
            pooler.terminate()


def _is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
