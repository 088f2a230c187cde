/* Finding a deadlock. Every process that holds one resource and waits for another starts out marked as stuck, and each
 * resource counts the units that marked processes hold. A process whose request those units do not rule out is
 * unmarked, which lowers the counts of what it holds and may clear others in turn: those
 * whose requests are the smallest. Each process that stays marked waits
 * for a marked one, so following them leads to a cycle. */
#include "modelling/stuck.h"

#include "modelling/calendar.h"
#include "modelling/joint.h"
#include "modelling/requests.h"

enum { CYCLE_SHOWN = 12 };

static slrt_resource *next_resource(slrt_component *component) {
  while (component && component->header.kind != SLRT_RESOURCE) component = component->older;
  return (slrt_resource *)component;
}

static slrt_resource *first_resource(const slangsim_run *run) { return next_resource(run->results.components); }
static slrt_resource *resource_after(const slrt_resource *resource) { return next_resource(resource->component.older); }

static bool is_ruled_out(const slangsim_run *run, const slrt_waiter *waiter, bool out_of_events) {
  if (!slrt_is_request(waiter)) return false;
  const slrt_resource *resource = (const slrt_resource *)waiter->component;
  if (!resource->stuck_units) return false;
  if (out_of_events) return !(waiter->request.manner & SLRT_JOINT && slrt_fits(resource, slrt_amount_of(waiter)));
  /* A change of shift may take the units from their holders. */
  if (resource->follower && resource->follower->shift_end != SLRT_FINISH) return false;
  return slrt_greatest_capacity(run, resource) - resource->stuck_units < slrt_amount_of(waiter);
}

/* While events remain, any other case of a select is a way out. A joint request needs all of its parts. */
static const slrt_waiter *hopeless_request(const slangsim_run *run, const slrt_process *process, bool out_of_events) {
  const slrt_waiter *found = NULL;
  for (const slrt_waiter *waiter = process->waits; waiter; waiter = waiter->sibling) {
    if (is_ruled_out(run, waiter, out_of_events)) found = waiter;
    if (!out_of_events && !slrt_next_part(waiter) && !(found && found->choice == waiter->choice)) return NULL;
  }
  return found;
}

static void mark_waiting_holders(slangsim_run *run) {
  for (slrt_resource *resource = first_resource(run); resource; resource = resource_after(resource)) {
    for (const slrt_hold *hold = resource->holders; hold; hold = hold->next) {
      if (hold->process->state != SLRT_WAITING || hold->process->timer) continue;
      hold->process->marks |= SLRT_STUCK;
      resource->stuck_units += hold->amount;
    }
  }
}

/* Adds the process to a list of those whose holds are still counted, if it has a way out. A waiting process is in no
 * other list, so `next` is free. */
static void unmark_if_hopeful(const slangsim_run *run, slrt_process *process, bool out_of_events,
                              slrt_process **cleared) {
  if (!(process->marks & SLRT_STUCK) || hopeless_request(run, process, out_of_events)) return;
  process->marks &= (uint8_t)~SLRT_STUCK;
  process->next = *cleared;
  *cleared = process;
}

/* A request in its resource's `stuck_requests`, where the smallest comes first. */
typedef struct stuck_request {
  slrt_node node;
  const slrt_waiter *waiter;
} stuck_request;

static void list_stuck_requests(slangsim_run *run, slrt_resource *resource) {
  for (const slrt_node *node = resource->requests.first; node; node = node->next) {
    const slrt_waiter *waiter = (const slrt_waiter *)node;
    if (!(waiter->process->marks & SLRT_STUCK)) continue;
    stuck_request *listed = slrt_allocate(run, sizeof *listed);
    listed->waiter = waiter;
    slrt_rank_last(run, &listed->node, -(double)waiter->value);
    slrt_queue_add(run, &resource->stuck_requests, &listed->node);
  }
}

/* There must be one. */
static slrt_process *take_stuck_request(slangsim_run *run, slrt_resource *resource) {
  stuck_request *first = (stuck_request *)resource->stuck_requests.first;
  slrt_process *process = first->waiter->process;
  slrt_queue_remove(run, &resource->stuck_requests, &first->node);
  slrt_free(run, first, sizeof *first);
  return process;
}

