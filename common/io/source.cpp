#include "common/io/source.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/errors.hpp"
#include "common/io/text_file.hpp"

namespace tercafs {
namespace {
constexpr std::size_t kMostMessages = 100;
constexpr std::size_t kExcerptWidth = 110;
}  // namespace

Source::Source(std::string name, std::string bytes)
    : name_(std::move(name)), text_(decode_text(std::move(bytes), name_)), lines_(text_lines(text_, name_)) {}

std::size_t Source::line_number(std::string_view place) const {
  const auto after =
      std::ranges::upper_bound(lines_, place.data(), {}, [](auto line) { return line.data(); });
  return static_cast<std::size_t>(after - lines_.begin());
}

std::string Source::describe(std::string_view place, std::string_view message) const {
  const std::size_t number = line_number(place);
  auto line = lines_.at(number - 1);
  const std::size_t before =
      character_count(line.substr(0, static_cast<std::size_t>(place.data() - line.data())));
  const std::size_t hidden = before < kExcerptWidth - 10 ? 0 : before - kExcerptWidth / 2;
  line.remove_prefix(first_characters(line, hidden).size());
  return fmt::format("{}:{}:{}: {}\n    {}\n    {}^", name_, number, before + 1, message,
                     replace_all(shorten(line, kExcerptWidth), "\t", " "), std::string(before - hidden, ' '));
}

void Source::error(std::string_view place, std::string_view message) {
  errors_.emplace_back(place.data(), describe(place, message));
  if (errors_.size() >= kMostMessages) throw_errors();
}

void Source::warn(std::string_view place, std::string_view message) {
  if (warnings_.size() < kMostMessages)
    warnings_.push_back(describe(place, fmt::format("warning: {}", message)));
}

void Source::fail(std::string_view place, std::string_view message) {
  error(place, message);
  throw_errors();
}

void Source::throw_if_errors() {
  if (!errors_.empty()) throw_errors();
}

void Source::throw_errors() {
  std::ranges::sort(errors_);
  Strings messages;
  for (auto& error : errors_) messages.push_back(std::move(error.second));
  if (messages.size() > 1)
    messages.push_back(fmt::format("{} errors{}", messages.size(),
                                   messages.size() >= kMostMessages ? "; reading stopped there" : ""));
  throw InputError(join(messages, "\n"));
}

}  // namespace tercafs
