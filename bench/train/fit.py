"""Fits the model to the tables in a folder: python fit.py FOLDER SEED [FEATURE,...]

Writes model.json, and fold-N.json for each fold: a model that has seen nothing of that fold's scenarios. The features
that are named are left out, which is how to find out whether they are needed.
"""
import json
import sys
from pathlib import Path

import lightgbm as lgb
import numpy as np
from scipy.optimize import minimize

from tables import Tables, read_tables

ROUNDS = 600
PARAMETERS = dict(
    learning_rate=0.1, num_leaves=20, extra_trees=True, min_data_in_leaf=30, min_sum_hessian_in_leaf=0.1, lambda_l2=2,
    feature_fraction=0.4, max_bin=31, max_delta_step=2, deterministic=True, force_col_wise=True,
    feature_pre_filter=False, verbose=-1,
)
# The right answer has to win by this much in training, which keeps plain cases clear of the threshold.
MARGIN = 1.2
MOST_MISTAKES = 0.003


def chances(scores, tables: Tables):
    """A softmax over each case's candidates and "none of these", whose score is 0."""
    odds = np.exp(np.clip(scores, -30, 30))
    return odds / (1 + np.bincount(tables.case, odds, len(tables.cases)))[tables.case]


def objective(tables: Tables):
    """The loss is the log of the chance that is given to the right candidates together, or to none if none is right."""
    weights = tables.weights[tables.case]
    has_answer = (np.bincount(tables.case, tables.right, len(tables.cases)) > 0)[tables.case]
    handicap = MARGIN * np.where(has_answer, -tables.right, 1)

    def gradients(scores, _):
        chance = chances(scores + handicap, tables)
        right = chance * tables.right
        wanted = right / (np.bincount(tables.case, right, len(tables.cases))[tables.case] + 1e-30)
        return weights * (chance - wanted), weights * np.maximum(chance * (1 - chance), 1e-6)

    return gradients


def train(tables: Tables, seed):
    directions = [{"for": 1, "against": -1}.get(column.get("more"), 0) for column in tables.columns]
    parameters = dict(PARAMETERS, objective=objective(tables), monotone_constraints=directions, seed=seed)
    return lgb.train(parameters, lgb.Dataset(tables.values, np.zeros(len(tables.values))), ROUNDS)


def best_of(scores, tables: Tables):
    """For each case, the chance of the likeliest candidate that needs no review, and whether that one is right."""
    chance = chances(scores, tables) * (1 - tables.for_review)
    best, is_right = np.zeros(len(tables.cases)), np.zeros(len(tables.cases), bool)
    order = np.argsort(chance, kind="stable")
    best[tables.case[order]], is_right[tables.case[order]] = chance[order], tables.right[order] > 0
    return best, is_right


def calibrate(scores, tables: Tables):
    """Fits the scores' scale and shift to real cases, and finds the chance from which mistakes are as rare as promised."""
    def loss(fit):
        chance = chances(fit[0] * scores + fit[1], tables)
        count = len(tables.cases)
        right, anyone = (np.bincount(tables.case, one, count) for one in (chance * tables.right, chance))
        has_answer = np.bincount(tables.case, tables.right, count) > 0
        return -np.log(np.where(has_answer, right, 1 - anyone) + 1e-4).mean()

    scale, shift = minimize(loss, [1, 1]).x
    best, is_right = best_of(scale * scores + shift, tables)
    rates = {least: np.mean(~is_right[best >= least]) for least in np.arange(0.8, 0.99, 0.005)}
    sure = next((least for least, rate in rates.items() if rate <= MOST_MISTAKES), 0.99)
    return dict(scale=round(scale, 3), shift=round(shift, 3), sure=round(sure, 3))


def fit_effects(pairs):
    """A logistic regression with both outcomes weighted alike and no intercept, so its sum is a likelihood ratio."""
    from sklearn.linear_model import LogisticRegression

    names = sorted({name for pair in pairs for name in pair["features"]})
    values = [[pair["features"].get(name, 0) for name in names] for pair in pairs]
    fitted = LogisticRegression(fit_intercept=False, class_weight="balanced", C=0.1, max_iter=1000)
    fitted.fit(values, [pair["same"] for pair in pairs])
    return {name: round(weight, 2) for name, weight in zip(names, fitted.coef_[0])}


def export(booster, columns):
    used = []

    def convert(node):
        if "leaf_value" in node:
            return round(node["leaf_value"], 3)
        name = columns[node["split_feature"]]["name"]
        if name not in used:
            used.append(name)
        threshold = float(f"{min(node['threshold'], 1e30):.6g}")
        # A feature that was never missing in training reads a missing value as 0.
        missing_left = node["default_left"] if node["missing_type"] == "NaN" else threshold >= 0
        sides = [convert(node[side]) for side in ("left_child", "right_child")]
        return [round(node["internal_value"], 3), used.index(name), threshold, int(missing_left), *sides]

    trees = [convert(tree["tree_structure"]) for tree in booster.dump_model()["tree_info"]]
    return dict(columns=used, trees=trees)


def main(folder, seed, left_out):
    tables = read_tables(folder, left_out)
    folds = sorted(set(tables.folds) - {-1})
    scores = np.zeros(len(tables.values))
    boosters = {}
    for fold in folds:
        boosters[fold] = train(tables.where(tables.folds != fold), seed)
        held = (tables.folds == fold)[tables.case]
        scores[held] = boosters[fold].predict(tables.values[held], raw_score=True)
    np.save(folder / "scores.npy", scores)

    def model(booster, seen):
        calibration = {}
        for mode in ("warm", "cold"):
            chosen = seen & (tables.folds >= 0) & tables.having(source="real", mode=mode)
            calibration[mode] = calibrate(scores[chosen[tables.case]], tables.where(chosen))
        pairs = [pair for pair in tables.effects if pair["fold"] in set(tables.folds[seen])]
        return json.dumps(
            dict(export(booster, tables.columns), calibration=calibration, effect=fit_effects(pairs)), separators=(",", ":")
        ) + "\n"

    for fold in folds:
        (folder / f"fold-{fold}.json").write_text(model(boosters[fold], tables.folds != fold))
    (folder / "model.json").write_text(model(train(tables, seed), np.ones(len(tables.cases), bool)))


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3].split(",") if sys.argv[3:] else [])