static void unmark_the_hopeful(slangsim_run *run, bool out_of_events) {
  slrt_process *cleared = NULL;
  for (slrt_resource *resource = first_resource(run); resource; resource = resource_after(resource)) {
    for (const slrt_hold *hold = resource->holders; hold; hold = hold->next)
      unmark_if_hopeful(run, hold->process, out_of_events, &cleared);
    list_stuck_requests(run, resource);
  }
  for (const slrt_process *process; (process = cleared);) {
    cleared = process->next;
    for (const slrt_hold *hold = process->holds; hold; hold = hold->older) {
      if (!hold->amount) continue;
      const slrt_queue *requests = &hold->resource->stuck_requests;
      hold->resource->stuck_units -= hold->amount;
      while (requests->first && !is_ruled_out(run, ((stuck_request *)requests->first)->waiter, out_of_events))
        unmark_if_hopeful(run, take_stuck_request(run, hold->resource), out_of_events, &cleared);
    }
  }
  for (slrt_resource *resource = first_resource(run); resource; resource = resource_after(resource))
    while (resource->stuck_requests.first) take_stuck_request(run, resource);
}

static const slrt_hold *stuck_holder(const slrt_resource *resource) {
  const slrt_hold *hold = resource->holders;
  while (!(hold->process->marks & SLRT_STUCK)) hold = hold->next;
  return hold;
}

static const slrt_hold *blocker_of(const slangsim_run *run, const slrt_process *process, bool out_of_events) {
  return stuck_holder((const slrt_resource *)hopeless_request(run, process, out_of_events)->component);
}

/* A hold that is part of a cycle, or null. */
static const slrt_hold *find_cycle(slangsim_run *run, bool out_of_events) {
  const slrt_hold *hold = NULL;
  for (slrt_resource *resource = first_resource(run); resource; resource = resource_after(resource)) {
    if (resource->stuck_units) hold = stuck_holder(resource);
  }
  for (; hold && !(hold->process->marks & SLRT_VISITED); hold = blocker_of(run, hold->process, out_of_events))
    hold->process->marks |= SLRT_VISITED;
  return hold;
}

static void report_cycle(slangsim_run *run, const slrt_hold *start, bool out_of_events) {
  size_t length = 0;
  const slrt_hold *hold = start;
  do {
    const slrt_process *process = hold->process;
    const slrt_waiter *request = hopeless_request(run, process, out_of_events);
    if (length++ < CYCLE_SHOWN) {
      slrt_note(run, hold->site, SLRT_PROCESS_FORMAT " holds '%s'", SLRT_PROCESS_ARGUMENTS(run, process),
                slrt_component_name(run, &hold->resource->component));
      slrt_note(run, request->site, "and waits here for '%s'", slrt_component_name(run, request->component));
    }
    hold = blocker_of(run, process, out_of_events);
  } while (hold->process != start->process);
  void (*report)(slangsim_run *, slrt_where, const char *, ...) = out_of_events ? slrt_fail : slrt_warn;
  const uint32_t site = hopeless_request(run, start->process, out_of_events)->site;
  if (length == 1)
    report(run, site, "deadlock: a process waits for a resource that it holds itself");
  else
    report(run, site, "deadlock: %zu processes wait for each other's resources", length);
}

/* The processes stuck at one place in the source, which get one warning between them. */
typedef struct crowd {
  size_t count;
  const slrt_process *first;
  const slrt_component *component;
  const char *plight;
} crowd;

static void join_crowd(slangsim_run *run, crowd **crowds, uint32_t site, crowd newcomer) {
  if (!*crowds) *crowds = slrt_allocate_zeroed(run, run->model->site_count * sizeof **crowds);
  crowd *joined = &(*crowds)[site];
  newcomer.count = joined->count + 1;
  if (!joined->count || newcomer.first->number < joined->first->number) *joined = newcomer;
  joined->count = newcomer.count;
}

static void warn_of_crowd(slangsim_run *run, uint32_t site, const crowd *stuck) {
  if (stuck->count > 1) slrt_note(run, 0, "%zu processes in all are stuck here", stuck->count);
  const char *quote = stuck->component ? "'" : "";
  slrt_warn(run, site, "the run ended for lack of events while " SLRT_PROCESS_FORMAT " %s%s%s%s",
            SLRT_PROCESS_ARGUMENTS(run, stuck->first), stuck->plight, quote,
            stuck->component ? slrt_component_name(run, stuck->component) : "", quote);
}

