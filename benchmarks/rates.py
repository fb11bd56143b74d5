"""The bad-vertex rates of the Explore page's experiments, as Markdown tables."""

from detcolor.lab.experiment import PRESETS

if __name__ == "__main__":
    for name in ("η and M", "Pruning on and off"):
        experiment = PRESETS[name]
        runs = dict(experiment.run())
        first, call = (experiment.grid(runs, scope, "bad") for scope in ("first", "call"))
        columns = list(dict.fromkeys(row["x"] for row in first))
        texts = [
            f"{a['rate']:.1%} ({b['rate']:.0%}, {b['rounds']:.2g})"
            for a, b in zip(first, call, strict=True)
        ]
        print(f"{name}: {experiment.scene.title}\n")
        print(f"| {experiment.y} | " + " | ".join(f"{experiment.x} = {x}" for x in columns) + " |")
        print("| --- " * (len(columns) + 1) + "|")
        for start in range(0, len(texts), len(columns)):
            print(f"| {first[start]['y']} | {' | '.join(texts[start : start + len(columns)])} |")
        print()
