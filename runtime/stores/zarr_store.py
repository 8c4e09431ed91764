"""Zarr, which can be resumed.

A store that is being filled has its arrays but no root `zarr.json`, so that no Zarr reader takes it for a dataset. It
has a journal instead: one line that describes the sweep, then one for each tile that is safely on the disk.
"""

from __future__ import annotations

import contextlib
import itertools
import json
import os
import shutil
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import IO, Any

import numpy as np

from ..core.evaluation import Evaluation
from ..core.grid import Tile
from ..core.sweep import MASKS, Sweep, marked
from ..core.tally import Tally
from ..errors import InputError, require
from ..files import check_not_in_use, check_parent, hidden_beside, patiently
from ..workers.streaming import Run
from .locks import busy, locked
from .metadata import FORMAT_KEY, check_format, difference, metadata

ROOT, JOURNAL = "zarr.json", "UNFINISHED.jsonl"
_NEXT_ROOT = ".zarr.json.partial"
_FILE_MANAGERS = (".DS_Store", "Thumbs.db", "desktop.ini")
_COORDINATE_CHUNK = 1 << 20


def write(plan: Sweep, path: Path, run: Run, resume: bool, overwrite: bool) -> Tally:
    require("zarr", "files")
    check_parent(path)
    wanted, shape, target = metadata(plan), plan.tile_shape(run.chunks), path.resolve()
    # A finished store is replaced only by another finished one, which grows beside it.
    successor = target.with_name(f"{target.name}.unfinished")
    existing = [folder for folder in (successor, target) if os.path.lexists(folder)]
    for folder in existing:
        recorded = _recorded(folder)
        if not (resume or overwrite):
            advice = (
                "pass --resume (resume=True) to finish it" if (folder / JOURNAL).exists() else "choose another name"
            )
            raise InputError(f"{folder} exists; {advice}, or pass --overwrite (overwrite=True) to replace it")
        if overwrite or (folder == target and successor in existing):
            _check_only_ours(folder, recorded)
            if not (folder / JOURNAL).exists():
                check_not_in_use(folder)
    if resume and existing:
        folder, recorded = existing[0], _recorded(existing[0])
        check_format(recorded, folder)
        if reason := difference(recorded, wanted):
            raise InputError(f"cannot resume {folder}: {reason}; to start again, overwrite it instead")
    else:
        folder = successor if (target / ROOT).exists() else target
    try:
        if not (resume and existing):
            for stale in existing:
                if stale in (successor, folder):
                    _remove(stale)
            _create(plan, folder, wanted, shape)
        tally = _fill(plan, folder, run, wanted)
        if folder != target:
            _replace(target, folder)
    except OSError as error:
        # No step here loses a file that it has just seen, unless another sweep takes it away.
        if isinstance(error, FileNotFoundError) and existing and folder.parent.exists():
            raise busy(folder) from error
        is_kept = (folder / JOURNAL).exists() or (folder != target and folder.exists())
        advice = "; what is done is kept, and --resume (resume=True) goes on from there" * is_kept
        raise OSError(error.errno, f"{error.strerror or error}{advice}", str(path)) from error
    return tally


def check_finished(path: Path) -> None:
    recorded = _recorded(path)
    if not (path / ROOT).exists():
        raise InputError(
            f"{path} is unfinished; run its sweep of {recorded['model']} again with --resume (resume=True), in the "
            f"installation of Springline {recorded['springline_version']} that began it, or with --overwrite in any"
        )


def _recorded(folder: Path) -> dict[str, Any]:
    """The metadata of one of our stores, finished or not. Anything else is refused."""
    with contextlib.suppress(FileNotFoundError, NotADirectoryError, ValueError, LookupError, TypeError):
        with (folder / (ROOT if (folder / ROOT).exists() else JOURNAL)).open("rb") as file:
            recorded = json.loads(file.read() if (folder / ROOT).exists() else file.readline())["attributes"]
        if FORMAT_KEY in recorded:
            return dict(recorded)
    raise InputError(f"{folder} exists and is not a store of a Springline sweep, so it is left alone")


