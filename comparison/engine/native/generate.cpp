#include <sys/mman.h>

#include <cstring>

#include "comparison/engine/kernel.hpp"
#include "comparison/engine/native/writers.hpp"
#include "comparison/engine/native_code.hpp"

namespace tercafs {
namespace native {
namespace {

/// A function's memory, with the constants and tables that it reads.
struct Mapping {
  explicit Mapping(const Program& source) : program(source) {}
  Mapping(const Mapping&) = delete;
  Mapping& operator=(const Mapping&) = delete;
  ~Mapping() {
    if (memory != MAP_FAILED) munmap(memory, size);
  }

  /// The memory is never writable and executable at once.
  bool load(const asmjit::CodeBuffer& bytes) {
    size = kMargin + bytes.size();
    memory = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED) return false;
    std::memcpy(entry(), bytes.data(), bytes.size());
    return mprotect(memory, size, PROT_READ | PROT_EXEC) == 0;
  }

  [[nodiscard]] void* entry() const { return static_cast<char*>(memory) + kMargin; }

  /// A call checked by UBSan reads the bytes just before the function.
  static constexpr std::size_t kMargin = 64;

  Program program;
  void* memory = MAP_FAILED;
  std::size_t size = 0;
};

struct ErrorFlag : asmjit::ErrorHandler {
  void handleError(asmjit::Error /*error*/, const char* /*message*/,
                   asmjit::BaseEmitter* /*origin*/) override {
    raised = true;
  }
  bool raised = false;
};

}  // namespace
}  // namespace native

NativeCode generate_native_code(const Program& program, std::size_t lanes) {
  const std::string target = vector_target();
  if (target != "AVX3" && !(target == "AVX2" && lanes == 1)) return {};

  asmjit::CodeHolder code;
  native::ErrorFlag error;
  if (code.init(asmjit::Environment::host()) != asmjit::kErrorOk) return {};
  code.setErrorHandler(&error);
  asmjit::x86::Assembler out(&code);

  const auto mapping = std::make_shared<native::Mapping>(program);
  if (lanes == 1)
    native::write_scalar_code(out, mapping->program);
  else if (!native::write_wide_code(out, mapping->program))
    return {};
  if (error.raised || !mapping->load(code.textSection()->buffer())) return {};
  return {reinterpret_cast<void (*)(double*, double*)>(mapping->entry()), mapping};
}

}  // namespace tercafs
