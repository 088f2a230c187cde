// Builds HTML. Whatever comes from a model or a results file goes through `escaped`.
#pragma once

#include <string>
#include <string_view>

namespace slangsim::report {

/// Safe between tags and inside a double-quoted attribute.
inline std::string escaped(std::string_view text) {
  std::string out;
  for (char c : text) {
    switch (c) {
    case '&': out += "&amp;"; break;
    case '<': out += "&lt;"; break;
    case '>': out += "&gt;"; break;
    case '"': out += "&quot;"; break;
    default: out += c;
    }
  }
  return out;
}

/// `tag` may have attributes after its name. `content` is HTML.
inline std::string element(std::string_view tag, std::string_view content) {
  return "<" + std::string(tag) + ">" + std::string(content) + "</" + std::string(tag.substr(0, tag.find(' '))) + ">";
}

/// Nothing if there is no `content`. All three are HTML.
inline std::string section(const std::string &title, const std::string &lead, const std::string &content) {
  if (content.empty()) return "";
  return element("section", element("h2", title) + element("p", lead) + "\n" + content) + "\n";
}

inline std::string folded(const std::string &label, const std::string &content) {
  return element("details", element("summary", label) + content);
}

/// The page may load nothing, whatever a model's names hold. `policy` adds to what its scripts may do.
inline std::string preamble(const std::string &policy = "") {
  return R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline')" +
         policy + "\">\n";
}

inline std::string fact(const std::string &name, const std::string &value) {
  return element("div", element("dt", name) + element("dd", escaped(value)));
}

} // namespace slangsim::report
