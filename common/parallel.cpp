#include "common/parallel.hpp"
#include <algorithm>

#include <pthread.h>
#include <sched.h>

#include <condition_variable>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace tercafs {

#ifdef __EMSCRIPTEN__

// A page that is opened from a file cannot share memory between workers, so it has one thread.
std::size_t available_threads() { return 1; }

void run_in_order(std::size_t blocks, std::size_t /*threads*/, const BlockWork& work,
                  const BlockDelivery& deliver) {
  for (std::size_t block = 0; block < blocks; ++block) {
    work(block, 0);
    if (!deliver(block, 0)) return;
  }
}

#else

// oneTBB's pipeline does the same job, but takes several milliseconds to start, which is a tenth of a short
// sweep.
namespace {

class Pipeline {
 public:
  Pipeline(std::size_t blocks, std::size_t slots, const BlockWork& work, const BlockDelivery& deliver)
      : work_(work), deliver_(deliver), ready_(slots), end_(blocks) {}

  /// What each thread does. Whichever finishes the block that is due delivers it.
  void take_part() {
    std::unique_lock lock(mutex_);
    try {
      for (;;) {
        slot_freed_.wait(lock, [&] { return next_ >= end_ || next_ < due_ + ready_.size(); });
        if (next_ >= end_) return;
        const std::size_t block = next_++;
        lock.unlock();
        work_(block, block % ready_.size());
        lock.lock();
        ready_[block % ready_.size()] = true;
        if (block == due_) deliver_ready(lock);
      }
    } catch (...) {
      if (!lock.owns_lock()) lock.lock();
      if (!failure_) failure_ = std::current_exception();
      end_ = 0;
      slot_freed_.notify_all();
    }
  }

  void rethrow_failure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  void deliver_ready(std::unique_lock<std::mutex>& lock) {
    while (due_ < end_ && ready_[due_ % ready_.size()]) {
      const std::size_t block = due_;
      lock.unlock();
      const bool wanted = deliver_(block, block % ready_.size());
      lock.lock();
      ready_[due_++ % ready_.size()] = false;
      if (!wanted) end_ = 0;
      slot_freed_.notify_all();
    }
  }

  const BlockWork& work_;
  const BlockDelivery& deliver_;
  std::mutex mutex_;
  std::condition_variable slot_freed_;
  std::vector<bool> ready_;  ///< by slot
  std::size_t next_ = 0, due_ = 0, end_;
  std::exception_ptr failure_;
};

/// Linux often starts a thread on its parent's core, and takes milliseconds to move it. This moves it at
/// once, and then leaves it free.
void move_off_this_core(std::jthread& thread) {
  cpu_set_t allowed{};
  const int core = ::sched_getcpu();
  if (core < 0 || ::sched_getaffinity(0, sizeof allowed, &allowed) != 0) return;
  cpu_set_t others = allowed;
  CPU_CLR(static_cast<std::size_t>(core), &others);
  if (::pthread_setaffinity_np(thread.native_handle(), sizeof others, &others) == 0)
    ::pthread_setaffinity_np(thread.native_handle(), sizeof allowed, &allowed);
}

/// False at a limit on processes or memory. The threads that did start then do all the work.
bool start_helper(std::vector<std::jthread>& helpers, Pipeline& pipeline) {
  try {
    move_off_this_core(helpers.emplace_back([&pipeline] { pipeline.take_part(); }));
    return true;
  } catch (const std::system_error&) {
    return false;
  } catch (const std::bad_alloc&) {
    return false;
  }
}

}  // namespace

std::size_t available_threads() {
  cpu_set_t allowed{};  // a scheduler may give a job only some of the cores
  return ::sched_getaffinity(0, sizeof allowed, &allowed) == 0
             ? static_cast<std::size_t>(CPU_COUNT(&allowed))
             : std::max(1U, std::thread::hardware_concurrency());
}

void run_in_order(std::size_t blocks, std::size_t threads, const BlockWork& work,
                  const BlockDelivery& deliver) {
  Pipeline pipeline(blocks, slot_count(threads), work, deliver);
  {
    std::vector<std::jthread> helpers;
    while (helpers.size() + 1 < std::min(threads, blocks))
      if (!start_helper(helpers, pipeline)) break;
    pipeline.take_part();
  }
  pipeline.rethrow_failure();
}

#endif

}  // namespace tercafs
