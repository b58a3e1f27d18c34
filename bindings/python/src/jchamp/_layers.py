"""Takes one network, or one layer, out of the caller's object."""

import os
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse

from jchamp._errors import BadInputError
from jchamp._names import as_index

_EMBEDDING = "X_umap"
_END_HEADINGS = (("source", "target"), ("from", "to"))


@dataclass(frozen=True)
class Matrix:
    """An adjacency matrix. The nodes of a bipartite one are its rows and then its columns."""

    entries: Any
    nodes: "pd.Index[Any]"
    directed: bool = False
    attributes: pd.DataFrame | None = None


@dataclass(frozen=True)
class Edges:
    """A table with the columns ``source`` and ``target``, whose other columns the command interprets."""

    table: pd.DataFrame

    @property
    def nodes(self) -> "pd.Index[Any]":
        return as_index(dict.fromkeys([*self.table["source"], *self.table["target"]]))


@dataclass(frozen=True)
class Frame:
    """Any other data frame, which the command reads as it would read the same table in a file."""

    table: pd.DataFrame
    with_index: bool

    @property
    def nodes(self) -> "pd.Index[Any]":
        """Whatever may name a node, once for each text."""
        columns = [column for _, column in self.table.items() if not pd.api.types.is_float_dtype(column)]
        cells = [cell for column in columns for cell in column.dropna().drop_duplicates().tolist()]
        index = self.table.index.tolist()
        known: dict[str, Any] = {}
        for each in [*(index + cells if self.with_index else cells + index), *self.table.columns]:
            if not isinstance(each, float):
                known.setdefault(str(each), each)
        return as_index(known.values())


@dataclass(frozen=True)
class TimeSeries:
    """A column for each node, which the command correlates."""

    table: pd.DataFrame

    @property
    def nodes(self) -> "pd.Index[Any]":
        return self.table.columns


Layer = Matrix | Edges | Frame | TimeSeries | Path


def is_instance(value: object, module: str, name: str) -> bool:
    """Whether it has a class of an optional library, which is loaded if the caller has such an object."""
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], name))


def is_graph(value: object) -> bool:
    return is_instance(value, "networkx", "Graph") or is_instance(value, "igraph", "Graph")


def layer_of(network: Any, weight: str | None, options: Mapping[str, Any]) -> Layer:
    """``weight`` names the edge attribute of a graph; None takes ``weight`` where there is one."""
    if isinstance(network, Matrix):
        return network
    if isinstance(network, str | os.PathLike):
        return Path(network).absolute()
    if options.get("correlate") and options.get("series") == "rows" and isinstance(network, pd.DataFrame | np.ndarray):
        return Frame(pd.DataFrame(network), with_index=True)
    if options.get("correlate"):
        if not isinstance(network, pd.DataFrame | np.ndarray):
            raise BadInputError("correlate needs a data frame or an array, with a column for each node")
        return TimeSeries(pd.DataFrame(network))
    if (options.get("neighbours") or options.get("neighbors")) and not options.get("distances"):
        return _of_features(network, options.get("variable"))
    if is_instance(network, "networkx", "Graph"):
        return _of_networkx(network, weight)
    if is_instance(network, "igraph", "Graph"):
        return _of_igraph(network, weight)
    if is_instance(network, "anndata", "AnnData"):
        return Matrix(entries_of(connectivities(network)), network.obs_names, attributes=network.obs)
    if isinstance(network, pd.DataFrame):
        return _of_frame(network)
    if sparse.issparse(network) or isinstance(network, np.ndarray):
        entries = entries_of(network)
        rows, columns = entries.shape
        return Matrix(entries, pd.RangeIndex(rows + columns if options.get("bipartite") or rows != columns else rows))
    raise TypeError(f"a network is a graph, a matrix, a data frame of edges or a path, not {type(network).__name__}")


def node_attribute(network: Any, name: str) -> "pd.Series[Any]":
    """An attribute of a graph's nodes, or a column of ``obs``, by node."""
    if is_instance(network, "networkx", "Graph"):
        values = pd.Series([value for _, value in network.nodes(data=name)], as_index(network))
    elif is_instance(network, "igraph", "Graph") and name in network.vs.attributes():
        values = pd.Series(network.vs[name], _igraph_nodes(network))
    elif is_instance(network, "anndata", "AnnData") and name in network.obs:
        values = network.obs[name]
    else:
        values = pd.Series()
    return values.dropna()


def with_embedding(options: dict[str, Any], adata: Any, cells: Any = slice(None)) -> dict[str, Any]:
    """The options with the cells' coordinates in place of the name of an entry of ``obsm``."""
    name = options.get("positions", _EMBEDDING)
    if not isinstance(name, str) or name not in adata.obsm:
        return options
    return options | {"positions": pd.DataFrame(np.asarray(adata.obsm[name]), adata.obs_names).iloc[cells]}


