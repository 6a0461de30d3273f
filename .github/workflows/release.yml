name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    uses: ./.github/workflows/test.yml

  package:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - name: Check that the tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - run: npm run build && npm pack
      - uses: actions/upload-artifact@v7
        with:
          name: npm
          path: trivisit-*.tgz
          if-no-files-found: error

  installers:
    strategy:
      fail-fast: false
      matrix:
        # Each is built on its own system and processor, since only that one's SQLite addon is packed.
        os: [ubuntu-24.04, windows-latest, macos-latest, macos-15-intel]
    runs-on: ${{ matrix.os }}
    env:
      # electron-builder takes an empty variable for a certificate, so the secrets go only to the steps that sign.
      SIGNED: ${{ (startsWith(matrix.os, 'macos') && secrets.MAC_CERTIFICATE != '') || (startsWith(matrix.os, 'windows') && secrets.WINDOWS_CERTIFICATE != '') }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 22

      - name: Build, unsigned
        if: env.SIGNED != 'true'
        run: npm run dist
      - name: Build, sign and notarise for macOS
        if: env.SIGNED == 'true' && runner.os == 'macOS'
        run: npm run dist -- "-c.mac.identity=$APPLE_TEAM_ID" -c.mac.hardenedRuntime=true
        env:
          CSC_LINK: ${{ secrets.MAC_CERTIFICATE }}
          CSC_KEY_PASSWORD: ${{ secrets.MAC_CERTIFICATE_PASSWORD }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
      - name: Build and sign for Windows
        if: env.SIGNED == 'true' && runner.os == 'Windows'
        run: npm run dist
        env:
          WIN_CSC_LINK: ${{ secrets.WINDOWS_CERTIFICATE }}
          WIN_CSC_KEY_PASSWORD: ${{ secrets.WINDOWS_CERTIFICATE_PASSWORD }}

      - name: Install the deb and start it
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y ./release/*.deb xvfb
          env -u DISPLAY trivisit solve --sides 5,4,3
          xvfb-run -a node scripts/smoke.ts /usr/bin/trivisit
      - name: Start the Windows app
        if: runner.os == 'Windows'
        run: node scripts/smoke.ts release/win-unpacked/Trivisit.exe
      - name: Start the macOS app
        if: runner.os == 'macOS'
        run: node scripts/smoke.ts release/mac*/Trivisit.app/Contents/MacOS/Trivisit

      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.os }}
          path: |
            release/*.deb
            release/*.AppImage
            release/*.exe
            release/*.dmg
          if-no-files-found: error

  release:
    needs: [test, package, installers]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          path: files
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" files/* --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
