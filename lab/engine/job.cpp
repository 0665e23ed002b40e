#include "lab/engine/job.hpp"

#include <fmt/format.h>

namespace tercafs::lab {

api::Context context_of(const val& job) {
  const auto show_progress = [show = val::module_property("showProgress"), shown = 0.0](double done) mutable {
    if (done < shown + 0.005) return;
    shown = done;
    show(done);
  };
  // The page has a box for options as flags, and shows the equal command line.
  api::Context context{.reads_disk = false, .threads = 1, .progress = show_progress, .names_flags = true};
  for (const val& file : emscripten::vecFromJSArray<val>(job["files"]))
    context.files[file["name"].as<std::string>()] = file["bytes"].as<std::string>();
  return context;
}

api::Call call_of(const val& job, const api::Command& command) {
  api::Call call{.operands = emscripten::vecFromJSArray<std::string>(job["operands"])};
  for (const val& option : emscripten::vecFromJSArray<val>(job["options"]))
    call.options.push_back({option["name"].as<std::string>(), option["value"].as<std::string>()});
  static_cast<void>(command.accept(call));
  for (const char* option : {"help", "version", "out", "json"})
    if (call.has(option)) throw InputError(fmt::format("--{} does not apply to the lab", option));
  return call;
}

}  // namespace tercafs::lab
