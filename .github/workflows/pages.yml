# Publishes the game on GitHub Pages. Under Settings > Pages choose the source "GitHub Actions",
# and then run this from the Actions tab.
name: Publish on GitHub Pages

on: workflow_dispatch

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci --ignore-scripts --no-audit --no-fund
      - run: npm run build
      - name: Write the site, with the repository's network.json and mods folder if it has them
        run: |
          flags=()
          if [ -f network.json ]; then flags+=(--network network.json); fi
          if [ -d mods ]; then flags+=(--content mods); fi
          node dist/cli/tandem.js site --out site "${flags[@]}"
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site
      - id: deployment
        uses: actions/deploy-pages@v4
