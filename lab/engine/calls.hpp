#pragma once

#include "lab/engine/values.hpp"

// The `Calls` of lab/src/protocol.ts, which describes them.
namespace tercafs::lab {

val call_report(const val& job);
val call_files(const val& job);
val call_plane(const val& job);
val call_world(const val& view);
val call_discs(const val& asked);

val call_catalogue(const val& nothing);
val call_deck(const val& job);
val call_model(const val& job);
val call_table(const val& job);

val call_sniff(const val& file);
val call_table_paths(const val& model);
val call_with_table_paths(const val& change);

val call_start_agents(const val& job);
val call_step_agents(const val& days);

}  // namespace tercafs::lab
