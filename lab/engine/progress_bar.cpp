#include <emscripten/val.h>

#include "cli/work.hpp"

namespace tercafs::cli {

Progress progress_bar(const Arguments& /*arguments*/) {
  return [show = emscripten::val::module_property("showProgress"), shown = 0.0](double done) mutable {
    if (done < shown + 0.005) return;
    shown = done;
    show(done);
  };
}

}  // namespace tercafs::cli
