#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Installs from a tarball and from a git URL, removes the sources, and uses what is left.
set -uo pipefail
source tools/check.sh

unset MAKEFLAGS MFLAGS MAKELEVEL PREFIX DESTDIR BINDIR LIBDIR INCLUDEDIR DATADIR MANDIR
unset "${!GIT_@}" LD_LIBRARY_PATH
root=$PWD
version=$1
name=graypeg-$version
pkg_config_options=()

# in_sources FOLDER ARGUMENT...: runs make there. Unoptimised, only to be quick.
in_sources() { make -s -C "$@" CFLAGS=-O0; }
# first_block LANGUAGE PAGE
first_block() { awk -v start="\`\`\`$1" '/^```/ && on { exit } on; $0 == start { on = 1 }' "$root/$2"; }
files_in() { (cd "$1" && find . ! -type d | sort); }

builds_example() { # COMPILER ARGUMENT...
  local flags
  # shellcheck disable=SC2162 # pkg-config escapes spaces with backslashes
  read -a flags < <(pkg-config "${pkg_config_options[@]}" --cflags --libs graypeg)
  "$@" -Wall -Wextra -Werror -o example "${flags[@]}" && ./example | paste -s -d ' '
}

simulates_core() { # RTL_FOLDER
  graypeg list --radices 3,4,5 --format memh >words.memh &&
    iverilog -y "$1" -I "$1" -o bench "$root/model/tests/installed_tb.v" && vvp -n bench
}

# use_installed HOW PREFIX
use_installed() {
  local PATH=$2/bin:$PATH words='00 01 02 12 11 10 20 21 22'
  local pkg_config_options=()
  export PKG_CONFIG_PATH=$2/lib/pkgconfig
  check_output "$1: the command runs" "graypeg $version" "$2/bin/graypeg" --version
  check_output "$1: pkg-config knows the version" "$version" pkg-config --modversion graypeg
  check_output "$1: the README's example runs" "$words" builds_example cc -std=c11 -O2 example.c
  check "$1: it uses the versioned shared library" \
    grep -q "NEEDED.*libgraypeg\.so\.${version%%.*}\]" <(readelf -d example)
  check_output "$1: it runs when nothing is inlined" "$words" builds_example cc -O0 example.c
  check_output "$1: it runs as C++" "$words" builds_example c++ -x c++ example.c
  pkg_config_options=(--static)
  check_output "$1: it runs linked statically" "$words" builds_example cc -static example.c
  check_output "$1: a core agrees with a memh file" "compared 60 words" \
    simulates_core "$2/share/graypeg/rtl"
  check "$1: it counts the weights of a code that it ships" \
    grep -q "d=8" <("$2/bin/graypeg" weights "$2/share/graypeg/codes/golay24.txt")
  check "$1: the manual page is there" test -s "$2/share/man/man1/graypeg.1"
}

check "make dist packs a tarball" make -s dist
cd "$scratch" || exit
first_block c README.md >example.c
tar -xzf "$root/build/$name.tar.gz"
check "the tarball holds nothing that was built" test ! -e "$name/build"
packed=$(files_in "$name")

cp -R "$name" origin
git -C origin init -q
git -C origin add -A
git -C origin -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false \
  commit -q --no-verify -m "The sources"

# ---- From the tarball ----

check "the tarball installs" in_sources "$name" install "PREFIX=$scratch/from tarball"
check "it installs again over itself" in_sources "$name" install "PREFIX=$scratch/from tarball"
repacked() { in_sources "$name" dist >/dev/null && tar -tzf "$name/build/$name.tar.gz" | sort; }
check_output "an unpacked tarball packs the same files" "${packed//.\//$name/}" repacked

# shellcheck disable=SC2016 # the point is that nothing expands it
stage=$scratch/'a $(shell touch oops) `touch oops` "stage'\'';&'
check "DESTDIR stages the files" in_sources "$name" install "DESTDIR=$stage" PREFIX=/usr
check_output "a path stays text" "$(files_in "from tarball")" files_in "$stage/usr"
check "no command in a path runs" test ! -e "$name/oops"
check_output "staged files name only PREFIX, and /usr needs no run path" "libdir=/usr/lib" \
  grep -E "^libdir|rpath|stage" "$stage/usr/lib/pkgconfig/graypeg.pc"
touch "$stage/usr/share/graypeg/notes"
check "make uninstall runs" in_sources "$name" uninstall "DESTDIR=$stage" PREFIX=/usr
check_output "it removes all of ours, and nothing else" ./usr/share/graypeg/notes files_in "$stage"
check_refusal "a PREFIX that cannot be written is explained" "give a PREFIX" \
  in_sources "$name" install "PREFIX=$scratch/example.c"
rm -rf "$name"
use_installed tarball "$scratch/from tarball"

# ---- From a git URL ----

check "a git URL clones" git clone -q "file://$scratch/origin" clone
check "the clone installs" in_sources clone install PREFIX=../from-git
rm -rf origin clone
use_installed git "$scratch/from-git"
first_block c docs/library.md >part.c
check_output "the example of docs/library.md prints what it shows" \
  "$(first_block text docs/library.md | paste -s -d ' ')" builds_example cc -std=c11 part.c
check "pkg-config knows where the cores are" \
  test -f "$(pkg-config --variable=rtldir graypeg)/graypeg_counter.v"
