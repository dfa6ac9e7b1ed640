"""Writes data/catalogue from the PyPI package database-knotinfo: names and diagram codes only.

    pip install database-knotinfo && python3 scripts/catalogue.py
"""

import json
from collections import defaultdict
from pathlib import Path

from database_knotinfo import link_list

FOLDER = Path(__file__).resolve().parent.parent / "data" / "catalogue"


def encode(pd_text: str) -> str:
    """The oriented Gauss code of a PD code, in the letters that data/README.md describes."""
    tuples: list[list[int]] = json.loads(pd_text.replace("{", "[").replace("}", "]"))
    ends: dict[int, list[tuple[int, int]]] = defaultdict(list)
    for crossing, labels in enumerate(tuples):
        for slot, label in enumerate(labels):
            ends[label].append((crossing, slot))

    def walk(start: tuple[int, int]) -> list[tuple[int, int]]:
        entries = [start]
        while True:
            crossing, slot = entries[-1]
            way_out = (crossing, (slot + 2) % 4)
            entry = next(end for end in ends[tuples[crossing][way_out[1]]] if end != way_out)
            if entry == start:
                return entries
            entries.append(entry)

    components: list[list[tuple[int, int]]] = []
    seen: set[int] = set()
    for label in sorted(ends):
        if label not in seen:
            (entries,) = [w for w in map(walk, ends[label]) if all(slot != 2 for _, slot in w)]
            seen.update(tuples[crossing][slot] for crossing, slot in entries)
            components.append(entries)
    positive = {crossing for entries in components for crossing, slot in entries if slot == 3}

    def letter(crossing: int, slot: int) -> str:
        return chr(ord("a" if crossing in positive else "A") + 2 * crossing + slot % 2)

    return "-".join("".join(letter(*entry) for entry in entries) for entries in components)


def main() -> None:
    pieces: dict[str, list[str]] = defaultdict(list)
    for row in link_list()[2:]:  # The first rows are the column titles and the unknot.
        crossings = int(row["crossing_number"])
        piece, alias = ("small", row["dt_name"]) if crossings <= 10 else (f"knots-{crossings}", "")
        pieces[piece].append(f"{row['name']} {alias} {encode(row['pd_notation'])}\n")
    for row in link_list(proper_links=True)[1:]:
        crossings = int(row["crossing_number"])
        piece = "small" if crossings <= 9 else f"links-{crossings}"
        code = encode(row["pd_notation_vector"])
        pieces[piece].append(f"{row['name']} {row['rolfsen_name']} {code}\n")
    FOLDER.mkdir(parents=True, exist_ok=True)
    for piece, lines in pieces.items():
        (FOLDER / f"{piece}.txt").write_text("".join(lines), newline="\n")
        print(f"{piece}: {len(lines)} entries")


if __name__ == "__main__":
    main()
