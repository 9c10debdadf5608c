<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- Simple mode -->
    <string name="simple_mode">Simple mode</string>
    <string name="new_page">New page</string>
    <string name="leave">Leave</string>
    <string name="leave_simple_mode">Leave simple mode</string>
    <string name="hold_to_leave">To leave, hold the lock for three seconds.</string>
    <string name="simple_file_waits">The file will open when you leave simple mode.</string>
    <item name="action_leave" type="id" />

    <!-- The first run. A screen reader speaks the steps that the hand shows. -->
    <string name="skip">Skip</string>
    <string name="skip_first_steps">Skip the first steps</string>
    <string name="step_draw">Step 1 of 3. Draw on the canvas, or find New note there and add it.</string>
    <string name="step_play">Step 2 of 3. Press Play to hear your piece.</string>
    <string name="step_instrument">Step 3 of 3. Choose another instrument, below the canvas.</string>

    <!-- How to -->
    <string name="how_to">How to</string>
    <string name="first_steps">Show the first steps again</string>
    <string name="how_to_draw"><b>Draw</b> with one finger or many. Higher ink sounds higher. A tap adds one note.</string>
    <string name="how_to_notes"><b>Paint a long note</b> with Notes, by dragging to the right.</string>
    <string name="how_to_move"><b>Move a note</b> by dragging it. To move a drawing, use Select.</string>
    <string name="how_to_edit"><b>Change a note or a drawing</b> by tapping it twice, quickly.</string>
    <string name="how_to_drums"><b>Add drums</b> in the lane at the bottom of the canvas.</string>
    <string name="how_to_scroll"><b>Scroll and zoom</b> with two fingers that land together.</string>
    <string name="how_to_library"><b>Find your pieces</b> in the Library. They save themselves.</string>
    <string name="how_to_simple"><b>Give a child one page</b> with Simple mode. To leave it, hold the lock for three seconds. Android’s app pinning also keeps a child from the home screen.</string>
</resources>
