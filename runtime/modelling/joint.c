#include "modelling/joint.h"

#include "modelling/holds.h"
#include "modelling/requests.h"
#include "values/array.h"

static slrt_resource *resource_in(const slrt_array *resources, int32_t index) {
  return slrt_to_pointer(slrt_element(resources, index));
}

/* A resource that is listed several times is one part, of so many units, at its first place. */
static int32_t units_at(const slrt_array *resources, int32_t index) {
  int32_t units = 0;
  for (int32_t i = 0; i < resources->length; i++) {
    if (resource_in(resources, i) != resource_in(resources, index)) continue;
    if (i < index) return 0;
    units++;
  }
  return units;
}

bool slrt_acquire_all_now(slangsim_run *run, const slrt_array *resources, double priority, slrt_where where) {
  if (!resources->length) slrt_fail(run, where, "the array of resources to acquire is empty");
  slrt_check_priority(run, priority, where);
  for (int32_t i = 0; i < resources->length; i++) {
    const int32_t units = units_at(resources, i);
    if (units && !slrt_claim_units(run, resource_in(resources, i), units, priority, SLRT_JOINT, where)) return false;
  }
  for (int32_t i = 0; i < resources->length; i++) {
    const int32_t units = units_at(resources, i);
    if (!units) continue;
    resource_in(resources, i)->granted++;
    slrt_add_hold(run, resource_in(resources, i), run->current, units, priority, slrt_site_of(where));
    if (i) run->current->holds->role = SLRT_JOINED_HOLD;
  }
  return true;
}

static void withdraw_part(slangsim_run *run, slrt_waiter *part) {
  slrt_resource_of(part)->joint_parts--;
  slrt_withdraw_request(run, part);
  slrt_release(run, part->component);
}

/* Ends the holds of one joint request, from its newest. `undone` is that request, if it is not to count. */
static void end_holds(slangsim_run *run, slrt_hold *hold, const slrt_waiter *undone, uint32_t site) {
  for (slrt_hold *next; hold; hold = next) {
    next = slrt_joined_hold(hold);
    if (undone && hold->resource) slrt_uncount_grant(run, hold->resource, undone);
    slrt_end_hold(run, hold, site);
  }
}

static bool undo_joint(slangsim_run *run, slrt_waiter *request) {
  end_holds(run, request->process->holds, request, request->site);
  return true;
}

static const slrt_wait_kind requesting_jointly = {"acquire", withdraw_part, undo_joint, true};

void slrt_acquire_all_later(slangsim_run *run, const slrt_array *resources, double priority, uint32_t choice,
                            slrt_where where) {
  for (int32_t i = 0; i < resources->length; i++) {
    slrt_resource *resource = resource_in(resources, i);
    const int32_t units = units_at(resources, i);
    if (!units) continue;
    slrt_waiter *part =
        slrt_enlist_quietly(run, run->current, &requesting_jointly, &resource->component, choice, slrt_site_of(where));
    slrt_rank_last(run, &part->node, priority);
    slrt_queue_add(run, part->queue = &resource->requests, &part->node);
    if (slrt_is_observed(run)) slrt_observe_wait_as(run, part, i ? "and" : requesting_jointly.verb);
    slrt_describe_request(run, part, units, SLRT_JOINT);
    slrt_retain(resource);
    resource->joint_parts++;
    slrt_change_queue(run, resource, 1);
  }
}

void slrt_grant_joint(slangsim_run *run, slrt_waiter *request) {
  slrt_process *process = request->process;
  const slrt_waiter *first = slrt_first_part(request);
  for (const slrt_waiter *part = first; part; part = slrt_next_part(part)) {
    slrt_count_grant(run, slrt_resource_of(part), request);
    slrt_add_hold(run, slrt_resource_of(part), process, slrt_amount_of(part), part->node.priority, part->site);
    if (part != first) process->holds->role = SLRT_JOINED_HOLD;
  }
  slrt_grant_dequeued(run, request);
  withdraw_part(run, request);
}

void slrt_enter_joint_hold(slangsim_run *run) {
  for (slrt_hold *hold = run->current->holds; hold; hold = slrt_joined_hold(hold)) hold->scoped = true;
}

/* All are freed before anybody is served. */
void slrt_leave_joint_hold(slangsim_run *run, slrt_where where) {
  end_holds(run, slrt_innermost_block(run->current), NULL, slrt_site_of(where));
  slrt_settle(run);
}
