"""Times FLINT's determinant or PARI's signature of the matrix on standard input; prints JSON."""

import json
import resource
import sys
import time
from typing import Callable


def prepare(peer: str, rows: list[list[int]]) -> Callable[[], object]:
    if peer == "flint":
        import flint

        matrix = flint.fmpz_mat(rows)
        return lambda: format(abs(int(matrix.det())), "x")
    from cypari import pari

    pari.allocatemem(2**26, 2**33, silent=True)
    form = pari.matrix(len(rows), len(rows), [entry for row in rows for entry in row])

    def signature() -> int:
        positive, negative = form.qfsign()
        return int(positive - negative)

    return signature


def main() -> None:
    given = json.load(sys.stdin)
    size, entries = given["size"], given["entries"]
    rows = [[0] * size for _ in range(size)]
    for i, j, value in zip(entries[::3], entries[1::3], entries[2::3]):
        if max(i, j) < size:
            rows[i][j] = value
    work = prepare(sys.argv[1], rows)
    times: list[float] = []
    while len(times) < 5 and sum(times) < 3:
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
    # macOS counts in bytes, and Linux in kilobytes.
    units_per_megabyte = 2**20 if sys.platform == "darwin" else 2**10
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / units_per_megabyte
    print(json.dumps({"ms": 1000 * min(times), "megabytes": peak, "answer": answer}))


if __name__ == "__main__":
    main()
