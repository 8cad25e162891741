#!/usr/bin/env bash
# Installs the peers of `npm run bench` from conda-forge into bench/build. Needs micromamba.
# Debian has the rest: sudo apt-get install time gcc lie
set -euo pipefail
cd "$(dirname "$0")"
micromamba create -y -p "${PEERS:-$PWD/build/peers}" -c conda-forge libflint gmp pari singular lrcalc
micromamba create -y -p "${SAGE:-$PWD/build/sage}" -c conda-forge sage
