#include "studies/sweep/merge.hpp"

#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/sweep_folder.hpp"

namespace tercafs::cli {
namespace {

int merge(const Arguments& arguments) {
  const ShardSet shards = collect_shards({arguments.operands().begin(), arguments.operands().end()});
  for (const auto& table : shards.tables)
    if (std::error_code absent; equivalent(table.parent_path(), output_path(arguments), absent))
      throw InputError(
          fmt::format("--out {} is one of the shards, which would be lost; choose another folder",
                      output_path(arguments).string()));
  Results results(arguments, sweep_files());
  results.write(kSweepTable, [&](OutputFile& file) { write_merged(file, shards); });
  results.write(kManifestFile, shards.whole.text());
  results.commit();
  Report report = summarise_sweep(results, shards.whole);
  add_footnotes(report, shards.whole);
  return results.finish(report);
}

}  // namespace

Command merge_command() {
  return {"merge",
          "DIR...",
          "Join the shards of one sweep",
          {output_options()},
          {"for i in 0 1; do tercafs sweep lv --vary a=1:3:0.1 --shard $i/2; done; tercafs merge out/sweep"},
          merge};
}

}  // namespace tercafs::cli
