#include "common/io/interrupt.hpp"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstring>

namespace tercafs {
namespace {

// A signal handler can reach nothing but globals.
std::atomic<int> pending_signal = 0;
std::atomic<bool> busy = false;
std::atomic<const char*> farewell = nullptr, leftover = nullptr, held_lock = nullptr;

void leave_if_asked() {
  if (pending_signal == 0 || busy.exchange(true)) return;
  const auto ignored = ::write(STDERR_FILENO, farewell, std::strlen(farewell));
  static_cast<void>(ignored);
  ::rmdir(leftover);
  ::unlink(held_lock);
  ::_exit(128 + pending_signal);
}

extern "C" void on_interrupt(int signal) {
  pending_signal = signal;
  leave_if_asked();
}

}  // namespace

InterruptGuard::InterruptGuard(std::string message, std::string empty_folder, std::string lock_file)
    : message_(std::move(message)), empty_folder_(std::move(empty_folder)), lock_file_(std::move(lock_file)) {
  farewell = message_.c_str();
  leftover = empty_folder_.c_str();
  held_lock = lock_file_.c_str();
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, on_interrupt);
}

InterruptGuard::~InterruptGuard() {
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, SIG_DFL);
}

void InterruptGuard::finish_first(const std::function<void()>& action) {
  while (busy.exchange(true)) ::pause();  // another thread is already leaving
  action();
  busy = false;
  leave_if_asked();
}

}  // namespace tercafs
