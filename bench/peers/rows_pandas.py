"""Loads the log of models/rows.sl. Prints the same sum, and the seconds that read_csv alone took."""
import sys
import time

import pandas

start = time.perf_counter()
visits = pandas.read_csv(sys.argv[1], parse_dates=["arrived"])
seconds = time.perf_counter() - start

arrived = (visits.arrived - visits.arrived.min().normalize()).dt.total_seconds() / 60
total = (visits.id + arrived + (visits.kind == "ambulance") + visits.admitted + visits.ward.str.len()
         + visits.minutes.fillna(15)).sum()
print(f"{total:.3f} seconds {seconds}")
