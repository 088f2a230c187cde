// Names for a translated program that collide neither with Slang's nor with one another.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

namespace slangsim::translation {

/// One of Slang's name spaces. A name that is taken gets underscores added.
class Names {
public:
  /// Both avoid keywords and the names of types. Functions avoid the built-ins too.
  enum class Of { Variables, Functions };

  /// `reserved` are the names that the translator uses as they are.
  explicit Names(Of space, const std::vector<std::string> &reserved = {});

  /// For a name in the user's program: the same answer each time.
  const std::string &of(const std::string &name);
  /// A name like `stem` that nothing else has or will get.
  std::string fresh(std::string stem);

private:
  std::set<std::string, std::less<>> taken_;
  std::map<std::string, std::string> given_;
};

} // namespace slangsim::translation
