"""Reads what data.ts wrote."""
import json
from dataclasses import dataclass, replace

import numpy as np

# What a case of each source counts for. Made-up cases are many, and less like life.
WEIGHTS = dict(real=1, story=5, small=0.5, removed=0.2, elsewhere=0.15, replaced=0.1, reworded=0.07, relocated=0.12, redesigned=0.1)


@dataclass
class Tables:
    columns: list
    effects: list
    # For each case. Fold -1 is in every model's training data, and is never measured.
    cases: list
    folds: np.ndarray
    weights: np.ndarray
    # For each candidate.
    values: np.ndarray
    case: np.ndarray
    right: np.ndarray
    for_review: np.ndarray

    def having(self, **wanted):
        return np.array([all(case[key] == value for key, value in wanted.items()) for case in self.cases])

    def where(self, chosen):
        rows = chosen[self.case]
        return replace(
            self,
            cases=[case for case, is_chosen in zip(self.cases, chosen) if is_chosen],
            folds=self.folds[chosen],
            weights=self.weights[chosen],
            values=self.values[rows],
            case=(np.cumsum(chosen) - 1)[self.case[rows]],
            right=self.right[rows],
            for_review=self.for_review[rows],
        )


def read_tables(folder, left_out):
    columns, folds = (json.loads((folder / name).read_text()) for name in ("columns", "folds"))
    unknown = set(left_out) - {column["name"] for column in columns}
    if unknown:
        raise SystemExit(f"There is no feature called {', '.join(sorted(unknown))}.")
    kept = [i for i, column in enumerate(columns) if column["name"].removesuffix("Lead") not in left_out]
    cases, effects, values = [], [], []
    for file in sorted(folder.glob("*.rows")):
        scenario = json.loads(file.with_suffix(".json").read_text())
        fold = folds.get(file.stem, -1)
        cases += [dict(case, fold=fold) for case in scenario["cases"]]
        effects += [dict(pair, fold=fold) for pair in scenario["effects"]]
        values.append(np.fromfile(file, np.float32).reshape(-1, len(columns))[:, kept])
    return Tables(
        columns=[columns[i] for i in kept],
        effects=effects,
        cases=cases,
        folds=np.array([case["fold"] for case in cases]),
        weights=np.array([WEIGHTS[case["source"]] for case in cases]),
        values=np.concatenate(values),
        case=np.repeat(np.arange(len(cases)), [len(case["right"]) for case in cases]),
        right=np.array([one for case in cases for one in case["right"]], float),
        for_review=np.array([one for case in cases for one in case["forReview"]], float),
    )