def _check_only_ours(folder: Path, recorded: Mapping[str, Any]) -> None:
    ours = {ROOT, JOURNAL, _NEXT_ROOT, *_FILE_MANAGERS, *MASKS, *json.loads(recorded.get("arrays", "[]"))}
    if foreign := sorted(set(os.listdir(folder)) - ours):
        raise InputError(f"{folder} holds {foreign[0]}, which its sweep did not write, so it is left alone")


def _remove(folder: Path) -> None:
    """The store loses its name at once, so that it is never seen with a part missing."""
    with locked(folder / JOURNAL) if (folder / JOURNAL).exists() else contextlib.nullcontext():
        pass  # refuses a store that is being written
    patiently(os.rename, folder, hidden := hidden_beside(folder))
    patiently(shutil.rmtree, hidden)


def _replace(target: Path, successor: Path) -> None:
    if target.exists():
        _check_only_ours(target, _recorded(target))
        _remove(target)
    patiently(os.rename, successor, target)


def _flush(path: Path) -> None:
    with path.open("r+b") as file:
        os.fsync(file.fileno())


def _create(plan: Sweep, folder: Path, recorded: dict[str, Any], tile_shape: Sequence[int]) -> None:
    """The coordinates, empty arrays and the journal, which appear together."""
    zarr, partial, coordinates = require("zarr", "files"), hidden_beside(folder), plan.coordinates()

    def create(name: str, dtype: np.dtype[Any], dims: Sequence[str], **layout: Any) -> Any:
        return zarr.create_array(
            partial / name, dtype=str if dtype.kind in "UO" else dtype, dimension_names=dims, zarr_format=3,
            fill_value=np.nan if dtype.kind == "f" else None,
            compressors=zarr.codecs.BloscCodec(cname="lz4", clevel=5, shuffle="shuffle"), **layout,
        )  # fmt: skip

    try:
        for name, (dims, values, attributes) in coordinates.items():
            chunks = tuple(min(extent, _COORDINATE_CHUNK) for extent in values.shape)
            create(name, values.dtype, dims, shape=values.shape, chunks=chunks, attributes=attributes)[...] = values
        for name in (*plan.names, *MASKS):
            members = plan.member_shape(name)
            create(
                name, plan.dtype(name), plan.dims(name), shape=(*plan.grid.shape, *members),
                chunks=(*tile_shape, *members), attributes=plan.attributes(name),
            )  # fmt: skip
        attributes = recorded | {"arrays": json.dumps([*coordinates, *plan.names])}
        header = json.dumps({"attributes": attributes, "tile_shape": list(tile_shape)})
        (partial / JOURNAL).write_bytes(f"{header}\n".encode())
        for file in filter(Path.is_file, partial.rglob("*")):
            _flush(file)
        try:
            patiently(os.rename, partial, folder)
        except OSError:
            if os.path.lexists(folder):  # it started together with this one
                raise busy(folder) from None
            raise
    finally:
        shutil.rmtree(partial, ignore_errors=True)


def _tally_line(tally: Tally) -> str:
    return json.dumps([tally.points, tally.outside, tally.invalid_causes, tally.outside_causes])


def _read_tally(line: str | bytes) -> Tally:
    points, outside, invalid_causes, outside_causes = json.loads(line)
    return Tally(points, outside, Counter(invalid_causes), Counter(outside_causes))


