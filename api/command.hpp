#pragma once

#include "api/fields.hpp"

// Commands by name, for the doors that start from text: a terminal and the lab.
namespace tercafs::api {

/// The operands and options of a command, as a user wrote them.
struct Call {
  struct GivenOption {
    std::string name{};
    std::string value{};  ///< empty for a switch
  };
  Strings operands{};
  std::vector<GivenOption> options{};

  [[nodiscard]] bool has(std::string_view option) const;
};

/// The options that say how to work and where the results go. They belong to no request.
struct Controls {
  std::optional<std::size_t> threads{};
  std::string out{}, format{};
  bool no_plots = false, json = false, quiet = false, help = false, version = false;
};

/// Parsing, --help, the man page and shell completion all draw on this.
struct Command {
  std::string_view name{};
  std::string_view operands{};  ///< such as "MODEL DATA", "[DECK]" or "DIR..."
  std::string_view summary{};
  Strings examples{};
  Strings controls{};             ///< those it takes besides --quiet, --help and --version
  std::vector<Option> options{};  ///< of its request
  std::function<Result(const Call&, const Context&)> run{};

  [[nodiscard]] std::string usage() const;
  /// With its controls.
  [[nodiscard]] std::vector<Option> all_options() const;
  /// Throws an InputError unless the call has the right operands and options. Returns its controls.
  [[nodiscard]] Controls accept(const Call& call) const;
  [[noreturn]] void refuse_unknown_option(const std::string& word) const;
};

/// The controls of a command that writes tables and figures, with or without --threads.
Strings output_controls(bool with_threads);

/// Reads into the fields whatever the call has for them.
void fill(const Fields& fields, const Call& call);

template <class Request>
Request request_of(const Call& call) {
  Request request;
  fill(fields_of(request), call);
  return request;
}

/// Completes a command with the options and the function of its request.
template <class Request>
Command command_of(Command command) {
  Request request;
  for (const Field& field : fields_of(request))
    if (!field.option.name.empty()) command.options.push_back(field.option);
  command.run = [](const Call& call, const Context& context) {
    return run(request_of<Request>(call), context);
  };
  return command;
}

// Each command's file in api/commands/ has its fields, its help and its work.
Command run_command();
Fields fields_of(RunDeckRequest& request);
Command check_command();
Fields fields_of(CheckRequest& request);
Command punch_command();
Fields fields_of(PunchRequest& request);
Command plot_command();
Fields fields_of(PlotRequest& request);
Command explain_command();
Fields fields_of(ExplainRequest& request);
Command model_command();
Fields fields_of(RunModelRequest& request);
Command analyse_command();
Fields fields_of(AnalyseRequest& request);
Command agents_command();
Fields fields_of(AgentsRequest& request);
Command fit_command();
Fields fields_of(FitRequest& request);
Command compare_command();
Fields fields_of(CompareRequest& request);
Command audit_command();
Fields fields_of(AuditRequest& request);
Command sweep_command();
Fields fields_of(SweepRequest& request);
Command merge_command();
Fields fields_of(MergeRequest& request);

}  // namespace tercafs::api
