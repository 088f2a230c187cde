"""What the evaluator reports about the processes that are left when a run ends."""
from modelling import Acquire
from values import Fault


def held(process):
    return [hold for hold in process.holds if hold.amount]


def hopeless_requests(waiting, out_of_events):
    """Those that wait for units which are held for good. While events remain, any other case is a way out."""
    def is_hopeless(offer):
        units = isinstance(offer, Acquire) and sum(
            hold.amount for process in waiting for hold in process.holds if hold.resource is offer.thing)
        return units and (out_of_events or offer.thing.capacity - units < offer.amount)

    stuck = [process for process in waiting if (any if out_of_events else all)(map(is_hopeless, process.wait.offers))]
    if stuck != waiting:
        return hopeless_requests(stuck, out_of_events)
    return [offer for process in stuck for offer in process.wait.offers if is_hopeless(offer)]


def check(simulation, out_of_events):
    if len(simulation.vanished_delays) > simulation.delays // 1000:
        simulation.warn("vanished delays", simulation.vanished_delays[-1])
    waiting = [process for process in simulation.processes if process.alive and process.wait
               and (out_of_events or not process.wait.woken)]
    if hopeless := hopeless_requests(list(filter(held, waiting)), out_of_events):
        lines = [offer.line for offer in hopeless]
        if out_of_events:
            raise Fault("deadlock", lines, hopeless[0].origin)
        simulation.warn("deadlock", *lines)
    for process in waiting if out_of_events else []:
        requests = [offer for offer in process.wait.offers if isinstance(offer, Acquire)]
        for request in requests:
            simulation.warn("stuck", request.line)
        if held(process) or process.is_init:
            simulation.warn("stuck", *(offer.line for offer in process.wait.offers))
