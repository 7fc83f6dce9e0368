# shellcheck shell=bash
# Sourced by the run scripts, to install and build what they need. It writes only to standard
# error and leaves standard input unread, so both stay with the program that is then run.
#
#   SUBCOUNT_BUILD_ROOT         where builds go; build/ in the checkout by default
#   CMAKE_BUILD_PARALLEL_LEVEL  how many compilers run at once; one per processor by default

source_root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build_root=${SUBCOUNT_BUILD_ROOT:-$source_root/build}
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

have() { command -v "$1" >/dev/null; }

# Prints ON if Open MPI is installed, and otherwise OFF.
open_mpi() { [[ $(mpirun --version 2>/dev/null) == *"Open MPI"* ]] && echo ON || echo OFF; }

# need_packages PACKAGE...
# Installs those of the Debian packages that are missing. Where that cannot be done, CMake is
# left to find or fetch the libraries.
need_packages() {
  have dpkg-query && have apt-get || return 0
  local package missing=()
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0

  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
  ((EUID == 0)) || apt=(sudo "${apt[@]}")
  {
    echo "Installing ${missing[*]}"
    "${apt[@]}" update || true
    "${apt[@]}" install -y --no-install-recommends "${missing[@]}" ||
      echo "Could not install ${missing[*]}; trying without"
  } >&2 </dev/null
}

# python_packages NAME PIP_ARGUMENT...
# Installs those in the virtual environment $build_root/NAME, unless it has them. Fails if that
# cannot be done.
python_packages() (
  local folder=$build_root/$1
  shift
  [[ $(command -v python3 || echo /usr/bin/) != /usr/bin/* ]] || need_packages python3-{venv,dev}
  mkdir -p "$folder"
  if have flock; then exec 9>"$folder/lock" && flock 9; fi
  ! grep -qsxF -- "$*" "$folder/installed" || exit 0
  {
    [[ -x $folder/bin/pip ]] || python3 -m venv "$folder" || exit
    "$folder/bin/pip" install --quiet --no-compile --disable-pip-version-check --retries 1 "$@" ||
      exit
  } >&2 </dev/null
  echo "$*" >>"$folder/installed"
)

# install_module NAME [PIP_ARGUMENT...]
# Brings the Python module up to date in such an environment, which has $module_builders.
module_builders=(scikit-build-core 'nanobind<4' numpy)
install_module() {
  "$build_root/$1/bin/pip" install --quiet --disable-pip-version-check --no-build-isolation \
    --no-deps --config-settings "build-dir=$build_root/$1/module" "${@:2}" \
    "$source_root/examples/python" >&2 </dev/null
}

# configure_build NAME [CMAKE_ARGUMENT...]
# Configures a Release build in $build_root/NAME, unless it already has these arguments. The
# SUBCOUNT_BUILD_* options are off until an argument turns them on.
configure_build() {
  local folder=$build_root/$1
  shift
  local arguments=(-S "$source_root" -B "$folder" -DCMAKE_BUILD_TYPE=Release
    -DSUBCOUNT_BUILD_{TESTS,EXAMPLES,CLI,BENCHMARKS}"=OFF" "$@")
  have cmake || need_packages cmake
  have "${CXX:-c++}" || need_packages g++
  have ninja || have make || need_packages ninja-build
  if have ninja; then arguments+=(-G Ninja); fi

  local wanted="${CXX:-} ${CXXFLAGS:-} ${arguments[*]}"
  [[ $(cat "$folder/arguments" 2>/dev/null) != "$wanted" ]] || return 0
  rm -f "$folder/arguments" "$folder/CMakeCache.txt"
  cmake "${arguments[@]}" >&2 </dev/null && echo "$wanted" >"$folder/arguments"
}

# build_target NAME TARGETS [CMAKE_ARGUMENT...]
# Brings TARGETS, which spaces separate, up to date in $build_root/NAME, silently if they are.
build_target() (
  local name=$1 targets
  read -ra targets <<<"$2"
  shift 2
  mkdir -p "$build_root/$name"
  # Two scripts in one pipeline take turns.
  if have flock; then exec 9>"$build_root/$name/lock" && flock 9; fi
  configure_build "$name" "$@" || exit
  set -o pipefail
  cmake --build "$build_root/$name" --target "${targets[@]}" --parallel "$jobs" </dev/null 2>&1 |
    while IFS= read -r line; do
      case $line in
        *'no work to do'* | *'Re-checking globbed'* | *'Built target'*) ;;
        *) printf '%s\n' "$line" >&2 ;;
      esac
    done
)

# build_in_cli TARGET
# Builds the command, subcount_cli, or only its engines, subcount_engines. The other scripts link
# those engines too, so that they are compiled once.
engines=$build_root/cli/libsubcount_engines.a
build_in_cli() {
  need_packages libcli11-dev zlib1g-dev libexpat1-dev
  build_target cli "$1" -DSUBCOUNT_BUILD_CLI=ON -DSUBCOUNT_WERROR="${SUBCOUNT_WERROR:-OFF}"
}
