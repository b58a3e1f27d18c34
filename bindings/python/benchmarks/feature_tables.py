"""Scores clustering and placing on the tables of a suite, by AMI with the known groups: feature_tables.py SUITE."""

import sys
import warnings
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
from sklearn.metrics import adjusted_mutual_info_score

import jchamp

FOLDS = 5
ROWS_TO_PLACE = 1_000  # A small table is dealt into folds again until so many rows have been placed.
SAMPLES = 20
SMALLEST_NEW_GROUP = 30


def score(found: "pd.Series[int]", known: "pd.Series[int]") -> float:
    """Rows without a community count as one group."""
    shared = found.index.intersection(known.dropna().index)
    return float(adjusted_mutual_info_score(known[shared], found[shared].fillna(0), average_method="max"))


def clustered(table: pd.DataFrame) -> jchamp.Result:
    return jchamp.run(table, neighbours=15, quiet=True)


def placing(table: pd.DataFrame, known: "pd.Series[int]") -> Iterator[tuple[float, float, float]]:
    """For each fold, the score of the placed rows, of the other rows, and of equally many of the other rows."""
    random = np.random.default_rng(1)
    for _ in range(-(-ROWS_TO_PLACE // len(table))):
        folds = random.permutation(len(table)) % FOLDS
        for fold in range(FOLDS):
            new = table[folds == fold]
            result = clustered(table[folds != fold])
            if result.summary["recommendations"]:
                rest = result.membership()
                samples = [score(rest.sample(len(new), random_state=random), known) for _ in range(SAMPLES)]
                placed = result.place(new)["community"].reindex(new.index)
                yield score(placed, known), score(rest, known), float(np.mean(samples))


def new_groups(table: pd.DataFrame, known: "pd.Series[int]") -> Iterator[bool]:
    """For each large group that is held out whole, whether most of it gets no community."""
    for group, size in known.value_counts().items():
        if SMALLEST_NEW_GROUP <= size < len(table) / 2:
            new = table[known.reindex(table.index) == group]
            result = clustered(table.drop(new.index))
            if result.summary["recommendations"]:
                yield bool(result.place(new)["community"].reindex(new.index).isna().mean() > 0.5)


def measure(suite: Path, name: str) -> dict[str, float]:
    table = pd.read_csv(suite / f"{name}.features.csv.gz", index_col="node")
    truth = pd.read_csv(suite / f"{name}.truth.csv.gz", index_col="node")
    levels = [truth[level] for level in truth]
    own = clustered(table).membership()
    on_graph = jchamp.run(pd.read_csv(suite / f"{name}.csv.gz"), quiet=True).membership()
    known = max(levels, key=lambda level: score(own, level))
    placed, rest, as_many = np.mean(list(placing(table, known)), axis=0)
    left_empty = list(new_groups(table, known))
    return {
        "table": score(own, known),
        "its graph": max(score(on_graph, level) for level in levels),
        "placed": placed,
        "the rest": rest,
        "as many of the rest": as_many,
        "new groups": len(left_empty),
        "left empty": sum(left_empty),
    }


def main(suite: Path) -> None:
    warnings.simplefilter("ignore", jchamp.ChampWarning)
    names = sorted(file.name.split(".")[0] for file in suite.glob("*.features.csv.gz"))
    scores = pd.DataFrame([measure(suite, name) for name in names], index=names)
    scores.loc["mean"] = scores.mean()
    print(scores.round(3).to_string())


if __name__ == "__main__":
    main(Path(sys.argv[1]))
