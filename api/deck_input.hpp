#pragma once

#include "api/job.hpp"
#include "common/deck/deck.hpp"

namespace tercafs::api {

/// The deck of this name, or else the built-in one, with a climate and changes applied.
Deck load_deck(Job& job, const std::string& name, const Settings& set = {}, const std::string& climate = "",
               const TableReading& table = {});
/// With the changes that a request has.
template <class Request>
Deck load_changed_deck(Job& job, const std::string& name, const Request& request) {
  return load_deck(job, name, request.set, request.climate, request.table);
}

/// figure1, figure2 and so on: those of this run, and those that an earlier one left in the output folder.
Strings zone_figure_names(const Context& context, std::size_t zones);

}  // namespace tercafs::api
