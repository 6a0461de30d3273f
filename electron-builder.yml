appId: org.trivisit.app
productName: Trivisit
copyright: Copyright © 2026 The Trivisit authors
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
icon: main/desktop/installer/icon.png
publish: null

directories:
  output: release

# better-sqlite3 ships Node-API binaries, which Electron loads as they are.
npmRebuild: false
asarUnpack:
  - "**/*.node"

# The packaged binary runs this app alone: it cannot be used as a Node, debugged, or pointed at other code.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true

files:
  - LICENSE
  - dist/{desktop,cli,relay,preload,worker,common-*}.cjs
  - dist/{THIRD-PARTY.md,page.html,comparison.html,worksheet.html,withheld.html,key.html,statement.html}
  - dist/{renderer,fonts}/**
  # SQLite's sources are only for building it.
  - "!node_modules/node-addon-api{,/**}"
  - "!node_modules/better-sqlite3/{build,deps,src}{,/**}"
  # Installers are built on their own system, so ${platform} is the target's.
  - "!node_modules/better-sqlite3/prebuilds/!(${platform}-${arch}).node"

fileAssociations:
  - ext: trivisit
    name: Trivisit document
    description: Trivisit document
    mimeType: application/x-trivisit
    role: Editor
    rank: Owner

linux:
  # The deb brings an AppArmor profile, which lets Chromium's sandbox start on Ubuntu 24.04.
  target: [deb, AppImage]
  maintainer: The Trivisit authors
  category: Science;Math
  syncDesktopName: true
  # Icon themes look for these sizes. Each is renderer/public/icon.svg, drawn by rsvg-convert.
  icon: main/desktop/installer/icons

deb:
  # electron-builder's own list, and the sound and graphics libraries that Electron also links to.
  depends:
    - libgtk-3-0
    - libnotify4
    - libnss3
    - libxss1
    - libxtst6
    - xdg-utils
    - libatspi2.0-0
    - libuuid1
    - libsecret-1-0
    - libasound2t64 | libasound2
    - libgbm1
  # The install script finds this in the place of the link that it would make, says so, and leaves it.
  fpm: ["main/desktop/installer/trivisit=/usr/bin/trivisit"]

appImage:
  # The default is --no-sandbox.
  executableArgs: []

# A deb must name a home page. The paper's stands in.
extraMetadata:
  homepage: https://doi.org/10.46298/dmtcs.8729

mac:
  target: dmg
  # Signed ad hoc, or macOS calls it damaged. The hardened runtime would refuse libraries that are signed so.
  identity: "-"
  hardenedRuntime: false
  category: public.app-category.education

win:
  target: nsis
  extraFiles:
    - from: main/desktop/installer/trivisit.cmd
      to: bin/trivisit.cmd

nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