def _chunk_files(plan: Sweep, folder: Path, tile: Tile, shape: Sequence[int], tally: Tally) -> dict[str, Path]:
    """The file of each array that a tile writes. A mask that marks nothing needs none."""
    index = [str(cut.start // step) for cut, step in zip(tile, shape, strict=True)]
    return {
        name: folder.joinpath(name, "c", *index, *["0"] * len(plan.member_shape(name)))
        for name in (*plan.names, *marked(tally))
    }


def _replay(plan: Sweep, folder: Path, journal: IO[bytes], shape: Sequence[int]) -> tuple[int, Tally]:
    """How many tiles are done, and their tally. The journal is cut at the first that is torn or has lost a file."""
    done, total, end = 0, Tally(), journal.tell()
    for tile, line in zip(plan.grid.tiles(shape), journal, strict=False):
        try:
            tally = _read_tally(line)
        except (ValueError, TypeError):
            break
        if not (
            line.endswith(b"\n") and all(map(Path.exists, _chunk_files(plan, folder, tile, shape, tally).values()))
        ):
            break
        total.add(tally)
        done, end = done + 1, end + len(line)
    journal.seek(end)
    journal.truncate()
    return done, total


def _fill(plan: Sweep, folder: Path, run: Run, wanted: Mapping[str, Any]) -> Tally:
    """Until its journal is locked, another sweep may have put its own store in the place of this one."""
    if (folder / ROOT).exists():
        if difference(_recorded(folder), wanted):
            raise busy(folder)
        (folder / JOURNAL).unlink(missing_ok=True)
        return _read_tally(_recorded(folder)["tally"])
    zarr = require("zarr", "files")
    with locked(folder / JOURNAL) as journal:
        header = json.loads(journal.readline())
        if difference(header["attributes"], wanted) or not os.path.samestat(
            os.fstat(journal.fileno()), (folder / JOURNAL).stat()
        ):
            raise busy(folder)
        shape, count = header["tile_shape"], plan.grid.tile_count(header["tile_shape"])
        done, total = _replay(plan, folder, journal, shape)
        for leftover in folder.rglob("*.partial"):
            leftover.unlink()
        with zarr.config.set({"array.write_empty_chunks": True}):
            names = (*plan.names, *(MASKS if done < count else ()))
            arrays = {name: zarr.open_array(folder / name, mode="r+") for name in names}

        def save(tile: Tile, evaluation: Evaluation) -> None:
            values = plan.arrays(evaluation)
            for name, file in _chunk_files(plan, folder, tile, shape, evaluation.tally).items():
                arrays[name][(*tile, ...)] = values[name]
                _flush(file)

        def note(tile: Tile, evaluation: Evaluation) -> None:
            journal.write(f"{_tally_line(evaluation.tally)}\n".encode())
            journal.flush()
            total.add(evaluation.tally)

        run.stream(plan, itertools.islice(plan.grid.tiles(shape), done, None), count - done, note, save, total.points)
        os.fsync(journal.fileno())
        _finish(plan, folder, header["attributes"], total)
    with contextlib.suppress(PermissionError):  # on Windows, another sweep may be looking at it; the root decides
        (folder / JOURNAL).unlink(missing_ok=True)
    return total


def _finish(plan: Sweep, folder: Path, recorded: dict[str, Any], tally: Tally) -> None:
    """Write the root, which in one step makes the folder a dataset."""
    for unused in set(MASKS) - set(marked(tally)):
        shutil.rmtree(folder / unused, ignore_errors=True)
    names = [*json.loads(recorded["arrays"]), *marked(tally)]
    arrays = {name: json.loads((folder / name / ROOT).read_bytes()) for name in names}
    others = [name for name in names if name not in plan.names and arrays[name].get("dimension_names") != [name]]
    root = {
        "zarr_format": 3,
        "node_type": "group",
        "attributes": recorded | {"tally": _tally_line(tally)} | ({"coordinates": " ".join(others)} if others else {}),
        "consolidated_metadata": {"kind": "inline", "must_understand": False, "metadata": arrays},
    }
    (folder / _NEXT_ROOT).write_bytes(json.dumps(root, indent=1).encode())
    _flush(folder / _NEXT_ROOT)
    patiently(os.replace, folder / _NEXT_ROOT, folder / ROOT)
