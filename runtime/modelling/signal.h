/* Signals: variables whose writes are published together, once no process is ready in this instant. */
#pragma once

#include "scheduler/waiting.h"

SLRT_BEGIN

typedef struct slrt_signal {
  slrt_component component;
  slrt_value value, next_value;     /* the second only while `is_written` */
  struct slrt_signal *next_written; /* in the run's list, which has a reference to it */
  /* The writer may have ended, and another been made at its address, so both identify it. */
  const slrt_process *writer;
  uint32_t writer_number, writer_site;
  bool is_written;
  uint8_t edges;                        /* while publishing */
  slrt_queue any_edge, rising, falling; /* apart, so that an edge passes over nobody */
} slrt_signal;

slrt_signal *slrt_signal_make(slangsim_run *run, slrt_value initial, slrt_kind kind, slrt_where where);
static inline slrt_value slrt_signal_read(const slrt_signal *signal) { return signal->value; }
/* Gives a copy, so that isolated threads never count references to one string. */
slrt_string *slrt_signal_read_string(slangsim_run *run, const slrt_signal *signal);
void slrt_signal_write(slangsim_run *run, slrt_signal *signal, slrt_value value, slrt_where where);
void slrt_publish_signals(slangsim_run *run);

void slrt_changed_later(slangsim_run *run, slrt_signal *signal, uint32_t choice, slrt_where where);
void slrt_rising_later(slangsim_run *run, slrt_signal *signal, uint32_t choice, slrt_where where);
void slrt_falling_later(slangsim_run *run, slrt_signal *signal, uint32_t choice, slrt_where where);

SLRT_END
