#include "modelling/eviction.h"

#include "modelling/holds.h"

static slrt_hold *ranked_hold(const slrt_node *node) { return ((const slrt_hold_extra *)node)->hold; }

static bool is_ranked(const slrt_hold *hold) { return hold->extra && hold->extra->is_ranked; }

/* The next to be evicted then stands last. */
static void rank_holders(slangsim_run *run, slrt_resource *resource) {
  for (const slrt_hold *hold = resource->holders; hold && !is_ranked(hold); hold = hold->next) run->tickets++;
  uint64_t ticket = run->tickets;
  for (slrt_hold *hold = resource->holders; hold && !is_ranked(hold); hold = hold->next) {
    slrt_hold_extra *extra = slrt_hold_extra_of(run, hold);
    slrt_rank(&extra->ranked, hold->priority, --ticket);
    slrt_queue_insert(run, &resource->ranked_holders, &extra->ranked);
    extra->is_ranked = true;
  }
}

static bool is_below(double held, double claimed) { return !(held >= claimed); }
static bool is_leaving(const slrt_hold *hold) { return hold->process->wake_reasons & SLRT_TIMER_DUE; }

/* With no claimant, a shift has ended. */
static bool is_evictable(const slrt_hold *hold, const slrt_process *claimant, double priority) {
  return is_below(hold->priority, priority) && !slrt_is_relieved(hold) &&
         (claimant ? hold->process != claimant : !is_leaving(hold));
}

bool slrt_can_evict(slangsim_run *run, slrt_resource *resource, int64_t units, const slrt_process *claimant,
                    double priority) {
  if (resource->in_use <= SLRT_FEW_HOLDS) {
    for (const slrt_hold *hold = resource->holders; hold; hold = hold->next)
      if (is_evictable(hold, claimant, priority)) units -= hold->amount;
    return units <= 0;
  }
  rank_holders(run, resource);
  for (const slrt_node *node = resource->ranked_holders.last; node && is_below(node->priority, priority) && units > 0;
       node = node->previous)
    if (is_evictable(ranked_hold(node), claimant, priority)) units -= ranked_hold(node)->amount;
  return units <= 0;
}

/* The lowest, and the latest among equals. There is one, by slrt_can_evict. */
static slrt_hold *next_victim(const slrt_resource *resource, const slrt_process *claimant, double priority) {
  slrt_hold *victim = NULL;
  if (resource->in_use <= SLRT_FEW_HOLDS) {
    for (slrt_hold *hold = resource->holders; hold; hold = hold->next)
      if (is_evictable(hold, claimant, victim ? victim->priority : priority)) victim = hold;
  } else {
    for (const slrt_node *node = resource->ranked_holders.last; !victim; node = node->previous)
      if (is_evictable(ranked_hold(node), claimant, priority)) victim = ranked_hold(node);
  }
  return victim;
}

bool slrt_evict(slangsim_run *run, slrt_resource *resource, int64_t shortfall, const slrt_process *claimant,
                double priority, uint32_t site) {
  if (!slrt_can_evict(run, resource, shortfall, claimant, priority)) return false;
  /* An eviction may also undo a grant that its victim has yet to see, so the units in use are what count. */
  for (const int64_t goal = resource->in_use - shortfall; resource->in_use > goal;)
    slrt_evict_hold(run, next_victim(resource, claimant, priority), site);
  return true;
}

void slrt_evict_beyond_capacity(slangsim_run *run, slrt_resource *resource, uint32_t site) {
  int64_t beyond = (int64_t)resource->in_use - resource->room;
  for (const slrt_hold *hold = resource->holders; hold && beyond > 0; hold = hold->next)
    if (is_leaving(hold)) beyond -= hold->amount;
  if (beyond > 0) slrt_evict(run, resource, beyond, NULL, SLRT_ABOVE_ALL, site);
}
