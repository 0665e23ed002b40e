#include <fmt/format.h>

#include "api/job.hpp"
#include "common/deck/parameters.hpp"
#include "common/errors.hpp"
#include "common/text_table.hpp"
#include "comparison/agents/settings.hpp"
#include "comparison/language/catalogue.hpp"
#include "phases/paper_names.hpp"
#include "phases/subprograms.hpp"

namespace tercafs::api {
namespace {

std::string paragraph(std::string_view text) { return fmt::format("  {}\n", join(wrap(text, 96), "\n  ")); }

/// A row of the glossary, with the built-in values of `parameters`.
std::string explain_parameters(const ParameterKind& kind, const std::vector<Parameter>& parameters) {
  TextTable table;
  if (!kind.unit.empty()) table.rows.push_back({"Unit", std::string(kind.unit)});
  table.rows.push_back({"Valid", kind.choices.empty() ? kind.range.describe() : join(kind.choices, " or ")});
  table.rows.push_back({"Origin", std::string(describe(kind.section))});
  Strings values;
  for (const Parameter& parameter : parameters)
    if (parameter.kind == &kind)
      values.push_back(fmt::format("{}={}", parameter.name(deck_1970()), parameter.text(deck_1970())));
  if (!values.empty()) table.rows.push_back({"Default", join(values, " ")});
  return fmt::format("{}\n{}{}", kind.stem, paragraph(fmt::format("{}.", kind.meaning)), table.plain());
}

std::string list_everything() {
  TextTable parameters{"Parameters (a stem such as D stands for DA, DB and so on)"};
  TextTable readings{"Readings"};
  for (const ParameterKind& kind : glossary()) {
    if (kind.section == Section::reading)
      readings.rows.push_back({std::string(kind.stem), join(kind.choices, " or ")});
    else
      parameters.rows.push_back({std::string(kind.stem), shorten(kind.meaning, 88)});
  }
  TextTable routines{"Subprograms"};
  for (const Subprogram& routine : subprograms())
    routines.rows.push_back({std::string(routine.name), std::string(routine.job)});
  TextTable models{"Built-in models"};
  for (const BuiltInModel& model : built_in_models())
    models.rows.push_back({std::string(model.name), tercafs::load_model(std::string(model.name)).title});
  models.rows.push_back({"agents", "Wolves and sheep as individuals that move"});
  const std::string more =
      "'tercafs explain NAME' says more about any of these. It also knows the other names in the\n"
      "1970 paper, such as ZEAN, PRMGAN and AMAX, and says where each lives now.\n";
  return join({parameters.plain(), readings.plain(), routines.plain(), models.plain(), more}, "\n");
}

std::string explain_name(const std::string& name) {
  const ParameterIndex index(deck_1970());
  Strings known = index.names_like(name);
  Strings texts;
  const auto& named = index.find(name);
  if (!named.empty()) texts.push_back(explain_parameters(*named[0].kind, named));
  for (const ParameterKind& kind : glossary()) {
    known.emplace_back(kind.stem);
    if (kind.stem == upper(name.substr(0, name.find('('))) && (named.empty() || named[0].kind != &kind))
      texts.push_back(explain_parameters(kind, all_parameters(deck_1970())));
  }
  for (const Subprogram& routine : subprograms()) {
    known.emplace_back(routine.name);
    if (routine.name == upper(name))
      texts.push_back(fmt::format("{}, a subprogram in phases/{}\n{}{}", routine.name, routine.folder,
                                  paragraph(fmt::format("{}.", routine.job)),
                                  routine.calls.empty() ? "" : fmt::format("  Calls {}.\n", routine.calls)));
  }
  for (const PaperName& old : paper_names()) {
    known.push_back(old.name);
    if (old.name == upper(name))
      texts.push_back(fmt::format("{}, a name in the 1970 paper\n{}{}", old.name,
                                  paragraph(old.meaning + "."), paragraph(fmt::format("Now: {}.", old.now))));
  }
  for (const BuiltInModel& model : built_in_models()) known.emplace_back(model.name);
  if (const BuiltInModel* model = find_built_in(name)) texts.emplace_back(model->text);
  known.emplace_back("agents");
  if (lower(name) == "agents") texts.push_back(settings_table({}).plain());
  if (texts.empty())
    throw InputError(fmt::format("unknown name {}{}; 'tercafs explain' lists them all", shorten(name),
                                 did_you_mean(name, known)));
  return join(texts, "\n");
}

Result explain(const ExplainRequest& request, Job& job) {
  Result result = job.finish();
  result.printout = request.name.empty() ? list_everything() : explain_name(request.name);
  return result;
}

}  // namespace

Result run(const ExplainRequest& request, const Context& context) {
  return perform(request, context, explain);
}

Fields fields_of(ExplainRequest& request) { return {operand(request.name)}; }

Command explain_command() {
  return command_of<ExplainRequest>(
      {"explain",
       "[NAME]",
       "Explain a parameter, reading, subprogram, built-in model or name in the paper",
       {"tercafs explain", "tercafs explain EGGLOSS", "tercafs explain TETA", "tercafs explain ZEAN",
        "tercafs explain lv > mine.ode"}});
}

}  // namespace tercafs::api
