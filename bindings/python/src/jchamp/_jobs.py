"""The calls that give a result."""

import os
import sys
from pathlib import Path
from typing import Any

from jchamp._errors import BadInputError
from jchamp._exchange import Exchange
from jchamp._folder import Folder, scratch_folder
from jchamp._java import execute
from jchamp._layers import is_instance, with_embedding
from jchamp._names import Names
from jchamp._options import call_text, flags
from jchamp._partitions import write_partitions
from jchamp._result import Result


def run(network: Any, *, output: str | os.PathLike[str] | None = None, **options: Any) -> Result:
    """Searches a network, and keeps the partitions that are best somewhere.

    Args:
        network: a NetworkX or igraph graph, a SciPy or NumPy matrix, a data frame, an AnnData or a path.
            A list or dictionary of these gives layers. With ``neighbours=15``, it is a table of features.
            With ``within="12.1:3"``, it is a result, and that community of it is searched.
        output: a result folder to keep, in which the same job resumes. Without it no file is left.
        options: the flags of ``champ run``, as in ``gamma=(0, 2)``, ``seed=1`` or ``no_report=True``.
            ``labels`` and ``positions`` also take a value for each node, and ``partitions`` is as in :func:`prune`.

    Raises:
        BadInputError: if the network or an option is at fault.
        ChampError: if anything else goes wrong.

    >>> import jchamp, networkx
    >>> jchamp.run(networkx.ring_of_cliques(4, 6)).membership().nunique()
    4
    """
    return _job("run", network, output, options)


def prune(
    network: Any, partitions: Any = None, *, output: str | os.PathLike[str] | None = None, **options: Any
) -> Result:
    """Keeps those of the given partitions that are best somewhere, with no search.

    Args:
        network: as in :func:`run`, or a result or its folder, to prune again.
        partitions: a data frame with a column for each, or a list. Each item is a Series or dictionary by node, a
            list of sets of nodes, an igraph clustering, labels in the order of the nodes, or a path.
        output: as in :func:`run`.
        options: the flags of ``champ prune``.

    >>> import jchamp, networkx
    >>> jchamp.prune(networkx.path_graph(4), [[1, 1, 1, 1], [1, 1, 2, 2]]).domains["communities"].tolist()
    [1, 2]
    """
    return _job("prune", network, output, options if partitions is None else options | {"partitions": partitions})


def open(folder: str | os.PathLike[str]) -> Result:
    """Reads a result folder, which needs no Java. Its nodes are text.

    >>> import jchamp, networkx, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     _ = jchamp.run(networkx.ring_of_cliques(4, 6), output=folder, no_report=True)
    ...     jchamp.open(folder).membership().nunique()
    4
    """
    return Result(Path(folder), Folder(Path(folder).absolute()), Names.of([]), Names.of([]), draws=False)


def _job(command: str, network: Any, output: str | os.PathLike[str] | None, given: dict[str, Any]) -> Result:
    options: dict[str, Any] = {"quiet": not _is_watched(), "call": call_text(command, network, given)} | given
    draws_later = output is None and not options.get("no_report")
    parts = {name: options[name] for name in ("plugins", "program") if name in options}
    if is_instance(network, "anndata", "AnnData"):
        options = with_embedding(options, network)
    with scratch_folder() as scratch:
        folder = scratch / "result" if output is None else Path(output)
        if isinstance(network, Result):
            arguments = [str(network._folder.within(scratch)), *flags(network._folder.parts)]
            nodes, layers, parts = network._nodes, network._layers, {**network._folder.parts, **parts}
        else:
            # To NetworkX and igraph, weight=None means that there are no weights.
            weight = (options.pop("weight") or "none") if "weight" in options else None
            exchange = Exchange(network, weight, scratch, options)
            arguments = list(map(str, exchange.write_network()))
            if (partitions := options.pop("partitions", None)) is not None:
                arguments += [f"--partitions={file}" for file in write_partitions(partitions, exchange)]
            options = _with_files(options, exchange)
            if not exchange.has_files:
                options.setdefault("title", _title(network))
            nodes, layers = exchange.nodes, exchange.layers
        if draws_later:
            options["no_report"] = True
        execute([command, *arguments, *flags(options), f"--output={folder}"], scratch)
        if output is None:
            kept = Folder(None, (folder / "ensemble.db").read_bytes(), parts)
        else:
            kept = Folder(folder.absolute(), parts=parts)
        return Result(folder, kept, nodes, layers, draws=draws_later)


def _title(network: Any) -> str:
    name = network.name if is_instance(network, "networkx", "Graph") else None
    return str(name or "Communities of the network")


def _is_watched() -> bool:
    """Whether a terminal or a notebook shows the progress."""
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())


def _with_files(options: dict[str, Any], exchange: Exchange) -> dict[str, Any]:
    complete = exchange.options | options
    if options.get("undirected"):
        complete["directed"] = options.get("directed")
    if exchange.is_embedding:
        complete["variable"] = None
    if options.get("labels") is not None:
        written = exchange.write_labels(options["labels"])
        if "nodes" in written and options.get("nodes") is not None:
            raise BadInputError("with a table in nodes, labels must name one of its columns")
        complete |= written
    if complete.get("nodes") is None:
        complete["nodes"] = exchange.write_attributes()
    if options.get("positions") is not None:
        complete["positions"] = exchange.write_positions(options["positions"])
    return complete
