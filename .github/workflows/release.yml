name: Release

on:
  workflow_dispatch:
    inputs:
      finish:
        description: Finish an interrupted release
        type: boolean

concurrency: release

permissions:
  contents: write

jobs:
  release:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    # Debian, as root: there the tests install Chromium, Firefox and WebKit themselves.
    container:
      image: node:20-bookworm
      options: --init --shm-size=2g
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          # Lerna reads the tags and the commits since them.
          fetch-depth: 0
      # The checkout belongs to the runner's user, and the job runs as root.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # Firefox does not start as root in a home folder that is another user's.
      - run: chown root "$HOME"
      - run: bash .ci/run
      - name: Publish
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email 'github-actions[bot]@users.noreply.github.com'
          registry=$(npm config get registry)
          npm config set "${registry#*:}:_authToken" "$NPM_TOKEN"
          npx yarn release ${{ inputs.finish && 'from-package' || '' }} --yes --registry "$registry"
