"""Clusters cells as Scanpy's own tools do."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from jchamp._errors import BadInputError, warn
from jchamp._jobs import run
from jchamp._layers import Matrix, connectivities, entries_of, with_embedding
from jchamp._options import call_text
from jchamp._result import Result


def cluster(
    adata: Any,
    *,
    key_added: str = "champ",
    neighbors_key: str | None = None,
    obsp: str | None = None,
    restrict_to: tuple[str, Sequence[str]] | None = None,
    at: Mapping[str, float] | None = None,
    copy: bool = False,
    **options: Any,
) -> Any:
    """Clusters the cells on their neighbour graph.

    It sets ``obs[key_added]``, a categorical; ``obs[key_added + "_confidence"]``; and ``uns[key_added]``, with the
    ``partition``, the ``verdict``, the ``domains``, the ``params``, the ``version`` and the ``call``. If nothing is
    recommended, it warns and leaves the cells without a cluster.

    Args:
        adata: an AnnData, after ``scanpy.pp.neighbors``.
        key_added: with ``restrict_to``, the default becomes ``champ_R``.
        neighbors_key: the entry of ``uns`` that names the graph.
        obsp: the graph itself, in place of ``neighbors_key``.
        restrict_to: a column of ``obs`` and some of its categories. Only those cells are clustered, as ``a-b,1``,
            ``a-b,2`` and so on, and the others keep their category.
        at: a point such as ``{"gamma": 1}``, whose best partition is taken in place of the first recommendation.
        copy: whether to return a changed copy, and not None.
        options: as in :func:`run`. ``labels`` may name a column of ``obs``, and ``positions`` an entry of ``obsm``.
            The default of ``positions`` is ``X_umap``.

    >>> import anndata, jchamp, networkx
    >>> graph = networkx.to_scipy_sparse_array(networkx.ring_of_cliques(4, 6))
    >>> adata = anndata.AnnData(shape=(24, 0), obsp={"connectivities": graph})
    >>> jchamp.cluster(adata)
    >>> adata.obs["champ"].cat.categories.tolist()
    ['1', '2', '3', '4']
    """
    graph = connectivities(adata, neighbors_key, obsp)
    chosen = _chosen_cells(adata, restrict_to)
    if not adata.obs_names.is_unique:
        raise BadInputError("several cells have the same name; call adata.obs_names_make_unique()")
    cells = Matrix(entries_of(graph if restrict_to is None else graph[chosen][:, chosen]), adata.obs_names[chosen])
    kept = options.get("output") is not None
    cells = replace(cells, attributes=adata.obs.iloc[chosen] if kept else None)
    result = run(cells, **_with_annotations({"no_report": not kept} | options, adata, chosen))
    given = {"neighbors_key": neighbors_key, "obsp": obsp, "restrict_to": restrict_to, "at": at} | options
    membership: pd.Series[Any]
    if at is None and result.recommendations.empty:
        warn(f"no cell is given a cluster. {result.summary['verdict']}")
        membership = pd.Series([], name="", dtype=int)
    else:
        membership = result.membership(None, communities=None, **(at or {}))

    adata = adata.copy() if copy else adata
    key = "champ_R" if restrict_to is not None and key_added == "champ" else key_added
    adata.obs[key] = _clusters(adata, membership, restrict_to)
    adata.obs[f"{key}_confidence"] = _confidence(result, membership).reindex(adata.obs_names).to_numpy(float)
    adata.uns.pop(f"{key}_colors", None)
    adata.uns[key] = {
        "params": {each["name"]: [float(each["min"]), float(each["max"])] for each in result.summary["parameters"]}
        | {"quality": result.summary["quality"], "seed": result.summary["seed"], "runs": result.summary["runs"]},
        "version": result.summary["versions"]["champ"],
        "call": call_text("cluster", adata, {name: value for name, value in given.items() if value is not None}),
        "partition": str(membership.name),
        "verdict": result.summary["verdict"],
        "domains": result.domains.set_index("partition").select_dtypes("number"),
    }
    return adata if copy else None


def _chosen_cells(adata: Any, restrict_to: tuple[str, Sequence[str]] | None) -> Any:
    if restrict_to is None:
        return np.arange(adata.n_obs)
    column, categories = restrict_to
    if column not in adata.obs:
        raise BadInputError(f"obs has no column {column!r}")
    values = adata.obs[column].astype(str)
    if unknown := set(categories) - set(values):
        raise BadInputError(f"obs[{column!r}] has no category {unknown.pop()!r}")
    return np.flatnonzero(values.isin(categories))


def _with_annotations(options: dict[str, Any], adata: Any, chosen: Any) -> dict[str, Any]:
    """The options with the chosen cells' values in place of the names of entries."""
    complete = dict(options)
    labels = options.get("labels")
    if isinstance(labels, str) and labels in adata.obs:
        complete["labels"] = adata.obs[labels].iloc[chosen]
    return with_embedding(complete, adata, chosen)


def _clusters(adata: Any, membership: "pd.Series[Any]", restrict_to: tuple[str, Sequence[str]] | None) -> Any:
    clusters = membership.astype(str).astype(object).reindex(adata.obs_names)
    if restrict_to is not None:
        column, categories = restrict_to
        clusters = ("-".join(categories) + "," + clusters).fillna(adata.obs[column].astype(str).astype(object))
    return pd.Categorical(clusters, categories=sorted(clusters.dropna().unique(), key=_natural_order))


def _natural_order(text: str) -> list[int | str]:
    return [int(part) if position % 2 else part for position, part in enumerate(re.split(r"(\d+)", text))]


def _confidence(result: Result, membership: "pd.Series[Any]") -> "pd.Series[Any]":
    """Only a recommended partition has one."""
    members = result.members.reindex(columns=["partition", "node", "confidence"])
    return members[members["partition"] == membership.name].set_index("node")["confidence"]
