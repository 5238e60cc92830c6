"""Whoever could read a file can read the next one, and nobody else."""

import os
import shutil
import stat
import struct
import subprocess
import sys

import pytest
from operating import without_privileges

from forest_emissions.building.attempt import attempt, exclusive
from forest_emissions.errors import UserError
from forest_emissions.warehouse.draft import move_into_place, start_draft

ACL = "system.posix_acl_access"
OWNER, GROUP, BI_USER = 61001, 61002, 61003
needs_root = pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file away")


def let_read(path, user, kind=ACL):
    """What `setfacl -m u:USER:r` writes on a file of mode 640."""
    entries = [(1, 6, -1), (2, 4, user), (4, 4, -1), (16, 4, -1), (32, 0, -1)]
    try:
        os.setxattr(path, kind, b"\2\0\0\0" + b"".join(struct.pack("<HHi", *e) for e in entries))
    except OSError:
        pytest.skip("this file system has no ACLs")


def access(path):
    found = path.stat()
    acl = ACL in os.listxattr(path) and os.getxattr(path, ACL)
    return found.st_uid, found.st_gid, stat.S_IMODE(found.st_mode), acl


def republish(site):
    inode = site.warehouse.stat().st_ino
    with exclusive(site.work):
        site.work.build.mkdir(exist_ok=True)
        start = start_draft(site.work)
        draft_mode = stat.S_IMODE(site.work.draft.stat().st_mode)
        move_into_place(site.work, start.stamp)
    assert site.warehouse.stat().st_ino != inode
    return draft_mode


def test_publication_keeps_owner_group_mode_and_acl(copy):
    if os.geteuid() == 0:
        os.chown(copy.warehouse, OWNER, GROUP)
    let_read(copy.warehouse, BI_USER)
    before = access(copy.warehouse)
    republish(copy)
    assert access(copy.warehouse) == before


def test_a_folders_default_acl_does_not_widen_the_warehouse(copy):
    copy.warehouse.chmod(0o640)
    let_read(copy.work.root, BI_USER, "system.posix_acl_default")
    before = access(copy.warehouse)
    republish(copy)
    assert access(copy.warehouse) == before


@pytest.mark.parametrize("mode, may_enter", [(0o600, 0o100), (0o640, 0o110), (0o644, 0o111)])
def test_the_work_is_as_private_as_the_warehouse(copy, mode, may_enter):
    copy.warehouse.chmod(mode)
    assert republish(copy) == 0o600
    assert copy.work.root.stat().st_mode & 0o111 == may_enter


@needs_root
def test_an_export_keeps_a_files_access_or_leaves_the_file(bundled, tmp_path):
    shared = tmp_path / "data_dictionary.csv"
    shared.write_text("old")
    os.chown(shared, 0, GROUP)
    shared.chmod(0o640)
    before = access(shared)
    export = ("export", tmp_path, "--format", "csv")
    refused = bundled.run(*export, status=1, preexec_fn=without_privileges)
    assert f"cannot keep its group ({GROUP})" in refused.stderr and shared.read_text() == "old"
    bundled.run(*export)
    assert access(shared) == before and shared.read_text() != "old"


def test_status_tells_a_running_refresh_from_a_failed_one_in_a_read_only_folder(copy):
    def status(expected):
        paths = [copy.warehouse.parent, *copy.warehouse.parent.rglob("*")]
        for path in paths:
            path.chmod(path.stat().st_mode & ~0o222)
        shown = copy.run("status", status=expected, preexec_fn=without_privileges).stdout
        for path in paths:
            path.chmod(path.stat().st_mode | 0o200)
        return shown

    with pytest.raises(UserError), attempt(copy.work):
        assert "has been running" in status(0)
        raise UserError("The reason.")
    assert "failed. The reason." in status(1)


def test_a_log_left_by_another_file_is_named_and_the_backup_is_not_blamed(copy):
    backup = shutil.copy(copy.warehouse, copy.folder / "backup")
    dying_writer = (
        "import duckdb, os, sys; c = duckdb.connect(sys.argv[1]); "
        "c.execute('create table t (a int); checkpoint; insert into t values (1)'); os._exit(0)"
    )
    subprocess.run([sys.executable, "-c", dying_writer, copy.warehouse], check=True)
    shutil.copy(backup, copy.warehouse)
    message = copy.run("refresh", status=1).stderr
    assert "forest_emissions.duckdb.wal" in message and "damaged" not in message
    copy.warehouse.with_suffix(".duckdb.wal").unlink()
    assert "up to date" in copy.run("refresh").stdout
