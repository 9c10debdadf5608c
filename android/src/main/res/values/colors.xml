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
    <color name="cell_line">#EBE5D8</color>
    <color name="beat_line">#CFC7B4</color>
    <color name="bar_line">#988F7A</color>

    <!-- For meters and the wind. The instruments have theirs in assets/instruments.json. -->
    <color name="blue">#1673B1</color>
    <color name="green">#0E8157</color>
    <color name="violet">#7247D1</color>
    <color name="orange">#B45200</color>
    <color name="yellow">#8C6A00</color>
    <color name="red">#CF3434</color>
    <color name="pink">#B23A8F</color>
    <color name="rose">#C2305C</color>
    <color name="purple">#8E3FB5</color>
    <color name="olive">#6F7800</color>
    <color name="lime">#557A0C</color>
    <color name="teal">#0B7C8A</color>

    <color name="launcher">#12141A</color>
</resources>
