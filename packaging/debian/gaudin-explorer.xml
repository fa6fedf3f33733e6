<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-gaudin-view+json">
    <comment>Gaudin Explorer view</comment>
    <sub-class-of type="application/json"/>
    <icon name="gaudin-explorer"/>
    <glob pattern="*.gaudin.json" weight="60"/>
  </mime-type>
</mime-info>
