#include "modelling/holds.h"

#include "modelling/jobs.h"
#include "values/string.h"

/* How well a hold suits a `release` of its resource. Among equals the latest is meant. */
typedef enum fitness { UNFIT, EVICTED, IN_BLOCK, FREE_STANDING, FITNESSES } fitness;

static fitness fitness_of(const slrt_hold *hold) {
  if (hold->amount) return hold->scoped ? IN_BLOCK : FREE_STANDING;
  return hold->scoped ? UNFIT : EVICTED;
}

slrt_hold_extra *slrt_hold_extra_of(slangsim_run *run, slrt_hold *hold) {
  if (!hold->extra) {
    hold->extra = slrt_allocate_zeroed(run, sizeof *hold->extra);
    hold->extra->hold = hold;
  }
  return hold->extra;
}

static slrt_hold *filed_hold(const slrt_node *node) {
  return ((const slrt_hold_extra *)((const char *)node - offsetof(slrt_hold_extra, filed)))->hold;
}

void slrt_note_overtime(slangsim_run *run, slrt_resource *resource) {
  const int32_t beyond = resource->in_use - resource->room;
  slrt_series_count(&resource->overtime_series, run->now, resource->relieved + (beyond > 0 ? beyond : 0));
}

void slrt_observe_grant(slangsim_run *run, const slrt_hold *hold) {
  const slangsim_event event = {.action = SLANGSIM_ACQUIRE, .amount = hold->amount, .priority = hold->priority};
  slrt_observe_at(run, event, hold->process, &hold->resource->component, hold->site);
}

/* The holds of a grant that the process has yet to see are its newest. This is the oldest of them, or null. */
static slrt_hold *oldest_unseen(const slrt_process *process) {
  if (!(process->wake_reasons & SLRT_GRANTED) || !slrt_is_request(process->waits)) return NULL;
  slrt_hold *hold = process->holds;
  while (slrt_joined_hold(hold)) hold = hold->older;
  return hold;
}

static bool is_unseen(const slrt_hold *hold) {
  const slrt_hold *each = oldest_unseen(hold->process) ? hold->process->holds : NULL;
  while (each && each != hold) each = slrt_joined_hold(each);
  return each;
}

/* ---- Overtime and outages ---- */

void slrt_relieve_holders(slangsim_run *run, slrt_resource *resource) {
  for (slrt_hold *hold = resource->holders; hold && !slrt_is_relieved(hold); hold = hold->next)
    slrt_hold_extra_of(run, hold)->is_relieved = true;
  resource->relieved = resource->in_use;
}

/* Comes before so many units of a hold are freed. */
static void end_overtime(slangsim_run *run, const slrt_hold *hold, int32_t amount) {
  if (!slrt_is_relieved(hold)) return;
  hold->resource->relieved -= amount;
  slrt_update_capacity(run, hold->resource);
}

static void change_units_out(slangsim_run *run, const slrt_hold *hold, int32_t change) {
  slrt_resource *resource = hold->resource;
  resource->out += change;
  slrt_update_capacity(run, resource);
  if (slrt_is_observed(run))
    slrt_observe_component(run, change > 0 ? SLANGSIM_TAKE_OUT : SLANGSIM_PUT_BACK, hold->process, &resource->component,
                           hold->extra->units_out, hold->site);
}

void slrt_take_units_out(slangsim_run *run, slrt_resource *resource, slrt_process *process, int32_t amount,
                         uint32_t site) {
  slrt_hold *hold = slrt_allocate(run, sizeof *hold);
  *hold = (slrt_hold){.resource = resource, .site = site, .scoped = true};
  slrt_link_to_process(hold, process);
  slrt_link_to_resource(hold, &resource->spent);
  slrt_hold_extra_of(run, hold)->units_out = amount;
  change_units_out(run, hold, amount);
}

/* ---- Ending ---- */

static void unrank(slangsim_run *run, const slrt_hold *hold) {
  if (hold->extra->is_ranked) slrt_queue_remove(run, &hold->resource->ranked_holders, &hold->extra->ranked);
  hold->extra->is_ranked = false;
}

static void unfile(slangsim_run *run, const slrt_hold *hold) {
  if (hold->extra->is_filed) slrt_queue_remove(run, &hold->process->extra->filed_holds, &hold->extra->filed);
  hold->extra->is_filed = false;
}

