#include "cli/commands.hpp"
#include <utility>

#include <fmt/format.h>

#include "common/text_table.hpp"

namespace tercafs::cli {

const std::vector<Command>& commands() {
  using namespace api;
  static const std::vector<Command> all{
      run_command(),   check_command(),   punch_command(),  plot_command(), explain_command(),
      model_command(), analyse_command(), agents_command(), fit_command(),  compare_command(),
      audit_command(), sweep_command(),   merge_command(),  lab_command(),  manual_command()};
  return all;
}

std::string general_help() {
  TextTable table{"Commands:"};
  for (const Command& command : commands())
    table.rows.push_back(
        {fmt::format("{} {}", command.name, command.operands), std::string(command.summary)});
  return fmt::format(
      "tercafs: Tercafs's 1970 ecosystem model, beside the textbook population models\n\n"
      "Usage: tercafs COMMAND [options]\n\n{}\nStart with 'tercafs run'. 'tercafs COMMAND --help' gives "
      "options and examples.\n"
      "Exit codes: 0 done, 1 the system failed, 2 bad input, 3 the simulation stopped early.\n",
      table.plain());
}

std::string help_for(const Command& command) {
  TextTable table{"Options:"};
  for (const Option& option : command.all_options()) {
    std::string name = fmt::format("--{} {}", option.name, option.value);
    for (auto& line : wrap(fmt::format("{}{}", option.help, option.repeatable ? "; repeatable" : ""), 68))
      table.rows.push_back({std::exchange(name, ""), std::move(line)});
  }
  return fmt::format("Usage: {}\n\n{}.\n\n{}\nExamples:\n  {}\n", command.usage(), command.summary,
                     table.plain(), join(command.examples, "\n  "));
}

}  // namespace tercafs::cli
