#include "api/result.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tercafs::api {
namespace {

[[noreturn]] void refuse_absent(std::string_view what, std::string_view name, const Strings& names) {
  throw InputError(fmt::format("the result has no {} {}; it has {}", what, shorten(name),
                               names.empty() ? "none" : shorten(join(names), 200)));
}

}  // namespace

std::string plain_warning(std::string line) {
  constexpr std::string_view kWord = "warning: ";
  if (const auto at = line.find(kWord); at != std::string::npos) line.erase(at, kWord.size());
  return line;
}

Strings Result::table_names() const {
  Strings stems;
  for (const ResultFile& file : files)
    if (file.frame) stems.push_back(file.name.substr(0, file.name.rfind('.')));
  return stems;
}

DataFrame Result::table(std::string_view stem) const {
  const auto found = std::ranges::find(files, fmt::format("{}.csv", stem), &ResultFile::name);
  if (found == files.end()) refuse_absent("table", stem, table_names());
  return found->frame();
}

std::string Result::text(std::string_view name) const {
  Strings names;
  for (const ResultFile& file : files) {
    if (file.name == name) return text_written_by(file.write);
    names.push_back(file.name);
  }
  refuse_absent("file", name, names);
}

}  // namespace tercafs::api
