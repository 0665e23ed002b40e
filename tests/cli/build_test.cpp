#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

/// The real quickstart around a project that builds at once, and whose tests cannot be configured. The
/// package tools are stand-ins: nothing counts as installed, and calls are only noted in the file `calls`.
void lay_out_quickstart(const Sandbox& box) {
  for (const char* name : {"quickstart", "CMakePresets.json", "cmake"})
    fs::copy(source_file(name), box.path / name);
  box.write("CMakeLists.txt", R"(cmake_minimum_required(VERSION 3.25)
    project(small NONE)
    if(TERCAFS_TESTS)
      message(FATAL_ERROR "no Catch2")
    endif()
    add_custom_target(tercafs_cli COMMAND cp ../program tercafs))");
  box.write("program", "#!/bin/sh\necho \"the program got $*\"\n");
  box.write("tools/apt-get", "#!/bin/sh\necho \"$*\" >>calls\nexit ${APT_STATUS:-0}\n");
  box.write("tools/dpkg-query", "#!/bin/sh\nexit 1\n");
  box.write("tools/sudo", "#!/bin/sh\nexec \"$@\"\n");
  box.ok("chmod +x program tools/*");
}

const std::string kWithStandIns = "unset TERCAFS_APT; PATH=$PWD/tools:$PATH; ";

/// Configures a project that asks for Eigen as ours does, and finds one that, like Eigen 5, takes no request
/// for another version.
ProcessResult configure_with_eigen(const std::string& version) {
  const Sandbox box;
  box.write("eigen/Eigen3Config.cmake", "");
  box.write("eigen/Eigen3ConfigVersion.cmake", "set(PACKAGE_VERSION " + version + ")\n");
  box.write("CMakeLists.txt", fmt::format(R"(cmake_minimum_required(VERSION 3.25)
    project(small CXX)
    include("{}")
    message("took Eigen ${{Eigen3_VERSION}}"))",
                                          source_file("cmake/Dependencies.cmake")));
  return box.shell("cmake -G Ninja -B build -DEigen3_DIR=\"$PWD/eigen\"");
}

}  // namespace

TEST_CASE("quickstart run works after quickstart test has failed", "[build]") {
  const Sandbox box;
  lay_out_quickstart(box);
  CHECK_THAT(box.fails(1, kWithStandIns + "./quickstart test"), Contains("no Catch2"));
  CHECK_THAT(box.ok(kWithStandIns + "./quickstart run my.deck"), Contains("the program got run my.deck"));
}

TEST_CASE("quickstart lab runs npm ci only for a newer lock file, and leaves the native build alone",
          "[build]") {
  const Sandbox box;
  lay_out_quickstart(box);
  box.write("lab/package-lock.json", "{}");
  box.write("tools/emcmake", "#!/bin/sh\nexec \"$@\"\n");
  box.write(
      "tools/npm",
      "#!/bin/sh\necho $1 >>../npm-calls\nmkdir -p node_modules\ntouch node_modules/.package-lock.json\n");
  const std::string lab = kWithStandIns + "chmod +x tools/*; ./quickstart lab";
  CHECK_THAT(box.ok(lab), Contains("build/lab/tercafs-lab.html"));
  CHECK_THAT(box.read("calls"), Contains("emscripten") && !Contains("npm") && !Contains("gnuplot"));
  CHECK_FALSE(box.has("build/CMakeCache.txt"));
  box.ok(lab);
  CHECK(box.read("npm-calls") == "ci\n");

  const std::string age_the_install = "touch -d yesterday lab/node_modules/.package-lock.json; ";
  box.ok(age_the_install + lab);
  box.ok(age_the_install + "mv lab/node_modules shared; ln -s ../shared lab/node_modules; " + lab);
  CHECK(box.read("npm-calls") == "ci\nci\n");
}

TEST_CASE("quickstart says that it runs apt-get, and TERCAFS_APT=OFF stops it", "[build]") {
  const Sandbox box;
  lay_out_quickstart(box);
  CHECK_THAT(box.ok(kWithStandIns + "TERCAFS_APT=OFF ./quickstart run"),
             Contains("nothing is installed") && Contains("libfmt-dev") && Contains("the program got run"));
  CHECK_THAT(box.fails(2, kWithStandIns + "TERCAFS_APT=never ./quickstart run"), Contains("ON or OFF"));
  CHECK_FALSE(box.has("calls"));

  CHECK_THAT(box.ok(kWithStandIns + "./quickstart run"), Contains("Installing with apt-get"));
  CHECK_THAT(box.read("calls"), Contains("install") && Contains("libfmt-dev"));
  CHECK_THAT(box.fails(1, kWithStandIns + "APT_STATUS=100 ./quickstart run"), Contains("TERCAFS_APT=OFF"));
}

TEST_CASE("quickstart needs no apt-get when each package is there, also for a second architecture",
          "[build]") {
  if (!have_program("dpkg")) return;
  const Sandbox box;
  lay_out_quickstart(box);
  box.write("tools/dpkg-query", R"sh(#!/bin/sh
    for kind in other "$(dpkg --print-architecture)"; do
      printf "$3" | sed "s/\${db:Status-Status}/installed/; s/\${Architecture}/$kind/"
    done)sh");
  box.ok(kWithStandIns + "./quickstart run");
  CHECK_FALSE(box.has("calls"));
}

TEST_CASE("the build takes Eigen 5, and refuses one before 3.4", "[build]") {
  CHECK_THAT(configure_with_eigen("5.0.1").errors, Contains("took Eigen 5.0.1"));
  CHECK_THAT(configure_with_eigen("3.3.9").errors, Contains("needs Eigen3 3.4 or later"));
}

TEST_CASE("each file that joins with fmt includes the header that fmt 11 needs", "[build]") {
  const std::string lacking = Sandbox().ok("cd '" + source_file("") + R"sh('
    grep -rlZ 'fmt::[j]oin' cli common comparison phases plots studies tests |
      xargs -0r grep -L '<fmt/ranges.h>' || true)sh");
  CHECK_THAT(lacking, Catch::Equals(""));
}

}  // namespace tercafs::test
