#include "studies/sweep/manifest.hpp"
#include <algorithm>
#include <map>

#include <fmt/format.h>

#include <cstdlib>
#include <fstream>

#include "common/errors.hpp"
#include "common/io/text_file.hpp"
#include "common/range.hpp"
#include "common/text.hpp"

namespace tercafs {
namespace {

constexpr double kMostShards = 1e6;

std::optional<Shard> valid_shard(std::optional<double> index, std::optional<double> count) {
  if (!index || !count || !whole_numbers(1, kMostShards).contains(*count) ||
      !whole_numbers(0, *count - 1).contains(*index))
    return std::nullopt;
  return Shard{static_cast<std::uint64_t>(*index), static_cast<std::uint64_t>(*count)};
}

std::optional<double> environment(const char* name) {
  const char* const text = std::getenv(name);
  return text == nullptr ? std::nullopt : parse_number(text);
}

std::optional<Shard> array_task() {
  const auto id = environment("SLURM_ARRAY_TASK_ID");
  if (!id) return std::nullopt;
  const double first = environment("SLURM_ARRAY_TASK_MIN").value_or(0);
  const double step = environment("SLURM_ARRAY_TASK_STEP").value_or(1);
  const auto last = environment("SLURM_ARRAY_TASK_MAX");
  const auto count = last ? (*last - first) / step + 1 : environment("SLURM_ARRAY_TASK_COUNT");
  const auto shard = valid_shard((*id - first) / step, count);
  if (!shard || environment("SLURM_ARRAY_TASK_COUNT").value_or(*count) != count)
    throw InputError(
        "--shard auto needs a job array that is one even range, such as --array=0-15; to redo some tasks "
        "give --shard I/N");
  return shard;
}

std::optional<Shard> process_rank(bool in_array) {
  for (const auto& [rank, size] : {std::pair{"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"},
                                   {"PMI_RANK", "PMI_SIZE"},
                                   {"SLURM_PROCID", "SLURM_STEP_NUM_TASKS"}})
    if (const auto shard = valid_shard(environment(rank), environment(size))) return shard;
  // A batch script has these too, even where it starts only one process.
  return in_array ? std::nullopt : valid_shard(environment("SLURM_PROCID"), environment("SLURM_NTASKS"));
}

}  // namespace

std::string Manifest::text() const {
  return fmt::format("format=1\nsweep={}\nruns={}\nshard={}/{}\ntitle={}\n", fingerprint, runs, shard.index,
                     shard.count, replace_all(title, "\n", " "));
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
  if (fields["format"] != "1" || !runs || !whole_numbers(1, 1e12).contains(*runs) || !shard)
    throw InputError(fmt::format("{}: this manifest is damaged, or from a later version", path.string()));
  return Manifest{fields["sweep"], fields["title"], static_cast<std::uint64_t>(*runs), *shard};
}

Shard parse_shard(const std::string& text) {
  if (lower(text) != "auto") {
    const auto parts = split(text, '/');
    if (const auto shard = valid_shard(parse_number(parts.front()), parse_number(parts.back()));
        shard && parts.size() == 2)
      return *shard;
    throw InputError(
        fmt::format("--shard must be auto, or I/N with I from 0 to N-1 and N at most a million, not '{}'",
                    shorten(text)));
  }
  const auto task = array_task();
  const auto rank = process_rank(task.has_value());
  if (!task && !rank)
    throw InputError(
        "--shard auto found no Slurm job array, srun or mpirun around this process; give --shard I/N");
  const Shard outer = task.value_or(Shard{});
  const Shard inner = rank.value_or(Shard{});
  return parse_shard(
      fmt::format("{}/{}", outer.index * inner.count + inner.index, outer.count * inner.count));
}

SoundRows sound_rows(const std::filesystem::path& table, std::uint64_t first_run) {
  std::ifstream file(table, std::ios::binary);
  SoundRows sound;
  // getline meets the end of the file only in a line that has lost its own end.
  if (!std::getline(file, sound.header) || file.eof()) return {};
  sound.bytes = (sound.header += '\n').size();
  const auto commas = std::ranges::count(sound.header, ',');
  for (std::string line; std::getline(file, line) && !file.eof(); ++sound.rows) {
    if (!line.starts_with(fmt::format("{},", first_run + sound.rows)) ||
        std::ranges::count(line, ',') != commas || line.find('\0') != std::string::npos)
      break;
    sound.bytes += line.size() + 1;
  }
  return sound;
}

}  // namespace tercafs
