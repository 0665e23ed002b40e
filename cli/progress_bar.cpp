#include <fmt/format.h>
#include <unistd.h>

#include <chrono>
#include <memory>
#include <utility>

#include "cli/progress_bar.hpp"

namespace tercafs::cli {
namespace {

class Bar {
 public:
  Bar() = default;
  Bar(const Bar&) = delete;
  Bar& operator=(const Bar&) = delete;
  ~Bar() { wipe(); }

  void show(double done) {
    constexpr std::size_t kWidth = 40;
    const auto now = std::chrono::steady_clock::now();
    if (done >= 1) return wipe();
    if (now - last_ < std::chrono::milliseconds(250) || done <= 0) return;
    last_ = now;
    drawn_ = true;
    const double left = std::chrono::duration<double>(now - start_).count() * (1 - done) / done;
    fmt::print(stderr, "\r[{:<{}}] {:3.0f}%, {:.0f} s left\x1B[K",
               std::string(static_cast<std::size_t>(done * kWidth), '#'), kWidth, 100 * done, left);
  }

 private:
  void wipe() {
    if (std::exchange(drawn_, false)) std::fputs("\r\x1B[K", stderr);
  }

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now(), last_ = start_;
  bool drawn_ = false;
};

}  // namespace

Progress progress_bar() {
  if (::isatty(STDERR_FILENO) == 0) return {};
  return [bar = std::make_shared<Bar>()](double done) { bar->show(done); };
}

}  // namespace tercafs::cli
