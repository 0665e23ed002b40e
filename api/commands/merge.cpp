#include "studies/sweep/merge.hpp"

#include <fmt/format.h>

#include "api/commands/sweep_folder.hpp"

namespace tercafs::api {
namespace {

Result merge_shards(const MergeRequest& request, Job& job) {
  if (request.folders.empty()) throw InputError("say which folders hold the shards");
  const ShardSet shards = collect_shards({request.folders.begin(), request.folders.end()});
  std::optional<ScratchFolder> scratch;
  const std::filesystem::path out = job.context.out.empty() ? scratch.emplace().path() : job.context.out;
  for (const auto& table : shards.tables)
    if (std::error_code absent; equivalent(table.parent_path(), out, absent))
      throw InputError(fmt::format(
          "--out {} is one of the shards, which would be lost; choose another folder", out.string()));

  job.open_folder(sweep_files(), out);
  job.folder()->write(kSweepTable, [&](OutputFile& file) { write_merged(file, shards); });
  job.folder()->write(kManifestFile, shards.whole.text());
  job.folder()->commit();
  return finish_sweep(job, shards.whole, summarise_sweep(job, shards.whole));
}

}  // namespace

Result run(const MergeRequest& request, const Context& context) {
  return perform(request, context, merge_shards);
}

Fields fields_of(MergeRequest& request) { return {operands(request.folders)}; }

Command merge_command() {
  return command_of<MergeRequest>(
      {"merge",
       "DIR...",
       "Join the shards of one sweep",
       {"for i in 0 1; do tercafs sweep lv --vary a=1:3:0.1 --shard $i/2; done; tercafs merge out/sweep"},
       output_controls(false)});
}

}  // namespace tercafs::api
