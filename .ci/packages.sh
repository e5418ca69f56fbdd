# shellcheck shell=bash disable=SC2034
# The Debian packages that Hexbench needs, and the function that installs them. The other scripts source this.

# Recommended packages are not installed, so the lists name all that is needed: Qt's CMake files look for the
# GL headers, and without a font neither the window nor its tests can show text.
build_packages=(g++ cmake ninja-build ccache qt6-base-dev qt6-svg-dev qt6-qpa-plugins libqscintilla2-qt6-dev
    libgl-dev fonts-dejavu-core zlib1g-dev libsndfile1-dev qt6-multimedia-dev qt6-serialport-dev)
# Debian 12 has neither: it keeps the SVG image plugin in the library's package, and its KSyntaxHighlighting is
# for Qt 5.
debian13_packages=(qt6-svg-plugins libkf6syntaxhighlighting-dev)
test_packages=(python3 dasm cc65 pasmo srecord cpmtools tshark socat)
lint_packages=(clang-format clang-tidy shellcheck)

has_apt() {
    command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

is_installed() {
    [[ $(dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null) =~ (^|$'\n')installed ]]
}

apt_offers() {
    [[ $(LC_ALL=C apt-cache policy "$1" 2>/dev/null) =~ Candidate:\ [0-9] ]]
}

# missing_packages PACKAGE...: prints those to install. One of debian13_packages counts only where apt has it.
missing_packages() {
    local package
    for package in "$@"; do
        if is_installed "$package"; then
            continue
        fi
        if [[ " ${debian13_packages[*]} " != *" $package "* ]] || apt_offers "$package"; then
            printf '%s ' "$package"
        fi
    done
}

# install_packages PACKAGE...: installs those that are missing. With none missing it needs neither root nor
# the network.
install_packages() {
    local missing apt=(env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300)
    read -ra missing <<<"$(missing_packages "$@")"
    if ((${#missing[@]} == 0)); then
        return 0
    fi
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing and there is no sudo. Run this as root, then try again:" >&2
            echo "  apt-get update && apt-get install ${missing[*]}" >&2
            return 1
        fi
        apt=(sudo "${apt[@]}")
    fi
    echo "Installing missing packages: ${missing[*]}"
    # One unreachable third-party source fails the update, though Debian's own lists have arrived.
    "${apt[@]}" update || echo "Some package lists could not be updated; trying with those at hand." >&2
    # Only now does a fresh system know what apt has.
    read -ra missing <<<"$(missing_packages "$@")"
    "${apt[@]}" install --yes --no-install-recommends "${missing[@]}"
}
