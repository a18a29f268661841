"""Adds the weights of the app's diff to the models in a folder: python fit_diff.py FOLDER

They are a conditional logistic regression on top of the trees' scores, each of which was given out of fold.
"""
import json
import sys
from pathlib import Path

import numpy as np
from scipy.optimize import minimize

RIDGE = 0.15
# What a weight is drawn towards, where it is not 0. Few scenarios have message files, whose keys exist to outlast
# their texts, and few are small commits, in which a line that is gone or replaced means just that.
PRIOR = dict(sameMessage=3, removedAlone=-4, calm=2, plainSwap=4)
# The features that can only speak against a candidate, and those that may go either way. The rest can only speak for it.
AGAINST = ("removed", "rewired", "nameExchanged", "namesakeRemoved", "ledElsewhere", "crowd")
EITHER = ("led", "isString", "amongMatches")


class Rows:
    def __init__(self, cases, names):
        candidates = [one for case in cases for one in case["candidates"]]
        self.case = np.repeat(np.arange(len(cases)), [len(case["candidates"]) for case in cases])
        self.values = np.array([[one["features"].get(name, 0) for name in names] for one in candidates])
        self.score, self.right, self.for_review = (np.array([one[key] for one in candidates], float) for key in ("score", "right", "forReview"))
        self.prior = np.array([PRIOR.get(name, 0) for name in names])
        self.is_led = self.values[:, names.index("led")] > 0

    def chances(self, weights):
        odds = np.exp(np.clip(self.score + self.values @ weights, -30, 30))
        return odds / (1 + np.bincount(self.case, odds))[self.case]

    def loss(self, weights):
        chance = self.chances(weights)
        right = np.bincount(self.case, chance * self.right)
        likelihood = np.where(np.bincount(self.case, self.right) > 0, right, 1 - np.bincount(self.case, chance))
        return -np.log(likelihood + 1e-4).sum() + RIDGE * np.sum((weights - self.prior) ** 2) / 2


def fit(cases, names):
    bounds = [(None, None) if name in EITHER else (None, 0) if name.startswith(AGAINST) else (0, None) for name in names]
    return minimize(Rows(cases, names).loss, np.zeros(len(names)), bounds=bounds).x


def sure_point(chance, right):
    """The chance from which there was no mistake: a repair that only the diff vouches for has no effect to check it."""
    return round(next((least for least in np.arange(0.9, 0.99, 0.005) if right[chance >= least].all()), 0.99), 3)


def main(folder):
    cases = [case for file in sorted(folder.glob("*.diffs")) for case in json.loads(file.read_text())]
    names = sorted({name for case in cases for one in case["candidates"] for name in one["features"]})
    folds = sorted({case["fold"] for case in cases})
    parts = {name: {} for name in [*folds, "all"]}
    for mode in ("warm", "cold"):
        own = [case for case in cases if case["mode"] == mode]
        weights = {fold: fit([case for case in own if case["fold"] != fold], names) for fold in parts}
        held = {}
        for fold in folds:
            rows = Rows([case for case in own if case["fold"] == fold], names)
            counts = rows.is_led & (rows.for_review == 0)
            held[fold] = np.array([rows.chances(weights[fold])[counts], rows.right[counts]])
        for name, part in parts.items():
            sure = sure_point(*np.concatenate([held[fold] for fold in folds if fold != name], axis=1))
            part[mode] = dict(weights={key: round(one, 2) for key, one in zip(names, weights[name]) if round(one, 2)}, sure=sure)
    for name, part in parts.items():
        file = folder / ("model.json" if name == "all" else f"fold-{name}.json")
        file.write_text(json.dumps(dict(json.loads(file.read_text()), diff=part), separators=(",", ":")) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
