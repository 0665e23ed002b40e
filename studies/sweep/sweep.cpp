#include "studies/sweep/sweep.hpp"
#include <algorithm>

#include "common/io/csv.hpp"

namespace tercafs {
namespace {

struct SweepSlot {
  std::unique_ptr<Runner> runner;
  std::vector<double> values;
  std::vector<Outcome> outcomes;
  Csv rows;
};

void add_rows(SweepSlot& slot, const SweepPlan& plan, std::uint64_t first, std::size_t finals) {
  slot.rows.clear();
  const double* value = slot.values.data();
  for (const Outcome& outcome : slot.outcomes) {
    slot.rows.number(static_cast<double>(first++));
    for (const Input& input : plan.inputs()) {
      input.choices.empty() ? slot.rows.number(*value)
                            : slot.rows.text(input.choices[static_cast<std::size_t>(*value)]);
      ++value;
    }
    slot.rows.text(status_word(outcome.status));
    for (std::size_t i = 0; i < finals; ++i)
      slot.rows.number(outcome.finals.empty() ? kMissing : outcome.finals[i]);
    slot.rows.end_row();
  }
}

}  // namespace

std::string sweep_header(const Subject& subject, const SweepPlan& plan) {
  Strings header{"run"};
  for (const auto& name : plan.names())
    header.push_back(lower(name) == "run" || lower(name) == "status" ? name + "_value" : name);
  header.emplace_back("status");
  for (const auto& name : subject.finals())
    header.push_back(find_name(header, name) ? name + "_final" : name);
  return Csv(header).str();
}

void run_sweep(const Subject& subject, const SweepPlan& plan, std::uint64_t first, std::uint64_t end,
               std::size_t threads, const std::function<void(std::string_view)>& write,
               const Progress& progress) {
  const std::uint64_t block = balanced_block(end - first, threads, subject.block());
  const std::uint64_t blocks = (end - first + block - 1) / block;
  const std::size_t finals = subject.finals().size();
  std::vector<SweepSlot> slots(slot_count(threads));
  const auto work = [&](std::size_t index, std::size_t place) {
    SweepSlot& slot = slots[place];
    if (!slot.runner) slot.runner = subject.runner(plan.names(), false);
    const std::uint64_t from = first + index * block;
    slot.outcomes.resize(std::min(block, end - from));
    slot.values.clear();
    for (std::size_t i = 0; i < slot.outcomes.size(); ++i) plan.add_values(from + i, slot.values);
    slot.runner->run(slot.values, from, slot.outcomes);
    add_rows(slot, plan, from, finals);
  };
  run_in_order(blocks, threads, work, [&](std::size_t index, std::size_t place) {
    write(slots[place].rows.str());
    if (progress) progress(static_cast<double>(index + 1) / static_cast<double>(blocks));
    return true;
  });
}

}  // namespace tercafs
