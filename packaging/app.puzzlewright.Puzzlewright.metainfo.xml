<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.puzzlewright.Puzzlewright</id>
  <name>Puzzlewright</name>
  <summary>Level editor for PuzzleScript that suggests winnable levels</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Puzzlewright shows the source of a PuzzleScript, KGoldrunner or VGDL game beside a tile canvas. It generates and
      solves levels in the background, and offers the winnable ones in a gallery, where they can be played, edited and
      exported.
    </p>
  </description>
  <launchable type="desktop-id">puzzlewright.desktop</launchable>
  <provides>
    <binary>puzzlewright</binary>
    <binary>puzzlewright-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
