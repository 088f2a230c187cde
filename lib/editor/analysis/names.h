// The checker's mentions, by the words that they are, and which of those words are one name.
#pragma once

#include "compiler/sema/name_index.h"
#include "frontend/ast/concrete_syntax.h"

namespace slangsim::analysis {

/// Words go by their numbers. Two are one name if they stand for the same thing, and also if a third stands for both,
/// as a field does in a function that is passed several shapes.
class Names {
public:
  Names() = default;
  Names(const ast::ConcreteSyntax &syntax, const NameIndex &index);

  /// One for each copy of the function around it, all of one kind. None if the checker did not know the word.
  const std::vector<const Mention *> &mentionsAt(size_t word) const { return mentions_[word]; }
  /// The first of those, or null.
  const Mention *at(size_t word) const { return mentions_[word].empty() ? nullptr : mentions_[word].front(); }
  bool declares(size_t word) const { return at(word) && at(word)->declaration == at(word)->name.range; }

  /// The earliest word that is one name with this.
  size_t firstOf(size_t word) const { return firsts_[word]; }
  std::vector<size_t> allOf(size_t word) const;
  std::vector<size_t> declarationsOf(size_t word) const;

private:
  void join();

  std::vector<std::vector<const Mention *>> mentions_;
  std::vector<size_t> firsts_;
};

} // namespace slangsim::analysis
