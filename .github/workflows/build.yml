# This workflow has been checked with actionlint, but it has never been run.
name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:
    inputs:
      all:
        description: Also run the exhaustive tests
        type: boolean
        default: false

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    name: Test on Linux
    runs-on: ubuntu-latest
    # The scripts install Debian's packages. Ubuntu has Chromium only as a snap, and no firefox-esr.
    container:
      image: debian:bookworm
      # The tests kill processes and wait for them to go, so something must reap orphans.
      options: --init
    timeout-minutes: ${{ inputs.all && 270 || 90 }}
    steps:
      - name: Install Java and Maven
        run: apt-get update && apt-get install -y --no-install-recommends git openjdk-17-jdk maven
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: /root/.m2/repository
          key: maven-debian-${{ hashFiles('**/pom.xml') }}
      - run: scripts/test ${{ inputs.all && '--all' || '' }}
      - name: Keep the reports of a failed run
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-reports
          path: "*/target/surefire-reports"

  app:
    name: Build the app on ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: windows-latest
            program: dist/Afterglow/Afterglow-console.exe
          - os: macos-latest
            program: dist/Afterglow.app/Contents/MacOS/Afterglow
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: scripts/package
      - name: Run a command that needs no OpenGL
        run: ${{ matrix.program }} list
      - name: Pack the app, because an artifact does not keep file permissions
        run: tar -czf afterglow.tar.gz -C dist .
      - uses: actions/upload-artifact@v4
        with:
          name: afterglow-${{ matrix.os }}
          path: afterglow.tar.gz

  site:
    name: Publish the site
    needs: test
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    concurrency: pages
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: ./afterglow web -o public
      - uses: actions/upload-pages-artifact@v3
        with:
          path: public
      - id: deploy
        uses: actions/deploy-pages@v4
