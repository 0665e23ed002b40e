#include <emscripten/bind.h>

#include <new>
#include <stdexcept>

#include "lab/engine/calls.hpp"

namespace tercafs::lab {
namespace {

val failure(std::string_view message, bool fatal) { return object({{"error", message}, {"fatal", fatal}}); }

/// A `FromWorker` reply. Memory never shrinks, so only a new worker can give it back once it has run out.
template <val (*kCall)(const val&)>
val reply(const val& argument) {
  constexpr std::string_view kTooLarge =
      "This needs more than the 1 GB of memory that the lab has. Ask for less, or use the command line.";
  try {
    return object({{"answer", kCall(argument)}});
  } catch (const std::bad_alloc&) {
    return failure(kTooLarge, true);
  } catch (const std::length_error&) {
    return failure(kTooLarge, false);
  } catch (const std::exception& error) {
    return failure(error.what(), false);
  }
}

}  // namespace

EMSCRIPTEN_BINDINGS(tercafs) {
  using emscripten::function;
  function("catalogue", reply<call_catalogue>);
  function("report", reply<call_report>);
  function("files", reply<call_files>);
  function("plane", reply<call_plane>);
  function("world", reply<call_world>);
  function("discs", reply<call_discs>);
  function("deck", reply<call_deck>);
  function("model", reply<call_model>);
  function("table", reply<call_table>);
  function("sniff", reply<call_sniff>);
  function("tablePaths", reply<call_table_paths>);
  function("withTablePaths", reply<call_with_table_paths>);
  function("startAgents", reply<call_start_agents>);
  function("stepAgents", reply<call_step_agents>);
}

}  // namespace tercafs::lab
