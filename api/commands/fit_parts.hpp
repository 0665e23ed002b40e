#pragma once

#include "api/table_input.hpp"
#include "studies/fit/fit.hpp"
#include "studies/groups/groups.hpp"

// What `fit` and `compare` share.
namespace tercafs::api {

/// The options that both requests have.
FitOptions fit_options_of(Residuals residuals, std::optional<std::uint64_t> seed,
                          std::optional<double> max_step);
using SetInput = std::function<void(const std::string& name, std::string_view value)>;
/// All but `until`, which depends on the table. `set` is given each value of `fix`.
FitOptions fit_options_of(const FitRequest& request, const SetInput& set);
/// The end of a forecast as a time of these data, whose first date is the time `origin`. They get a note on
/// how a date was counted.
std::optional<double> forecast_end(const FitRequest& request, DataSet& data, double origin);
/// Throws an InputError if the residuals are those of counts, which do not suit `what`.
void refuse_counts(Residuals residuals, std::string_view what);
/// Without its folder.
std::string file_name_of(const DataSet& data);

struct GroupOutput {
  std::string title{}, table{}, figure{};
  Strings names{};             ///< everything the command can write
  const Deck* deck = nullptr;  ///< if the curves are a deck's
};
/// Does `work` on each group's rows, on all cores.
Result run_groups(Job& job, const DataSet& data, const GroupOutput& output,
                  const std::function<GroupResult(const Table& rows, std::size_t group)>& work);

/// Everything that `fit` can write.
Strings fit_outputs(const Context& context);
/// `fit DECK DATA`, to rows of a tape or to totals.
Result fit_deck_to_table(const FitRequest& request, Job& job);

}  // namespace tercafs::api
