# shellcheck shell=bash
# Sourced by the other scripts: the Debian packages that each needs, how to get them, and how to run a stage.
# shellcheck disable=SC2034
BUILD_PACKAGES=(g++ cmake ninja-build ccache dpkg-dev libcli11-dev nlohmann-json3-dev libkainjow-mustache-dev
    python3-babel)
TEST_PACKAGES=(catch2 librapidcheck-dev python3 python3-yaml python3-jsonschema chromium-headless-shell
    texlive-latex-base texlive-latex-recommended texlive-luatex texlive-lang-czechslovak texlive-lang-german lmodern
    fonts-dejavu-core fonts-wqy-microhei poppler-utils perl strace)
BROWSER_PACKAGES=(firefox-esr webkit2gtk-driver xvfb xauth)
WEB_PACKAGES=(emscripten libdeflate-tools)
SANITIZE_PACKAGES=(clang libclang-rt-dev)
LINT_PACKAGES=(clang clang-format clang-tidy shellcheck mypy pyflakes3 git)

# Ninja would start more compilers than there are cores, and each may need 3 GB.
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}

# timed NAME COMMAND…
timed() {
    local TIMEFORMAT="== $1: %0R s, with %0U + %0S s of processor time"
    time "${@:2}"
}

install_missing() {
    local package missing=() as_root=()
    if ! command -v dpkg-query > /dev/null; then
        echo "This is not a Debian system; make sure that you have the equivalents of: $*"
        return
    fi
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${Status}' "$package" 2> /dev/null) == *"ok installed"* ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing the missing packages: ${missing[*]}"
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" > /dev/null
}

# Configures a preset. The tests need the Python that Debian's modules are for, whatever else is on the path.
configure() {
    local python=()
    [[ ! -x /usr/bin/python3 ]] || python=(-DPython3_EXECUTABLE=/usr/bin/python3)
    cmake --preset "$@" "${python[@]}" --no-warn-unused-cli --log-level=WARNING > /dev/null
}

# Node.js is often installed from elsewhere than Debian, and then brings its own npm.
install_npm_packages() {
    command -v npm > /dev/null || install_missing nodejs npm
    [[ web/node_modules/.package-lock.json -nt web/package-lock.json ]] ||
        npm --prefix web ci --ignore-scripts --loglevel=error
}

# Debian has no driver for Firefox, and conda-forge has.
install_geckodriver() {
    command -v geckodriver > /dev/null || [[ -x build-tools/bin/geckodriver ]] && return
    command -v micromamba > /dev/null || { echo "Put geckodriver or micromamba on the path." >&2 && return 1; }
    micromamba create --yes --quiet --prefix "$PWD/build-tools" --channel conda-forge geckodriver
}
