# Attaches the two packages and the jar to the release of a tag. This workflow has not been run on GitHub yet.
name: Release
on:
  push:
    tags: ["v*"]
permissions:
  contents: write
jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: .ci/run
      - name: Fetch a JDK for Windows, and verify it
        run: |
          cd "$RUNNER_TEMP"
          curl -fsSL -o assets.json "https://api.adoptium.net/v3/assets/latest/17/hotspot?os=windows&architecture=x64&image_type=jdk"
          curl -fsSL -o jdk.zip "$(jq -r '.[0].binary.package.link' assets.json)"
          echo "$(jq -r '.[0].binary.package.checksum' assets.json)  jdk.zip" | sha256sum --check
          unzip -q jdk.zip -d windows-jdk
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq nsis zip
      - run: bin/package windows "$RUNNER_TEMP"/windows-jdk/*
      - run: bin/package linux
      - name: Publish
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          gh release view "$GITHUB_REF_NAME" >/dev/null || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber target/Wellread-windows.zip target/Wellread-linux.zip target/wellread.jar
