# Sourced by the other scripts here.

as_root() { if [[ $EUID -eq 0 ]]; then "$@"; else sudo "$@"; fi; }

# Installs whichever of these Debian packages are missing.
install_packages() {
  [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$@" 2>/dev/null | grep -cx installed) -eq $# ]] && return
  as_root apt-get update -qq &&
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# A real Electron for a machine that cannot download one. Without that folder, the official one is downloaded.
use_offline_electron() {
  [[ -x ../shared/electron-runtime/install ]] || return 0
  ELECTRON_OVERRIDE_DIST_PATH=$(../shared/electron-runtime/install) || return
  export ELECTRON_OVERRIDE_DIST_PATH
}

export NO_COLOR=1
