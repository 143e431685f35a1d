import random

import pytest
from flint import fmpq, fmpq_mat

from exact.lp.factor import Factorization, Singular


def random_column(rng, size):
    rows = rng.sample(range(size), rng.randint(1, min(size, 4)))
    return {i: fmpq(rng.randint(-2, 2), rng.randint(1, 2)) for i in rows}


def dense(columns):
    return fmpq_mat([[column.get(i, 0) for column in columns] for i in range(len(columns))])


def check_solves(factors, columns, rhs):
    size = len(columns)
    expected = fmpq_mat(size, 1, [rhs.get(i, 0) for i in range(size)])
    assert dense(columns) * fmpq_mat(size, 1, factors.solve(rhs)) == expected
    assert dense(columns).transpose() * fmpq_mat(size, 1, factors.solve_transposed(rhs)) == expected


def test_solves_updates_and_repairs_agree_with_dense_arithmetic():
    rng = random.Random(1)
    singular = replaced = 0
    for _ in range(400):
        size = rng.randint(1, 9)
        columns = [random_column(rng, size) for _ in range(size)]
        if (missing := size - dense(columns).rank()) > 0:
            with pytest.raises(Singular) as caught:
                Factorization(columns)
            assert len(caught.value.rows) == missing
            for i, j in zip(caught.value.rows, caught.value.columns, strict=True):
                columns[j] = {i: fmpq(1)}
            singular += 1
        factors = Factorization(columns)
        for _ in range(3):
            check_solves(factors, columns, random_column(rng, size))
            new, j = random_column(rng, size), rng.randrange(size)
            if (solved := factors.solve(new))[j]:
                factors.replace(j, solved)
                columns[j] = new
                replaced += 1
    assert 100 < singular < 350
    assert replaced > 300


def test_the_empty_matrix():
    assert Factorization([]).solve({}) == []
