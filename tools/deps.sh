#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Installs what is missing of tools/packages.txt with apt, then tools/requirements.txt into
# build/venv. Changes nothing when all is there. Without apt, it names what is missing.
set -euo pipefail
cd "$(dirname "$0")/.."

packages() { sed -E '/^[[:space:]]*(#|$)/d' tools/packages.txt; }

# Is this command or <header> on the machine, however it was installed?
found() {
  case $1 in
    -) true ;;
    '<'*) printf '#if !__has_include(%s)\n#error\n#endif\n' "$1" | cc -E - >/dev/null 2>&1 ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

install_with_apt() {
  local package missing=() as_root=()
  while read -r package _; do
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done < <(packages)
  ((${#missing[@]})) || return 0

  if (($(id -u) != 0)); then
    if ! found sudo; then
      echo "deps: sudo is missing. As root, run: apt-get install ${missing[*]}" >&2
      exit 1
    fi
    as_root=(sudo)
  fi
  echo "deps: installing ${missing[*]}"
  # One unreachable source fails the update, though the others may hold all that is needed.
  "${as_root[@]}" apt-get update -qq || echo "deps: apt-get update failed; trying the old lists" >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

name_what_is_missing() {
  local package probe missing=()
  while read -r package probe; do
    found "$probe" || missing+=("$probe (Debian's $package)")
  done < <(packages)
  ((${#missing[@]})) || return 0
  echo "deps: this system has no apt. Install these with its package manager:" >&2
  printf '  %s\n' "${missing[@]}" >&2
  exit 1
}

install_python_tools() {
  local installed=build/venv/requirements.txt
  cmp -s tools/requirements.txt $installed && return 0
  echo "deps: installing the Python tools into build/venv"
  python3 -m venv build/venv
  build/venv/bin/pip install --quiet --disable-pip-version-check -r tools/requirements.txt
  cp tools/requirements.txt $installed
}

if found apt-get; then install_with_apt; else name_what_is_missing; fi
install_python_tools
