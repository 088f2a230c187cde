#include "core/error.h"

#include "core/call_chain.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

/* A long chain of calls shows this many at each end. */
enum { CALLS_SHOWN = 6 };

/* Messages come from malloc rather than the run, whose memory may be what ran out. */
static char *format_message(const char *format, va_list arguments) {
  char *message;
  return vasprintf(&message, format, arguments) < 0 ? NULL : message;
}

static const slangsim_site *site_at(const slangsim_run *run, uint32_t site) {
  return site ? &run->model->sites[site] : NULL;
}

void slrt_note(slangsim_run *run, uint32_t site, const char *format, ...) {
  slangsim_diagnostic *diagnostic = &run->diagnostic;
  if (!diagnostic->notes) diagnostic->notes = malloc(SLRT_MAX_NOTES * sizeof *diagnostic->notes);
  if (!diagnostic->notes || diagnostic->note_count == SLRT_MAX_NOTES) return;
  va_list arguments;
  va_start(arguments, format);
  const char *message = format_message(format, arguments);
  va_end(arguments);
  if (message)
    ((slangsim_note *)diagnostic->notes)[diagnostic->note_count++] = (slangsim_note){site_at(run, site), message};
}

static void note_calls(slangsim_run *run, slrt_where where) {
  slrt_call_chain chain = slrt_call_chain_from(run, where);
  const size_t count = chain.length;
  for (size_t i = 0; i < count; i++) {
    const uint32_t site = slrt_next_call(&chain);
    if (i < CALLS_SHOWN || count - i <= CALLS_SHOWN)
      slrt_note(run, site, "in '%s', called from here", run->model->sites[site].text);
    else if (i == CALLS_SHOWN)
      slrt_note(run, 0, "(%zu more calls)", count - 2 * (size_t)CALLS_SHOWN);
  }
}

static void note_circumstances(slangsim_run *run, slrt_where where) {
  char time[SLANGSIM_TIME_TEXT_SIZE];
  slangsim_time_text(run, run->now, time);
  if (run->current) {
    slrt_note(run, slrt_class_of(run, run->current)->site, "at time %s, in " SLRT_PROCESS_FORMAT, time,
              SLRT_PROCESS_ARGUMENTS(run, run->current));
  } else {
    slrt_note(run, 0, "at time %s", time);
  }
  if (where) note_calls(run, where);
}

void slrt_send_diagnostic(slangsim_run *run, const slrt_host *host) {
  slangsim_diagnostic sent = run->diagnostic;
  run->diagnostic = (slangsim_diagnostic){0};
  char *message = (char *)sent.message;
  if (!message) sent.message = "out of memory";
  if (host && host->diagnostic) host->diagnostic(host->diagnostic_user, &sent);
  free(message);
  for (size_t i = 0; i < sent.note_count; i++) free((char *)sent.notes[i].message);
  free((slangsim_note *)sent.notes);
}

/* A shadow keeps its error until the real run comes to that step. */
static void report(slangsim_run *run, bool is_error, slrt_where where, const char *message) {
  note_circumstances(run, where);
  run->diagnostic.is_error = is_error;
  run->diagnostic.site = site_at(run, slrt_site_of(where));
  run->diagnostic.message = message;
  if (!run->real) slrt_send_diagnostic(run, &run->host);
}

void slrt_fail(slangsim_run *run, slrt_where where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *message = format_message(format, arguments);
  va_end(arguments);
  report(run, true, where, message);
  slrt_leave(run, SLANGSIM_FAILED);
}

void slrt_warn(slangsim_run *run, slrt_where where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *message = format_message(format, arguments);
  va_end(arguments);
  report(run, false, where, message);
}

bool slrt_is_first_at(slangsim_run *run, bool **sites, uint32_t site) {
  if (!*sites) *sites = slrt_allocate_zeroed(run, run->model->site_count * sizeof(bool));
  const bool first = !(*sites)[site];
  (*sites)[site] = true;
  return first;
}

void slrt_leave(slangsim_run *run, slangsim_status status) {
  run->status = status;
  SLRT_ASSERT(run->exit);
  slrt_take_exit(run->exit);
}