def connectivities(adata: Any, neighbors_key: str | None = None, obsp: str | None = None) -> Any:
    """The graph that Scanpy's own clustering would take."""
    if neighbors_key is not None and obsp is not None:
        raise BadInputError("give neighbors_key or obsp, not both")
    if neighbors_key is not None and neighbors_key not in adata.uns:
        raise BadInputError(f"uns has no {neighbors_key!r}; run scanpy.pp.neighbors with that key_added")
    key = obsp or adata.uns.get(neighbors_key or "neighbors", {}).get("connectivities_key", "connectivities")
    if key not in adata.obsp:
        raise BadInputError(f"obsp has no {key!r}; run scanpy.pp.neighbors first")
    return adata.obsp[key]


def entries_of(matrix: Any) -> Any:
    if np.ndim(matrix) != 2 or np.iscomplexobj(matrix):
        raise BadInputError("a matrix has two dimensions and real entries; give layers as a list")
    entries: Any = matrix if sparse.issparse(matrix) else _numbers(matrix)
    return sparse.csc_array(entries, dtype=float)


def _numbers(values: Any) -> Any:
    try:
        return np.asarray(values, dtype=float)
    except (TypeError, ValueError) as failure:
        raise BadInputError(f"weights must be numbers: {failure}") from failure


def _of_networkx(graph: Any, weight: str | None) -> Matrix:
    position = {node: at for at, node in enumerate(graph)}
    edges = list(graph.edges(data=weight or "weight"))
    ends = [(position[source], position[target]) for source, target, _ in edges]
    matrix = _of_ends(as_index(graph), ends, _weights([edge[2] for edge in edges], weight), graph.is_directed())
    return replace(matrix, attributes=pd.DataFrame([values for _, values in graph.nodes(data=True)]))


def _of_igraph(graph: Any, weight: str | None) -> Matrix:
    name = weight or "weight"
    values = graph.es[name] if name in graph.es.attributes() else [None] * graph.ecount()
    matrix = _of_ends(_igraph_nodes(graph), graph.get_edgelist(), _weights(values, weight), graph.is_directed())
    attributes = {name: graph.vs[name] for name in graph.vs.attributes() if name != "name"}
    return replace(matrix, attributes=pd.DataFrame(attributes))


def _igraph_nodes(graph: Any) -> "pd.Index[Any]":
    return as_index(graph.vs["name"]) if "name" in graph.vs.attributes() else pd.RangeIndex(graph.vcount())


def _weights(values: Sequence[Any], weight: str | None) -> Any:
    if weight == "none":
        return np.ones(len(values))
    if weight is not None and values and all(value is None for value in values):
        raise BadInputError(f"no edge has the attribute {weight!r}")
    return _numbers([1 if value is None else value for value in values])


def _of_ends(nodes: "pd.Index[Any]", ends: Sequence[tuple[int, int]], weights: Any, directed: bool) -> Matrix:
    """Repeated edges add up, and an undirected loop stands twice on the diagonal, as in the command's own readers."""
    sources, targets = np.array(ends, dtype=np.int64).reshape(-1, 2).T
    arcs = sparse.csc_array((weights, (sources, targets)), shape=(len(nodes), len(nodes)))
    return Matrix(arcs if directed else arcs + arcs.T, nodes, directed)


def _of_features(features: Any, embedding: str | None) -> Layer:
    if isinstance(features, pd.DataFrame):
        return Frame(features, with_index=True)
    if is_instance(features, "anndata", "AnnData"):
        if (embedding := embedding or "X_pca") not in features.obsm:
            raise BadInputError(f"obsm has no {embedding!r}; run scanpy.pp.pca first, or name another as variable")
        return Matrix(_numbers(features.obsm[embedding]), features.obs_names, attributes=features.obs)
    if getattr(features, "ndim", 0) != 2:
        raise BadInputError("neighbours needs a data frame, an array or an AnnData, with a row for each node")
    return Matrix(features if sparse.issparse(features) else _numbers(features), pd.RangeIndex(features.shape[0]))


def _of_frame(table: pd.DataFrame) -> Layer:
    """Where the labels say what the frame is, its nodes may be any objects. Any other frame is left to the command."""
    if table.index.equals(table.columns):
        return Matrix(entries_of(table), table.index)
    headings = {str(heading).lower(): heading for heading in table.columns}
    for names in _END_HEADINGS:
        if set(names) <= headings.keys():
            ends = [headings[name] for name in names]
            if table[ends].isna().any(axis=None):
                raise BadInputError("each row of a data frame of edges needs a source and a target")
            return Edges(table.rename(columns=dict(zip(ends, ("source", "target"), strict=True))))
    return Frame(table, with_index=not table.index.equals(pd.RangeIndex(len(table))))
