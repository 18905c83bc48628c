"""Trains CRFsuite with GI labels on the Chinese features of Sun et al., and prints the seconds taken.

usage: python3 crfsuite.py TRAIN.tsv (with python-crfsuite and pypinyin installed)
"""

import sys
import tempfile
import time

import pycrfsuite
from pypinyin import lazy_pinyin


def features(text: str) -> list[list[str]]:
    chars, sounds = (["^"] * 4 + items + ["$"] * 4 for items in (list(text), lazy_pinyin(text, errors=list)))
    return [
        [f"c{d}={chars[i + d]}" for d in (-1, 0)]
        + [f"n{d}={chars[i + d].isdigit()}" for d in range(-3, 1)]
        + [f"b{d}={chars[i + d]}{chars[i + d + 1]}" for d in range(-2, 1)]
        + [f"p{d}={sounds[i + d]}" for d in (-1, 0)]
        + [f"q{d}={sounds[i + d]} {sounds[i + d + 1]}" for d in range(-2, 1)]
        + [f"e{d}={chars[i + d] == chars[i + d + 1]}" for d in range(-2, 1)]
        + [f"f{d}={chars[i + d] == chars[i + d + 2]}" for d in range(-3, 1)]
        for i in range(4, len(text) + 4)
    ]


def labels(full: str, short: str) -> list[str] | None:
    kept, found = 0, []
    for char in full:
        keep = short[kept : kept + 1] == char
        kept += keep
        found.append(f"{'P' if keep else 'S'}{kept}")
    return found if short and kept == len(short) else None


trainer = pycrfsuite.Trainer(params={"c2": 0.5}, verbose=False)
with open(sys.argv[1], encoding="utf-8") as rows:
    for row in rows:
        full, short = row.rstrip("\n").split("\t")[:2]
        if tags := labels(full, short):
            trainer.append(features(full), tags)
with tempfile.NamedTemporaryFile() as model:
    start = time.perf_counter()
    trainer.train(model.name)
    print(time.perf_counter() - start)
