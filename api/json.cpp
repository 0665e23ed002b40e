#include <fmt/format.h>

#include <set>
#include <utility>

#include "api/result.hpp"
#include "common/io/json.hpp"

namespace tercafs::api {
namespace {

using JsonWriter = std::function<void(std::string_view)>;

std::string json_list(Strings texts) {
  for (auto& text : texts) text = json_text(text);
  return "[" + join(texts, ",") + "]";
}

void write_columns(const DataFrame& frame, const JsonWriter& write) {
  std::set<std::string> taken;
  for (const auto& column : frame.columns()) {
    // A model may call a variable `type`, as a column of ours is called. Readers would keep only one of the
    // two.
    std::string name = column.name;
    for (int copy = 1; !taken.insert(name).second; ++copy) name = fmt::format("{}.{}", column.name, copy);
    write(fmt::format("{}{}:[", taken.size() > 1 ? "," : "", json_text(name)));
    for (std::size_t row = 0; row < frame.rows(); ++row) {
      if (row > 0) write(",");
      write(column.text(row).empty() ? json_number(column.numbers()[row]) : json_text(column.text(row)));
    }
    write("]");
  }
}

}  // namespace

void write_json(const Result& result, std::string_view error, const JsonWriter& write) {
  write(R"({"format":1,"tables":{)");
  const char* separator = "";
  for (const auto& name : result.table_names()) {
    write(fmt::format("{}{}:{{", std::exchange(separator, ","), json_text(name)));
    write_columns(result.table(name), write);
    write("}");
  }
  const Stop& stop = result.stop;
  write(fmt::format(R"(}},"warnings":{},"notes":{},"stop":{},"error":{}}})", json_list(result.warnings),
                    json_list(result.notes),
                    stop
                        ? fmt::format(R"({{"reason":"{}","time":{},"message":{}}})", status_word(stop.reason),
                                      json_number(stop.time), json_text(stop.message))
                        : "null",
                    error.empty() ? "null" : json_text(error)));
  write("\n");
}

}  // namespace tercafs::api
