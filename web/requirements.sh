# Sourced by the project's scripts. Installs what is missing on Debian and Ubuntu, and elsewhere says what to install.

has_header() {
  local folder
  for folder in /usr/include /usr/local/include /opt/homebrew/include; do
    [ -e "$folder/$1" ] && return 0
  done
  return 1
}

has_program() {
  local program
  for program in "$@"; do
    command -v "$program" >/dev/null && return 0
  done
  return 1
}

# Whether the Debian package $1, or something that serves in its place, is here. Sets `elsewhere` to how to get it.
is_present() {
  case "$1" in
    cmake) elsewhere="CMake 3.21 or later (brew install cmake)"; has_program cmake ;;
    ninja-build) elsewhere="Ninja (brew install ninja)"; has_program ninja ;;
    g++) elsewhere="a C++20 compiler: GCC 12, Clang 14 or later"; has_program c++ ;;
    emscripten) elsewhere="Emscripten 3.1.6 or later (brew install emscripten, or emsdk)"; has_program emcmake ;;
    libeigen3-dev) elsewhere="Eigen 3.4 (brew install eigen)"; has_header eigen3/Eigen/SparseCore ;;
    nlohmann-json3-dev) elsewhere="nlohmann_json 3.11 (brew install nlohmann-json)"; has_header nlohmann/json.hpp ;;
    doctest-dev) elsewhere="doctest 2.4 (brew install doctest)"; has_header doctest/doctest.h ;;
    chromium*)
      elsewhere="Chromium or Chrome, on the PATH or named by CHROMIUM"
      has_program "${CHROMIUM:-chromium}" chromium-headless-shell chromium-browser google-chrome ;;
    firefox-esr) elsewhere="Firefox, on the PATH or named by FIREFOX"; has_program "${FIREFOX:-firefox-esr}" firefox ;;
    webkit2gtk-driver)
      elsewhere="WebKitWebDriver, on the PATH or named by WEBKIT_DRIVER"
      has_program "${WEBKIT_DRIVER:-WebKitWebDriver}" ;;
    xvfb) elsewhere="xvfb-run"; has_program xvfb-run ;;
    time) elsewhere="GNU time (brew install gnu-time)"; has_program /usr/bin/time gtime ;; # The shell has a `time` too.
    clang) elsewhere="Clang 14 or later"; has_program clang++ ;;
    libclang-rt-dev) elsewhere="Clang's libFuzzer"; compgen -G "$(clang++ -print-resource-dir 2>/dev/null)/lib/*/libclang_rt.fuzzer*" >/dev/null ;;
    *) elsewhere="$1"; has_program "$1" ;;
  esac
}

require_packages() {
  local package elsewhere missing=() advice=() as_root=()
  for package in "$@"; do
    is_present "$package" || { missing+=("$package"); advice+=("$elsewhere"); }
  done
  [ ${#missing[@]} -eq 0 ] && return 0
  if ! has_program apt-get; then
    printf 'Please install these, and run this again:\n' >&2
    printf '  - %s\n' "${advice[@]}" >&2
    exit 1
  fi
  if [ "$(id -u)" -ne 0 ]; then
    has_program sudo || { echo "Please run as root, and then this again: apt-get install ${missing[*]}" >&2; exit 1; }
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}"
}

# Whether the bundler runs on the version $1 of Node.js, such as v22.12.0.
suits_bundler() {
  local major minor
  IFS=. read -r major minor _ <<<"${1#v}"
  ((major > 22 || (major == 22 && minor >= 12) || (major == 20 && minor >= 19)))
}

# Installs the npm packages of the folder $1, unless they match its lock file already.
require_node_modules() {
  if ! has_program npm || ! has_program node || ! suits_bundler "$(node --version)"; then
    echo "Please install Node.js 22.12 or later (or 20.19 or a later 20), with npm, and run this again." >&2
    exit 1
  fi
  cmp -s "$1/package-lock.json" "$1/node_modules/.installed" && return 0
  (cd "$1" && npm ci --no-audit --no-fund && cp package-lock.json node_modules/.installed)
}
