"""Clustering the cells of pbmc68k."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import anndata
import numpy as np
import pandas as pd
import pytest
from samples import QUICK
from scipy import sparse

import jchamp

FILE = "pbmc68k/10x_pbmc68k_reduced.h5ad"
pytestmark = pytest.mark.filterwarnings("ignore::FutureWarning", "ignore::PendingDeprecationWarning")


@pytest.fixture
def adata(data: Path) -> Any:
    return anndata.read_h5ad(data / FILE)


def assert_drawn_at(places: Any, figure: Path) -> None:
    """The figure's y axis points down."""
    centres = np.array(re.findall(r'<circle cx="([^"]*)" cy="([^"]*)"', figure.read_text()), dtype=float)
    assert np.corrcoef(centres[:, 0], places[:, 0])[0, 1] > 0.9999
    assert np.corrcoef(centres[:, 1], places[:, 1])[0, 1] < -0.9999


def test_the_clusters_are_the_commands_and_the_object_saves(
    adata: Any, command: Callable[..., pd.DataFrame], data: Path, tmp_path: Path
) -> None:
    assert jchamp.cluster(adata, runs=60, labels="bulk_labels", output=tmp_path / "out") is None

    adata.write_h5ad(tmp_path / "saved.h5ad")
    saved = anndata.read_h5ad(tmp_path / "saved.h5ad")
    expected = command(data / FILE, "--runs", 60)[saved.uns["champ"]["partition"]]
    assert list(saved.obs["champ"]) == list(expected.astype(str))
    assert list(saved.obs["champ"].cat.categories) == [str(number + 1) for number in range(expected.max())]
    assert "ami_labels" in saved.uns["champ"]["domains"]
    assert_drawn_at(adata.obsm["X_umap"], tmp_path / "out/figures/network.svg")
    assert saved.obs["champ_confidence"].between(0, 1).all()


def test_run_keeps_the_embedding_and_the_name_of_the_labels(adata: Any, tmp_path: Path) -> None:
    result = jchamp.run(adata, runs=20, labels="bulk_labels", output=tmp_path / "out")

    assert [name for name in result.composition["attribute"].unique() if "bulk" in name] == ["bulk_labels"]
    assert_drawn_at(adata.obsm["X_umap"], tmp_path / "out/figures/network.svg")


def test_restrict_to_splits_some_categories_of_a_copy(adata: Any) -> None:
    kinds = ["Dendritic", "CD19+ B"]

    changed = jchamp.cluster(adata, restrict_to=("bulk_labels", kinds), at={"gamma": 1}, copy=True, **QUICK)

    inside = adata.obs["bulk_labels"].isin(kinds)
    clusters = changed.obs["champ_R"].astype(str)
    assert "champ_R" not in adata.obs
    assert clusters[inside].str.fullmatch(r"Dendritic-CD19\+ B,\d+").all()
    assert clusters[inside].nunique() > 1
    assert list(clusters[~inside]) == list(adata.obs["bulk_labels"][~inside])


def test_neighbors_key_names_the_graph(adata: Any) -> None:
    adata.obsp["blocks"] = sparse.csr_matrix(np.kron(np.eye(35), np.ones((20, 20))))
    adata.uns["other"] = {"connectivities_key": "blocks"}

    jchamp.cluster(adata, key_added="blocks", neighbors_key="other", **QUICK)

    assert list(adata.obs["blocks"].cat.codes) == list(np.repeat(range(35), 20))
    with pytest.raises(jchamp.BadInputError, match=r"scanpy\.pp\.neighbors"):
        jchamp.cluster(adata, neighbors_key="missing")


def test_cells_without_communities_get_no_cluster(tmp_path: Path) -> None:
    adata = anndata.AnnData(np.zeros((20, 1)), obsp={"connectivities": sparse.csr_matrix(1 - np.eye(20))})

    with pytest.warns(jchamp.ChampWarning, match="no cell is given a cluster"):
        jchamp.cluster(adata, **QUICK)

    assert adata.obs[["champ", "champ_confidence"]].isna().all(axis=None)
    adata.write_h5ad(tmp_path / "saved.h5ad")
