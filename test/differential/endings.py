"""What the evaluator reports about the processes that are left when a run ends."""
import math

from operations import Joint
from resources import Acquire, Resource
from simulation import Delay
from values import Fault


def held(process):
    return [hold for hold in process.holds if hold.amount]


def hopes(process):
    return [offer for offer in process.wait.offers if not (isinstance(offer, Delay) and offer.duration == math.inf)]


def hopeless_requests(waiting, out_of_events):
    """Those that wait for units which are held for good. While events remain, any other case is a way out."""
    def is_hopeless(offer):
        if isinstance(offer, Joint):
            return any(map(is_hopeless, offer.parts))
        units = isinstance(offer, Acquire) and sum(
            hold.amount for process in waiting for hold in process.holds if hold.resource is offer.thing)
        if out_of_events:
            return units and not (offer.is_part and offer.can_be_met())
        return units and not offer.thing.can_free_units() and offer.thing.greatest_capacity() - units < offer.amount

    stuck = [process for process in waiting if (any if out_of_events else all)(map(is_hopeless, hopes(process)))]
    if stuck != waiting:
        return hopeless_requests(stuck, out_of_events)
    return [offer for process in stuck for offer in hopes(process) if is_hopeless(offer)]


def check_for_deadlock(simulation, waiting, out_of_events):
    if hopeless := hopeless_requests(list(filter(held, waiting)), out_of_events):
        lines = [offer.line for offer in hopeless]
        if out_of_events:
            raise Fault("deadlock", lines, hopeless[0].origin)
        simulation.warn("deadlock", *lines)


def check_for_oversized_request(simulation, resource):
    capacity = resource.greatest_capacity()
    oversized = next((request for request in resource.queue if request.amount > capacity and not request.is_part), None)
    behind = resource.queue[resource.queue.index(oversized):] if oversized else []
    if any(request.amount <= capacity and request.process is not oversized.process for request in behind):
        simulation.warn("oversized request", oversized.line)


def check_if_stuck(simulation, process):
    for offer in hopes(process):
        if isinstance(offer, (Acquire, Joint)):
            simulation.warn("stuck", offer.line)
    if held(process) or process.is_init:
        simulation.warn("stuck", *(offer.line for offer in hopes(process)))


def check(simulation, out_of_events):
    if len(simulation.vanished_delays) > simulation.delays // 1000:
        simulation.warn("vanished delays", simulation.vanished_delays[-1])
    waiting = [process for process in simulation.processes if process.alive and process.wait and hopes(process)
               and (out_of_events or not process.wait.woken)]
    check_for_deadlock(simulation, waiting, out_of_events)
    for thing in simulation.things:
        if isinstance(thing, Resource):
            check_for_oversized_request(simulation, thing)
    for process in waiting if out_of_events else []:
        check_if_stuck(simulation, process)
