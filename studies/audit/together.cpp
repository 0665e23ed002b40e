#include "studies/audit/together.hpp"

#include <algorithm>

#include "common/deck/validation.hpp"
#include "common/io/csv.hpp"
#include "phases/run.hpp"
#include "studies/audit/plausible.hpp"
#include "studies/audit/statements.hpp"
#include "studies/sweep/sobol/sobol_report.hpp"

namespace tercafs {
namespace {

/// One run of the audit, and the others of its Sobol point.
struct Draw {
  Stop stop{};
  std::string row{};
  std::vector<double> counts{};  ///< for the bands
  Strings statements{};
  std::vector<double> outputs{};  ///< as a SobolVisitor takes them
};

/// What all threads read.
struct AuditSetting {
  const Deck& deck;
  const PlausibleInputs& inputs;
  const BandCollector& bands;
  std::span<const double> own_finals;
  std::uint64_t seed;
};

std::string runs_header(const AuditSetting& setting) {
  Strings header{"run"};
  for (const InputGroup group : kInputGroups) {
    for (const Parameter& parameter : setting.inputs.varied(group)) {
      const std::string name = parameter.name(setting.deck);
      if (parameter.is_climate())
        header.insert(header.end(), {name + "_least", name + "_most"});
      else
        header.push_back(name);
    }
  }
  header.emplace_back("status");
  for (const Population& population : setting.deck.classes) header.push_back(population.name + "_final");
  return Csv(header).str();
}

/// Does the runs of one thread.
class Drawer {
 public:
  explicit Drawer(const AuditSetting& setting) : setting_(setting), common_(setting.deck) {}

  Draw draw(std::size_t point) {
    Draw result;
    for (const InputGroup group : kInputGroups) take(group, point, Side::a);
    common_.bande.wanted = true;
    result.stop = run();
    result.row = row(point, result.stop);
    if (!result.stop) result.counts = setting_.bands.counts_of(common_.bande.tape);
    add_outputs(result.stop, result.outputs);
    if (!result.stop) result.statements = statements_about(common_, setting_.own_finals);

    common_.bande.wanted = false;
    std::vector<double> mixed;
    for (const InputGroup group : kInputGroups) {
      take(group, point, Side::b);
      add_outputs(run(), mixed);
      take(group, point, Side::a);
    }
    for (const InputGroup group : kInputGroups) take(group, point, Side::b);
    add_outputs(run(), result.outputs);
    result.outputs.insert(result.outputs.end(), mixed.begin(), mixed.end());
    return result;
  }

 private:
  enum class Side : std::size_t { a, b };

  void take(InputGroup group, std::size_t point, Side side) {
    const std::size_t draw = 2 * point + static_cast<std::size_t>(side);
    const RandomStream random(setting_.seed, draw * kInputGroups.size() + static_cast<std::size_t>(group));
    setting_.inputs.draw(group, random, common_.deck);
  }

  Stop run() {
    if (const auto conflicts = conflicts_in(common_.deck); !conflicts.empty())
      return {.reason = StopReason::invalid, .message = conflicts[0].message};
    run_phases(common_);
    return common_.clock.stop;
  }

  /// Leaving out the lethal runs would tie the climate to the tolerances, and shares need independent groups.
  /// So such a run is done again under AVOID, which differs from STOP in no run that finishes.
  void add_outputs(const Stop& stop, std::vector<double>& outputs) {
    bool finished = !stop;
    if (stop.reason == StopReason::lethal) {
      common_.deck.lethal = Lethal::avoid;
      finished = !run();
      common_.deck.lethal = Lethal::stop;
    }
    if (finished)
      for (const double total : species_totals(common_.deck, common_.adults.total))
        outputs.push_back(std::log1p(total));
    else
      outputs.resize(outputs.size() + common_.deck.species.size(), kMissing);
    outputs.push_back(stop ? 1 : 0);
  }

