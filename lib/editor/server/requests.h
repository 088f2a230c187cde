// The requests about a document.
#pragma once

#include "editor/server/session.h"

namespace slangsim::server {

/// What `initialize` answers of them.
Json requestCapabilities();
/// Nothing if there is no such method. Throws Failure for a request that is understood, and refused.
std::optional<Json> answerRequest(Session &session, const std::string &method, const Json &parameters);

} // namespace slangsim::server
