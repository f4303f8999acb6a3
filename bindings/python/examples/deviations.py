"""Plots how far the first queens are from the golden lines: python deviations.py [FILE]"""

import sys

import matplotlib.pyplot as plt
import numpy as np

import greedy_queens

columns = np.arange(1, 5000)
is_upper = greedy_queens.row(columns) > columns
deviations = greedy_queens.deviation(columns)

figure, axes = plt.subplots(figsize=(9, 5), layout="constrained")
for side, label in [(~is_upper, "lower: row − n/φ"), (is_upper, "upper: row − nφ")]:
    axes.scatter(columns[side], deviations[side], s=3, label=label)
axes.set(title="Greedy queens and the golden lines", xlabel="column n", ylabel="deviation")
figure.legend(loc="outside lower center", ncols=2, markerscale=3)
figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "deviations.png")
