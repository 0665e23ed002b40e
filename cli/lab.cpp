#include <fmt/format.h>

#include <array>

#include "cli/commands.hpp"
#include "cli/lab_opening.hpp"
#include "common/io/text_file.hpp"

namespace tercafs::cli {
namespace {

constexpr const char* kLabPage = "tercafs-lab.html";

/// In the build folder or under the install prefix, wherever either has been moved.
std::filesystem::path find_lab_page() {
  std::error_code unknown;
  const auto programs = std::filesystem::read_symlink("/proc/self/exe", unknown).parent_path();
  const std::array folders{programs / "lab", (programs / TERCAFS_DATA_FROM_PROGRAM).lexically_normal()};
  for (const auto& folder : folders)
    if (std::filesystem::is_regular_file(folder / kLabPage, unknown)) return folder / kLabPage;
  throw SystemError(fmt::format(
      "{} is in neither {} nor {}. Build it with './quickstart lab' in the source folder; if this "
      "program is installed, then install it again.",
      kLabPage, folders[0].string(), folders[1].string()));
}

api::Result write_lab(const api::Call& call, const api::Context& context) {
  constexpr std::string_view kStart = R"(<script id="opening" type="application/json">)", kEnd = "</script>";
  api::Job job(context);
  const std::string opening = call.operands.empty() ? "null" : lab_opening(job, call.operands[0]);
  const std::filesystem::path original = find_lab_page();
  std::string page = read_bytes(original, "page", 256 * kMegabyte);
  const std::string empty = fmt::format("{}null{}", kStart, kEnd);
  const std::size_t at = page.find(empty);
  if (at == std::string::npos)
    throw SystemError(
        fmt::format("{} is damaged; build it again with './quickstart lab'", original.string()));
  page.replace(at, empty.size(), fmt::format("{}{}{}", kStart, opening, kEnd));

  const std::filesystem::path copy = context.out / kLabPage;
  if (std::error_code absent; std::filesystem::equivalent(original, copy, absent))
    throw InputError(fmt::format("{} is the lab's own page; choose another --out", copy.string()));
  OutputFolder folder(context.out, {kLabPage});
  folder.keep("report.html");  // another command's
  folder.write(kLabPage, page);
  folder.commit();
  api::Result result = job.finish();
  if (context.wants_summary)
    result.printout =
        fmt::format("Open {} in a browser. It needs no other file and no network.\n", copy.string());
  return result;
}

}  // namespace

Command lab_command() {
  return {"lab",
          "[DECK|MODEL]",
          "Write the lab, a web page with sliders, that opens on a deck or a model",
          {"tercafs lab", "tercafs lab data/decks/hunger.deck --out handout", "tercafs lab lv"},
          {"out"},
          {},
          write_lab};
}

}  // namespace tercafs::cli
