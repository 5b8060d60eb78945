name: Test and package

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # sharp installs only its host's binaries, so each system packages for itself.
        os: [ubuntu-24.04, macos-15, windows-2025]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Put the runner's adb on the PATH
        run: echo "$ANDROID_HOME/platform-tools" >> "$GITHUB_PATH"
      - run: npm ci
      - run: npx playwright install --with-deps chromium
      - run: npm test

      - name: Smoke test in Electron
        if: ${{ !cancelled() }}
        env:
          FRAMECAP_REQUIRE_ELECTRON: 1
        run: |
          npx install-electron
          ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum' || '' }} npx playwright test e2e/desktop/electron.spec.ts
      - name: Install from a tarball and from git
        if: ${{ !cancelled() }}
        run: npm run test:install
      - name: Package
        if: ${{ !cancelled() }}
        run: npm run package -- "-c.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"

      - uses: actions/upload-artifact@v4
        with:
          name: framecap-${{ runner.os }}-${{ runner.arch }}
          path: dist/framecap-*
          if-no-files-found: error
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ runner.os }}
          path: test-results
