// How processes and events are written in traces and the log.
#pragma once

#include "slangsim_inspect.h"

#include <string>

namespace slangsim::trace {

/// "customer#3".
std::string processText(const slangsim_process &process);
/// "bank.sl:12", or "" for no site.
std::string siteText(const slangsim_site *site);
/// What a WAIT event waits for: "acquire tellers".
std::string waitText(const slangsim_event &event);
/// What the event's process does: "releases tellers". Empty for events that only the race detector needs.
std::string actionText(const slangsim_event &event);
/// The event's line in the log, or "" if it has none. A tick is 10 to the power `resolution`.
std::string logLine(const slangsim_event &event, slangsim_ticks time, int resolution);
/// Whether a WAIT is for a further resource of the request before it, and is not a case of its own.
bool joinsRequest(const slangsim_event &event);

} // namespace slangsim::trace