static void free_extra(slangsim_run *run, slrt_hold *hold) {
  unrank(run, hold);
  unfile(run, hold);
  slrt_revoke_interrupt(run, hold->process, hold->extra->preemption);
  slrt_free(run, hold->extra, sizeof *hold->extra);
}

static void free_spent_hold(slangsim_run *run, slrt_hold *hold) {
  if (hold->extra->units_out) change_units_out(run, hold, -hold->extra->units_out);
  free_extra(run, hold);
  slrt_unlink_from_process(hold);
  if (hold->resource) slrt_unlink_from_resource(hold);
  slrt_free(run, hold, sizeof *hold);
}

SLRT_ALWAYS_INLINE slrt_resource *drop_hold(slangsim_run *run, slrt_hold *hold, uint32_t site) {
  slrt_resource *resource = hold->resource;
  if (hold->amount) {
    end_overtime(run, hold, hold->amount);
    if (hold->extra) free_extra(run, hold);
    slrt_drop_usual_hold(run, hold, site);
  } else {
    slrt_retain(resource);
    free_spent_hold(run, hold);
  }
  return resource;
}

slrt_resource *slrt_drop_hold(slangsim_run *run, slrt_hold *hold, uint32_t site) { return drop_hold(run, hold, site); }

void slrt_end_hold(slangsim_run *run, slrt_hold *hold, uint32_t site) {
  slrt_resource *resource = drop_hold(run, hold, site);
  if (resource && resource->requests.count) slrt_unsettle(run, &resource->component);
  slrt_release(run, resource);
}

void slrt_forget_spent_holds(slangsim_run *run, slrt_resource *resource) {
  for (slrt_hold *hold; (hold = resource->spent);) {
    slrt_unlink_from_resource(hold);
    hold->resource = NULL;
    if (hold->scoped) continue;
    /* Nobody can release it now, so its preemption stands. */
    slrt_clear_handle(hold->extra->preemption);
    free_spent_hold(run, hold);
  }
}

void slrt_abandon_holds(slangsim_run *run, slrt_process *process) {
  for (slrt_hold *hold; (hold = process->holds);) {
    if (hold->amount && !(process->marks & SLRT_CANCELLED) && slrt_is_first_at(run, &run->warned_sites, hold->site))
      slrt_warn(
          run, hold->site,
          "the process ended while holding '%s', so it is released; add a 'release', or give this 'acquire' a block",
          slrt_component_name(run, &hold->resource->component));
    slrt_end_hold(run, hold, hold->site);
  }
}

/* ---- A process's holds by resource ---- */

/* The priority in the index. It keeps a resource's holds together, and the one that suits best last. */
static double filing_key(const slrt_resource *resource, fitness fit) {
  return resource ? -(double)(resource->number * FITNESSES + fit) : 0;
}

static void absorb_earlier_evictions(slangsim_run *run, slrt_hold_extra *evicted) {
  for (const slrt_node *node; (node = evicted->filed.previous) && node->priority == evicted->filed.priority;) {
    slrt_hold *earlier = filed_hold(node);
    if (earlier->extra->preemption) return;
    evicted->lost_units += earlier->extra->lost_units;
    evicted->lost_holds += earlier->extra->lost_holds;
    free_spent_hold(run, earlier);
  }
}

static bool is_filed(const slrt_hold *hold) { return hold->extra && hold->extra->is_filed; }

static void file(slangsim_run *run, slrt_hold *hold, uint64_t ticket) {
  slrt_hold_extra *extra = slrt_hold_extra_of(run, hold);
  slrt_rank(&extra->filed, filing_key(hold->resource, fitness_of(hold)), ticket);
  slrt_queue_insert(run, &slrt_extra_of(run, hold->process)->filed_holds, &extra->filed);
  extra->is_filed = true;
  if (fitness_of(hold) == EVICTED) absorb_earlier_evictions(run, extra);
}

/* For a hold that has just become spent. */
static void refile(slangsim_run *run, slrt_hold *hold) {
  if (!is_filed(hold)) return;
  unfile(run, hold);
  file(run, hold, hold->extra->filed.ticket);
}

