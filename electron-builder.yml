# Run through `npm run package`, which builds the parts and gathers the Node runtime first.
appId: dev.framecap.desktop
productName: Framecap
copyright: Copyright © The Framecap authors
artifactName: framecap-${version}-${os}-${arch}.${ext}

directories:
  app: apps/desktop
  buildResources: apps/desktop/resources
  output: dist

extraMetadata:
  name: framecap
  description: Capture an Android phone's screen as frames, then browse, compare and export them
  license: MIT
  desktopName: framecap-desktop.desktop
  # A deb must name both. These are placeholders on a reserved domain: set the real ones before a release.
  homepage: https://example.org/framecap
  author:
    name: The Framecap authors
    email: framecap@example.org

files:
  - out/{main,preload,cli,renderer}/**
  - resources/icon.png
  - "!**/node_modules/better-sqlite3/{deps,src}/**"

# The engine runs on plain Node, which cannot read inside an asar.
asarUnpack:
  - out/{cli,renderer}/**
  - "**/node_modules/**"

extraResources:
  - from: dist/node
    to: node
  - from: apps/android-agent/target
    to: android-agent/target
    filter: [framecap-agent.apk, framecap-agent.json]
  - LICENSE
  - THIRD-PARTY-NOTICES.md

# Native modules are loaded by Node, never by Electron, so they stay as npm installed them.
npmRebuild: false
allowMissingDependencies: false
afterPack: scripts/package/verify-package.ts
publish: null

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true

linux:
  target: [AppImage, deb]
  category: Development
  # `framecap` is the command line's name.
  executableName: framecap-desktop
  synopsis: Android screen capture as frames

deb:
  recommends: [adb]

mac:
  target: dmg
  category: public.app-category.developer-tools
  # Signed ad hoc, for want of a certificate. The hardened runtime would refuse such libraries.
  identity: "-"
  hardenedRuntime: false
  extendInfo:
    NSLocalNetworkUsageDescription: Framecap reaches phones that use wireless debugging.

win:
  target: nsis

nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
