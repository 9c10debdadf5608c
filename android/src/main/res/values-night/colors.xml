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
    <color name="bar_line">#2F3442</color>

    <color name="piano">#5AB8F0</color>
    <color name="guitar">#F5A03C</color>
    <color name="bass">#B591FF</color>
    <color name="violin">#FF7373</color>
    <color name="cello">#F08FD2</color>
    <color name="flute">#57D9A3</color>
    <color name="trumpet">#D3DE5C</color>
    <color name="xylophone">#7FE6EE</color>
    <color name="drums">#D9B38C</color>
    <color name="soft_flute">#A5E887</color>
    <color name="reedy_flute">#FFB894</color>
    <color name="low_piano_1">#8FA3FF</color>
    <color name="low_piano_2">#D3B8F0</color>
    <color name="sine">#D5DCEB</color>
    <color name="fitted_piano">#A8D8FF</color>
    <color name="bell_1">#FFE9A8</color>
    <color name="bell_2">#B8F2E0</color>
    <color name="bell_3">#F2C4CE</color>
    <color name="bell_4">#C9D1A0</color>
    <color name="bell_5">#9FC7D6</color>
    <color name="bell_6">#E3A6FF</color>
    <color name="string_guitar">#E8835A</color>
    <color name="string_bass">#9C8CE0</color>
    <color name="pad">#F7B2E6</color>
    <color name="wind">#86D8C9</color>

    <color name="own_1">#FFD54A</color>
    <color name="own_2">#FF8FAB</color>
    <color name="own_3">#6FE3B8</color>
    <color name="own_4">#7CC4FF</color>
    <color name="own_5">#FF9F68</color>
    <color name="own_6">#C7A6FF</color>
    <color name="own_7">#B6E354</color>
    <color name="own_8">#5EDBE0</color>
</resources>
