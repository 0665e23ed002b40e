#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <utility>

#include "cli/commands.hpp"
#include "cli/printing.hpp"
#include "cli/progress_bar.hpp"
#include "cli/words.hpp"
#include "comparison/engine/kernel.hpp"

namespace tercafs::cli {
namespace {

enum ExitCode { kDone = 0, kSystemFailed = 1, kBadInput = 2, kStopped = 3 };

constexpr std::string_view kVersion = "tercafs " TERCAFS_VERSION "\n";

/// What --json prints, which is whatever there is when a command ends or fails.
struct Answer {
  bool is_wanted = false;
  api::Result result{};
};

ExitCode print(std::string_view text) {
  fmt::print("{}", text);
  return kDone;
}

api::Context context_of(const Command& command, const api::Controls& controls) {
  const bool draws = find_name(command.controls, "format") && !controls.no_plots;
  return {.out = controls.out.empty() ? fmt::format("out/{}", command.name) : controls.out,
          .shards_share_out = controls.out.empty(),
          .threads = controls.threads.value_or(0),
          .progress = controls.quiet ? Progress() : progress_bar(),
          .wants_figures = draws,
          .wants_summary = draws || !controls.quiet || controls.json,
          .names_flags = true,
          .handles_signals = true};
}

/// A figure that cannot be drawn loses nothing else, and is a SystemError at the end.
ExitCode publish(api::Result& result, const api::Controls& controls, const std::string& line) {
  const ImageFormat format = lower(controls.format) == "png"   ? ImageFormat::png
                             : lower(controls.format) == "pdf" ? ImageFormat::pdf
                                                               : ImageFormat::svg;
  const api::Saved saved = save(result, format, line);
  const bool silent = controls.quiet || controls.json;
  if (!silent) print_summary(result);
  std::ranges::for_each(saved.notes, print_message);
  for (std::size_t i = result.input_warnings; i < result.warnings.size(); ++i)
    print_message("warning: " + result.warnings[i]);
  result.warnings.insert(result.warnings.end(), saved.notes.begin(), saved.notes.end());
  if (result.stop) print_message((silent ? "" : "\n") + result.stop.message + " The results are partial.");
  if (!saved.failures.empty())
    throw SystemError(fmt::format("{}\nKept in {}: {}", join(saved.failures, "\n"), saved.folder.string(),
                                  join(saved.written)));
  if (!silent) print_written(saved, result.has_page);
  return result.stop ? kStopped : kDone;
}

ExitCode execute(const Command& command, const Strings& words, Answer& answer) {
  const api::Call call = parse_words(command, words);
  const api::Controls controls = command.accept(call);
  answer.is_wanted = controls.json;
  if (controls.help) return print(help_for(command));
  if (controls.version) return print(kVersion);

  api::Context context = context_of(command, controls);
  context.on_warning = [&](const std::string& line) {
    print_message(line);
    answer.result.warnings.push_back(api::plain_warning(line));
  };
  answer.result = command.run(call, context);
  context.progress = {};  // wipes the bar
  if (!answer.result.folder) return print(answer.result.printout);
  return publish(answer.result, controls, command_line(command, words));
}

ExitCode dispatch(Strings words, Answer& answer) {
  if (words.empty()) throw InputError("a command is missing\n\n" + general_help());
  if (words[0] == "help" && words.size() == 2) words = {words[1], "--help"};
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") return print(general_help());
  if (words[0] == "--version") return print(kVersion);
  answer.is_wanted = std::ranges::count(words, "--json") > 0;  // even if the words cannot be parsed
  if (const char* const target = std::getenv("TERCAFS_VECTOR_TARGET")) force_vector_target(target);
  Strings names;
  for (const Command& command : commands()) names.emplace_back(command.name);
  const auto found = find_name(names, words[0] == "analyze" ? "analyse" : words[0]);
  if (!found)
    throw InputError(fmt::format("unknown command '{}'{}; see tercafs --help", shorten(words[0]),
                                 did_you_mean(words[0], names)));
  return execute(commands()[*found], {words.begin() + 1, words.end()}, answer);
}

/// Whether all that was printed has arrived. A file may say no only when it is synced or closed.
bool finish_printing() {
  const bool flushed = std::fflush(stdout) == 0 && std::ferror(stdout) == 0;
  struct stat output{};
  if (::fstat(STDOUT_FILENO, &output) != 0) return flushed;
  if (S_ISFIFO(output.st_mode) || S_ISSOCK(output.st_mode)) return true;  // a reader such as head may leave
  if (!flushed || !S_ISREG(output.st_mode)) return flushed;
  const bool synced = ::fsync(STDOUT_FILENO) == 0 || errno == EINVAL || errno == ENOTSUP || errno == ENOSYS;
  return synced && ::close(STDOUT_FILENO) == 0;
}

/// Runs `action`, and returns its exit code and the message of any failure, which it has printed.
std::pair<ExitCode, std::string> attempt(const std::function<ExitCode()>& action) {
  const auto fail = [](ExitCode code, const std::string& message) {
    print_message(message);
    return std::pair(code, message);
  };
  try {
    return {action(), ""};
  } catch (const InputError& error) {
    return fail(kBadInput, error.what());
  } catch (const std::bad_alloc&) {
    return fail(kSystemFailed, "out of memory");
  } catch (const std::exception& error) {
    return fail(kSystemFailed, error.what());
  }
}

ExitCode run_program(const Strings& words) {
  Answer answer;
  const auto outcome = attempt([&] { return dispatch(words, answer); });
  return attempt([&] {
           if (answer.is_wanted) print_json(answer.result, outcome.second);
           if (!finish_printing() && outcome.second.empty())
             throw SystemError("cannot write to the standard output");
           return outcome.first;
         })
      .first;
}

}  // namespace
}  // namespace tercafs::cli

int main(int argc, char** argv) {
  // A closed pipe or a file-size limit then shows as a failed write, and cannot kill the run half-way.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  return tercafs::cli::run_program({argv + 1, argv + argc});
}
