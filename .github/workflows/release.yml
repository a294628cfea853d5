# The registry trusts this file by its name: after a rename, every package needs `npm trust` again.
name: Release

on:
  workflow_dispatch:
    inputs:
      finish:
        description: Finish an interrupted release
        type: boolean

concurrency: release

permissions:
  contents: read

jobs:
  ready:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: node scripts/install.js
      - name: Check the repository's address, and that every package exists
        run: npx tsx scripts/check-release.ts "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" "$(npm config get registry)"

  # A job of its own, so that nothing the tests install has the right to publish.
  test:
    needs: ready
    uses: ./.github/workflows/ci.yml

  publish:
    needs: test
    # Trusted publishing and provenance refuse a self-hosted runner.
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
      id-token: write
    steps:
      - uses: actions/checkout@v5
        with:
          # Lerna reads the tags and the commits since them.
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: node scripts/install.js
      - name: Publish
        env:
          # Left to itself, Lerna goes on without provenance when it cannot tell that a package is
          # public. The registry takes none from a private repository.
          NPM_CONFIG_PROVENANCE: ${{ !github.event.repository.private }}
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email 'github-actions[bot]@users.noreply.github.com'
          npx yarn release ${{ inputs.finish && 'from-package' || '' }} --yes --registry "$(npm config get registry)"
