#include <fmt/format.h>

#include "cli/commands.hpp"
#include "common/deck/parameters.hpp"
#include "common/errors.hpp"
#include "phases/subprograms.hpp"

namespace tercafs::cli {
namespace {

std::string markdown_row(const Strings& cells) {
  std::string row = "|";
  for (const auto& cell : cells)
    row += fmt::format(" {} |", replace_all(replace_all(cell, "|", "\\|"), " * ", " × "));
  return row + "\n";
}

std::string markdown_header(const Strings& cells) {
  return markdown_row(cells) + markdown_row(Strings(cells.size(), "---"));
}

std::string parameter_page() {
  std::string page =
      "# Deck parameters\n\nEvery name a [deck](decks.md) may give, with its built-in value. `tercafs "
      "explain NAME` shows one.\n"
      "Lengths are in any one unit: the paper names none.\n";
  const Deck& deck = deck_1970();
  const ParameterKind* last = nullptr;
  for (const ParameterKind& kind : glossary()) {
    if (last == nullptr || last->section != kind.section)
      page += fmt::format("\n## {}\n\n{}", describe(kind.section),
                          markdown_header({"Stem", "Meaning", "Unit", "Valid", "Names and defaults"}));
    last = &kind;
    Strings values;
    for (const Parameter& parameter : all_parameters(deck))
      if (parameter.kind == &kind)
        values.push_back(fmt::format("`{}={}`", parameter.name(deck), parameter.text(deck)));
    page += markdown_row({std::string(kind.stem), std::string(kind.meaning), std::string(kind.unit),
                          kind.choices.empty() ? kind.range.describe() : join(kind.choices, " or "),
                          join(values, " ")});
  }
  return page;
}

std::string subprogram_page() {
  std::string page =
      "# The 35 subprograms\n\nEach is a C++ function under its 1970 name, in lower case, in a folder of "
      "`phases/`. All share one\n"
      "`Common` (`common/state.hpp`). [The model](model.md) gives their equations.\n\n" +
      markdown_header({"Name", "Folder", "Job", "Calls"});
  for (const Subprogram& routine : subprograms())
    page += markdown_row({std::string(routine.name), fmt::format("`{}`", routine.folder),
                          std::string(routine.job), std::string(routine.calls)});
  return page;
}

std::string man_page() {
  const auto roff = [](std::string_view text) {
    return replace_all(replace_all(replace_all(text, "\\", "\\e"), "-", "\\-"), "'", "\\(aq");
  };
  std::string page = ".TH TERCAFS 1 \"\" \"tercafs " TERCAFS_VERSION
                     "\" \"User Commands\"\n.SH NAME\ntercafs \\- Tercafs's 1970 ecosystem model, and the "
                     "textbook population models\n"
                     ".SH SYNOPSIS\n.B tercafs\n.I command\n.RI [ options ]\n.SH COMMANDS\n";
  for (const Command& command : commands()) {
    page += fmt::format(".SS \"{} {}\"\n{}.\n", command.name, command.operands, roff(command.summary));
    for (const Option& option : command.all_options())
      if (!find_name({"quiet", "help", "version"}, option.name))
        page += fmt::format(".TP\n\\fB\\-\\-{}\\fR \\fI{}\\fR\n{}\n", roff(option.name), roff(option.value),
                            roff(option.help));
    page += fmt::format(".PP\n.nf\n{}\n.fi\n", roff(join(command.examples, "\n")));
  }
  return page +
         ".SH OPTIONS\nEvery command takes \\-\\-quiet, \\-\\-help and \\-\\-version.\n"
         ".SH EXIT STATUS\n0 done; 1 the system failed; 2 bad input; 3 the simulation stopped early.\n"
         ".SH FILES\nThe examples' data folder is installed in share/tercafs, and the manual in "
         "share/doc/tercafs.\n";
}

std::string bash_completion() {
  Strings names;
  std::string cases;
  for (const Command& command : commands()) {
    names.emplace_back(command.name);
    Strings flags;
    for (const Option& option : command.all_options()) {
      flags.push_back(fmt::format("--{}", option.name));
      if (option.value.find('|') != std::string_view::npos)
        cases += fmt::format("    \"{} --{} \"*) words='{}' ;;\n", command.name, option.name,
                             replace_all(option.value, "|", " "));
    }
    cases += fmt::format("    \"{} \"*\" -\"*) words='{}' ;;\n", command.name, join(flags, " "));
  }
  return fmt::format(R"(_tercafs() {{
  local now=${{COMP_WORDS[COMP_CWORD]}} words=
  case "${{COMP_WORDS[1]}} ${{COMP_WORDS[COMP_CWORD-1]}} $now" in
{}  esac
  ((COMP_CWORD == 1)) && words='{}'
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$now")
}}
complete -o default -F _tercafs tercafs
)",
                     cases, join(names, " "));
}

api::Result manual_page(const api::Call& call, const api::Context& /*context*/) {
  const std::array pages{parameter_page, subprogram_page, man_page, bash_completion};
  const Strings names{"parameters", "subprograms", "man", "bash"};
  const auto page = find_name(names, call.operands[0]);
  if (!page) throw InputError(fmt::format("PAGE must be one of {}", join(names)));
  api::Result result;
  result.printout = pages[*page]();
  return result;
}

}  // namespace

Command manual_command() {
  return {"manual",
          "PAGE",
          "Print a reference page: parameters, subprograms, man or bash (completion)",
          {"tercafs manual parameters"},
          {},
          {},
          manual_page};
}

}  // namespace tercafs::cli
