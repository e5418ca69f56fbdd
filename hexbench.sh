#!/usr/bin/env bash
# Takes a fresh checkout to a running IDE, or to test results. docs/building.md has the same steps one by one.
set -euo pipefail

root=$(CDPATH='' cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")" && pwd)
# shellcheck source=.ci/packages.sh
source "$root/.ci/packages.sh"
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)}

usage() {
    cat <<END
Usage: $0 run [FILE] [--machine M] [--lang CODE]   build the IDE and open it
       $0 test [CTEST OPTION...]                   build everything and run the tests
       $0 bench                                    build and run the benchmarks
Each first installs the Debian packages that are missing.
END
}

# provide PACKAGE...: on a system without apt it can only say what is needed. CMake then finds the libraries.
provide() {
    if has_apt; then
        install_packages "$@" "${debian13_packages[@]}"
        return
    fi
    cat <<END
This system has no apt, so nothing is installed. Hexbench needs a C++20 compiler, CMake 3.25, Ninja,
Qt 6.4 (Widgets, Svg, Multimedia, SerialPort, Test), QScintilla for Qt 6, libsndfile and zlib. It uses
KSyntaxHighlighting for Qt 6 if that is there.
On Debian the packages would be: $*
END
    local tool
    for tool in cmake ninja; do
        if ! command -v "$tool" >/dev/null; then
            echo "Cannot go on: $tool is not installed." >&2
            exit 1
        fi
    done
}

# configure PRESET [OPTION...]
configure() {
    local cache=$root/build/CMakeCache.txt
    # CMake refuses a cache that another generator made, or that has been moved.
    if [[ -f $cache ]] && ! { grep -qxF 'CMAKE_GENERATOR:INTERNAL=Ninja' "$cache" &&
        grep -qxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$cache"; }; then
        set -- "$@" --fresh
    fi
    (cd "$root" && cmake --preset "$@")
}

has_display() {
    case ${QT_QPA_PLATFORM:-} in
    vnc* | eglfs* | linuxfb*) return 0 ;;
    *) [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} || $OSTYPE == darwin* ]] ;;
    esac
}

run_ide() {
    local packages=("${build_packages[@]}") tests=OFF
    if [[ -n ${WAYLAND_DISPLAY:-} && -z ${DISPLAY:-} ]]; then
        packages+=(qt6-wayland)
    fi
    provide "${packages[@]}"
    # The tests need more packages, so they stay out unless this build folder has them already.
    if grep -qs '^HEXBENCH_TESTS:.*=ON$' "$root/build/CMakeCache.txt"; then
        tests=ON
    fi
    configure default -DHEXBENCH_TESTS=$tests
    cmake --build "$root/build" --parallel "$jobs" --target hexbench hexbench-cli

    if has_display; then
        exec "$root/build/bin/hexbench" "$@"
    fi
    local example=(run resources/examples/hx20/hello.asm --machine hx20 --cycles 2000000)
    echo "There is no display, so the IDE cannot open. Running an example on the command line instead:"
    echo "  build/bin/hexbench-cli ${example[*]}"
    cd "$root"
    exec build/bin/hexbench-cli "${example[@]}"
}

run_tests() {
    provide "${build_packages[@]}" "${test_packages[@]}"
    configure strict
    cd "$root"
    cmake --build build --parallel "$jobs"
    local status=0
    QT_QPA_PLATFORM=offscreen ctest --preset default --parallel "$jobs" "$@" || status=$?
    .ci/count-tests build
    return "$status"
}

run_benchmarks() {
    provide "${build_packages[@]}" "${test_packages[@]}"
    configure strict
    cd "$root"
    cmake --build build --parallel "$jobs" --target hexbench-cli typing-bench capture-bench port-bench
    echo "Assembling 20,000 lines:"
    python3 tests/bench/assembler_speed.py build/bin/hexbench-cli
    echo "How long a keystroke in 5,000 lines holds the window:"
    has_display || export QT_QPA_PLATFORM=offscreen
    build/bin/typing-bench
    echo "A capture of a million frames, in CPU time:"
    build/bin/capture-bench
    echo
    build/bin/port-bench
}

case ${1:-} in
run) run_ide "${@:2}" ;;
test) run_tests "${@:2}" ;;
bench) run_benchmarks ;;
help | -h | --help) usage ;;
*)
    usage >&2
    exit 2
    ;;
esac
