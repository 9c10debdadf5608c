<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="canvas">#12141A</color>
    <color name="bars">#1B1E27</color>
    <color name="raised">#2A2E3B</color>
    <color name="text">#EEF0F5</color>
    <color name="quiet_text">#A3AABB</color>
    <color name="accent">#FFD166</color>
    <color name="on_accent">#12141A</color>
    <color name="warning">#FF9C94</color>
    <color name="record">#FF7373</color>
    <color name="backing">#B9C2D8</color>
    <color name="ripple">#33EEF0F5</color>
    <color name="tonic_row">#1B1E27</color>
    <color name="grid_line">#1A1D25</color>
    <color name="cell_line">#1F232D</color>
    <color name="beat_line">#363C4C</color>
    <color name="bar_line">#5D657C</color>

    <!-- For meters and the wind. The instruments have theirs in assets/instruments.json. -->
    <color name="blue">#5AB8F0</color>
    <color name="green">#57D9A3</color>
    <color name="violet">#B591FF</color>
    <color name="orange">#F5A03C</color>
    <color name="yellow">#FFD54A</color>
    <color name="red">#FF7373</color>
    <color name="pink">#F08FD2</color>
    <color name="rose">#FF8FAB</color>
    <color name="purple">#E3A6FF</color>
    <color name="olive">#D3DE5C</color>
    <color name="lime">#B6E354</color>
    <color name="teal">#7FE6EE</color>
</resources>