  [[nodiscard]] std::string row(std::size_t point, const Stop& stop) const {
    const Deck& deck = common_.deck;
    Csv csv;
    csv.number(static_cast<double>(point));
    for (const InputGroup group : kInputGroups) {
      for (const Parameter& parameter : setting_.inputs.varied(group)) {
        if (parameter.is_climate())
          csv.number(std::ranges::min(parameter.series(deck).value))
              .number(std::ranges::max(parameter.series(deck).value));
        else if (group == InputGroup::readings)
          csv.text(parameter.text(deck));
        else
          csv.number(parameter.get(deck));
      }
    }

    csv.text(status_word(stop.reason));
    for (std::size_t c = 0; c < deck.classes.size(); ++c)
      csv.number(stop ? kMissing : common_.adults.total[c]);
    csv.end_row();
    return csv.str();
  }

  const AuditSetting& setting_;
  Common common_;
};

void count_draw(const Draw& draw, JointAudit& audit) {
  if (draw.stop) {
    StopCount& count = audit.stops[draw.stop.reason];
    if (count.runs++ == 0) count.example = draw.stop.message;
    ++count.by_step[draw.stop.time];
    return;
  }
  ++audit.finished;
  for (std::size_t i = 0; i < audit.claims.size(); ++i)
    if (draw.statements[i] == audit.claims[i].text) ++audit.claims[i].holds_in;
}

SobolIndices group_shares(const Deck& deck, const std::vector<std::vector<double>>& points) {
  SobolSample sample{.factors = {kInputGroupNames.begin(), kInputGroupNames.end()},
                     .for_each_point = [&](const SobolVisitor& visit) {
                       for (const auto& point : points) visit(point);
                     }};
  for (const Species& species : deck.species) sample.outputs.push_back(species.name);
  sample.outputs.emplace_back(kStoppedOutput);

  SobolIndices shares = sobol_indices(sample);
  if (!shares.outputs.back().varies) shares.outputs.pop_back();
  return shares;
}

}  // namespace

JointAudit audit_together(const Deck& deck, const JointAuditOptions& options) {
  Common own(deck);
  run_phases(own);
  if (own.clock.stop) return {.stop = own.clock.stop};

  const PlausibleInputs inputs(deck);
  BandCollector bands(own.bande.tape);
  const auto own_finals = species_totals(deck, own.adults.total);
  const AuditSetting setting{
      .deck = deck, .inputs = inputs, .bands = bands, .own_finals = own_finals, .seed = options.seed};

  JointAudit audit;  // with designators, g++ 12 gives a false warning here
  audit.runs = options.runs;
  audit.held = inputs.held();
  for (const InputGroup group : kInputGroups) audit.varied += inputs.varied(group).size();
  for (auto& text : statements_about(own, own_finals)) audit.claims.push_back({.text = std::move(text)});
  if (options.write_rows) options.write_rows(runs_header(setting));

  std::vector drawers(slot_count(options.threads), Drawer(setting));
  std::vector<Draw> draws(drawers.size());
  std::vector<std::vector<double>> points;
  const auto work = [&](std::size_t point, std::size_t slot) { draws[slot] = drawers[slot].draw(point); };
  run_in_order(options.runs, options.threads, work, [&](std::size_t point, std::size_t slot) {
    Draw& draw = draws[slot];
    count_draw(draw, audit);
    if (!draw.stop) bands.add(std::move(draw.counts));
    points.push_back(std::move(draw.outputs));
    if (options.write_rows) options.write_rows(draw.row);
    if (options.progress)
      options.progress(static_cast<double>(point + 1) / static_cast<double>(options.runs));
    return true;
  });

  std::erase_if(audit.claims, [&](const Claim& claim) { return claim.text.empty() || audit.finished == 0; });
  std::ranges::stable_sort(audit.claims, std::greater{}, &Claim::holds_in);
  audit.bands = bands.result();
  audit.shares = group_shares(deck, points);
  return audit;
}

}  // namespace tercafs
