#include "tests/support/support.hpp"

#include <cstdlib>
#include <fstream>

#include "common/deck/reader.hpp"
#include "common/io/csv.hpp"
#include "common/io/text_file.hpp"
#include "common/range.hpp"

namespace tercafs::test {

std::string outside_file(const std::string& path) {
  std::string file = source_file("../shared/outside/" + path);
  if (fs::exists(file)) return file;
  WARN("SKIPPED: " << path << " is absent");
  return "";
}

bool have_program(const std::string& name) {
  if (run_process({"sh", "-c", "command -v " + name}).status == 0) return true;
  WARN("SKIPPED: " << name << " is not installed");
  return false;
}

std::string contents(const fs::path& path) { return read_bytes(path, "result", 256 * kMegabyte); }

Deck deck_from(const std::string& cards) { return parse_deck(cards, "test.deck").deck; }

Sandbox::Sandbox() {
  std::string pattern = fs::temp_directory_path() / "tercafs-test-XXXXXX";
  REQUIRE(::mkdtemp(pattern.data()) != nullptr);
  path = pattern;
  fs::copy(source_file("data"), path / "data", fs::copy_options::recursive);
}

Sandbox::~Sandbox() {
  std::error_code ignored;
  fs::remove_all(path, ignored);
}

ProcessResult Sandbox::shell(const std::string& script) const {
  return run_process({"bash", "-c", "set -e; cd \"$1\"; PATH=$2:$PATH\n" + script, "bash", path,
                      fs::path(TERCAFS_PROGRAM).parent_path()});
}

std::string Sandbox::ok(const std::string& script) const {
  const ProcessResult result = shell(script);
  INFO(script << "\n" << result.output << result.errors);
  REQUIRE(result.status == 0);
  return result.output;
}

std::string Sandbox::fails(int status, const std::string& script) const {
  const ProcessResult result = shell(script);
  INFO(script << "\n" << result.output << result.errors);
  CHECK(result.status == status);
  return result.errors;
}

void Sandbox::write(const std::string& name, const std::string& text) const {
  fs::create_directories((path / name).parent_path());
  std::ofstream(path / name, std::ios::binary) << text;
}

std::vector<double> Sandbox::column(const std::string& file, const std::string& name) const {
  const std::string text = read(file);
  const auto lines = words(text, "\n");
  const auto header = split_cells(lines.at(0), ',');
  const auto place = static_cast<std::size_t>(std::ranges::find(header, name) - header.begin());
  INFO(file << " has " << lines[0]);
  REQUIRE(place < header.size());
  std::vector<double> values;
  for (std::size_t i = 1; i < lines.size(); ++i)
    values.push_back(parse_number(split_cells(lines[i], ',').at(place)).value_or(kMissing));
  return values;
}

}  // namespace tercafs::test