/* Other than in a resource's queue. One in an endless delay is where the model wants it. */
static bool is_blocked_elsewhere(const slrt_process *process) {
  return process->waits && !slrt_is_request(process->waits);
}

static bool holds_units(const slrt_process *process) {
  const slrt_hold *hold = process->holds;
  while (hold && !hold->amount) hold = hold->older;
  return hold;
}

/* The one part of a request that its process is said to wait for. */
static const slrt_waiter *lacking_part(const slrt_waiter *request) {
  const slrt_waiter *part = slrt_first_part(request);
  while (slrt_next_part(part) && slrt_fits(slrt_resource_of(part), slrt_amount_of(part))) part = part->sibling;
  return part;
}

static void warn_of_the_stuck(slangsim_run *run) {
  crowd *crowds = NULL;
  for (slrt_resource *resource = first_resource(run); resource; resource = resource_after(resource)) {
    for (const slrt_node *node = resource->requests.first; node; node = node->next) {
      const slrt_waiter *request = (const slrt_waiter *)node;
      if (request->request.manner & SLRT_JOINT && lacking_part(request) != request) continue;
      join_crowd(run, &crowds, request->site, (crowd){0, request->process, &resource->component, "still waits for "});
    }
    for (const slrt_hold *hold = resource->holders; hold; hold = hold->next)
      if (is_blocked_elsewhere(hold->process))
        join_crowd(run, &crowds, hold->process->waits->site,
                   (crowd){0, hold->process, &resource->component, "is blocked here and still holds "});
  }
  for (size_t i = 0; i < run->thread_count; i++) {
    const slrt_process *thread = run->threads[i];
    if (slrt_class_of(run, thread)->is_init && is_blocked_elsewhere(thread) && !holds_units(thread))
      join_crowd(run, &crowds, thread->waits->site, (crowd){0, thread, NULL, "is still blocked here"});
  }
  for (uint32_t site = 0; crowds && site < run->model->site_count; site++)
    if (crowds[site].count) warn_of_crowd(run, site, &crowds[site]);
  if (crowds) slrt_free(run, crowds, run->model->site_count * sizeof *crowds);
}

/* Nobody overtakes a request, so one that is larger than the capacity stops all behind it. */
static void warn_of_oversized_request(slangsim_run *run, const slrt_resource *resource, bool **warned_sites) {
  const slrt_waiter *oversized = NULL;
  const int32_t capacity = slrt_greatest_capacity(run, resource);
  size_t held_up = 0;
  for (const slrt_node *node = resource->requests.first; node; node = node->next) {
    const slrt_waiter *request = (const slrt_waiter *)node;
    if (slrt_amount_of(request) <= capacity)
      held_up += oversized && request->process != oversized->process;
    else if (!oversized && !(request->request.manner & SLRT_JOINT))
      oversized = request;
  }
  if (!held_up || !slrt_is_first_at(run, warned_sites, oversized->site)) return;
  slrt_warn(run, oversized->site,
            SLRT_PROCESS_FORMAT
            " waits for %d units of '%s', whose capacity is %d, and holds up %zu %s behind it; ask for "
            "no more than the capacity, or 'wait until' that is large enough",
            SLRT_PROCESS_ARGUMENTS(run, oversized->process), (int32_t)oversized->value,
            slrt_component_name(run, &resource->component), capacity, held_up, held_up == 1 ? "request" : "requests");
}

void slrt_report_stuck_processes(slangsim_run *run, bool out_of_events) {
  mark_waiting_holders(run);
  unmark_the_hopeful(run, out_of_events);
  const slrt_hold *cycle = find_cycle(run, out_of_events);
  if (cycle) report_cycle(run, cycle, out_of_events);
  bool *warned_sites = NULL;
  for (slrt_resource *resource = first_resource(run); resource; resource = resource_after(resource))
    warn_of_oversized_request(run, resource, &warned_sites);
  if (out_of_events) warn_of_the_stuck(run);
}
