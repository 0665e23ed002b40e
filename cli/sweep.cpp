#include "studies/sweep/sweep.hpp"
#include <algorithm>

#include <fmt/format.h>

#include "cli/agent_input.hpp"
#include "cli/commands.hpp"
#include "cli/deck_input.hpp"
#include "cli/interrupt.hpp"
#include "cli/model_input.hpp"
#include "cli/sweep_folder.hpp"
#include "cli/sweep_table.hpp"
#include "common/io/folder_lock.hpp"
#include "comparison/report/shown.hpp"
#include "phases/reconstruction.hpp"
#include "studies/sweep/placement.hpp"

namespace tercafs::cli {
namespace {

namespace fs = std::filesystem;

constexpr Option kSampleOption{"sample", "N", "Take N points of a Latin hypercube in place of the grid"};
constexpr Option kTrajectoriesOption{"trajectories", "", "Also draw a run at each point of a small grid"};

struct SweepTarget {
  std::unique_ptr<Subject> subject{};
  std::string footnote{};  ///< of its figures
};

SweepTarget deck_target(Deck deck) {
  Figure marked;
  mark_reconstruction(marked, deck);
  return {.subject = deck_subject(std::move(deck)), .footnote = marked.footnote};
}

SweepTarget sweep_target(const Arguments& arguments) {
  if (lower(arguments.operands()[0]) == "agents") {
    Options unsuited = solver_options();
    std::erase_if(unsuited, [](const Option& option) { return option.name == kUntilOption.name; });
    arguments.refuse(unsuited, "agents");
    arguments.refuse({kClimateOption}, "agents");
    arguments.refuse(table_options(), "agents");
    return {agent_subject(agent_settings_of(arguments), seed_of(arguments))};
  }
  arguments.refuse({kMaxAnimalsOption}, "a deck or a model");
  if (names_deck(arguments.operands()[0])) {
    arguments.refuse(solver_options(), "a deck");
    return deck_target(load_deck(arguments));
  }
  arguments.refuse({kClimateOption}, "a model");
  arguments.refuse(table_options(), "a model");
  Model model = load_model(arguments);
  RunRequest request = request_of(arguments);
  request.runs = arguments.count("runs", 1);
  const auto requests = for_each_method(arguments, request);
  if (requests.size() > 1) throw InputError("a sweep takes one --method");
  RunOptions options = plan_shown_run(model, requests[0]);
  Model unvaried = model;
  for (const auto& varied : arguments.pairs("vary")) unvaried.set(varied.first, 0);
  check_starts(unvaried, options.method);
  warn_of_plan(arguments, model, options);
  return {model_subject(std::move(model), std::move(options))};
}

/// Shards that share an --out, as those of a cluster do, each get a folder inside it.
fs::path shard_folder(const Arguments& arguments, const Manifest& manifest) {
  fs::path out = output_path(arguments);
  if (!arguments.has("shard")) return out;
  fs::path own = out / fmt::format("shard-{}-of-{}", manifest.shard.index, manifest.shard.count);
  std::error_code unknown;
  const auto is_shard = [](const fs::directory_entry& entry) {
    return entry.path().filename().string().starts_with("shard-");
  };
  if (lower(arguments.text("shard")) == "auto" || !arguments.has("out") ||
      std::ranges::any_of(fs::directory_iterator(out, unknown), is_shard))
    return own;
  if (const auto other = read_manifest(out); other && other->fingerprint == manifest.fingerprint &&
                                             other->shard.count > 1 && other->shard != manifest.shard)
    throw InputError(fmt::format("{} holds shard {}/{} of this sweep; give each shard its own --out",
                                 out.string(), other->shard.index, other->shard.count));
  return out;
}

Placement placement_of(const Arguments& arguments, const SweepPlan& plan) {
  const std::string shard = arguments.text("shard", "0/1");
  if (lower(shard) != "auto") return {.shard = parse_shard(shard)};
  return automatic_placement(output_path(arguments), plan.fingerprint(), arguments.has("resume"));
}

SweepPlan sweep_plan(const Arguments& arguments, const Subject& subject) {
  const bool sobol = arguments.has("sobol");
  if (sobol) arguments.refuse({kSampleOption, kTrajectoriesOption}, "a sweep with --sobol");
  return {subject,
          arguments.pairs("vary"),
          arguments.count("runs", 1),
          sobol ? arguments.count("sobol", 0, 2) : arguments.count("sample", 0),
          seed_of(arguments),
          sobol ? Sampling::sobol : Sampling::latin_hypercube};
}

int sweep(const Arguments& arguments) {
  const auto [subject, footnote] = sweep_target(arguments);
  const SweepPlan plan = sweep_plan(arguments, *subject);
  const Placement placement = placement_of(arguments, plan);
  const Manifest manifest{.fingerprint = plan.fingerprint(),
                          .title = subject->title(),
                          .runs = plan.runs(),
                          .shard = placement.shard,
                          .array = placement.array,
                          .sobol_points = arguments.count("sobol", 0),
                          .sobol_repeats = plan.repeats(),
                          .footnote = footnote};
  const std::size_t threads = threads_of(arguments);
  if (arguments.has("trajectories")) check_trajectories(plan);
  const fs::path folder = shard_folder(arguments, manifest);
  const auto earlier = arguments.has("resume") ? read_manifest(folder) : std::nullopt;
  if (earlier && (earlier->fingerprint != manifest.fingerprint || earlier->shard != manifest.shard))
    throw InputError(fmt::format(
        "--resume: {} holds another sweep or shard; the target, values, seed and shard must be the same",
        folder.string()));

  for (const auto& warning : placement.warnings) warn({"warning: " + warning});
  Results results(arguments, sweep_files(), folder);
  const SoundRows kept = open_table(results, manifest, sweep_header(*subject, plan), earlier.has_value());
  std::uint64_t bytes = kept.bytes;
  {
    const InterruptGuard guard(
        fmt::format(
            "\ninterrupted: the sweep is partial, and its rows so far are in {}. Add --resume to go on.\n",
            (folder / kUnfinishedSweepTable).string()),
        results.scratch(""), folder / kLockFile);
    OutputFile table(folder / kUnfinishedSweepTable, OutputFile::Mode::append);
    const auto append = [&](std::string_view rows) {
      InterruptGuard::finish_first([&] {
        table.write(rows);
        table.flush();
      });
      bytes += rows.size();
    };
    run_sweep(*subject, plan, manifest.first_run() + kept.rows, manifest.end_run(), threads, append,
              progress_bar(arguments));
    table.close();
  }
  publish_table(results, manifest, kept.header, bytes);

  if (manifest.shard.count > 1) results.skip_plots();
  Report report = summarise_sweep(results, manifest);
  std::ranges::move(subject->notes(), std::back_inserter(report.notes));
  if (kept.rows > 0) report.notes.push_back(fmt::format("Resumed after {} rows.", kept.rows));
  if (manifest.shard.count > 1)
    report.notes.push_back(
        fmt::format("This is shard {}/{}. 'tercafs merge' joins the shards{} and draws the figures.",
                    manifest.shard.index, manifest.shard.count,
                    manifest.sobol_points > 0 ? ", works out the indices" : ""));
  if (arguments.has("trajectories") && results.wants_plots())
    std::ranges::move(trajectory_figures(*subject, plan, threads), std::back_inserter(report.figures));
  report.inputs = {subject->input_table()};
  add_footnotes(report, manifest);
  return results.finish(report);
}

}  // namespace

Command sweep_command() {
  return {"sweep",
          "TARGET",
          "Run a deck (or 1970), a model or agents over many values, on all cores",
          {{{"vary", "NAME=VALUES", "FROM:TO:STEP or a,b,c; with --sample or --sobol also FROM:TO", true},
            {"runs", "N", "Repeat each point of a random target"},
            kSampleOption,
            {"sobol", "N", "Find each name's share of the variance, from N points such as 1024"},
            {"shard", "I/N", "Do only part I, from 0, of N; 'auto' asks Slurm or mpirun"},
            {"resume", "", "Go on with a sweep that was cut short"},
            kTrajectoriesOption,
            kSeedOption,
            kThreadsOption},
           deck_options(),
           solver_options(),
           {kMaxAnimalsOption},
           output_options()},
          {"tercafs sweep 1970 --vary DA=2:10:0.5 --vary VB=20:60:2",
           "tercafs sweep lv --vary a=1:3 --vary c=0.5:2 --sample 500",
           "tercafs sweep 1970 --vary DA=2:10 --vary BE=10:30 --vary X=30:50 --sobol 1024",
           "tercafs sweep birth-death --vary mu=0.5,1,1.5 --method ssa --runs 200"},
          sweep};
}

}  // namespace tercafs::cli
