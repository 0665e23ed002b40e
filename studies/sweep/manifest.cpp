#include "studies/sweep/manifest.hpp"
#include <algorithm>
#include <map>

#include <fmt/format.h>

#include <fstream>

#include "common/errors.hpp"
#include "common/io/text_file.hpp"
#include "common/range.hpp"
#include "common/text.hpp"
#include "studies/sweep/placement.hpp"

namespace tercafs {
namespace {

constexpr double kMostShards = 1e6;

std::optional<Shard> valid_shard(std::optional<double> index, std::optional<double> count) {
  if (!index || !count || !whole_numbers(1, kMostShards).contains(*count) ||
      !whole_numbers(0, *count - 1).contains(*index))
    return std::nullopt;
  return Shard{static_cast<std::uint64_t>(*index), static_cast<std::uint64_t>(*count)};
}

/// From "FIRST:STEP:COUNT".
std::optional<TaskRange> task_range(std::string_view text) {
  std::vector<std::uint64_t> numbers;
  for (const auto part : split(text, ':')) {
    const auto number = parse_number(part);
    if (!number || !whole_numbers(numbers.empty() ? 0 : 1, 1e9).contains(*number)) return std::nullopt;
    numbers.push_back(static_cast<std::uint64_t>(*number));
  }
  if (numbers.size() != 3) return std::nullopt;
  return TaskRange{.first = numbers[0], .step = numbers[1], .count = numbers[2]};
}

/// A comma inside quotes is part of a name.
std::ptrdiff_t separating_commas(std::string_view line) {
  if (line.find('"') == std::string_view::npos) return std::ranges::count(line, ',');
  std::ptrdiff_t commas = 0;
  bool quoted = false;
  for (const char letter : line) {
    if (letter == '"') quoted = !quoted;
    if (letter == ',' && !quoted) ++commas;
  }
  return commas;
}

}  // namespace

std::string Manifest::text() const {
  std::string text = fmt::format("format=1\nsweep={}\nruns={}\nshard={}/{}\ntitle={}\n", fingerprint, runs,
                                 shard.index, shard.count, replace_all(title, "\n", " "));
  if (array) text += fmt::format("array={}:{}:{}\n", array->first, array->step, array->count);
  if (sobol_points > 0) text += fmt::format("sobol={}\nrepeats={}\n", sobol_points, sobol_repeats);
  if (!footnote.empty()) text += fmt::format("footnote={}\n", footnote);
  return text;
}

std::optional<Manifest> read_manifest(const std::filesystem::path& folder) {
  const auto path = folder / kManifestFile;
  if (std::error_code unknown; !exists(path, unknown)) return std::nullopt;
  const std::string text = decode_text(read_bytes(path, "manifest", kMegabyte), path.string());
  std::map<std::string_view, std::string> fields;
  for (const auto line : words(text, "\n"))
    fields[line.substr(0, line.find('='))] = line.substr(line.find('=') + 1);
  const auto runs = parse_number(fields["runs"]);
  const auto parts = split(fields["shard"], '/');
  const auto shard = valid_shard(parse_number(parts.front()), parse_number(parts.back()));
  const bool is_sobol = fields.contains("sobol");
  const double points = parse_number(fields["sobol"]).value_or(0);
  const double repeats = parse_number(fields["repeats"]).value_or(1);
  const auto is_count = [](double value) { return whole_numbers(1, 1e12).contains(value); };
  if (fields["format"] != "1" || !runs || !is_count(*runs) || !shard ||
      (is_sobol && !(is_count(points) && is_count(repeats) && is_count(*runs / (points * repeats)))))
    throw InputError(fmt::format("{}: this manifest is damaged, or from a later version", path.string()));
  return Manifest{.fingerprint = fields["sweep"],
                  .title = fields["title"],
                  .runs = static_cast<std::uint64_t>(*runs),
                  .shard = *shard,
                  .array = task_range(fields["array"]),
                  .sobol_points = static_cast<std::uint64_t>(points),
                  .sobol_repeats = is_sobol ? static_cast<std::uint64_t>(repeats) : 1,
                  .footnote = fields["footnote"]};
}

Shard parse_shard(const std::string& text) {
  if (lower(text) == "auto") return automatic_placement({}, {}, false).shard;
  const auto parts = split(text, '/');
  if (const auto shard = valid_shard(parse_number(parts.front()), parse_number(parts.back()));
      shard && parts.size() == 2)
    return *shard;
  throw InputError(fmt::format(
      "--shard must be auto, or I/N with I from 0 to N-1 and N at most a million, not '{}'", shorten(text)));
}

SoundRows sound_rows(const std::filesystem::path& table, std::uint64_t first_run) {
  std::ifstream file(table, std::ios::binary);
  SoundRows sound;
  // getline meets the end of the file only in a line that has lost its own end.
  if (!std::getline(file, sound.header) || file.eof()) return {};
  sound.bytes = (sound.header += '\n').size();
  const auto commas = separating_commas(sound.header);
  for (std::string line; std::getline(file, line) && !file.eof(); ++sound.rows) {
    const fmt::format_int run(first_run + sound.rows);
    if (std::string_view(line).substr(0, line.find(',')) != std::string_view(run.data(), run.size()) ||
        separating_commas(line) != commas || line.find('\0') != std::string::npos)
      break;
    sound.bytes += line.size() + 1;
  }
  return sound;
}

}  // namespace tercafs
