#include "comparison/language/reactants.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace tercafs {
namespace {

std::string stem_of(const Token& name) { return lower(trim_right(name.text, "0123456789")); }

void gather_arrays(std::vector<Token>& names) {
  std::map<std::string, std::size_t> stem_order;
  for (const Token& name : names) stem_order.emplace(stem_of(name), stem_order.size());

  const auto key = [&](const Token& name) {
    return std::tuple(stem_order.at(stem_of(name)), name.text.size(), lower(name.text));
  };
  std::ranges::sort(names, [&](const Token& a, const Token& b) { return key(a) < key(b); });
}

}  // namespace

std::vector<Token> reactants_of(const ModelStatements& statements) {
  std::set<std::string> unlisted;
  bool has_arrays = false;
  for (const auto& reaction : statements.reactions) {
    for (const auto& change : reaction.changes) {
      unlisted.insert(lower(change.name.text));
      has_arrays = has_arrays || change.name.text != change.name.place;
    }
  }

  std::vector<Token> names;
  const auto list = [&](const std::vector<ModelStatements::Value>& values) {
    for (const auto& value : values)
      if (unlisted.erase(lower(value.name.text)) > 0) names.push_back(value.name);
  };
  list(statements.starts);
  for (const auto& reaction : statements.reactions) list(reaction.changes);

  if (has_arrays) gather_arrays(names);
  return names;
}

}  // namespace tercafs
