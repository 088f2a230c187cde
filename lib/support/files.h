// Whole files, read at once and replaced atomically. Failures throw Failure, naming the file and the cause.
#pragma once

#include "support/exit_status.h"

#include <initializer_list>
#include <string>
#include <string_view>

namespace slangsim {

/// "-" is standard input.
std::string readFile(const std::string &path);

/// Whether `path` is a device, a pipe or an open descriptor's name such as /dev/stdout: written to, never replaced.
bool isStream(const std::string &path);
/// Whether `path` ends in one of the lower-case `extensions`, in any case.
bool hasExtension(std::string_view path, std::initializer_list<std::string_view> extensions);
/// Whether the paths lead to one file, or would once it exists.
bool sameFile(const std::string &first, const std::string &second);

/// Makes those above it too.
void makeFolder(const std::string &path);

/// `error` is an errno.
[[noreturn]] void failToWrite(const std::string &path, int error, ExitStatus status);
/// Fails if replaceFile would be refused. It leaves nothing behind, and an existing file untouched.
void checkWritable(const std::string &path);
/// A reader sees the old content or the new, even after a crash, and the new once this has returned. It follows links
/// and keeps permissions.
void replaceFile(const std::string &path, std::string_view content);

} // namespace slangsim
