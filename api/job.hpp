#pragma once

#include <istream>

#include "api/command.hpp"
#include "common/io/input_files.hpp"

namespace tercafs::api {

/// One command under way: what it has read, and the result so far.
class Job {
 public:
  /// Throws an InputError if one of the request's `fields` is out of range.
  explicit Job(const Context& settings, const Fields& fields = {});

  const Context& context;
  InputFiles inputs;

  [[nodiscard]] std::size_t threads() const {
    return context.threads > 0 ? context.threads : available_threads();
  }
  /// Refuses any of these options, which do not apply to `what`, rather than ignore them.
  void refuse(const Strings& options, std::string_view what) const;
  /// Takes doubts about the input, each a line with "warning: " after any place.
  void warn(const Strings& lines);

  /// Locks Context::out, or another `path`. Call it once the input is known to be good. `names` is everything
  /// that the command can write, as OutputFolder takes it.
  void open_folder(const Strings& names, const std::filesystem::path& path = {});
  /// Null if nothing is to be saved.
  [[nodiscard]] OutputFolder* folder() const { return result_.folder.get(); }

  void add_file(ResultFile file) { result_.files.push_back(std::move(file)); }
  void add_text(const std::string& name, std::string text);
  /// `stop` says why the table is partial, if it is.
  void add_table(const std::string& name, DataFrame table, const Stop& stop = {});
  /// Runs the writer now, straight into the folder if there is one, since the text may be too long to keep.
  void stream(const std::string& name, const std::function<void(OutputFile&)>& writer);
  /// For a file that is in the folder already, at `path`.
  void add_streamed(const std::string& name, const std::filesystem::path& path);

  Result finish(Report report = {});

 private:
  void add_stream(const std::string& name, const std::shared_ptr<std::istream>& text);

  Strings given_;  ///< the options that the request has
  Result result_;
};

/// Does `work`, and has its messages name options as the context wants.
Result perform(const Fields& fields, const Context& context, const std::function<Result(Job&)>& work);

template <class Request>
Result perform(Request request, const Context& context, Result (*work)(const Request&, Job&)) {
  return perform(fields_of(request), context, [&](Job& job) { return work(request, job); });
}

}  // namespace tercafs::api
