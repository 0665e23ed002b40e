#include <fmt/format.h>
#include <cmath>

#include "common/io/csv.hpp"
#include "common/tape_file.hpp"

namespace tercafs {

DataFrame tape_frame(const Tape& tape) {
  DataFrame frame(tape_columns());
  for (std::size_t step = 0; step < tape.steps(); ++step) {
    const std::size_t cycle = step / tape.i1 + 1;
    const std::array time{static_cast<double>(cycle), static_cast<double>(step % tape.i1 + 1)};
    for (std::size_t zone = 0; zone < tape.zones.size(); ++zone) {
      const auto add = [&](std::string_view stage, std::string_view population, double count) {
        frame.numbers(time).text(tape.zones[zone]).text(stage).text(population).number(count).end_row();
      };
      for (const Stage stage : kStages)
        for (std::size_t c = 0; c < tape.classes.size(); ++c)
          if (const double count = tape.at(step, zone, stage, c); !std::isnan(count))
            add(kStageNames[static_cast<std::size_t>(stage)], tape.classes[c], count);
      if (!tape.plants.empty()) add("plant", "PLANTS", tape.plants[step * tape.zones.size() + zone]);
    }
  }
  return frame;
}

void write_tape(OutputFile& file, const Tape& tape) {
  std::vector<Strings> row_labels;  // for each zone, in the order of its counts
  for (const auto& zone : tape.zones) {
    Strings& labels = row_labels.emplace_back();
    for (const auto stage : kStageNames)
      for (const auto& population : tape.classes)
        labels.push_back(Csv().text(zone).text(stage).text(population).str());
  }
  Csv csv(tape_columns());
  const double* count = tape.counts.data();
  for (std::size_t step = 0; step < tape.steps(); ++step) {
    const std::string time = fmt::format("{},{},", step / tape.i1 + 1, step % tape.i1 + 1);
    for (std::size_t zone = 0; zone < tape.zones.size(); ++zone) {
      for (const auto& labels : row_labels[zone])
        if (const double value = *count++; !std::isnan(value))
          csv.cells(time).cells(labels).number(value).end_row();
      if (!tape.plants.empty())
        csv.cells(time)
            .text(tape.zones[zone])
            .cells("plant,PLANTS,")
            .number(tape.plants[step * tape.zones.size() + zone])
            .end_row();
    }
    file.write(csv.str());
    csv.clear();
  }
  file.write(csv.str());
}

}  // namespace tercafs
