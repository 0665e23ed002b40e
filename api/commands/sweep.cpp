#include "studies/sweep/sweep.hpp"
#include <algorithm>

#include <fmt/format.h>

#include "api/commands/sweep_folder.hpp"
#include "api/deck_input.hpp"
#include "api/file_kind.hpp"
#include "api/model_input.hpp"
#include "common/io/folder_lock.hpp"
#include "common/io/interrupt.hpp"
#include "comparison/report/shown.hpp"
#include "phases/reconstruction.hpp"
#include "studies/sweep/placement.hpp"
#include "studies/sweep/sweep_table.hpp"

namespace tercafs::api {
namespace {

namespace fs = std::filesystem;

struct SweepTarget {
  std::unique_ptr<Subject> subject{};
  std::string footnote{};  ///< of its figures
};

SweepTarget deck_target(Deck deck, std::uint64_t seed) {
  Figure marked;
  mark_reconstruction(marked, deck);
  return {.subject = deck_subject(std::move(deck), seed), .footnote = marked.footnote};
}

SweepTarget sweep_target(const SweepRequest& request, Job& job) {
  Strings deck_only = names_in<TableReading>();
  deck_only.insert(deck_only.begin(), "climate");
  Strings model_only = names_in<SolverChoice>();
  if (lower(request.target) == "agents") {
    std::erase(model_only, "until");
    job.refuse(model_only, "agents");
    job.refuse(deck_only, "agents");
    const Value until = request.solver.until ? Value(*request.solver.until) : Value();
    return {
        agent_subject(agent_settings_of(request.set, until, request.max_animals), request.seed.value_or(1))};
  }
  job.refuse({"max-animals"}, "a deck or a model");
  if (names_deck(job.inputs, request.target)) {
    job.refuse(model_only, "a deck");
    return deck_target(load_changed_deck(job, request.target, request), request.seed.value_or(1));
  }

  job.refuse(deck_only, "a model");
  Model model = load_model(job, request.target, request.set);
  const auto runs =
      for_each_method(request.solver, {.seed = request.seed.value_or(1), .runs = request.runs.value_or(1)});
  if (runs.size() > 1) throw InputError("a sweep takes one --method");
  RunOptions options = plan_shown_run(model, runs[0]);
  Model unvaried = model;
  for (const auto& varied : request.vary) unvaried.set(varied.first, 0);
  check_starts(unvaried, options.method);
  warn_of_plan(job, request.solver, model, options);
  return {model_subject(std::move(model), std::move(options))};
}

/// Shards that share an --out, as those of a cluster do, each get a folder inside it.
fs::path shard_folder(const SweepRequest& request, const Context& context, const Manifest& manifest) {
  fs::path out = context.out;
  if (request.shard.empty()) return out;
  fs::path own = out / fmt::format("shard-{}-of-{}", manifest.shard.index, manifest.shard.count);
  std::error_code unknown;
  const auto is_shard = [](const fs::directory_entry& entry) {
    return entry.path().filename().string().starts_with("shard-");
  };
  if (lower(request.shard) == "auto" || context.shards_share_out ||
      std::ranges::any_of(fs::directory_iterator(out, unknown), is_shard))
    return own;
  if (const auto other = read_manifest(out); other && other->fingerprint == manifest.fingerprint &&
                                             other->shard.count > 1 && other->shard != manifest.shard)
    throw InputError(fmt::format("{} holds shard {}/{} of this sweep; give each shard its own --out",
                                 out.string(), other->shard.index, other->shard.count));
  return out;
}

Placement placement_of(const SweepRequest& request, const Context& context, const SweepPlan& plan) {
  if (lower(request.shard) == "auto")
    return automatic_placement(context.out, plan.fingerprint(), request.resume);
  return {.shard = request.shard.empty() ? Shard{} : parse_shard(request.shard)};
}

SweepPlan sweep_plan(const SweepRequest& request, const Job& job, const Subject& subject) {
  if (request.sobol) job.refuse({"sample", "trajectories"}, "a sweep with --sobol");
  return {subject,
          as_text(request.vary),
          request.runs.value_or(1),
          request.sobol.value_or(request.sample.value_or(0)),
          request.seed.value_or(1),
          request.sobol ? Sampling::sobol : Sampling::latin_hypercube};
}

/// Does the runs that the folder's table lacks. Returns how many rows it had.
std::uint64_t fill_table(Job& job, const Subject& subject, const SweepPlan& plan, const Manifest& manifest,
                         bool resume) {
  OutputFolder& folder = *job.folder();
  const fs::path unfinished = folder.path() / kUnfinishedSweepTable;
  const SoundRows kept = open_table(folder, manifest, sweep_header(subject, plan), resume);
  std::optional<InterruptGuard> guard;
  if (job.context.handles_signals)
    guard.emplace(
        fmt::format(
            "\ninterrupted: the sweep is partial, and its rows so far are in {}. Add --resume to go on.\n",
            unfinished.string()),
        folder.scratch(""), folder.path() / kLockFile);

  std::uint64_t bytes = kept.bytes;
  OutputFile table(unfinished, OutputFile::Mode::append);
  const auto append = [&](std::string_view rows) {
    const auto write = [&] {
      table.write(rows);
      table.flush();
    };
    guard ? InterruptGuard::finish_first(write) : write();
    bytes += rows.size();
  };
  run_sweep(subject, plan, manifest.first_run() + kept.rows, manifest.end_run(), job.threads(), append,
            job.context.progress);
  table.close();
  guard.reset();
  publish_table(folder, manifest, kept.header, bytes);
  return kept.rows;
}

Result sweep(const SweepRequest& request, Job& job) {
  const Context& context = job.context;
  if (context.out.empty()) job.refuse({"shard", "resume"}, "a sweep with no --out");
  const auto [subject, footnote] = sweep_target(request, job);
  const SweepPlan plan = sweep_plan(request, job, *subject);
  const Placement placement = placement_of(request, context, plan);
  const Manifest manifest{.fingerprint = plan.fingerprint(),
                          .title = subject->title(),
                          .runs = plan.runs(),
                          .shard = placement.shard,
                          .array = placement.array,
                          .sobol_points = request.sobol.value_or(0),
                          .sobol_repeats = plan.repeats(),
                          .footnote = footnote};
  if (request.trajectories) check_trajectories(plan);
  std::optional<ScratchFolder> scratch;
  const fs::path folder =
      context.out.empty() ? scratch.emplace().path() : shard_folder(request, context, manifest);
  const auto earlier = request.resume ? read_manifest(folder) : std::nullopt;
  if (earlier && (earlier->fingerprint != manifest.fingerprint || earlier->shard != manifest.shard))
    throw InputError(fmt::format(
        "--resume: {} holds another sweep or shard; the target, values, seed and shard must be the same",
        folder.string()));

  for (const auto& warning : placement.warnings) job.warn({"warning: " + warning});
  job.open_folder(sweep_files(), folder);
  const std::uint64_t kept_rows = fill_table(job, *subject, plan, manifest, earlier.has_value());

  Report report = summarise_sweep(job, manifest);
  std::ranges::move(subject->notes(), std::back_inserter(report.notes));
  if (kept_rows > 0) report.notes.push_back(fmt::format("Resumed after {} rows.", kept_rows));
  if (manifest.shard.count > 1)
    report.notes.push_back(
        fmt::format("This is shard {}/{}. 'tercafs merge' joins the shards{} and draws the figures.",
                    manifest.shard.index, manifest.shard.count,
                    manifest.sobol_points > 0 ? ", works out the indices" : ""));
  else if (request.trajectories && context.wants_figures)
    std::ranges::move(trajectory_figures(*subject, plan, job.threads()), std::back_inserter(report.figures));
  report.inputs = {subject->input_table()};
  return finish_sweep(job, manifest, std::move(report));
}

}  // namespace

Result run(const SweepRequest& request, const Context& context) { return perform(request, context, sweep); }

Fields fields_of(SweepRequest& request) {
  return Fields{operand(request.target),
                settings({"vary", "NAME=VALUES",
                          "FROM:TO:STEP or a,b,c; with --sample or --sobol also FROM:TO", true},
                         request.vary),
                count({"runs", "N", "Repeat each point of a random target"}, request.runs),
                count({"sample", "N", "Take N points of a Latin hypercube in place of the grid"},
                      request.sample),
                count({"sobol", "N", "Find each name's share of the variance, from N points such as 1024"},
                      request.sobol, 2),
                text({"shard", "I/N", "Do only part I, from 0, of N; 'auto' asks Slurm or mpirun"},
                     request.shard),
                flag({"resume", "", "Go on with a sweep that was cut short"}, request.resume),
                flag({"trajectories", "", "Also draw a run at each point of a small grid"},
                     request.trajectories),
                seed_field(request.seed)} +
         deck_fields(request.set, request.climate, request.table) + fields_of(request.solver) +
         Fields{max_animals_field(request.max_animals)};
}

Command sweep_command() {
  return command_of<SweepRequest>(
      {"sweep",
       "TARGET",
       "Run a deck (or 1970), a model or agents over many values, on all cores",
       {"tercafs sweep 1970 --vary DA=2:10:0.5 --vary VB=20:60:2",
        "tercafs sweep lv --vary a=1:3 --vary c=0.5:2 --sample 500",
        "tercafs sweep 1970 --vary DA=2:10 --vary BE=10:30 --vary X=30:50 --sobol 1024",
        "tercafs sweep birth-death --vary mu=0.5,1,1.5 --method ssa --runs 200"},
       output_controls(true)});
}

}  // namespace tercafs::api
