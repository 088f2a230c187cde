"""Functions that make the product work hard, and whose results the evaluator has in closed form."""
PRIME = 1000003


def churn(x, rounds):
    growth = pow(31, rounds, PRIME)
    return (x % PRIME * growth + 7 * (growth - 1) * pow(30, -1, PRIME)) % PRIME


# Each one's meaning and its source. `churn` makes a step worth another core, and `litter` leaves cycles to collect.
HEAVY = {
    "churn": (churn, f"""\
func int churn(int x, int rounds) {{
  x = (x % {PRIME} + {PRIME}) % {PRIME}; for (int i = 0; i < rounds; i++) x = (x * 31 + 7) % {PRIME}; return x;
}}"""),
    "litter": (lambda count: None, """\
func void litter(int count) {
  for (int i = 0; i < count; i++) { Link a = Link(id=i); a.next = Link(next=a); push(a.others, a); }
}"""),
}
