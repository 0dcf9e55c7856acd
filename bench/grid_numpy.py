"""The sum of jobs.grid in vectorised NumPy. Prints the greatest settlement in metres."""
import numpy as np

from jobs import FOOTINGS

x = np.linspace(-6, 30, 101)[:, None, None]
y = np.linspace(-6, 21, 101)[None, :, None]
z = (np.arange(40) + 0.5)[None, None, :] * 0.5


def corner(a, b):
    """Newmark's factor, which is odd in a and in b."""
    diagonal = np.sqrt(a * a + b * b + z * z)
    return (np.arctan(a * b / (z * diagonal)) + a * b * z / diagonal * (1 / (a * a + z * z) + 1 / (b * b + z * z))) / (2 * np.pi)


added = sum(200 * corner(1.25 + i * (x - east), 1.25 + j * (y - north)) for east, north in FOOTINGS for i in (-1, 1) for j in (-1, 1))
initial = 19 * z
final, past = initial + added, 1.5 * initial
strain = (0.05 * np.log10(np.minimum(final, past) / initial) + 0.3 * np.log10(np.maximum(final, past) / past)) / 1.9
print((0.5 * strain.sum(axis=2)).max())
