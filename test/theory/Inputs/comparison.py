"""Checks an experiment's means against exact values."""
import json


def compare(path, theory):
    summary = json.load(open(path))["scenarios"][0]["summary"]
    for metric, exact in theory.items():
        mean, half_width = summary[metric]["mean"], summary[metric]["half_width"]
        print(f"{metric}: {mean:.4f} +- {half_width:.4f}, in theory {exact:.4f}")
        assert half_width <= 0.02 * exact, "the interval is too wide to tell anything"
        assert abs(mean - exact) <= 1.6 * half_width + (0.008 * exact if metric.endswith("p95") else 0)
