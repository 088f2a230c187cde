#include "modelling/requests.h"

#include "modelling/eviction.h"
#include "modelling/jobs.h"
#include "modelling/joint.h"
#include "modelling/outage.h"

void slrt_uncount_grant(slangsim_run *run, slrt_resource *resource, const slrt_waiter *request) {
  if (slrt_is_observed(run))
    slrt_observe_component(run, SLANGSIM_UNDO, request->process, &resource->component, 0, request->site);
  if (request->request.manner & SLRT_UNCOUNTED) return;
  resource->granted--;
  resource->abandoned++;
  slrt_count_wait(run, resource, request->request.waited, -1);
}

void slrt_withdraw_request(slangsim_run *run, slrt_waiter *request) {
  slrt_resource *resource = slrt_resource_of(request);
  /* One that joined several queues, and was served in one, has not given up. */
  const slrt_waiter *winner = request->process->waits;
  resource->abandoned += !winner || !slrt_is_request(winner) || winner->request.manner & SLRT_OUTAGE;
  slrt_change_queue(run, resource, -1);
  slrt_unsettle(run, &resource->component);
}

static double rank_for_evicting(double priority, uint8_t manner) {
  return manner & SLRT_OUTAGE ? SLRT_ABOVE_ALL : priority;
}

static slrt_waiter *eligible_from(slrt_node *node) {
  while (node && slrt_is_outrun(((slrt_waiter *)node)->process, ((slrt_waiter *)node)->choice)) node = node->next;
  return (slrt_waiter *)node;
}

slrt_waiter *slrt_head_request(slangsim_run *run, slrt_resource *resource) {
  if (resource->joint_parts == resource->requests.count) return NULL;
  slrt_waiter *request = slrt_first_eligible(run, &resource->requests);
  while (request && request->request.manner & SLRT_JOINT) request = eligible_from(request->node.next);
  return request;
}

bool slrt_claim_units(slangsim_run *run, slrt_resource *resource, int32_t amount, double priority, uint8_t manner,
                      slrt_where where) {
  const slrt_waiter *head = slrt_head_request(run, resource);
  const bool is_outage = manner & SLRT_OUTAGE, outage_waits = head && head->request.manner & SLRT_OUTAGE;
  if (outage_waits && !is_outage) return false;
  const bool someone_is_ahead = is_outage ? outage_waits : head && head->node.priority >= priority;
  const int64_t shortfall = slrt_shortfall(resource, amount);
  if (shortfall <= 0) return !someone_is_ahead;
  /* Units that are free belong to whoever is ahead in the queue. */
  const int64_t wanted = someone_is_ahead && shortfall < amount ? amount : shortfall;
  if (!(manner & SLRT_PREEMPTS) ||
      !slrt_evict(run, resource, wanted, run->current, rank_for_evicting(priority, manner), slrt_site_of(where)))
    return false;
  slrt_unsettle(run, &resource->component);
  return true;
}

/* ---- Serving ---- */

static bool can_grant(slangsim_run *run, const slrt_waiter *request) {
  slrt_resource *resource = slrt_resource_of(request);
  const int64_t shortfall = slrt_shortfall(resource, slrt_amount_of(request));
  return shortfall <= 0 || (request->request.manner & SLRT_PREEMPTS &&
                            slrt_can_evict(run, resource, shortfall, request->process,
                                           rank_for_evicting(request->node.priority, request->request.manner)));
}

static bool is_held_up(slangsim_run *run, const slrt_waiter *part) {
  const slrt_waiter *head = slrt_head_request(run, slrt_resource_of(part));
  return head && slrt_is_ahead(&head->node, &part->node) && !can_grant(run, head);
}

static bool can_be_met_whole(slangsim_run *run, const slrt_waiter *request) {
  for (const slrt_waiter *part = slrt_first_part(request); part; part = slrt_next_part(part))
    if (!can_grant(run, part)) return false;
  for (const slrt_waiter *part = slrt_first_part(request); part; part = slrt_next_part(part))
    if (is_held_up(run, part)) return false;
  return true;
}

slrt_waiter *slrt_next_to_serve(slangsim_run *run, slrt_resource *resource) {
  slrt_waiter *head = slrt_head_request(run, resource);
  if (slrt_fits(resource, 1))
    for (slrt_waiter *part = slrt_first_eligible(run, &resource->requests); part != head;
         part = eligible_from(part->node.next))
      if (can_be_met_whole(run, part)) return part;
  return head && can_grant(run, head) ? head : NULL;
}

/* A joint request lets those go first who are ahead of it in its other queues and have yet to be served. */
static slrt_waiter *first_rival(slangsim_run *run, slrt_waiter *request) {
  for (const slrt_waiter *part = slrt_first_part(request); part && request->request.manner & SLRT_JOINT;) {
    slrt_waiter *next = slrt_next_to_serve(run, slrt_resource_of(part));
    SLRT_ASSERT(next);
    if (next == part)
      part = slrt_next_part(part);
    else
      part = slrt_first_part(request = next);
  }
  return request;
}

static void grant_any(slangsim_run *run, slrt_waiter *request) {
  slrt_resource *resource = slrt_resource_of(request);
  const uint8_t manner = request->request.manner;
  const int64_t shortfall = slrt_shortfall(resource, slrt_amount_of(request));
  if (shortfall > 0)
    slrt_evict(run, resource, shortfall, request->process, rank_for_evicting(request->node.priority, manner),
               request->site);
  request->request.waited = run->now - request->request.waited;
  slrt_queue_remove(run, &resource->requests, &request->node);
  if (manner & SLRT_JOINT)
    slrt_grant_joint(run, request);
  else if (manner & SLRT_OUTAGE)
    slrt_grant_outage(run, request);
  else if (manner & SLRT_RESUMES)
    slrt_resume_job(run, request);
  else
    slrt_grant_request(run, resource, request);
}

void slrt_serve_any(slangsim_run *run, slrt_resource *resource) {
  for (slrt_waiter *request; (request = slrt_next_to_serve(run, resource));) {
    if (request->request.manner & SLRT_JOINT) request = first_rival(run, request);
    if (slrt_resource_of(request) != resource) slrt_unsettle(run, request->component);
    grant_any(run, request);
  }
}

/* ---- Changing priority ---- */

static bool has_priority(const slrt_waiter *waiter) {
  if (slrt_is_request(waiter)) return !(waiter->request.manner & SLRT_OUTAGE);
  return waiter->component && waiter->component->header.kind == SLRT_LEVEL;
}

void slrt_set_priority(slangsim_run *run, slrt_process *process, double priority, slrt_where where) {
  slrt_check_process(run, process, where);
  slrt_check_priority(run, priority, where);
  if (process->wake_reasons & SLRT_GRANTED) return;
  for (slrt_waiter *waiter = process->waits; waiter; waiter = waiter->sibling) {
    if (!has_priority(waiter) || slrt_is_outrun(process, waiter->choice)) continue;
    slrt_queue_remove(run, waiter->queue, &waiter->node);
    slrt_rank(&waiter->node, priority, waiter->node.ticket);
    slrt_queue_insert(run, waiter->queue, &waiter->node);
    slrt_unsettle(run, waiter->component);
  }
  slrt_settle(run);
}