/* All but the newest, and those granted with it, which may have yet to learn that they have a block. */
static void file_holds(slangsim_run *run, const slrt_process *process) {
  const slrt_hold *unseen = oldest_unseen(process);
  slrt_hold *first = (unseen ? unseen : process->holds)->older;
  for (const slrt_hold *hold = first; hold && !is_filed(hold); hold = hold->older) run->tickets++;
  uint64_t ticket = run->tickets;
  for (slrt_hold *hold = first; hold && !is_filed(hold); hold = hold->older) file(run, hold, --ticket);
}

static slrt_hold *fitter(const slrt_resource *resource, slrt_hold *best, slrt_hold *older) {
  return older->resource == resource && fitness_of(older) > (best ? fitness_of(best) : UNFIT) ? older : best;
}

static slrt_hold *look_up(slangsim_run *run, const slrt_process *process, const slrt_resource *resource) {
  file_holds(run, process);
  slrt_hold *newest = fitter(resource, NULL, process->holds);
  const slrt_node *filed =
      slrt_queue_seek(run, &process->extra->filed_holds, filing_key(resource, FREE_STANDING), UINT64_MAX);
  return filed ? fitter(resource, newest, filed_hold(filed)) : newest;
}

/* Null if there is none. */
SLRT_ALWAYS_INLINE slrt_hold *hold_to_release(slangsim_run *run, const slrt_resource *resource) {
  slrt_hold *best = NULL, *hold = run->current ? run->current->holds : NULL;
  for (int walked = 0; hold; hold = hold->older) {
    if (hold->resource == resource && fitness_of(hold) == FREE_STANDING) return hold;
    if (++walked > SLRT_FEW_HOLDS) return look_up(run, run->current, resource);
    best = fitter(resource, best, hold);
  }
  return best;
}

/* ---- Releasing ---- */

/* Takes units out of a hold that stays. Someone else has a reference to its resource. */
static void shrink(slangsim_run *run, slrt_hold *hold, int32_t amount, uint32_t site) {
  slrt_resource *resource = hold->resource;
  end_overtime(run, hold, amount);
  slrt_free_units(run, hold, amount, site);
  hold->amount -= amount;
  if (hold->amount) return;
  slrt_hold_extra_of(run, hold);
  unrank(run, hold);
  slrt_unlink_from_resource(hold);
  slrt_link_to_resource(hold, &resource->spent);
  SLRT_ASSERT(resource->component.header.refs > 1);
  resource->component.header.refs--;
}

SLRT_FAILS static void fail_release(slangsim_run *run, const slrt_resource *resource, slrt_where where) {
  slrt_fail(run, where,
            "this releases more of '%s' than the process holds; only the process that acquired it can release it",
            slrt_component_name(run, &resource->component));
}

SLRT_ALWAYS_INLINE void release_live(slangsim_run *run, slrt_hold *hold, int32_t amount, slrt_where where) {
  slrt_resource *resource = hold->resource;
  if (!hold->scoped && amount == hold->amount) {
    slrt_end_hold(run, hold, slrt_site_of(where));
    return;
  }
  shrink(run, hold, amount, slrt_site_of(where));
  if (!hold->amount) refile(run, hold);
  if (resource->requests.count) slrt_unsettle(run, &resource->component);
}

/* That frees nothing, but it does revoke the preemption if that is yet to be delivered. */
static void release_evicted(slangsim_run *run, slrt_hold *hold, int64_t *lost, int64_t amount) {
  slrt_revoke_interrupt(run, hold->process, hold->extra->preemption);
  *lost -= amount;
  if (!*lost) slrt_end_hold(run, hold, 0);
}

void slrt_release_latest(slangsim_run *run, slrt_resource *resource, slrt_where where) {
  slrt_hold *hold = hold_to_release(run, resource);
  if (!hold) fail_release(run, resource, where);
  if (hold->amount)
    release_live(run, hold, hold->amount, where);
  else
    release_evicted(run, hold, &hold->extra->lost_holds, 1);
  slrt_settle(run);
}

