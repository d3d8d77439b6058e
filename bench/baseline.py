"""The baseline: a three-panel annotated beam figure in matplotlib, as an author would script it.

Usage: baseline.py BEAMS.json OUTPUT_FOLDER [WARM_UP]

Reads a list of determinate beams (see beams.ts), solves each by statics and writes it as an SVG with its text as
paths. Prints the milliseconds that each figure took, as JSON, leaving out the first WARM_UP.
"""

import json
import sys
import time
from pathlib import Path

import matplotlib

matplotlib.use("svg")

import matplotlib.pyplot as plt
import numpy as np

JUST = 1e-9


def resultant(load):
    """The downward force of a load, and its clockwise moment about x = 0."""
    if load["type"] == "point":
        return load["value"], load["value"] * load["at"]
    if load["type"] == "moment":
        return 0, load["value"] * (1 if load["direction"] == "cw" else -1)
    a, b = load["from"], load["to"]
    p, q = intensities(load)
    return (p + q) * (b - a) / 2, (b - a) * (p * (2 * a + b) + q * (a + 2 * b)) / 6


def intensities(load):
    return (load["value"], load["value"]) if load["type"] == "uniform" else (load["start"], load["end"])


def reactions(beam):
    """The reactions, written as further loads."""
    force, moment = np.sum([resultant(load) for load in beam["loads"]], axis=0)
    places = [support["at"] for support in beam["supports"]]
    if len(places) == 1:
        couple = {"type": "moment", "at": places[0], "value": moment - force * places[0], "direction": "ccw"}
        return [{"type": "point", "at": places[0], "value": -force}, couple]
    second = (moment - force * places[0]) / (places[1] - places[0])
    return [{"type": "point", "at": at, "value": -up} for at, up in zip(places, (force - second, second))]


def internal_forces(loads, x):
    shear, moment = np.zeros_like(x), np.zeros_like(x)
    for load in loads:
        if load["type"] == "point":
            shear -= load["value"] * (x > load["at"])
            moment -= load["value"] * np.maximum(x - load["at"], 0)
        elif load["type"] == "moment":
            moment += resultant(load)[1] * (x > load["at"])
        else:
            p, q = intensities(load)
            slope = (q - p) / (load["to"] - load["from"])
            for start, w, sign in ((load["from"], p, 1), (load["to"], q, -1)):
                t = np.maximum(x - start, 0)
                shear -= sign * (w * t + slope * t**2 / 2)
                moment -= sign * (w * t**2 / 2 + slope * t**3 / 6)
    return shear, moment


def arrow(axes, text, tip, tail, style="-|>"):
    axes.annotate(text, tip, tail, ha="center", arrowprops={"arrowstyle": style, "color": "black"})


def draw_load(axes, load):
    if load["type"] == "point":
        arrow(axes, f"{load['value']:.4g} kN", (load["at"], 0), (load["at"], 1.2))
    elif load["type"] == "moment":
        axes.plot(load["at"], 0, "k", marker="$↻$" if load["direction"] == "cw" else "$↺$", markersize=20)
        axes.text(load["at"], 0.4, f"{load['value']:.4g} kN·m", ha="center")
    else:
        p, q = intensities(load)
        heights = np.array([p, q]) * 0.6 / max(p, q)
        axes.fill_between([load["from"], load["to"]], heights, facecolor="none", edgecolor="black", hatch="||")
        axes.text((load["from"] + load["to"]) / 2, 0.7, f"{max(p, q):.4g} kN/m", ha="center")


def draw_beam(axes, beam, found, points):
    axes.plot([0, beam["length"]], [0, 0], "k", linewidth=3)
    for support in beam["supports"]:
        axes.plot(support["at"], -0.15, "s" if support["type"] == "fixed" else "^", color="black", markersize=10)
    for load in beam["loads"]:
        draw_load(axes, load)
    for reaction in found:
        if reaction["type"] == "point":
            arrow(axes, f"{-reaction['value']:.4g} kN", (reaction["at"], -0.3), (reaction["at"], -1.1))
    axes.plot(points, [-1.7] * len(points), "k|-", linewidth=0.5)
    for a, b in zip(points, points[1:]):
        axes.text((a + b) / 2, -1.6, f"{b - a:.4g} m", ha="center")
    axes.set_ylim(-1.9, 1.6)


def draw_diagram(axes, name, x, values, points):
    axes.fill_between(x, values, facecolor="none", edgecolor="black", hatch="|||")
    axes.axhline(0, color="black", linewidth=0.8)
    axes.vlines(points, values.min(), values.max(), color="grey", linestyle=":", linewidth=0.5)
    axes.text(-0.02, 0.5, name, transform=axes.transAxes, ha="right")
    marked = [*np.searchsorted(x, points) - 1, *np.searchsorted(x, points, "right"), values.argmax(), values.argmin()]
    labels = {(round(x[i], 6), round(values[i], 6)) for i in marked if abs(values[i]) > 1e-6}
    for at, value in sorted(labels):
        axes.text(at, value, f"{value:.4g}", ha="center", va="bottom")


def draw(beam, path):
    found = reactions(beam)
    loads = beam["loads"] + found
    places = {load[key] for load in loads for key in ("at", "from", "to") if key in load}
    points = np.array(sorted(places | {0, beam["length"]}), dtype=float)
    x = np.sort(np.concatenate([np.linspace(0, beam["length"], 200), points - JUST, points + JUST]))
    shear, moment = internal_forces(loads, x)

    figure, panels = plt.subplots(3, sharex=True, figsize=(150 / 25.4, 6))
    draw_beam(panels[0], beam, found, points)
    draw_diagram(panels[1], "$V$ [kN]", x, shear, points)
    draw_diagram(panels[2], "$M$ [kN·m]", x, moment, points)
    panels[2].invert_yaxis()
    for axes in panels:
        axes.axis("off")
    figure.savefig(path, bbox_inches="tight")
    plt.close(figure)


def main(beams_file, folder, warm_up="0"):
    times = []
    for index, beam in enumerate(json.loads(Path(beams_file).read_text())):
        start = time.perf_counter()
        draw(beam, Path(folder) / f"{index}.svg")
        times.append((time.perf_counter() - start) * 1000)
    print(json.dumps(times[int(warm_up) :]))


if __name__ == "__main__":
    main(*sys.argv[1:])
