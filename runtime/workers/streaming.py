"""Computes a sweep tile by tile, on threads or on a cluster."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from ..core.evaluation import Evaluation, allocate
from ..core.grid import Tile
from ..engine.threads import share
from ..progress import progress_bar

if TYPE_CHECKING:
    from ..core.sweep import Sweep


@dataclass(frozen=True)
class Run:
    """Where and how a sweep is computed. `watch` sees every tile that is streamed, on any thread."""

    progress: bool | None = None
    scheduler: Any = None
    chunks: int | Mapping[str, int] | None = None
    watch: Callable[[Tile, Evaluation], Any] | None = None

    @contextlib.contextmanager
    def connected(self) -> Iterator[Run]:
        """This run, with a client in place of its scheduler's address."""
        if self.scheduler is None:
            yield self
            return
        from .cluster import connected

        with connected(self.scheduler) as client:
            yield replace(self, scheduler=client)

    def stream(
        self, plan: Sweep, tiles: Iterable[Tile], count: int, collect: Callable[[Tile, Evaluation], Any],
        save: Callable[[Tile, Evaluation], Any] | None = None, done: int = 0,
    ) -> None:  # fmt: skip
        """Evaluate tiles, `save` each on any thread, then `collect` them in order. `done` points came before."""

        def finish(tile: Tile, evaluation: Evaluation) -> tuple[Tile, Evaluation]:
            if self.watch:
                self.watch(tile, evaluation)
            if save:
                save(tile, evaluation)
                evaluation.values.clear()  # it may wait long for its turn, behind a slow write
            return tile, evaluation

        with progress_bar(plan.grid.size - done, self.progress, plan.model.name) as advance:

            def take(outcome: tuple[Tile, Evaluation]) -> None:
                collect(*outcome)
                advance(outcome[1].tally.points)

            if self.scheduler is None:
                share(lambda tile: finish(tile, plan.part(tile).evaluate()), tiles, count, take)
            else:
                from .cluster import evaluate_tiles

                evaluate_tiles(plan, tiles, self.scheduler, lambda *outcome: take(finish(*outcome)))

    def whole(self, plan: Sweep, out: dict[str, Any] | None = None) -> Evaluation:
        """The whole grid in memory, with its warnings given."""
        if self.scheduler is None and self.chunks is None:
            whole = plan.evaluate(self.progress, out)
        else:
            grid, shape = plan.grid, plan.tile_shape(self.chunks)
            whole = allocate(grid.record, grid.shape, plan.names, plan.members, out)
            self.stream(plan, grid.tiles(shape), grid.tile_count(shape), lambda *tile: paste(whole, *tile))
        whole.tally.report(plan.model.record)
        return whole


def paste(whole: Evaluation, place: Any, part: Evaluation, taken: Any = ()) -> None:
    """Copy the points `taken` of `part` to their `place` in `whole`."""
    for name, values in part.values.items():
        whole.values[name][place] = values[taken]
    whole.outside[place], whole.invalid[place] = part.outside[taken], part.invalid[taken]
    whole.tally.add(part.tally)