void slrt_release_units(slangsim_run *run, slrt_resource *resource, int32_t amount, slrt_where where) {
  if (amount < 1) slrt_fail(run, where, "the amount to release must be at least 1, but is %d", amount);
  /* A process that was evicted may not know how much it lost. */
  bool was_evicted = false;
  for (slrt_hold *hold; amount && (hold = hold_to_release(run, resource));) {
    const int64_t held = hold->amount ? hold->amount : hold->extra->lost_units;
    const int32_t part = held < amount ? (int32_t)held : amount;
    amount -= part;
    was_evicted = !hold->amount;
    if (was_evicted)
      release_evicted(run, hold, &hold->extra->lost_units, part);
    else
      release_live(run, hold, part, where);
  }
  if (amount && !was_evicted) fail_release(run, resource, where);
  slrt_settle(run);
}

/* ---- Handing over ---- */

static void send_preemption(slangsim_run *run, slrt_hold *hold, bool at_once, uint32_t site) {
  static const char cause[] = "preempted";
  slrt_send_interrupt(run, hold->process, slrt_string_make(run, cause, sizeof cause - 1), &hold->extra->preemption,
                      at_once, site);
}

/* It becomes the newest of the holds that the process knows of. */
static void move_hold(slangsim_run *run, slrt_hold *hold, slrt_process *process) {
  if (hold->extra) unfile(run, hold);
  slrt_unlink_from_process(hold);
  slrt_hold *unseen = oldest_unseen(process), **place = unseen ? &unseen->older : &process->holds;
  hold->older = *place;
  if (hold->older) hold->older->place_in_process = &hold->older;
  *place = hold;
  hold->place_in_process = place;
  hold->process = process;
  hold->role = SLRT_PLAIN_HOLD;
}

void slrt_hand_over(slangsim_run *run, slrt_resource *resource, slrt_process *process, slrt_where where) {
  slrt_check_process(run, process, where);
  const char *name = slrt_component_name(run, &resource->component);
  slrt_hold *hold = hold_to_release(run, resource);
  if (!hold || hold->scoped)
    slrt_fail(run, where, "the process has no hold on '%s' to hand over; it must first 'acquire' one, with no block",
              name);
  if (!slrt_alive(process))
    slrt_fail(run, where, SLRT_PROCESS_FORMAT " has ended, so '%s' cannot be handed over to it",
              SLRT_PROCESS_ARGUMENTS(run, process), name);
  if (slrt_is_observed(run) && hold->amount) {
    const slangsim_event event = {
        .action = SLANGSIM_HAND_OVER, .thing = resource, .thing_name = name, .amount = hold->amount};
    slrt_observe(run, event, run->current, process, slrt_site_of(where));
  }
  /* A preemption that the caller has yet to hear of goes with the hold. */
  slrt_interruption *preemption = hold->extra ? hold->extra->preemption : NULL;
  const uint32_t preempted_at = preemption ? preemption->site : 0;
  slrt_revoke_interrupt(run, run->current, preemption);
  move_hold(run, hold, process);
  if (preemption) send_preemption(run, hold, true, preempted_at);
  slrt_unsettle(run, &resource->component);
  slrt_settle(run);
}

/* ---- Losing units, and getting them back ---- */

void slrt_evict_hold(slangsim_run *run, slrt_hold *hold, uint32_t site) {
  slrt_process *process = hold->process;
  slrt_hold_extra *extra = slrt_hold_extra_of(run, hold);
  extra->lost_units = hold->amount;
  extra->lost_holds = 1;
  shrink(run, hold, hold->amount, site);
  /* One that has yet to see this very hold enters its block first, so that its handler finds what the block set up. */
  if (hold->role == SLRT_JOB_HOLD)
    slrt_pause_job(run, hold);
  else
    send_preemption(run, hold, !is_unseen(hold), site);
  refile(run, hold);
  if (!hold->scoped) file_holds(run, process);
}

void slrt_revive_hold(slangsim_run *run, slrt_hold *hold, int32_t amount, double priority) {
  slrt_resource *resource = hold->resource;
  slrt_unlink_from_resource(hold);
  slrt_link_to_resource(hold, &resource->holders);
  hold->amount = amount;
  hold->priority = priority;
  slrt_retain(resource);
  refile(run, hold);
  slrt_change_use(run, resource, amount);
  if (slrt_is_observed(run)) slrt_observe_grant(run, hold);
}
