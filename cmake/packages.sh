# shellcheck shell=bash disable=SC2034
# The Debian packages behind each job, and the steps that quickstart and CI share.

BUILD_PACKAGES=(g++ cmake ninja-build libboost-dev libboost-program-options-dev
  libboost-iostreams-dev libboost-filesystem-dev libfmt-dev libgnuplot-iostream-dev gnuplot-nox
  fonts-dejavu-core libeigen3-dev libhwy-dev librandom123-dev librapidxml-dev libasmjit-dev)
TEST_PACKAGES=(catch2 librapidcheck-dev libbenchmark-dev time locales gfortran xppaut openmpi-bin python3)
BENCH_PACKAGES=(libsundials-dev)
LAB_PACKAGES=(cmake ninja-build emscripten nodejs npm libboost-dev libfmt-dev libeigen3-dev libhwy-dev
  librandom123-dev librapidxml-dev librange-v3-dev libfast-float-dev)
BROWSER_PACKAGES=(chromium fonts-dejavu-core)
CI_PACKAGES=(clang-format-19 clang-tidy-19 shellcheck git file dpkg-dev python3-pandas)
SANITIZER_PACKAGES=(clang-19 libclang-rt-19-dev)
R_PACKAGES=(r-base-core r-cran-{jsonlite,processx,testthat,tibble,withr,lintr,remotes} git locales)

is_installed() {
  [[ $1 == gnuplot-nox ]] && command -v gnuplot >/dev/null && return # any flavour will do
  [[ $1 == nodejs || $1 == npm ]] && command -v "${1%js}" >/dev/null && return # often from elsewhere
  # A library that is there for several architectures has a line for each.
  local wanted
  wanted="$(dpkg --print-architecture)|all"
  [[ $1 == *:* ]] && wanted=${1#*:}
  grep -qxE "installed ($wanted)" <(dpkg-query --show --showformat '${db:Status-Status} ${Architecture}\n' "$1" 2>/dev/null)
}

suggest_own_libraries() {
  echo "To build with libraries of your own instead, set TERCAFS_APT=OFF (see docs/install.md)." >&2
  return 1
}

need() {
  local obstacle=
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then obstacle="There is no apt-get"; fi
  case ${TERCAFS_APT:-ON} in
    ON | on | 1) ;;
    OFF | off | 0) obstacle="TERCAFS_APT is OFF" ;;
    *) echo "TERCAFS_APT must be ON or OFF, not '$TERCAFS_APT'." >&2 && return 2 ;;
  esac
  if [[ $obstacle ]]; then
    echo "$obstacle, so nothing is installed. The build needs your own equivalents of these Debian packages:"
    echo "  $*"
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do is_installed "$package" || missing+=("$package"); done
  ((${#missing[@]})) || return 0
  echo "Installing with apt-get, as root (TERCAFS_APT=OFF skips this): ${missing[*]}"
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "That takes root, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      suggest_own_libraries || return
    fi
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq || echo "The package lists could not all be updated; trying with those at hand."
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null ||
    suggest_own_libraries
}

configure() {
  local wrapper=()
  [[ $1 != lab ]] || wrapper=(emcmake)
  "${wrapper[@]}" cmake --preset "$@" --log-level=WARNING -DTERCAFS_WERROR="${TERCAFS_WERROR:-OFF}" >/dev/null
}

# The program shares build/ with the tests. They stay switched on, since switching them off makes Ninja compile them
# all again, unless they cannot be configured.
configure_program() {
  local warnings
  if warnings=$(configure default 2>&1); then
    [[ -z $warnings ]] || echo "$warnings" >&2
  else
    configure default -DTERCAFS_TESTS=OFF
  fi
}

# A node_modules that is a link belongs to another checkout.
install_npm_packages() {
  [[ ! -L lab/node_modules && lab/package-lock.json -nt lab/node_modules/.package-lock.json ]] || return 0
  echo "Installing the page's libraries with npm, in lab/node_modules"
  (cd lab && npm ci --no-audit --no-fund --loglevel=error)
}

build() {
  if [[ $1 == default ]]; then configure_program; else configure "$1"; fi
  # One job a core, and no more than one for each 1.5 GB of memory.
  local jobs memory
  jobs=$(getconf _NPROCESSORS_ONLN)
  memory=$(awk '/^MemTotal/ {print int($2 / 1500000)}' /proc/meminfo 2>/dev/null || echo "$jobs")
  cmake --build --preset "$1" --parallel $((memory < 1 ? 1 : memory < jobs ? memory : jobs))
}
