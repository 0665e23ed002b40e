#include "comparison/language/labels.hpp"

#include <fmt/format.h>

#include <map>

namespace tercafs {
namespace {

/// What follows "# Labels:", if the line is such a comment.
std::optional<std::string_view> label_list(std::string_view line) {
  constexpr std::string_view kWord = "labels:";
  if (!trim(line).starts_with('#')) return std::nullopt;
  line = trim(line, " \t\r#");
  if (lower(line.substr(0, kWord.size())) != kWord) return std::nullopt;
  return line.substr(kWord.size());
}

}  // namespace

Strings meanings_of(const Model& model, const Strings& names) {
  std::map<std::string, std::string_view> labels;
  for (const std::string_view line : split(model.text, '\n'))
    for (const std::string_view entry : words(label_list(line).value_or(""), ","))
      if (const std::size_t sign = entry.find('='); sign != std::string_view::npos)
        labels[lower(trim(entry.substr(0, sign)))] = trim(entry.substr(sign + 1));

  Strings meanings;
  for (const std::string& name : names) meanings.emplace_back(labels[lower(name)]);
  return meanings;
}

Strings labels_of(const Model& model, Strings names) {
  const Strings meanings = meanings_of(model, names);
  for (std::size_t i = 0; i < names.size(); ++i)
    if (!meanings[i].empty()) names[i] = fmt::format("{} ({})", meanings[i], names[i]);
  return names;
}

std::string label_of(const Model& model, const std::string& name) { return labels_of(model, {name})[0]; }

std::string without_labels(std::string_view text) {
  Strings kept;
  for (const std::string_view line : split(text, '\n'))
    if (!label_list(line)) kept.emplace_back(line);
  return join(kept, "\n");
}

}  // namespace tercafs
