"""Writes the caller's network, and what goes with its nodes, as files for the command."""

import csv
import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any
from urllib.parse import quote

import numpy as np
import pandas as pd
from scipy.io import savemat

from jchamp._errors import BadInputError
from jchamp._layers import Edges, Frame, Layer, Matrix, TimeSeries, is_graph, is_instance, layer_of, node_attribute
from jchamp._names import Names, as_index, texts_of

_SIDES = ("bipartite", "type")
_RESERVED = ("node", "label", "layer", "time", "t", "year", "period", "slice", "wave", "snapshot")


def write_table(table: pd.DataFrame, file: Path) -> Path:
    table.to_csv(file, index=False, quoting=csv.QUOTE_NONNUMERIC)
    return file


class Exchange:
    """A network on its way to the command, in a folder that the caller removes."""

    def __init__(self, network: Any, weight: str | None, folder: Path, options: Mapping[str, Any]) -> None:
        self.folder = folder
        self.is_layered = isinstance(network, list | tuple | Mapping) or getattr(network, "ndim", 0) == 3
        self._given = _by_layer(network) if self.is_layered else {"network": network}
        if not self._given:
            raise BadInputError("the list of layers is empty")
        self._layers = [layer_of(each, weight, options) for each in self._given.values()]
        if options.get("bipartite") and any(
            isinstance(each, Matrix) and len(each.nodes) in each.entries.shape for each in self._layers
        ):
            raise BadInputError("bipartite is for an array or a table of edges; give a graph quality='bipartite'")
        self._stems = [quote(text, safe=" ") for text in texts_of(self._given)]
        nodes = as_index(self._all_nodes())
        as_saved = any(isinstance(layer, Frame) for layer in self._layers)
        self.nodes = Names(nodes, as_index(map(str, nodes))) if as_saved else Names.of(nodes)
        self.layers = self._layer_names()
        self.is_embedding = is_instance(network, "anndata", "AnnData")
        self.has_files = any(isinstance(layer, Path) for layer in self._layers)
        self.options: dict[str, object] = {
            "weight": None if all(map(is_graph, self._given.values())) else weight,
            "header": any(isinstance(layer, TimeSeries | Frame) for layer in self._layers),
            "directed": any(isinstance(layer, Matrix) and layer.directed for layer in self._layers),
        }

    def write_network(self) -> list[Path]:
        return [self._write(layer, stem) for stem, _, layer in self._each_layer()]

    def write_labels(self, labels: Any) -> dict[str, object]:
        """The options that score against known classes: an attribute's name, or a value for each node."""
        heading = "classes"
        if isinstance(labels, str):
            found = [values for each in self._given.values() if len(values := node_attribute(each, labels))]
            if not found or labels.lower() not in (*_RESERVED, "name"):
                return {"labels": texts_of([labels])[0] if found else labels}
            heading, values = labels, pd.concat(found)
            labels = values[~values.index.duplicated()] if self.is_layered else values
        table = self._by_node(labels)
        # The readers give a meaning of their own to some headings, such as label and layer.
        heading = texts_of([f"known {heading}"])[0]
        table.columns = pd.Index(["node", heading])
        return {"nodes": self.write_attributes(table), "labels": heading}

    def write_attributes(self, *further: pd.DataFrame) -> Path | None:
        """A table of the nodes' attributes, if they have any. Each further table has a column ``node``."""
        own = [
            _plain_columns(layer.attributes).set_axis(self.nodes.texts_for(layer.nodes))
            for layer in self._layers
            if isinstance(layer, Matrix) and layer.attributes is not None and not layer.attributes.empty
        ]
        tables = [each.set_index("node") for each in further]
        if own:
            stacked = pd.concat(own)
            tables.append(stacked[~stacked.index.duplicated()])
        table = pd.concat(tables, axis="columns") if tables else pd.DataFrame()
        if table.empty:
            return None
        return write_table(table.rename_axis("node").reset_index(), self.folder / "nodes.table.csv")

    def write_positions(self, positions: Any) -> object:
        """The option that places the nodes: a file, or x and y for each node."""
        if isinstance(positions, str | os.PathLike):
            return positions
        table = self._by_node(positions).iloc[:, :3]
        if table.shape[1] < 3:
            raise BadInputError("positions needs two coordinates for each node")
        table.columns = pd.Index(["node", "x", "y"])
        return write_table(table, self.folder / "positions.table.csv")

    def _each_layer(self) -> Iterator[tuple[str, Any, Layer]]:
        return zip(self._stems, self._given, self._layers, strict=True)

    def _by_node(self, values: Any) -> pd.DataFrame:
        if isinstance(values, pd.Series | pd.DataFrame):
            texts, rows = self.nodes.texts_for(values.index), values.to_numpy()
        elif isinstance(values, Mapping):
            texts, rows = self.nodes.texts_for(values), np.array(list(values.values()))
        elif len(values) == len(self.nodes.texts) and all(isinstance(layer, Matrix) for layer in self._layers):
            texts, rows = list(self.nodes.texts), np.asarray(values)
        else:
            raise BadInputError("give a value for each node: by name, or in the order of a graph or matrix")
        return pd.concat([pd.Series(texts), pd.DataFrame(rows)], axis="columns")

    def _all_nodes(self) -> Any:
        nodes = [layer.nodes for layer in self._layers if not isinstance(layer, Path)]
        if len(self._layers) == 1:
            return nodes[0] if nodes else []
        if not all(each.is_unique for each in nodes):
            raise BadInputError("layers are matched by their nodes' names, so no layer may repeat one")
        return dict.fromkeys(node for each in nodes for node in each)

    def _layer_names(self) -> Names:
        if self.is_layered:
            # A file's layer is named after the file.
            ours = {stem: key for stem, key, layer in self._each_layer() if not isinstance(layer, Path)}
            return Names(as_index(ours.values()), as_index(ours))
        (only,) = self._layers
        values: Any = only.table["layer"].unique() if isinstance(only, Edges) and "layer" in only.table else []
        return Names(as_index(values), as_index(map(str, values)))

    def _write(self, layer: Layer, stem: str) -> Path:
        if isinstance(layer, Path):
            return layer
        if isinstance(layer, TimeSeries):
            series = layer.table.set_axis(self.nodes.texts_for(layer.nodes), axis="columns")
            return write_table(series, self.folder / f"{stem}.csv")
        if isinstance(layer, Edges):
            ends = {end: self.nodes.texts_for(layer.table[end]) for end in ("source", "target")}
            return write_table(layer.table.assign(**ends), self.folder / f"{stem}.csv")
        if isinstance(layer, Frame):
            return write_table(_as_table(layer), self.folder / f"{stem}.csv")
        file = self.folder / f"{stem}.mat"
        names = np.array(self.nodes.texts_for(layer.nodes), dtype=str)
        savemat(file, {"A": layer.entries, "names": names} | _sides(layer.attributes))
        return file


def _as_table(frame: Frame) -> pd.DataFrame:
    """The frame as pandas would save it, with its index under no heading."""
    table = frame.table.set_axis(list(map(str, frame.table.columns)), axis="columns")
    return table.set_axis(pd.Index(map(str, table.index), name="")).reset_index() if frame.with_index else table


def _sides(attributes: pd.DataFrame | None) -> dict[str, Any]:
    """The attributes by which the command may tell the two sides of a bipartite graph."""
    found = {} if attributes is None else {name: attributes[name] for name in _SIDES if name in attributes}
    return {name: values.to_numpy(float) for name, values in found.items() if values.isin([0, 1]).all()}


def _plain_columns(attributes: pd.DataFrame) -> pd.DataFrame:
    """The attributes that hold single values, under headings to which the readers give no meaning of their own."""
    plain = attributes.loc[:, [all(map(pd.api.types.is_scalar, column.head(100))) for _, column in attributes.items()]]
    return plain.set_axis(texts_of(f"own {name}" if str(name).lower() in _RESERVED else name for name in plain), axis=1)


def _by_layer(layers: Any) -> dict[Any, Any]:
    return dict(layers if isinstance(layers, Mapping) else enumerate(layers))
