# shellcheck shell=bash disable=SC2034
# The Debian packages behind each job, and the steps that quickstart and CI share.

BUILD_PACKAGES=(g++ cmake ninja-build pkg-config libboost-dev libboost-program-options-dev
  libboost-iostreams-dev libboost-filesystem-dev libfmt-dev libgnuplot-iostream-dev gnuplot-nox
  fonts-dejavu-core libeigen3-dev libhwy-dev librandom123-dev libcminpack-dev)
TEST_PACKAGES=(catch2 librapidcheck-dev libbenchmark-dev time locales gfortran xppaut openmpi-bin)
CI_PACKAGES=(clang-format-19 clang-tidy-19 shellcheck git file dpkg-dev)
SANITIZER_PACKAGES=(clang-19 libclang-rt-19-dev)

is_installed() {
  [[ $1 == gnuplot-nox ]] && command -v gnuplot >/dev/null && return # any flavour will do
  [[ $(dpkg-query --show --showformat '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

need() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. The build needs your system's equivalents of:"
    echo "  $*"
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do is_installed "$package" || missing+=("$package"); done
  ((${#missing[@]})) || return 0
  echo "Installing: ${missing[*]}"
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "That takes root, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq || echo "The package lists could not all be updated; trying with those at hand."
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

build() {
  cmake --preset "$1" --log-level=WARNING -DTERCAFS_WERROR="${TERCAFS_WERROR:-OFF}" >/dev/null
  # One job a core, and no more than one for each 1.5 GB of memory.
  local jobs memory
  jobs=$(getconf _NPROCESSORS_ONLN)
  memory=$(awk '/^MemTotal/ {print int($2 / 1500000)}' /proc/meminfo 2>/dev/null || echo "$jobs")
  cmake --build --preset "$1" --parallel $((memory < 1 ? 1 : memory < jobs ? memory : jobs))
}
