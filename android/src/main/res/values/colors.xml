<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="canvas">#FBF8F2</color>
    <color name="bars">#FFFFFF</color>
    <color name="raised">#ECE7DC</color>
    <color name="text">#1B1E27</color>
    <color name="quiet_text">#5B6172</color>
    <color name="accent">#8A5A00</color>
    <color name="on_accent">#FFFFFF</color>
    <color name="warning">#B3261E</color>
    <color name="record">#C62828</color>
    <color name="backing">#5B6172</color>
    <color name="ripple">#221B1E27</color>
    <color name="tonic_row">#F2EDE2</color>
    <color name="grid_line">#EFEAE0</color>
    <color name="bar_line">#D9D2C2</color>

    <color name="piano">#1673B1</color>
    <color name="guitar">#B45200</color>
    <color name="bass">#7247D1</color>
    <color name="violin">#CF3434</color>
    <color name="cello">#B23A8F</color>
    <color name="flute">#0E8157</color>
    <color name="trumpet">#6F7800</color>
    <color name="xylophone">#0B7C8A</color>
    <color name="drums">#75634F</color>
    <color name="soft_flute">#3F7D20</color>
    <color name="reedy_flute">#9A5B2E</color>
    <color name="low_piano_1">#3D55C4</color>
    <color name="low_piano_2">#7A5C99</color>
    <color name="sine">#5B6172</color>
    <color name="fitted_piano">#2F6690</color>
    <color name="bell_1">#80681A</color>
    <color name="bell_2">#2B7564</color>
    <color name="bell_3">#96505F</color>
    <color name="bell_4">#636B35</color>
    <color name="bell_5">#456D7D</color>
    <color name="bell_6">#8E3FB5</color>
    <color name="string_guitar">#B04520</color>
    <color name="string_bass">#5A48A8</color>
    <color name="pad">#A03C88</color>
    <color name="wind">#1F756B</color>

    <color name="own_1">#8C6A00</color>
    <color name="own_2">#C2305C</color>
    <color name="own_3">#0B7D5A</color>
    <color name="own_4">#1769AA</color>
    <color name="own_5">#B8480F</color>
    <color name="own_6">#7A45C8</color>
    <color name="own_7">#557A0C</color>
    <color name="own_8">#0A777D</color>

    <color name="launcher">#12141A</color>
</resources>
