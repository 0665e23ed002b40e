#pragma once

#include <concepts>
#include <cstdint>
#include <optional>

#include "api/context.hpp"
#include "api/result.hpp"
#include "common/range.hpp"
#include "common/tables/table_options.hpp"

// A request and a function for each command. A field is the flag of the same name, which `tercafs COMMAND
// --help` describes, and one that is left empty has the flag's default. Bad input throws an InputError, and a
// failing disk a SystemError. A simulation that stops is a result.
namespace tercafs::api {

/// A number, a word such as BALANCED, a date, or a range such as 1:3:0.5.
struct Value {
  Value() = default;
  Value(std::string word) : text(std::move(word)) {}
  Value(const char* word) : text(word) {}
  template <class Number>
    requires std::integral<Number> || std::floating_point<Number>
  Value(Number number) : text(exact(static_cast<double>(number))) {}

  std::string text{};
};
/// Names and their values, such as {{"VA", 50}, {"EGGLOSS", "BALANCED"}}.
using Settings = std::vector<std::pair<std::string, Value>>;

enum class Style { automatic, colour, benson };
enum class Residuals { automatic, raw, log, poisson, negbin };

/// How to read the cells of a table.
struct TableReading {
  DecimalMark decimal = DecimalMark::detect;
  std::string sheet{}, dates{}, time_unit{}, time_origin{};
};

/// Which rows and columns of a table are the series.
struct DataSelection {
  Settings where{};  ///< a name that ends in ! picks the other rows
  std::string species{}, values{};
  SeriesRun series = SeriesRun::detect;
  std::optional<double> time_step{};
};

/// How to run a model.
struct SolverChoice {
  Strings method{};
  std::optional<double> dt{}, max_step{}, until{}, extinct_below{}, tolerance{}, max_events{}, max_steps{};
};

/// A deck with changes. It is valid if `run` throws nothing.
struct CheckRequest {
  std::string deck{};  ///< the 1970 deck if empty
  Settings set{};
  std::string climate{};
  TableReading table{};
};
Result run(const CheckRequest& request, const Context& context = {});

/// The cards are the result's printout.
struct PunchRequest {
  std::string deck{};
  Settings set{};
  std::string climate{};
  TableReading table{};
};
Result run(const PunchRequest& request, const Context& context = {});

/// The command `run`. It gives the tables tape and flows, and summary for several runs.
struct RunDeckRequest {
  std::string deck{};
  Settings set{};
  std::string climate{};
  TableReading table{};
  Style style = Style::automatic;
  std::optional<std::size_t> listing_lines{};
  std::optional<std::size_t> runs{};
  std::optional<std::uint64_t> seed{}, stream{};
};
Result run(const RunDeckRequest& request, const Context& context = {});

struct PlotRequest {
  std::string tape{};  ///< on the disk
  Style style = Style::automatic;
};
Result run(const PlotRequest& request, const Context& context = {});

struct ExplainRequest {
  std::string name{};
};
Result run(const ExplainRequest& request, const Context& context = {});

/// The command `model`. It gives the table series, and summary for several runs.
struct RunModelRequest {
  std::string model{};
  Settings set{};
  SolverChoice solver{};
  std::optional<double> every{};
  std::optional<std::size_t> runs{};
  std::optional<std::uint64_t> seed{}, stream{};
  bool log = false;
};
Result run(const RunModelRequest& request, const Context& context = {});

/// It gives the tables equilibria and attractor. One name to vary adds bifurcation and changes, and two add
/// regimes.
struct AnalyseRequest {
  std::string model{};
  Settings set{}, vary{};
  std::vector<Settings> from{};
  std::optional<double> until{}, max_step{};
};
Result run(const AnalyseRequest& request, const Context& context = {});

/// It gives the table series.
struct AgentsRequest {
  Settings set{};
  Value until{};
  std::optional<double> max_animals{};
  bool animate = false;
  std::optional<std::uint64_t> seed{}, stream{};
};
Result run(const AgentsRequest& request, const Context& context = {});

/// It gives the tables fit and curve, and the file fitted.ode or fitted.deck.
struct FitRequest {
  std::string model{};  ///< or a deck
  std::string data{};
  Settings map{};
  Residuals residuals = Residuals::automatic;
  Strings fix{};  ///< each NAME or NAME=VALUE
  Strings free{};
  std::vector<std::pair<std::string, Range>> bound{};
  Value until{};
  std::optional<double> max_step{};
  std::optional<std::uint64_t> seed{};
  Strings by{};
  DataSelection select{};
  Settings set{};
  std::string climate{};
  TableReading table{};
};
Result run(const FitRequest& request, const Context& context = {});

/// It gives the table compare, and for a deck mechanisms too.
struct CompareRequest {
  std::string data{};  ///< a table or a deck; the 1970 deck if empty
  Settings map{};
  Residuals residuals = Residuals::automatic;
  Strings by{};
  std::optional<double> max_step{};
  std::optional<std::uint64_t> seed{};
  DataSelection select{};
  Settings set{};
  std::string climate{};
  TableReading table{};
};
Result run(const CompareRequest& request, const Context& context = {});

/// It gives the table audit, or else together, bands, shares and statements.
struct AuditRequest {
  std::string deck{};
  bool together = false;
  std::optional<std::size_t> runs{};
  std::optional<std::uint64_t> seed{};
  Settings set{};
  std::string climate{};
  TableReading table{};
};
Result run(const AuditRequest& request, const Context& context = {});

/// It gives the table sweep, and sobol if that is asked for. Shards and resuming need Context::out.
struct SweepRequest {
  std::string target{};  ///< a deck, 1970, a model or agents
  Settings vary{};
  std::optional<std::size_t> runs{}, sample{}, sobol{};
  std::string shard{};
  bool resume = false, trajectories = false;
  std::optional<std::uint64_t> seed{};
  Settings set{};
  std::string climate{};
  TableReading table{};
  SolverChoice solver{};
  std::optional<double> max_animals{};
};
Result run(const SweepRequest& request, const Context& context = {});

struct MergeRequest {
  Strings folders{};
};
Result run(const MergeRequest& request, const Context& context = {});

}  // namespace tercafs::api
