#include "modelling/outage.h"

#include "modelling/holds.h"
#include "modelling/requests.h"

#include <math.h>

static uint8_t manner_of_outage(bool preempt) { return SLRT_OUTAGE | (preempt ? SLRT_PREEMPTS : 0); }

bool slrt_outage_now(slangsim_run *run, slrt_resource *resource, double duration, int32_t amount, bool preempt,
                     slrt_where where) {
  (void)duration;
  if (amount < 1) slrt_fail(run, where, "the amount of an outage must be at least 1, but is %d", amount);
  if (!slrt_claim_units(run, resource, amount, INFINITY, manner_of_outage(preempt), where)) return false;
  slrt_take_units_out(run, resource, run->current, amount, slrt_site_of(where));
  slrt_settle(run);
  return true;
}

static void withdraw_outage(slangsim_run *run, slrt_waiter *request) { slrt_unsettle(run, request->component); }

static bool undo_outage(slangsim_run *run, slrt_waiter *request) {
  slrt_end_hold(run, request->process->holds, request->site);
  return true;
}

static const slrt_wait_kind going_out = {"outage", withdraw_outage, undo_outage, true};

void slrt_outage_later(slangsim_run *run, slrt_resource *resource, double duration, int32_t amount, bool preempt,
                       uint32_t choice, slrt_where where) {
  (void)duration;
  slrt_waiter *request = slrt_enlist(run, &going_out, &resource->component, NULL, INFINITY, choice, where);
  slrt_describe_request(run, request, amount, manner_of_outage(preempt));
  slrt_rank(&request->node, INFINITY, request->node.ticket - SLRT_FIRST_TICKET);
  slrt_queue_insert(run, request->queue = &resource->requests, &request->node);
}

void slrt_grant_outage(slangsim_run *run, slrt_waiter *request) {
  slrt_take_units_out(run, slrt_resource_of(request), request->process, slrt_amount_of(request), request->site);
  slrt_grant_dequeued(run, request);
}
