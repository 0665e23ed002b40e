#include "api/job.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <sstream>

#include "common/io/frame_file.hpp"

namespace tercafs::api {
namespace {

/// Turns each flag of these fields, such as --max-step, into the name of its member, `max_step`.
void name_members(std::string& message, const Fields& fields) {
  for (std::size_t at = 0; (at = message.find("--", at)) != std::string::npos; at += 2) {
    const std::size_t end =
        std::min(message.find_first_not_of("abcdefghijklmnopqrstuvwxyz-", at), message.size());
    const std::string name = message.substr(at + 2, end - at - 2);
    const auto has_name = [&](const Field& field) { return field.option.name == name; };
    if (name == "out" || (!name.empty() && std::ranges::any_of(fields, has_name)))
      message.replace(at, end - at, fmt::format("`{}`", replace_all(name, "-", "_")));
  }
}

std::istream& rewound(std::istream& text) {
  text.clear();
  return text.seekg(0);
}

}  // namespace

Job::Job(const Context& settings, const Fields& fields)
    : context(settings), inputs(settings.files, settings.reads_disk) {
  for (const Field& field : fields) {
    if (!field.is_given) continue;
    if (field.check) field.check();
    given_.emplace_back(field.option.name);
  }
}

void Job::refuse(const Strings& options, std::string_view what) const {
  for (const auto& option : options)
    if (find_name(given_, option)) throw InputError(fmt::format("--{} does not apply to {}", option, what));
}

void Job::warn(const Strings& lines) {
  for (const auto& line : lines) {
    if (context.on_warning) context.on_warning(line);
    result_.warnings.push_back(plain_warning(line));
  }
}

void Job::open_folder(const Strings& names, const std::filesystem::path& path) {
  if (const auto& place = path.empty() ? context.out : path; !place.empty())
    result_.folder = std::make_shared<OutputFolder>(place, names, inputs.paths_read());
}

void Job::add_text(const std::string& name, std::string text) {
  add_file({.name = name, .write = [text = std::move(text)](OutputFile& file) { file.write(text); }});
}

void Job::add_table(const std::string& name, DataFrame table, const Stop& stop) {
  const auto kept = std::make_shared<const DataFrame>(std::move(table));
  add_file({.name = name,
            .write = [kept](OutputFile& file) { write_csv(file, *kept); },
            .frame = [kept] { return *kept; },
            .stop = stop});
}

void Job::stream(const std::string& name, const std::function<void(OutputFile&)>& writer) {
  if (folder() == nullptr)
    return add_stream(name, std::make_shared<std::istringstream>(text_written_by(writer)));
  folder()->write(name, writer);
  add_streamed(name, folder()->staged(name));
}

void Job::add_streamed(const std::string& name, const std::filesystem::path& path) {
  // An open file stays readable when it is renamed, or replaced by a later run's.
  const auto text = std::make_shared<std::ifstream>(path, std::ios::binary);
  if (!*text) throw SystemError(fmt::format("cannot read {} back", path.string()));
  add_stream(name, text);
}

void Job::add_stream(const std::string& name, const std::shared_ptr<std::istream>& text) {
  const auto copy = [text](OutputFile& file) {
    std::array<char, 65536> buffer{};
    for (rewound(*text); text->read(buffer.data(), buffer.size()) || text->gcount() > 0;)
      file.write({buffer.data(), static_cast<std::size_t>(text->gcount())});
  };
  add_file({.name = name, .write = copy, .is_streamed = true});
  if (name.ends_with(".csv")) result_.files.back().frame = [text] { return read_frame(rewound(*text)); };
}

Result Job::finish(Report report) {
  result_.input_warnings = result_.warnings.size();
  report.warnings.insert(report.warnings.begin(), result_.warnings.begin(), result_.warnings.end());
  static_cast<Report&>(result_) = std::move(report);
  result_.has_page = context.wants_figures;
  if (context.out.empty()) result_.folder.reset();  // a sweep's scratch folder
  return std::move(result_);
}

Result perform(const Fields& fields, const Context& context, const std::function<Result(Job&)>& work) {
  const auto respell = [&](std::string& message) {
    if (!context.names_flags) name_members(message, fields);
  };
  try {
    Job job(context, fields);
    Result result = work(job);
    std::ranges::for_each(result.warnings, respell);
    std::ranges::for_each(result.notes, respell);
    respell(result.stop.message);
    return result;
  } catch (const InputError& error) {
    std::string message = error.what();
    respell(message);
    throw InputError(message);
  }
}

}  // namespace tercafs::api
